// Values of a detail that a rule goes by, and that may have been meant as the one it names.
import { groupBy } from '../../base/group-by'
import { lookKey, nameKey, type Side } from '../../base/names'
import { answerOf } from '../../languages/answers'
import { plain } from '../../languages/languages'
import {
  detailOf,
  withDetails,
  type DetailChanges,
  type DetailValue,
  type Head
} from '../../problem/details'
import { membersOf } from '../../problem/rules/group'
import { groupsOf } from '../../problem/rules/mentions'
import type { Rule } from '../../problem/rules/schema'
import { withFine, type Table, type TableRule, type Task, type Worker } from '../../table/table'
import { plainRule } from '../../table/table-rules'
import { isListed, listedId } from '../task-list'
import { allRules, atWork, keyOf, type Doubt, type Fix, type Given } from './doubt'

type ByDetail = { rule: Rule; side: Side; group: { detail: string; is: DetailValue } }

function groupsByDetail(rules: Rule[]): ByDetail[] {
  return rules.flatMap((rule) =>
    groupsOf(rule).flatMap(({ side, group }) => ('detail' in group ? { rule, side, group } : []))
  )
}

const textOf = (head: Head, detail: string): string => String(detailOf(head, detail) ?? '')

function valueKey(side: Side, detail: string, head: Head): string {
  const value = textOf(head, detail)
  // One starter without a Grade says nothing of the next.
  return keyOf(
    'value',
    side,
    detail,
    answerOf(value) ?? value,
    value === '' && side === 'workers' ? head.name : ''
  )
}

/** Notes the values that a rule first meets, so that later ones are new. `seen` gives the table with its list. */
export function withValuesMet(table: Table, seen: () => Table[]): Table {
  const keys = groupsByDetail(table.rules ?? []).flatMap(({ side, group: { detail } }) => {
    const met = keyOf('values', side, detail)
    if (table.remembered?.fine?.includes(met)) return []
    const heads: Head[] =
      seen()
        .map((one) => one[side])
        .find((all) => all.some((head) => textOf(head, detail))) ?? []
    return heads.length > 0 ? [met, ...heads.map((head) => valueKey(side, detail, head))] : []
  })
  return withFine(table, keys)
}

export function valueDoubts(given: Given): Doubt[] {
  const { table, problem, shift } = given
  const groups = groupsByDetail(allRules(given))
  return groups.flatMap(({ rule, side, group }) => {
    const { detail } = group
    const heads: (Worker | Task)[] = atWork(given, side).map((at) => problem[side][at])
    if (shift?.rulesOff?.includes(rule.id!) || !heads.some((head) => textOf(head, detail)))
      return []
    const siblings = groups.filter(
      (one) => one.side === side && nameKey(one.group.detail) === nameKey(detail)
    )
    const named = siblings.map((one) => membersOf(one.group, heads))
    const others = heads.filter((_, at) => !named.some((members) => members[at]))
    const hasMet = table.remembered?.fine?.includes(keyOf('values', side, detail))
    return [...groupBy(others, (head) => nameKey(textOf(head, detail))).values()].flatMap(
      (own): Doubt[] => {
        const value = textOf(own[0], detail)
        const isNear = value !== '' && isNearly(value, String(group.is))
        if (!isNear && !hasMet) return []
        const keyed = groupBy(own, (head) =>
          isNear ? keyOf('near', side, detail, value) : valueKey(side, detail, head)
        )
        return [...keyed].map(([key, some]) => ({
          ...{ kind: 'odd-value', rule: plainRule(rule as TableRule), detail, value, key },
          names: some.map(({ name }) => name),
          fix: respelt(given, side, some, detail, group.is)
        }))
      }
    )
  })
}

/** "Senoir", "Sen" and "Senior nurse" are nearly "Senior". "Line 2" is not nearly "Line 1". */
export function isNearly(value: string, wanted: string): boolean {
  if (answerOf(wanted) && wanted.length > 1) return !answerOf(value)
  const [short, long] = [value, wanted]
    .map((text) => plain(lookKey(text)).replaceAll(' ', ''))
    .sort((a, b) => a.length - b.length)
  if (short === long) return /\p{L}/u.test(short)
  const [a, b] = [value, wanted].map(
    (text) =>
      plain(text)
        .match(/\d+|(?<!\S)\p{L}(?!\S)/gu)
        ?.join() ?? ''
  )
  if (a !== b || short.length < 2) return false
  if (long.startsWith(short)) return true
  let same = 0
  while (short[same] === long[same]) same++
  const [rest, other] = [short.slice(same), long.slice(same)]
  const isSlip =
    rest === other.slice(1) ||
    rest.slice(1) === other.slice(1) ||
    rest === other[1] + other[0] + other.slice(2)
  return short.length > 3 && isSlip
}

function respelt(
  { table, shift }: Given,
  side: Side,
  heads: (Worker | Task)[],
  detail: string,
  to: DetailValue
): Fix {
  const ids = new Set(heads.map(({ id }) => id))
  const details: DetailChanges = [[detail, to]]
  const fix = { kind: 'respell', value: String(to) } as const
  if (shift?.list && heads.some(({ id }) => isListed(id))) {
    const tasks = shift.list.tasks.map((task) =>
      ids.has(listedId(task.name)) ? withDetails(task, details) : task
    )
    return { ...fix, shiftEdit: { kind: 'list', list: { ...shift.list, tasks } } }
  }
  const changes = table[side].flatMap(({ id }, at) => (ids.has(id) ? { at, details } : []))
  return { ...fix, edit: { kind: 'write', workers: [], tasks: [], [side]: changes } }
}
