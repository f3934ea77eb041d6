// What a rule names in its table.
import { nameKey, quoted } from '../../base/names'
import { detailOf, type Side } from '../details'
import { placeCount } from '../periods'
import type { Problem } from '../problem'
import { among, membersOf } from './group'
import type { Doubt } from './kind'
import { kindOf } from './rule'
import type { Group, Rule } from './schema'

/** The fields of a rule that hold a group, with the side that it is of. */
export const GROUP_FIELDS = { who: 'workers', by: 'workers', tasks: 'tasks' } as const
export type GroupField = keyof typeof GROUP_FIELDS

export function groupsOf(rule: Rule): { field: GroupField; side: Side; group: Group }[] {
  return (Object.keys(GROUP_FIELDS) as GroupField[]).flatMap((field) => {
    const group = (rule as Partial<Record<GroupField, Group>>)[field]
    return group ? { field, side: GROUP_FIELDS[field], group } : []
  })
}

/** The details of one side on which the rules depend, as `nameKey` gives them. */
export function detailsUsed(rules: Rule[], side: Side): Set<string> {
  const ofGroups = rules
    .flatMap(groupsOf)
    .flatMap((one) => (one.side === side && 'detail' in one.group ? one.group.detail : []))
  const own = rules.flatMap((rule) => kindOf(rule).details?.(rule)[side] ?? [])
  return new Set([...ofGroups, ...own].map(nameKey))
}

/** Why a rule may not do what was meant. */
export function doubtsAbout(rule: Rule, problem: Problem): Doubt[] {
  const doubts = groupsOf(rule).flatMap(({ side, group }) => doubtsOfGroup(group, side, problem))
  const kind = kindOf(rule)
  return [
    ...(kind.isOfSeveral ? capacityDoubts(problem) : []),
    ...doubts,
    ...(kind.doubts?.(rule, problem) ?? [])
  ]
}

function doubtsOfGroup(group: Group, side: Side, problem: Problem): Doubt[] {
  const noun = side === 'workers' ? 'worker' : 'task'
  const heads = problem[side]
  const doubt = (text: string, isUnknown: boolean): Doubt[] => [{ text, isUnknown }]
  if ('names' in group) {
    if (group.names.length === 0) return doubt(`It names no ${noun}.`, true)
    const known = new Set(heads.map(({ name }) => nameKey(name)))
    return group.names.flatMap((name) =>
      known.has(nameKey(name))
        ? []
        : doubt(`The table has no ${noun} called ${quoted(name)}.`, true)
    )
  }
  if ('detail' in group) {
    if (heads.every((head) => detailOf(head, group.detail) === undefined))
      return doubt(`No ${noun} has a detail called ${quoted(group.detail)}.`, true)
    return membersOf(group, heads).includes(true)
      ? []
      : doubt(`No ${noun} has ${quoted(String(group.is))} as ${group.detail}.`, false)
  }
  const isMember = among(group, problem)
  return problem.rows.some(({ tasks }, worker) => tasks.some((task) => isMember({ worker, task })))
    ? []
    : doubt(`No cell is from ${group.cell[0]} to ${group.cell[1]}.`, false)
}

export function capacityDoubts(problem: Problem): Doubt[] {
  const most = problem.workers.reduce((high, { capacity }) => Math.max(high, capacity), 0)
  if (most !== 1 || problem.day?.periods || placeCount(problem) < 2) return []
  const text =
    'Everyone has a Capacity of 1, so nobody gets a second task, whatever this rule says.'
  return [{ text, isUnknown: false, isOfCapacity: true }]
}
