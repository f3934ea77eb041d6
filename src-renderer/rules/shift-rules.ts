// The table's rules as one shift has them, for Today.
import { counted } from '@shared/base/names'
import { ruleSentence } from '@shared/problem/rules/rule'
import type { Seen } from '@shared/shift/as-on-shift'
import type { Table, TableRule } from '@shared/table/table'

export interface ShiftRule {
  rule: TableRule
  sentence: string
  isOn: boolean
  /** It is on, but about nobody or nothing on this shift. */
  isIdle: boolean
  /** The message that says why there is no plan names it. */
  isBlamed: boolean
}

/** More than so many are folded into one line. */
export const ALWAYS_SHOWN = 3

export function shiftRules(table: Table, { shift, day }: Seen, failure = ''): ShiftRule[] {
  return (table.rules ?? []).map((rule) => {
    const sentence = ruleSentence(rule, table)
    const isOn = !shift.rulesOff?.includes(rule.id)
    const isIdle = isOn && !day?.rules?.some(({ id }) => id === rule.id)
    return { rule, sentence, isOn, isIdle, isBlamed: failure.includes(`“${sentence.slice(0, -1)}`) }
  })
}

/** Those that are shown even when the list is folded. What stops the plan comes first. */
export function notable(rules: ShiftRule[], also?: number): ShiftRule[] {
  const others = rules.filter(({ isBlamed }) => !isBlamed)
  return [
    ...rules.filter(({ isBlamed }) => isBlamed),
    ...others.filter(({ rule, isOn }) => !isOn || rule.id === also)
  ]
}

/** "20 rules, 2 switched off". */
export function rulesSummary(rules: ShiftRule[]): string {
  const off = rules.filter(({ isOn }) => !isOn).length
  return counted(rules.length, 'rule') + (off > 0 ? `, ${off} switched off` : '')
}
