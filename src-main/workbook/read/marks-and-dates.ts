// Gives a table that was read from an exported Table sheet its marks and dates again.
import { isDate } from '@shared/base/calendar'
import { LIMITS } from '@shared/base/limits'
import { nameKey, quoted } from '@shared/base/names'
import { Refusal } from '@shared/base/refusal'
import { addressOf } from '@shared/cells/address'
import { markKey, MOST_MARKS, type Mark } from '@shared/cells/marks'
import { MEANINGS } from '@shared/cells/own-layout'
import { closeRow, dateNumber, openRow } from '@shared/problem/row'
import type { Table } from '@shared/table/table'
import { cellAt, span, textOf, type Book } from '../../sheets/sheet'
import { usualMarks } from '../../sheets/usual-marks'
import { NAMES, RAN_OUT } from '../layout/names'
import { refuse, type Placed } from './named-cells'

const NOTE_COLUMNS = 6

interface Note {
  task: number
  mark: string
  /** NaN is "cannot". */
  value: number
  /** As in `CellNotes`. */
  until: number
  /** Whether the export left the cell empty for that reason. */
  ranOut: boolean
}

/**
 * Goes by name. A number that the user has changed on the Table sheet stands, with the mark that goes
 * with that number and the date that the cell had. Refuses a meaning or a date that cannot be read.
 */
export function restoreExport(book: Book, table: Table): Table {
  const key = readKey(book)
  const notes = readNotes(book, table)
  if (key.length + notes.size === 0) return table

  // A word that the user has typed on the Table sheet comes with a mark of its own.
  const known = new Set(key.map(({ text }) => markKey(text)))
  const typed = (table.marks ?? []).filter(({ text }) => !known.has(markKey(text)))
  const marks = [...key, ...typed].slice(0, MOST_MARKS)
  const numberOfMark = new Map(marks.map(({ text }, at) => [markKey(text), at + 1]))
  const usual = usualMarks(key)
  /** A cell's number is always its mark's value. */
  const markFor = (value: number, text: string | undefined): number => {
    if (text === '') return 0
    const mark = text === undefined ? undefined : numberOfMark.get(markKey(text))
    const fits = mark !== undefined && isSame(marks[mark - 1].value ?? NaN, value)
    return fits ? mark : (usual.get(value) ?? 0)
  }

  const rows = table.rows.map((row, worker) => {
    const cells = openRow(row, table.tasks.length)
    const texts = Array.from(cells.marks, (mark) => table.marks?.[mark - 1]?.text)
    for (const { task, mark, value, until, ranOut } of notes.get(worker) ?? []) {
      cells.until[task] ||= until
      if (texts[task] !== undefined || !isSame(cells.values[task], ranOut ? NaN : value)) continue
      cells.values[task] = value
      texts[task] = mark
    }
    cells.values.forEach((value, task) => (cells.marks[task] = markFor(value, texts[task])))
    return closeRow(cells)
  })
  return { ...table, rows, ...(marks.length > 0 && { marks }) }
}

/** Names that have a date but are not in the table. After a rename, that date would be lost unseen. */
export function strayDatedNames(book: Book, { workers, tasks }: Table): string[] {
  const sides = [workers, tasks].map((heads) => new Set(heads.map(({ name }) => nameKey(name))))
  const stray = new Set<string>()
  for (const [who, what, , , until] of linesUnder(book, NAMES.cellNotes, NOTE_COLUMNS)) {
    if (until.cell === undefined) continue
    for (const [side, name] of [textOf(who.cell), textOf(what.cell)].entries())
      if (name !== '' && !sides[side].has(nameKey(name))) stray.add(name)
  }
  return [...stray]
}

function readKey(book: Book): Mark[] {
  const marks = new Map<string, Mark>()
  for (const [mark, means, described] of linesUnder(book, NAMES.markKey, 3)) {
    const [text, label] = [textOf(mark.cell), textOf(described.cell)]
    if (text === '') continue
    if (marks.has(markKey(text)))
      throw new Refusal(`${mark.where()} has ${quoted(text)}, which is in the key already.`)
    marks.set(markKey(text), { text, value: meaningOf(means), ...(label && { label }) })
  }
  return [...marks.values()]
}

/** By the position of the worker. A note whose worker or task is gone is left out. */
function readNotes(book: Book, { workers, tasks }: Table): Map<number, Note[]> {
  const [workerAt, taskAt] = [workers, tasks].map(
    (heads) => new Map(heads.map(({ name }, at) => [nameKey(name), at]))
  )
  const notes = new Map<number, Note[]>()
  for (const [who, what, mark, means, until, note] of linesUnder(
    book,
    NAMES.cellNotes,
    NOTE_COLUMNS
  )) {
    const worker = workerAt.get(nameKey(textOf(who.cell)))
    const task = taskAt.get(nameKey(textOf(what.cell)))
    if (worker === undefined || task === undefined) continue
    if (!notes.has(worker)) notes.set(worker, [])
    notes.get(worker)!.push({
      task,
      mark: textOf(mark.cell),
      // A line that the user has added may hold a date alone.
      value: means.cell === undefined ? NaN : (meaningOf(means) ?? NaN),
      until: dayOf(until),
      ranOut: nameKey(textOf(note.cell)) === RAN_OUT
    })
  }
  return notes
}

/**
 * The rows under a named heading, down to the title of the list of single cells or the end of the
 * sheet, so that rows which the user has added or cleared make no difference.
 */
function* linesUnder(book: Book, name: string, width: number): Generator<Placed[]> {
  const heading = book.names.get(name)
  if (!heading) return
  const { sheet, range } = heading
  const next = book.names.get(NAMES.cellNotes)
  const end =
    next?.sheet === sheet && next.range.top > range.top ? next.range.top - 1 : sheet.rows.length
  for (let row = range.top + 1; row < end; row++) {
    yield span(range.left, range.left + width - 1).map((column) => ({
      cell: cellAt(sheet, row, column),
      where: () => `${addressOf(row, column)} on the sheet ${quoted(sheet.name)}`
    }))
  }
}

function meaningOf(placed: Placed): number | null {
  const { cell } = placed
  const word = typeof cell === 'string' ? nameKey(cell) : undefined
  if (word === MEANINGS.cannot) return null
  if (word === MEANINGS.can) return 0
  const value =
    typeof cell === 'object' && 'format' in cell && cell.format.kind === 'number'
      ? cell.value
      : cell
  return typeof value === 'number' && Math.abs(value) < LIMITS.infinity
    ? value
    : refuse(placed, `a number or “${MEANINGS.cannot}”`)
}

function dayOf(placed: Placed): number {
  const { cell } = placed
  if (cell === undefined) return 0
  const isDay = typeof cell === 'object' && 'format' in cell && cell.format.kind === 'date'
  const date = isDay ? cell.format.dateOf(cell.value) : textOf(cell)
  return isDate(date) ? dateNumber(date) : refuse(placed, 'a date such as 2027-03-01')
}

function isSame(a: number, b: number): boolean {
  return a === b || (Number.isNaN(a) && Number.isNaN(b))
}
