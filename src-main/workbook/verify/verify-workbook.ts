// The facts that a reader of a workbook sees must be those that were checked. So once the checker has
// passed the plan, the sheets are written again from it, and the workbook is held to those cell by cell.
// Explanations are left out: they come from heuristics and words that change between releases.
import { addDays } from '@shared/base/calendar'
import { quoted } from '@shared/base/names'
import { isRuled, type Problem } from '@shared/problem/problem'
import { cellOf, untilAt } from '@shared/problem/row'
import { groupAssignments, isPriced, type Checked, type PricedPlan } from '@shared/shift/plan'
import { onDate } from '@shared/table/expiry'
import { createTable, type Table } from '@shared/table/table'
import { plainStatus } from '@shared/words/status'
import { cellAt, type Book, type Sheet } from '../../sheets/sheet'
import { SheetBuilder } from '../../sheets/write/sheet-builder'
import { NAMES, WORKBOOK_EDITION } from '../layout/names'
import { styleOfSetting } from '../layout/number-style'
import { ProofLayout, TASK_ROWS } from '../layout/proof-layout'
import { pairRows, PLAN_ROWS, SHEETS } from '../layout/sheets'
import { readDetails } from '../read/details'
import { namedCell } from '../read/exported'
import { restoreExport } from '../read/marks-and-dates'
import { exactText } from '../read/named-cells'
import { addPrices } from '../write/proof-sheet'
import type { Wording } from '../write/wording'
import { planAndProblemSheets, workbookSheets } from '../write/workbook'
import { differenceFrom, type Expected } from './compare'
import { releasedStatus } from './released-headline'
import type { ShownBook } from './shown-book'

export interface Comparison {
  difference: string | null
  /** What the workbook holds beside the facts, such as “the sheet “Notes””. */
  unchecked: string[]
}

export function compareWorkbook(book: ShownBook, table: Table, plan: Checked): Comparison {
  const isFirst = !book.names.has(NAMES.edition) && !isRuled(table) && isPriced(plan)
  const { expected, wording } = isFirst
    ? firstEdition(book, table, plan)
    : laterEdition(book, table, plan)
  let difference: string | null = null
  for (const sheet of expected) difference ??= differenceFrom(sheet, book)
  const unchecked = book.sheets.flatMap(({ name, overlays }) => {
    const title = `the sheet ${quoted(name)}`
    if (!expected.some((sheet) => sheet.name === name)) return title
    if (!overlays) return `any pictures and conditional formats on ${title}`
    return overlays.hasDrawings ? `the pictures or notes on ${title}` : []
  })
  if (wording.unfilled.length > 0) unchecked.push('the reasons for unfilled places')
  if (wording.rounding !== null) unchecked.push('the note on rounding')
  return { difference, unchecked }
}

interface Written {
  expected: Expected[]
  wording: Wording
}

function laterEdition(book: Book, table: Table, plan: Checked): Written {
  const wording = wordingIn(
    book,
    table,
    plan,
    namedCell(book, NAMES.edition) === 2 ? 2 : WORKBOOK_EDITION
  )
  return { expected: workbookSheets(table, plan, wording), wording }
}

/** Of the Proof sheet, whose formulas were others, only the prices with their names. */
function firstEdition(book: Book, shown: Table, checked: PricedPlan): Written {
  const headline = exactText(cellAt(planSheetOf(book), PLAN_ROWS.headline, 0))
  const table = { ...shown, occasion: /^(.*, (?:draft|version \d+)) · /.exec(headline)?.[1] }
  // It showed the rounded amounts, however coarse, and said “rounding” also of cells that can be in no plan.
  const rounded = checked.proven.rounded || headline.endsWith(' after rounding')
  const plan = { ...checked, proven: { ...checked.proven, rounded, rounding: undefined } }
  const wording = wordingIn(book, table, plan, 1)
  const prices = new SheetBuilder()
  const taskRow = book.names.get(NAMES.taskPrices)!.range.top - TASK_ROWS.price
  addPrices(prices, new ProofLayout(Math.max(taskRow, 0), table, plan), table, plan)
  const proof = {
    name: SHEETS.proof,
    rows: prices.rows,
    names: prices.names,
    widths: [],
    isPartial: true
  }
  return { expected: [...planAndProblemSheets(table, plan, wording, null), proof], wording }
}

/** A task's unfilled places may stand on several lines, if they add up. */
function wordingIn(book: Book, table: Table, plan: Checked, edition: number): Wording {
  const unfilled: Wording['unfilled'] = []
  const top = pairRows(plan.assignments.length).bottom + 3
  groupAssignments(table, plan.assignments).missing.forEach((left, task) => {
    while (left > 0) {
      const stated = parseInt(exactText(cellAt(planSheetOf(book), top + unfilled.length, 1)))
      const missing = stated > 0 && stated < left ? stated : left
      unfilled.push({ task, missing, reason: '' })
      left -= missing
    }
  })
  const status = edition < 3 ? releasedStatus(table, plan.proven) : plainStatus(table, plan)
  return { edition, status, rounding: plan.proven.rounded ? '' : null, unfilled }
}

function planSheetOf(book: Book): Sheet {
  return book.names.get(NAMES.planTasks)!.sheet
}

export function shownTable(book: Book, problem: Problem): Table {
  const setting = (name: string): string => exactText(namedCell(book, name))
  const { detailNames, ...heads } = readDetails(book, problem)
  const table: Table = {
    ...createTable(setting(NAMES.tableName), { ...problem, ...heads }, setting(NAMES.unit)),
    day: problem.day,
    keepsLast: problem.keepsLast,
    isHeld: problem.isHeld,
    detailNames,
    numberStyle: styleOfSetting(setting(NAMES.numberStyle)),
    occasion: setting(NAMES.occasion) || undefined
  }
  return asOfShift(restoreExport(book, table), problem)
}

/** The shift's date is not in the workbook. Any day serves on which the same pairs have run out. */
function asOfShift(whole: Table, checked: Problem): Table {
  let last = ''
  whole.rows.forEach(({ tasks, notes }, worker) => {
    for (const task of notes ? tasks : []) {
      const until = cellOf(checked.rows[worker], task) === null && untilAt(whole, worker, task)
      if (until && until > last) last = until
    }
  })
  return last ? onDate(whole, addDays(last, 1)) : whole
}
