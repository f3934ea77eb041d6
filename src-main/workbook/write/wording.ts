import { unfilledPlaces, type Plan } from '@shared/shift/plan'
import type { Table } from '@shared/table/table'
import { roundingNote } from '@shared/words/rounding'
import { unfilledReason } from '@shared/words/shortfall'
import { plainStatus } from '@shared/words/status'
import type { OutCell, Style } from '../../sheets/write/xlsx'
import { WORKBOOK_EDITION } from '../layout/names'

/** What a workbook says of its plan. The status is a fact, and `verify` leaves the explanations unchecked. */
export interface Wording {
  edition: number
  status: string
  rounding: string | null
  /** By task. The periods in which a task is short for the same reason share a line. */
  unfilled: { task: number; missing: number; reason: string }[]
}

export function wordingOf(table: Table, plan: Plan): Wording {
  const lines = new Map<string, Wording['unfilled'][number]>()
  for (const { task, period, missing } of unfilledPlaces(table, plan.assignments)) {
    const reason = unfilledReason(table, plan, task, period)
    const key = `${task} ${reason}`
    lines.set(key, { task, reason, missing: missing + (lines.get(key)?.missing ?? 0) })
  }
  const [status, rounding] = [plainStatus(table, plan), roundingNote(table, plan)]
  return { edition: WORKBOOK_EDITION, status, rounding, unfilled: [...lines.values()] }
}

export function explanation(value: string, style: Style): OutCell {
  return { value, style, isExplanation: true }
}
