import { claimedStatus } from '@shared/proof/proof-file'
import { amountsOf, type Plan } from '@shared/shift/plan'
import type { Table } from '@shared/table/table'
import { amountWithUnit } from '@shared/words/amounts'
import { statusParts, unfilledReasons } from '@shared/words/plan'
import { roundingNote } from '@shared/words/rounding'
import { showsCosts } from '../layout/sheets'

/** The sentences on the plan's sheets. To change a released one takes a new `WORKBOOK_EDITION`. */
export interface Wording {
  status: string[]
  rounding: string | null
  reasonOf(task: number, period?: number): string
}

export function wordingOf(table: Table, plan: Plan): Wording {
  const status = statusParts(table, plan, (amount) => amountWithUnit(table, amount, String))
  const isTotalIdle =
    !showsCosts(table) &&
    ['optimal', 'feasible'].includes(claimedStatus(plan.proven)) &&
    amountsOf(plan.proven).surcharges === '0'
  return {
    status: isTotalIdle ? status.toSpliced(1, 1) : status,
    rounding: roundingNote(table, plan),
    reasonOf: unfilledReasons(table, plan)
  }
}
