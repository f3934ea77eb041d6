import type { Plan } from '@shared/model/plan'
import type { Table } from '@shared/model/table'
import { amountWithUnit } from '@shared/words/amounts'
import { statusParts, unfilledReasons } from '@shared/words/plan'
import { roundingNote } from '@shared/words/rounding'

/** The sentences on the plan's sheets. To change a released one takes a new `WORKBOOK_EDITION`. */
export interface Wording {
  status: string[]
  rounding: string | null
  reasonOf(task: number, period?: number): string
}

export function wordingOf(table: Table, plan: Plan): Wording {
  return {
    status: statusParts(table, plan, (amount) => amountWithUnit(table, amount, String)),
    rounding: roundingNote(table, plan),
    reasonOf: unfilledReasons(table, plan)
  }
}
