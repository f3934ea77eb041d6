// The sheets of a plan with rules or periods. docs/workbook.md describes them.
import { PLAIN_DAY } from '@shared/problem/problem'
import { isPriced, type Plan } from '@shared/shift/plan'
import type { Table } from '@shared/table/table'
import type { OutSheet } from '../../sheets/write/xlsx'
import { shortfallsOf } from '../../solver/explain/ruled-shortfalls'
import { ruledFormulas } from '../formulas/ruled/ruled-formulas'
import { caseProofSheet } from './case-proof-sheet'
import { daySheets } from './day-sheets'
import { notesSheet } from './notes-sheet'
import { periodGrids } from './period-grids'
import { periodSheets, wholeShiftOf } from './period-sheets'
import { byTaskSheet, byWorkerSheet } from './plan-sheets'
import { proofSheet } from './proof-sheet'
import { recordSheet } from './record-sheet'
import { rulesSheet } from './rules-sheet'
import { sortedPairs } from './sheet-order'
import { tableSheet } from './table-sheet'
import { wordingOf } from './wording'

export function ruledSheets(table: Table, checked: Omit<Plan, 'shortfalls'>): OutSheet[] {
  const day = table.day ?? PLAIN_DAY
  const assignments = sortedPairs(checked.assignments)
  const plan = {
    ...checked,
    assignments,
    shortfalls: shortfallsOf(table, { ...checked, assignments })
  }
  const wording = wordingOf(table, plan)
  const formulas = ruledFormulas(table, plan)
  const sheets = [
    periodGrids(table, plan, wording),
    byTaskSheet(table, plan, wording),
    byWorkerSheet(table, plan, wording),
    rulesSheet(table, formulas) ?? [],
    tableSheet(table, assignments),
    daySheets(table, wholeShiftOf(day)),
    periodSheets(table, day)
  ].flat()
  const notes = notesSheet(table) ?? []
  const vouched = sheets.concat(notes)
  const proof = isPriced(plan)
    ? proofSheet(table, plan, vouched, formulas.kind === 'none' ? formulas.obstacle : undefined)
    : caseProofSheet(table, plan, vouched, formulas)
  const workings = formulas.kind === 'none' ? [] : formulas.sheet
  return [sheets, proof, notes, workings, recordSheet(day, plan.proof)].flat()
}
