// What a rule names in its table.
import { nameKey, type Side } from '../../base/names'
import { detailOf } from '../details'
import type { Problem } from '../problem'
import type { RuleDoubt } from './doubt'
import { among, membersOf } from './group'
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

export function doubtsAbout(rule: Rule, problem: Problem): RuleDoubt[] {
  return [
    ...groupsOf(rule).flatMap(({ side, group }) => doubtsOfGroup(group, side, problem)),
    ...(kindOf(rule).doubts?.(rule, problem) ?? [])
  ]
}

function doubtsOfGroup(group: Group, side: Side, problem: Problem): RuleDoubt[] {
  const heads = problem[side]
  if ('names' in group) {
    if (group.names.length === 0) return [{ kind: 'no-names', side }]
    const known = new Set(heads.map(({ name }) => nameKey(name)))
    return group.names.flatMap((name) =>
      known.has(nameKey(name)) ? [] : { kind: 'unknown-name', side, name }
    )
  }
  if ('detail' in group) {
    const { detail, is } = group
    if (heads.every((head) => detailOf(head, detail) === undefined))
      return [{ kind: 'unknown-detail', side, detail }]
    return membersOf(group, heads).includes(true)
      ? []
      : [{ kind: 'unused-value', side, detail, value: String(is) }]
  }
  const isMember = among(group, problem)
  return problem.rows.some(({ tasks }, worker) => tasks.some((task) => isMember({ worker, task })))
    ? []
    : [{ kind: 'no-such-cell', least: group.cell[0], most: group.cell[1] }]
}

/** Why the rule is about nobody, or about nothing, on any day of this table. Null if it is not. */
export function ghostOf(rule: Rule, problem: Problem): RuleDoubt | null {
  for (const { field, side, group } of groupsOf(rule)) {
    const doubts = field === 'by' || 'cell' in group ? [] : doubtsOfGroup(group, side, problem)
    if (
      doubts.length >= ('names' in group ? group.names.length || 1 : 1) &&
      doubts[0].kind !== 'unused-value'
    )
      return doubts[0]
  }
  return null
}

export function isVoid(rule: Rule, problem: Problem): boolean {
  return ghostOf(rule, problem) !== null || (rule.kind === 'rotate' && !problem.day?.periods)
}
