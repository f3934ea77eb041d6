// The table's rules as one shift has them, for Today.
import type { ShiftView } from '@shared/ipc'
import type { Table } from '@shared/model/table'
import { doubtsInTable, type TableRule } from '@shared/model/table-rules'
import type { Doubt } from '@shared/rules/kind'
import { ruleSentence } from '@shared/rules/rule'
import { counted } from '@shared/words/lists'

export interface ShiftRule {
  rule: TableRule
  sentence: string
  isOn: boolean
  doubts: Doubt[]
  /** The message that says why there is no plan names it. */
  isBlamed: boolean
}

/** More than so many are folded into one line. */
export const ALWAYS_SHOWN = 3

export function shiftRules(
  table: Table,
  { shift, day }: Pick<ShiftView, 'shift' | 'day'>,
  failure = ''
): ShiftRule[] {
  const seen = { ...table, day }
  return (table.rules ?? []).map((rule) => {
    const sentence = ruleSentence(rule, table)
    const isOn = !shift.rulesOff?.includes(rule.id)
    const doubts = isOn ? doubtsInTable(rule, seen) : []
    return { rule, sentence, isOn, doubts, isBlamed: failure.includes(`“${sentence.slice(0, -1)}`) }
  })
}

/** Those that are shown even when the list is folded. What stops the plan comes first. */
export function notable(rules: ShiftRule[], also?: number): ShiftRule[] {
  const others = rules.filter(({ isBlamed }) => !isBlamed)
  return [
    ...rules.filter(({ isBlamed }) => isBlamed),
    ...others.filter(({ rule, isOn, doubts }) => !isOn || doubts.length > 0 || rule.id === also)
  ]
}

/** "20 rules, 2 switched off, 1 to check". */
export function rulesSummary(rules: ShiftRule[]): string {
  const off = rules.filter(({ isOn }) => !isOn).length
  const doubted = rules.filter(({ doubts }) => doubts.length > 0).length
  return [
    counted(rules.length, 'rule'),
    off && `${off} switched off`,
    doubted && `${doubted} to check`
  ]
    .filter(Boolean)
    .join(', ')
}
