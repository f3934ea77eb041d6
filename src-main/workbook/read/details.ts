// The details of workers and tasks, which follow the last task and the last worker on the Table sheet.
import { OWN_HEADINGS } from '@shared/cells/own-layout'
import { amountCalled, MOST_DETAILS, type Details } from '@shared/problem/details'
import type { Problem } from '@shared/problem/problem'
import type { Table } from '@shared/table/table'
import { cellAt, span, type Book, type Cell } from '../../sheets/sheet'
import { NAMES } from '../layout/names'
import { exactText } from './named-cells'

type Heads = Pick<Problem, 'workers' | 'tasks'>

export function readDetails(book: Book, problem: Heads): Heads & Pick<Table, 'detailNames'> {
  const { sheet, range } = book.names.get(NAMES.costs)!
  const workers = withDetails(problem.workers, 'workers', (line, at) =>
    cellAt(sheet, range.top + at, range.right + line)
  )
  const tasks = withDetails(problem.tasks, 'tasks', (line, at) =>
    cellAt(sheet, range.bottom + line, range.left + at)
  )
  return {
    workers: workers.heads,
    tasks: tasks.heads,
    detailNames: { workers: workers.names, tasks: tasks.names }
  }
}

/**
 * `cellOn` counts lines from the last of the table, and along them from its first cell, so that a
 * line's name is at −2 and its count at −1. The details end at the first line that is not one.
 */
function withDetails<Head>(
  heads: Head[],
  side: 'workers' | 'tasks',
  cellOn: (line: number, at: number) => Cell
): { heads: Head[]; names: string[] } {
  const names: string[] = []
  for (const line of span(1, MOST_DETAILS)) {
    const name = exactText(cellOn(line, -2))
    if (name === '' || !(cellOn(line, -1) === OWN_HEADINGS.detail || amountCalled(side, name)))
      break
    names.push(name)
  }
  const detailsOf = (at: number): Details =>
    names.flatMap((name, line): Details => {
      const cell = cellOn(line + 1, at)
      if (cell === undefined) return []
      return [[name, typeof cell !== 'object' ? cell : 'value' in cell ? cell.value : cell.text]]
    })
  return { heads: heads.map((head, at) => ({ ...head, details: detailsOf(at) })), names }
}
