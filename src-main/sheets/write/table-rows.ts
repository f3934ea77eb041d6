// The table in Shiftproof's own layout, for the Table sheet and for CSV.
import { OWN_HEADINGS } from '@shared/cells/own-layout'
import { amountCalled, detailNamesOf, detailOf } from '@shared/problem/details'
import type { Row } from '@shared/problem/row'
import type { Table } from '@shared/table/table'

/** The row and the column of the first cost. */
export const FIRST_CELL = 2

type Plain = string | number | undefined

/** `cellsOf` gives the cells of a worker by task, and may leave holes. */
export function tableRows<Cell>(table: Table, cellsOf: (row: Row) => Cell[]): (Plain | Cell)[][] {
  const { workers, tasks, rows } = table
  const ofWorkers = detailNamesOf(table, 'workers')
  // Weight, Budget and Size are known by their names, also to earlier versions of Shiftproof.
  const flag = (side: 'workers' | 'tasks', name: string): Plain =>
    amountCalled(side, name) ? undefined : OWN_HEADINGS.detail
  return [
    [OWN_HEADINGS.corner, OWN_HEADINGS.capacity, ...tasks.map(({ name }) => name), ...ofWorkers],
    [
      OWN_HEADINGS.places,
      undefined,
      ...tasks.map(({ places }) => places),
      ...ofWorkers.map((name) => flag('workers', name))
    ],
    ...workers.map((worker, at) => {
      const line: (Plain | Cell)[] = [worker.name, worker.capacity]
      cellsOf(rows[at]).forEach((cell, task) => (line[FIRST_CELL + task] = cell))
      ofWorkers.forEach(
        (name, next) => (line[FIRST_CELL + tasks.length + next] = detailOf(worker, name))
      )
      return line
    }),
    ...detailNamesOf(table, 'tasks').map((name) => [
      name,
      flag('tasks', name),
      ...tasks.map((task) => detailOf(task, name))
    ])
  ]
}

export function numbersOf({ tasks, values }: Row): number[] {
  const cells: number[] = []
  tasks.forEach((task, at) => (cells[task] = values[at]))
  return cells
}
