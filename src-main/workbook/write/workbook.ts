// The sheets of an exported plan, which docs/workbook.md describes. `verify` writes them again, so they
// depend on nothing but what a workbook holds.
import { isRuled, PLAIN_DAY } from '@shared/problem/problem'
import { isPriced, type Checked } from '@shared/shift/plan'
import type { Table } from '@shared/table/table'
import type { OutSheet } from '../../sheets/write/xlsx'
import { ruledFormulas, type RuledFormulas } from '../formulas/ruled/ruled-formulas'
import { caseProofSheet } from './case-proof-sheet'
import { daySheets } from './day-sheets'
import { notesSheet } from './notes-sheet'
import { periodGrids } from './period-grids'
import { periodSheets, wholeShiftOf } from './period-sheets'
import { byTaskSheet, byWorkerSheet } from './plan-sheets'
import { proofSheet } from './proof-sheet'
import { recordSheet } from './record-sheet'
import { rulesSheet } from './rules-sheet'
import { inSheetOrder, sortedPairs } from './sheet-order'
import { tableSheet } from './table-sheet'
import type { Wording } from './wording'

export function workbookSheets(given: Table, checked: Checked, wording: Wording): OutSheet[] {
  const table = { ...given, day: given.day && inSheetOrder(given.day) }
  const hasRecord = isRuled(table) || !isPriced(checked)
  const plan = hasRecord ? { ...checked, assignments: sortedPairs(checked.assignments) } : checked
  const formulas = hasRecord ? ruledFormulas(table, plan) : null
  const shown = planAndProblemSheets(table, plan, wording, formulas)
  const notes = notesSheet(table) ?? []
  const vouched = shown.concat(notes)
  const proof = isPriced(plan)
    ? proofSheet(
        table,
        plan,
        wording,
        vouched,
        formulas?.kind === 'none' ? formulas.obstacle : null
      )
    : caseProofSheet(table, plan, wording, vouched, formulas!)
  const workings = formulas && formulas.kind !== 'none' ? formulas.sheet : []
  const record = hasRecord ? recordSheet(table.day ?? PLAIN_DAY, plan.proof) : []
  return [shown, proof, notes, workings, record].flat()
}

/** The sheets that every edition lays out alike. */
export function planAndProblemSheets(
  table: Table,
  plan: Checked,
  wording: Wording,
  formulas: RuledFormulas | null
): OutSheet[] {
  const { day } = table
  return [
    periodGrids(table, plan, wording),
    byTaskSheet(table, plan, wording),
    byWorkerSheet(table, plan, wording),
    (formulas && rulesSheet(table, formulas)) ?? [],
    tableSheet(table, plan.assignments),
    day ? [...daySheets(table, wholeShiftOf(day)), ...periodSheets(table, day)] : []
  ].flat()
}
