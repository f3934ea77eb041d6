// A table seen as a sheet. Row 0 holds the tasks' names and row 1 their places; column 0 holds the
// workers' names and column 1 their capacities. Then come the details, and then the cells of the
// workers and tasks that are shown.
import { otherSide, type Side } from '@shared/base/names'
import { writtenNumber } from '@shared/cells/marks'
import { OWN_HEADINGS } from '@shared/cells/own-layout'
import { detailNamesOf, detailOf } from '@shared/problem/details'
import { cellOf, untilAt } from '@shared/problem/row'
import { markAt, type Table } from '@shared/table/table'
import { amountText, markText } from '@shared/words/cells'
import { typedNumber } from '../app/format'
import { matches } from '../app/names'
import { FROZEN, type Position } from '../grid/selection'
import {
  detailText,
  inForce,
  shownPositions,
  type Arrangement,
  type SideArrangement
} from './arrangement'
import { CAN, hasOnlyTicks } from './table-marks'

/** More details than this on a side would push the cells out of view, and are shown on request. */
export const FEW_DETAILS = 3

export const SIDES = ['workers', 'tasks'] as const
export const NOUNS = { workers: 'worker', tasks: 'task' }

export interface SideView extends SideArrangement {
  /** The positions in the table of those that are shown, in the order shown. */
  shown: number[]
  allDetails: string[]
  details: string[]
}

export interface SheetView extends Record<Side, SideView> {
  table: Table
  hasTicks: boolean
  /** The first and the last cell of a worker and a task. */
  first: Position
  last: Position
}

/** What a row or a column holds. Past the last one, `at` is where a new worker or task would go. */
export type GridLine =
  { kind: 'name' | 'count' } | { kind: 'detail'; name: string } | { kind: 'head'; at: number }

export function sheetView(table: Table, arrangement: Arrangement): SheetView {
  const [workers, tasks] = SIDES.map((side): SideView => {
    const allDetails = detailNamesOf(table, side)
    const arranged = inForce(arrangement[side], allDetails)
    const used = [arranged.sort, ...arranged.filters].map((one) => one?.detail)
    const details = allDetails.filter(
      (name, at) => arrangement.allDetails || at < FEW_DETAILS || used.includes(name)
    )
    return { ...arranged, shown: shownPositions(table[side], arranged), allDetails, details }
  })
  const first = { row: FROZEN + tasks.details.length, column: FROZEN + workers.details.length }
  const last = {
    row: first.row + workers.shown.length - 1,
    column: first.column + tasks.shown.length - 1
  }
  return { table, hasTicks: hasOnlyTicks(table), workers, tasks, first, last }
}

/** The rows are the workers' side, though some of them hold the tasks' details. */
export function lineOf(view: SheetView, side: Side, line: number): GridLine {
  if (line < FROZEN) return { kind: line === 0 ? 'name' : 'count' }
  const { details } = view[otherSide(side)]
  const index = line - FROZEN - details.length
  if (index < 0) return { kind: 'detail', name: details[line - FROZEN] }
  const { shown } = view[side]
  return { kind: 'head', at: shown[index] ?? view.table[side].length + index - shown.length }
}

/** What a cell of the sheet is. A heading is that of a detail, and a label cannot be changed. */
export type Place =
  | { kind: 'pair'; worker: number; task: number }
  | { kind: 'field'; side: Side; at: number; field: Exclude<GridLine, { kind: 'head' }> }
  | { kind: 'heading' | 'filter'; side: Side; detail: string }
  | { kind: 'label'; text: string }

export function placeAt(view: SheetView, position: Position): Place {
  const row = lineOf(view, 'workers', position.row)
  const column = lineOf(view, 'tasks', position.column)
  if (row.kind === 'head') {
    return column.kind === 'head'
      ? { kind: 'pair', worker: row.at, task: column.at }
      : { kind: 'field', side: 'workers', at: row.at, field: column }
  }
  if (column.kind === 'head') return { kind: 'field', side: 'tasks', at: column.at, field: row }
  if (column.kind === 'detail' && row.kind !== 'detail')
    return {
      kind: row.kind === 'name' ? 'heading' : 'filter',
      side: 'workers',
      detail: column.name
    }
  if (row.kind === 'detail' && column.kind !== 'detail')
    return { kind: column.kind === 'name' ? 'heading' : 'filter', side: 'tasks', detail: row.name }
  const labels = [[OWN_HEADINGS.corner, OWN_HEADINGS.capacity], [OWN_HEADINGS.places]]
  return { kind: 'label', text: labels[position.row]?.[position.column] ?? '' }
}

/** As it is typed and copied. */
export function textAt(view: SheetView, position: Position): string {
  const place = placeAt(view, position)
  switch (place.kind) {
    case 'label':
      return place.text
    case 'heading':
      return place.detail
    case 'filter':
      return OWN_HEADINGS.detail
    case 'field': {
      const { field } = place
      const head = view.table[place.side][place.at]
      if (!head) return ''
      if (field.kind === 'detail') return detailText(detailOf(head, field.name))
      return field.kind === 'name'
        ? head.name
        : String('places' in head ? head.places : head.capacity)
    }
    case 'pair': {
      if (!view.table.rows[place.worker]) return ''
      const text = pairText(view, place.worker, place.task, true)
      const until = untilAt(view.table, place.worker, place.task)
      return text && until ? `${text} until ${until}` : text
    }
  }
}

/** Without its date. A plain number is typed without the groups of thousands that it is shown with. */
export function pairText(
  { table, hasTicks }: SheetView,
  worker: number,
  task: number,
  asTyped = false
): string {
  const number = (value: number): string =>
    asTyped && !table.numberStyle ? typedNumber(value) : amountText(table, value)
  const mark = markAt(table, worker, task)
  if (mark) return writtenNumber(mark) === null ? markText(table, mark) : number(Number(mark.text))
  const cell = cellOf(table.rows[worker], task)
  if (cell === null) return ''
  if (hasTicks) return CAN
  // Before tables kept their marks, a 0 could be typed as a number where the sheet's 0 was "cannot".
  const isUnlikeMark = table.marks?.some(({ text }) => text === String(cell))
  return isUnlikeMark ? `${number(cell)} (${CAN})` : number(cell)
}

/** What the cell is, for a screen reader and for messages. */
export function describe(view: SheetView, position: Position): string {
  const place = placeAt(view, position)
  const nameOf = (side: Side, at: number): string =>
    view.table[side][at]?.name ?? `a new ${NOUNS[side]}`
  if (place.kind === 'pair')
    return `${nameOf('workers', place.worker)} on ${nameOf('tasks', place.task)}`
  if (place.kind === 'filter') return `Sort and filter by ${place.detail}`
  if (place.kind !== 'field') return 'Heading'
  const { side, at, field } = place
  const counts = side === 'workers' ? 'Capacity of' : 'People needed for'
  const what =
    field.kind === 'detail' ? `${field.name} of` : field.kind === 'name' ? 'Name of' : counts
  return `${what} ${nameOf(side, at)}`
}

/** The first cell in which two states of a table differ, to show what an undo did. */
export function firstDifference(a: SheetView, b: SheetView): Position | null {
  const rowOf = (view: SheetView, row: number): unknown =>
    view.table.rows[view.workers.shown[row - view.first.row]]
  for (let row = 0; row <= b.last.row; row++) {
    const isSameRow = row >= b.first.row && rowOf(a, row) === rowOf(b, row)
    const end = isSameRow ? b.first.column - 1 : b.last.column
    for (let column = 0; column <= end; column++)
      if (textAt(a, { row, column }) !== textAt(b, { row, column })) return { row, column }
  }
  return null
}

/** The shown workers' names that hold the query, and then the tasks'. */
export function findNames(view: SheetView, query: string): Position[] {
  const lines = (side: Side, first: number): number[] =>
    view[side].shown.flatMap((at, index) =>
      query !== '' && matches(view.table[side][at].name, query) ? first + index : []
    )
  return [
    ...lines('workers', view.first.row).map((row) => ({ row, column: 0 })),
    ...lines('tasks', view.first.column).map((column) => ({ row: 0, column }))
  ]
}
