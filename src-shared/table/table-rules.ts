// The rules that are kept with a table: setting and removing one, and which of them a shift has on.
import { counted } from '../base/names'
import { Refusal } from '../base/refusal'
import { markKey } from '../cells/marks'
import type { RuleDoubt } from '../problem/rules/doubt'
import { doubtsAbout, groupsOf } from '../problem/rules/mentions'
import { MOST_RULES, ONE_EVEN_RULE, type Rule } from '../problem/rules/schema'
import type { Table, TableRule } from './table'

/** With an id, the rule takes the place of the one that has it. */
export function setRule(table: Table, rule: Rule): Table {
  const rules = table.rules ?? []
  const isNew = rule.id === undefined
  const at = isNew ? rules.length : positionOfRule(table, rule.id!)
  if (at >= MOST_RULES) throw new Refusal(`A table holds at most ${counted(MOST_RULES, 'rule')}.`)
  if (rule.kind === 'even' && rules.some((other, own) => other.kind === 'even' && own !== at))
    throw new Refusal(`${ONE_EVEN_RULE}. Change the one that the table has.`)
  const goesByCells = groupsOf(rule).some(({ group }) => 'cell' in group)
  const { id = table.nextId, ...fields } = rule
  // As it will be read back, with no −0, since a published day is compared with the stored one.
  const kept: TableRule = JSON.parse(
    JSON.stringify({ ...fields, id, ...(goesByCells && { scale: scaleOf(table) }) })
  )
  return { ...table, rules: rules.toSpliced(at, 1, kept), nextId: table.nextId + Number(isNew) }
}

export function removeRule(table: Table, id: number): Table {
  const at = positionOfRule(table, id)
  const { rules, ...rest } = table
  return rules!.length > 1 ? { ...rest, rules: rules!.toSpliced(at, 1) } : rest
}

function positionOfRule({ rules = [] }: Table, id: number): number {
  const at = rules.findIndex((rule) => rule.id === id)
  if (at < 0) throw new Refusal('That rule is no longer in the table.')
  return at
}

/** As a day has it. */
export function plainRule(rule: TableRule): Rule {
  const plain = { ...rule }
  delete plain.scale
  return plain
}

export function rulesOn({ rules = [] }: Table, off: number[] = []): Rule[] {
  return rules.filter(({ id }) => !off.includes(id)).map(plainRule)
}

function scaleOf({ settings, marks = [] }: Table): string {
  const meanings = marks.flatMap(({ text, value }) =>
    value === null ? [] : `${markKey(text)}=${value}`
  )
  return JSON.stringify([settings.goal, ...meanings.sort()])
}

/** Setting the rule again says that it is still meant. */
export function doubtsInTable(rule: TableRule, table: Table): RuleDoubt[] {
  const doubts = doubtsAbout(rule, table)
  return (rule.scale ?? scaleOf(table)) === scaleOf(table)
    ? doubts
    : [{ kind: 'other-scale' }, ...doubts]
}

/** Even one that a shift has switched off. */
export function hasRule({ rules = [] }: Table, kind: Rule['kind']): boolean {
  return rules.some((rule) => rule.kind === kind)
}
