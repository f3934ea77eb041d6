// From texts typed or pasted into the grid to an edit, which reaches only what the view shows. If any
// text is not understood, nothing is changed, and the refusal names the cell.
import { isAmount, isCount, LIMITS } from '@shared/base/limits'
import type { DecimalMark } from '@shared/base/locale'
import { counted, nameKey, quoted, tidyName, type Side } from '@shared/base/names'
import { Refusal } from '@shared/base/refusal'
import type { Range } from '@shared/cells/address'
import { readPlainNumber } from '@shared/cells/number-text'
import { amountCalled, type DetailValue } from '@shared/problem/details'
import { cellOf, dateNumber, EMPTY_ROW, noteOf } from '@shared/problem/row'
import type { Edit, HeadChange } from '@shared/table/edit'
import type { Block } from '@shared/table/edit-cells'
import { notAnAmount } from '@shared/table/edit-details'
import { staffDetailCalled } from '@shared/table/staff'
import { typedNumber } from '../app/format'
import { FROZEN, type Position } from '../grid/selection'
import { describe, lineOf, placeAt, textAt, type SheetView } from './sheet-view'
import { markWithMeaning } from './table-marks'
import { CellReader, type Meant, type TypedCell } from './typed-cells'
import { readDate } from './typed-dates'
import { decimalMarkOf } from './typed-numbers'

export interface Written {
  edit: Edit
  /** The edit adds marks, and is made only if the user says so. */
  query?: { text: string; answer: string }
}

type TextAt = (position: Position) => string | null

/**
 * `texts` repeat to fill the range. Null leaves a name, a count or a detail as it is. A cell keeps its
 * date where its text has none, unless `isExact` says that the texts are all of what cells hold.
 */
export function writeEdit(
  view: SheetView,
  range: Range,
  texts: (string | null)[][],
  isExact = false
): Written {
  const width = texts.reduce((most, line) => Math.max(most, line.length), 1)
  const typedAt: TextAt = ({ row, column }) => {
    const text = texts[(row - range.top) % texts.length][(column - range.left) % width]
    return text === undefined ? '' : text
  }
  // A detail is any text, and says nothing of how the cells write their numbers.
  const isDetail = (side: Side, line: number): boolean => lineOf(view, side, line).kind === 'detail'
  const decimal = decimalMarkOf(
    texts.flatMap((line, down) =>
      isDetail('workers', range.top + down)
        ? []
        : [
            range.left >= view.first.column
              ? line
              : line.filter((_, across) => !isDetail('tasks', range.left + across))
          ]
    )
  )
  const heads = headChanges(view, range, typedAt, decimal)
  const cells = {
    ...range,
    top: Math.max(range.top, view.first.row),
    left: Math.max(range.left, view.first.column)
  }
  if (isEmpty(cells)) return { edit: { kind: 'write', ...heads } }

  const reader = new CellReader(view, decimal)
  let queried = ''
  const read = (position: Position): TypedCell => {
    const text = typedAt(position) ?? ''
    const typed = naming(view, position, () => reader.read(text))
    if (!queried && reader.added.length > 0)
      queried = `${describe(view, position)}: ${quoted(text)}`
    return typed
  }
  const block = blockOf(view, cells, { height: texts.length, width }, isExact, read, reader)
  const edit: Edit = { kind: 'write', ...heads, block }
  const { added } = reader
  if (added.length === 0) return { edit }
  const what = markWithMeaning(view.table, view.hasTicks, added[0])
  return {
    edit: { ...edit, marks: reader.changedMarks },
    query: {
      text: `${queried} is not a mark of this table. ${reader.markList}`,
      answer:
        added.length === 1 ? `Add ${what} as a mark` : `Add ${counted(added.length, 'new mark')}`
    }
  }
}

/** The positions in the table of the workers, or the tasks, that a range touches. */
export function headsIn(
  view: SheetView,
  { top, left, bottom, right }: Range,
  side: Side
): number[] {
  const [first, last] = side === 'workers' ? [top, bottom] : [left, right]
  const heads: number[] = []
  for (let at = first; at <= last; at++) {
    const line = lineOf(view, side, at)
    if (line.kind === 'head') heads.push(line.at)
  }
  return heads
}

function blockOf(
  view: SheetView,
  cells: Range,
  repeat: { height: number; width: number },
  isExact: boolean,
  read: (position: Position) => TypedCell,
  reader: CellReader
): Block {
  const among = { workers: headsIn(view, cells, 'workers'), tasks: headsIn(view, cells, 'tasks') }
  const size = { height: among.workers.length, width: among.tasks.length }
  /** With `mayRepeat`, null as soon as a cell depends on what it held before. */
  const fill = (height: number, width: number, mayRepeat: boolean): Block | null => {
    const lines = <T>(make: () => T): T[] => Array.from({ length: height }, make)
    const pattern = lines(() => new Float64Array(width))
    const marks = lines(() => new Uint8Array(width))
    const until = lines(() => new Uint32Array(width))
    let hasNotes = false
    for (let down = 0; down < height; down++) {
      const old = view.table.rows[among.workers[down]] ?? EMPTY_ROW
      for (let across = 0; across < width; across++) {
        const position = { row: cells.top + down, column: cells.left + across }
        const task = among.tasks[across]
        const typed = read(position)
        if (mayRepeat && typed.until && (!isExact || !typed.meant)) return null
        const cell = typed.meant ? null : cellOf(old, task)
        const { value, note } =
          typed.meant ??
          (cell !== null
            ? { value: cell, note: noteOf(old, task, 'marks') }
            : naming(view, position, () => tickFor(reader)))
        pattern[down][across] = value
        marks[down][across] = note
        hasNotes ||= note > 0
        if (typed.until) until[down][across] = dateNumber(typed.until)
        else if (!isExact && !Number.isNaN(value)) until[down][across] = noteOf(old, task, 'until')
      }
    }
    const notes = { ...(hasNotes && { marks }), ...((isExact || !mayRepeat) && { until }) }
    return { worker: 0, task: 0, ...size, pattern, ...notes, among }
  }
  return (
    fill(Math.min(size.height, repeat.height), Math.min(size.width, repeat.width), true) ??
    fill(size.height, size.width, false)!
  )
}

function tickFor({ tick }: CellReader): Meant {
  if (tick) return tick
  throw new Refusal(
    'a date alone needs a cell that is not “cannot”. Type its number or mark first, then “until” and the date.'
  )
}

function headChanges(
  view: SheetView,
  range: Range,
  typedAt: TextAt,
  decimal: DecimalMark
): Record<Side, HeadChange[]> {
  const changes = { workers: new Map<number, HeadChange>(), tasks: new Map<number, HeadChange>() }
  for (let row = range.top; row <= range.bottom; row++) {
    const end = row < view.first.row ? range.right : Math.min(range.right, view.first.column - 1)
    for (let column = range.left; column <= end; column++) {
      const position = { row, column }
      const place = placeAt(view, position)
      const text = typedAt(position)
      if (text === null) continue
      if (place.kind === 'heading' && text !== '' && nameKey(text) !== nameKey(place.detail))
        throw new Refusal(
          `${quoted(text)} would land on the detail ${quoted(place.detail)}. Paste it where its names belong.`
        )
      if (place.kind !== 'field') continue
      const { side, at, field } = place
      const change = changes[side].get(at) ?? { at }
      changes[side].set(at, change)
      naming(view, position, () => {
        if (field.kind === 'name') change.name = readName(text)
        else if (field.kind !== 'detail') change.count = readCount(text, decimal)
        else if (text !== textAt(view, position))
          (change.details ??= []).push([field.name, readDetail(side, field.name, text)])
      })
    }
  }
  return { workers: [...changes.workers.values()], tasks: [...changes.tasks.values()] }
}

function readName(text: string): string {
  const name = readText(text)
  if (name === '')
    throw new Refusal('it cannot be empty. To remove the row or column, right-click it.')
  return name
}

function readText(text: string): string {
  const tidy = tidyName(text)
  if (tidy.length > LIMITS.nameLength)
    throw new Refusal(`it may have at most ${LIMITS.nameLength} characters.`)
  return tidy
}

function readCount(text: string, decimal: DecimalMark): number {
  const count = text.trim() === '' ? 1 : (readPlainNumber(text, decimal) ?? NaN)
  if (!isCount(count))
    throw new Refusal(`${quoted(text)} is not a whole number from 0 to a million.`)
  return count
}

/** A number only where it is shown again just as it was typed, so that a Clock no keeps its 007. */
function readDetail(side: Side, name: string, written: string): DetailValue | null {
  const text = readText(written)
  if (text === '') return null
  const kind = side === 'workers' && staffDetailCalled(name)
  if (kind === 'first' || kind === 'last') return readDate(text)
  const number = readPlainNumber(text, decimalMarkOf([[text]]))
  if (!amountCalled(side, name))
    return number !== null && typedNumber(number) === text ? number : text
  if (number === null || !isAmount(number)) throw new Refusal(notAnAmount(text))
  return number
}

function naming<T>(view: SheetView, position: Position, read: () => T): T {
  try {
    return read()
  } catch (error) {
    throw error instanceof Refusal
      ? new Refusal(`${describe(view, position)}: ${error.message}`)
      : error
  }
}

/**
 * Delete: cells become "cannot" and details empty, but whole rows and columns keep their details.
 * Counts go back to 1 if only they are selected; names stay.
 */
export function clearEdit(view: SheetView, range: Range): Written {
  const from = (row: number, column: number): Range => ({
    ...range,
    top: range.top < FROZEN ? Math.max(range.top, row) : range.top,
    left: range.left < FROZEN ? Math.max(range.left, column) : range.left
  })
  const choices = [from(view.first.row, view.first.column), from(FROZEN, FROZEN), from(1, 1)]
  return writeEdit(view, choices.find((one) => !isEmpty(one)) ?? range, [['']])
}

export function withinTable({ last }: SheetView, range: Range): Range {
  return {
    ...range,
    bottom: Math.min(range.bottom, last.row),
    right: Math.min(range.right, last.column)
  }
}

export function isEmpty({ top, left, bottom, right }: Range): boolean {
  return top > bottom || left > right
}
