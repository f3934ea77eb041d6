// The sheets of an exported plan. `verify` writes them again, so they depend on nothing but what a
// workbook holds.
import type { Day, Pair } from '@shared/model/day'
import type { PricedPlan } from '@shared/model/plan'
import type { Table } from '@shared/model/table'
import type { OutSheet } from '../../sheets/write/xlsx'
import { findShortfalls } from '../../solver/explain/shortfall'
import { daySheets } from './day-sheets'
import { notesSheet } from './notes-sheet'
import { byTaskSheet, byWorkerSheet } from './plan-sheets'
import { proofSheet } from './proof-sheet'
import { tableSheet } from './table-sheet'
import { wordingOf, type Wording } from './wording'

export function workbookSheets(given: Table, checked: Omit<PricedPlan, 'shortfalls'>): OutSheet[] {
  const table = { ...given, day: given.day && inSheetOrder(given.day) }
  const plan = { ...checked, shortfalls: findShortfalls(table, checked.assignments) }
  const sheets = planAndProblemSheets(table, plan, wordingOf(table, plan))
  const notes = notesSheet(table) ?? []
  return [sheets, proofSheet(table, plan, sheets.concat(notes)), notes].flat()
}

/** A reason names pins and bars in the order of the day, which a sheet does not keep. */
function inSheetOrder(day: Day): Day {
  const sorted = (pairs: Pair[]): Pair[] =>
    pairs.toSorted((a, b) => a.worker - b.worker || a.task - b.task)
  return { ...day, pins: sorted(day.pins), bars: sorted(day.bars) }
}

/** The sheets that every edition lays out alike. */
export function planAndProblemSheets(table: Table, plan: PricedPlan, wording: Wording): OutSheet[] {
  return [
    byTaskSheet(table, plan, wording),
    byWorkerSheet(table, plan, wording),
    tableSheet(table, plan.assignments),
    ...(table.day ? daySheets(table, table.day) : [])
  ]
}
