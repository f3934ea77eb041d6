// A table seen as a sheet. Row 0 holds the tasks' names and row 1 their places; column 0 holds the
// workers' names and column 1 their capacities. It is the layout of an export, so cells can be
// copied between the two.
import { OWN_HEADINGS } from '@shared/cells/own-layout'
import { cellOf, type Table } from '@shared/model/table'
import { typedNumber } from '../app/format'
import { matches } from '../app/names'
import type { Position } from './selection'

/** The rows, and likewise the columns, that stay in view. */
export const FROZEN = 2

export function lastPosition({ workers, tasks }: Table): Position {
  return { row: FROZEN + workers.length - 1, column: FROZEN + tasks.length - 1 }
}

export function isLabel({ row, column }: Position): boolean {
  return row < FROZEN && column < FROZEN
}

/** A name, a number, or null for an empty cell. */
export function contentAt(table: Table, { row, column }: Position): string | number | null {
  const worker = table.workers[row - FROZEN]
  const task = table.tasks[column - FROZEN]
  if (row >= FROZEN && column >= FROZEN)
    return worker ? cellOf(table.rows[row - FROZEN], column - FROZEN) : null
  if (row >= FROZEN) return (column === 0 ? worker?.name : worker?.capacity) ?? null
  if (column >= FROZEN) return (row === 0 ? task?.name : task?.places) ?? null
  return [
    [OWN_HEADINGS.corner, OWN_HEADINGS.capacity],
    [OWN_HEADINGS.places, null]
  ][row][column]
}

/** As it is typed and copied. */
export function textAt(table: Table, position: Position): string {
  const content = contentAt(table, position)
  return typeof content === 'number' ? typedNumber(content) : (content ?? '')
}

/** What the cell is, for a screen reader and for messages. */
export function describe(table: Table, { row, column }: Position): string {
  const worker = table.workers[row - FROZEN]?.name ?? 'a new worker'
  const task = table.tasks[column - FROZEN]?.name ?? 'a new task'
  if (row >= FROZEN && column >= FROZEN) return `${worker} on ${task}`
  if (row >= FROZEN) return `${column === 0 ? 'Name' : 'Capacity'} of ${worker}`
  if (column >= FROZEN) return row === 0 ? `Name of ${task}` : `People needed for ${task}`
  return 'Heading'
}

/** The first cell in which two states of a table differ, to show what an undo did. */
export function firstDifference(a: Table, b: Table): Position | null {
  const task = b.tasks.findIndex(
    (head, at) => head.name !== a.tasks[at]?.name || head.places !== a.tasks[at].places
  )
  if (task >= 0)
    return { row: b.tasks[task].name === a.tasks[task]?.name ? 1 : 0, column: FROZEN + task }
  const last = lastPosition(b)
  for (let row = FROZEN; row <= last.row; row++) {
    const columns = a.rows[row - FROZEN] === b.rows[row - FROZEN] ? FROZEN - 1 : last.column
    for (let column = 0; column <= columns; column++) {
      if (contentAt(a, { row, column }) !== contentAt(b, { row, column })) return { row, column }
    }
  }
  return null
}

/** The workers' names that hold the query, and then the tasks'. */
export function findNames({ workers, tasks }: Table, query: string): Position[] {
  const lines = (heads: { name: string }[]): number[] =>
    heads.flatMap(({ name }, at) => (query !== '' && matches(name, query) ? FROZEN + at : []))
  return [
    ...lines(workers).map((row) => ({ row, column: 0 })),
    ...lines(tasks).map((column) => ({ row: 0, column }))
  ]
}
