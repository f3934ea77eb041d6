// The sheets of an exported plan. `verify` writes them again, so they depend on nothing but what a
// workbook holds.
import { isRuled } from '@shared/problem/problem'
import { isPriced, type Plan, type PricedPlan } from '@shared/shift/plan'
import type { Table } from '@shared/table/table'
import type { OutSheet } from '../../sheets/write/xlsx'
import { findShortfalls } from '../../solver/explain/shortfall'
import { daySheets } from './day-sheets'
import { notesSheet } from './notes-sheet'
import { byTaskSheet, byWorkerSheet } from './plan-sheets'
import { proofSheet } from './proof-sheet'
import { ruledSheets } from './ruled-workbook'
import { inSheetOrder } from './sheet-order'
import { tableSheet } from './table-sheet'
import { wordingOf, type Wording } from './wording'

export function workbookSheets(given: Table, checked: Omit<Plan, 'shortfalls'>): OutSheet[] {
  const table = { ...given, day: given.day && inSheetOrder(given.day) }
  if (isRuled(table) || !isPriced(checked)) return ruledSheets(table, checked)
  const plan = { ...checked, shortfalls: findShortfalls(table, checked.assignments) }
  const sheets = planAndProblemSheets(table, plan, wordingOf(table, plan))
  const notes = notesSheet(table) ?? []
  return [sheets, proofSheet(table, plan, sheets.concat(notes)), notes].flat()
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
