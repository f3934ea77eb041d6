// From an opened book and the user's choices to a table, with every guess on record.
import { LIMITS } from '@shared/base/limits'
import { counted, listed, namesAt, quoted } from '@shared/base/names'
import { Refusal } from '@shared/base/refusal'
import { addressOf, formatRange, type Range } from '@shared/cells/address'
import { usualSpelling } from '@shared/cells/number-text'
import type { Choices } from '@shared/import/choices'
import type { Report } from '@shared/import/report'
import type { Stated } from '@shared/import/update'
import { hasClue, says, sideOf } from '@shared/languages/headings'
import { detailNamesOf } from '@shared/problem/details'
import { DEFAULT_SETTINGS, GOALS, type Goal } from '@shared/problem/problem'
import { pairCount, type Row } from '@shared/problem/row'
import { dateColumnsOf, moveDates } from '@shared/table/date-columns'
import { createTable, type Table } from '@shared/table/table'
import { NAMES } from '../../workbook/layout/names'
import { exportedRules, exportedTable, namedCell } from '../../workbook/read/exported'
import { restoreExport, strayDatedNames } from '../../workbook/read/marks-and-dates'
import type { Block } from '../find/blocks'
import type { Findings } from '../findings'
import type { Layout } from '../layouts/layout'
import { tooManyCells } from '../open/limits'
import { span, textOf, type Book, type Sheet } from '../sheet'
import { checkEdges } from './edges'
import { weighFormats, type Formats } from './formats'
import { noteGaps } from './gaps'
import { guessGoal } from './goal'
import { withLevels, writtenMarks } from './kept-marks'
import { surroundingsOf } from './key'
import { suggest } from './locate'
import { readRows } from './rows'
import { readValues } from './values'

export interface TableRead {
  /** Bad cells are "cannot" in it, so it may be used only if there are none, or they are skipped. */
  table: Table
  report: Report
  stated: Stated
  sheet: Sheet
  layout: Layout
  formats: Formats
}

export interface ReadContext {
  /** For the table, unless the file has its own. */
  name: string
  /** See `Findings`. */
  attended: boolean
}

/** How many rows above a table may hold its title. */
const TITLE_ROWS = 4

export function readTable(
  book: Book,
  choices: Choices,
  { name, attended }: ReadContext
): TableRead {
  const suggestion = suggest(book, { choices, attended })
  const { block, findings } = suggestion
  const { sheet, range } = block
  const isExport = exportedTable(book)?.sheet.name === sheet.name
  noteBook(findings, book, isExport)
  const layout = suggestion.layout()
  if (layout.workers.length * layout.tasks.length === 0 && findings.badCellCount === 0) {
    const missing = layout.workers.length === 0 ? 'workers' : 'tasks'
    throw new Refusal(`There is no table in ${formatRange(range)}: it has no ${missing}.`)
  }
  checkEdges(findings, range, layout, book.separator !== undefined)

  const titles = [layout.heading, ...titlesAbove(block), sheet.name, name]
  const titled = goalOfTitles(titles)
  const around = surroundingsOf(sheet, range, (row, column) => isRead(layout, range, row, column))
  const namesColumn = span(range.left, range.right).find(
    (at) => layout.lineAt('column', at).role === 'names'
  )
  const formats = weighFormats(findings, layout, around, [range.top, namesColumn ?? range.left])
  const values = readValues(findings, { book, layout, around, formats, titles, titled })
  const written = writtenMarks(values.marks)
  const rows = readRows(findings, layout, values, written)
  const heads = layout.readHeads(values.decimal)
  if (pairCount(rows) > LIMITS.cells) throw tooManyCells()
  noteGaps(findings, layout, rows)

  const ownRules = isExport ? exportedRules(book) : null
  const [ownName, ownUnit] = [NAMES.tableName, NAMES.unit].map((defined) =>
    isExport ? textOf(namedCell(book, defined)) : ''
  )
  const unit = ownUnit || values.unit || unitOfHeading(layout.heading)
  const goal = ownRules
    ? (choices.goal ?? ownRules.goal)
    : guessGoal(findings, titled, { ...values, unit }, rows)
  const isScale =
    values.hasScale || (goal === 'score' && unit === '' && !layout.isOwn && !values.numberStyle)
  const marks = isScale ? withLevels(written, values.marks) : written
  const problem = { ...heads, rows, settings: { ...DEFAULT_SETTINGS, ...ownRules, goal } }
  const plain: Table = {
    ...createTable((ownName || name).slice(0, LIMITS.nameLength), problem, unit),
    ...(marks.length > 0 && { marks }),
    ...(values.numberStyle && { numberStyle: values.numberStyle })
  }
  const dated = isExport ? [] : dateColumnsOf(plain)
  for (const [detail, tasks] of dated)
    findings.notes.push({
      text: `${quoted(detail)} is read as the last valid day for ${namesAt(plain.tasks, tasks)}.`
    })
  const table = isExport
    ? restoreExport(book, plain)
    : dated.reduce((so, column) => moveDates(so, ...column), plain)
  if (isExport) askAboutStrayDates(findings, strayDatedNames(book, plain))

  const { notes, questions, badCells, badCellCount } = findings
  const report: Report = {
    ...{ sheet: sheet.name, range, layout: layout.kind, swap: layout.swap, goal },
    summary: summarise(block, layout),
    example: exampleOf(rows, layout),
    ...{ notes, questions, badCells, badCellCount },
    marks: values.marks.filter(({ count, label }) => count > 0 || label !== undefined),
    areTicks: values.areTicks
  }
  const id = detailNamesOf(table, 'workers').find(
    (title) => says(title, 'id') && sideOf(title) !== 'tasks'
  )
  const stated = {
    capacities: layout.hasCounts.workers,
    places: layout.hasCounts.tasks,
    settings: isExport,
    ...(dated.length > 0 && { dated }),
    id
  }
  return { table, report, stated, sheet, layout, formats }
}

/** Someone who was renamed on an export's Table sheet would silently lose their last valid days. */
function askAboutStrayDates(findings: Findings, names: string[]): void {
  if (names.length === 0) return
  const fact = `The workbook has dates for ${listed(names.map(quoted))}, which the table does not have.`
  findings.askToConfirm(
    'other',
    fact,
    'If that is a new name, change it on the sheet with the dates too.'
  )
}

/** From the nearest. What stands to the right of a table belongs to something else. */
function titlesAbove({ sheet, range }: Block): string[] {
  return span(Math.max(range.top - TITLE_ROWS, 0), range.top - 1)
    .flatMap((row) => sheet.rows[row]?.slice(0, range.right + 1).map(textOf) ?? [])
    .filter(Boolean)
    .reverse()
}

function noteBook(findings: Findings, book: Book, isExport: boolean): void {
  if (book.looksCutOff)
    findings.notes.push({
      text: 'The last row is shorter than all the others. Check that the file is whole.'
    })
  const others = book.sheets.filter(
    ({ name, rows }) => name !== findings.sheet.name && rows.length > 0
  )
  if (!findings.attended && findings.choices.sheet === undefined && others.length > 0 && !isExport)
    findings.notes.push({
      text: `The workbook also has ${listed(others.map(({ name }) => quoted(name)))}.`,
      option: '--sheet'
    })
  if (book.encodingQuestion) findings.questions.unshift(book.encodingQuestion)
}

function isRead(
  layout: Layout,
  { top, left, bottom, right }: Range,
  row: number,
  column: number
): boolean {
  if (row < top || row > bottom || column < left || column > right) return false
  const roles = [layout.lineAt('row', row).role, layout.lineAt('column', column).role]
  return !roles.includes('left out')
}

function exampleOf(rows: Row[], layout: Layout): Report['example'] {
  const worker = rows.findIndex((row) => row.tasks.length > 0)
  if (worker < 0) return null
  const example = { worker, task: rows[worker].tasks[0], address: '' }
  layout.eachCell(worker, (task, _cell, row, column) => {
    if (task === example.task) example.address = addressOf(row, column)
  })
  return example
}

/** "Minutes", or "Time (min)". */
function unitOfHeading(heading: string): string {
  const unit = usualSpelling(/\((.{1,8})\)$/.exec(heading)?.[1] ?? heading)
  return /^(min|h|km|\p{Sc})$/u.test(unit) ? unit : ''
}

function summarise({ sheet, range }: Block, { workers, tasks, shape }: Layout): string {
  const where = `${formatRange(range)}${sheet.name && ` on the sheet ${quoted(sheet.name)}`}`
  // Whatever is wrongly taken for a worker or task is most likely at either end.
  const ends = (names: string[]): string =>
    (names.length > 12 ? names.toSpliced(6, names.length - 10, '…') : names).join(', ')
  return `Read ${counted(workers.length, 'worker')} and ${counted(tasks.length, 'task')} from ${where}, with ${shape}. A pair with no value means “cannot”. Workers: ${ends(workers)}. Tasks: ${ends(tasks)}.`
}

/** What titles such as "Skills matrix" or "Travel minutes" say of the cells, by the first that says. */
export function goalOfTitles(titles: string[]): Goal | undefined {
  const goals = titles.map((title) =>
    GOALS.filter((goal) => hasClue(title.replace(/(part|full)[ -]time/gi, ''), goal))
  )
  // "Skills: minutes per unit" says both, and so nothing.
  const telling = goals.find((said) => said.length > 0)
  return telling?.length === 1 ? telling[0] : undefined
}
