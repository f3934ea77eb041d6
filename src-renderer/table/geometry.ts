// How large the grid's rows and columns are.
import { detailOf } from '@shared/problem/details'
import { hasDates } from '@shared/problem/row'
import type { Task, Worker } from '@shared/table/table'
import { amountText, markText } from '@shared/words/cells'
import { FROZEN } from '../grid/selection'
import { detailText } from './arrangement'
import type { SheetView } from './sheet-view'

export const ROW_HEIGHT = 26
const CHARACTER = 8
const PADDING = 18
/** Room for the tick on a chosen cell. */
const TICK = 18
const DATE_SIGN = 17

/** One width for each column of the grid, fitted to its name and to the longest texts near the top. */
export function columnWidths(view: SheetView, measure: (text: string) => number): number[] {
  const { table } = view
  const { workers, tasks, rows, marks = [] } = table
  const between = (width: number, least: number, most: number): number =>
    Math.ceil(Math.max(least, Math.min(width, most)))
  const widest = (texts: string[]): number =>
    Math.max(
      0,
      ...texts
        .sort((a, b) => b.length - a.length)
        .slice(0, 30)
        .map(measure)
    )
  const valueOf = (head: Worker | Task, detail: string): string =>
    detailText(detailOf(head, detail))

  const digits = new Array<number>(tasks.length).fill(0)
  for (const row of rows.slice(0, Math.ceil(20_000 / (tasks.length + 1)))) {
    row.tasks.forEach(
      (task, at) => (digits[task] = Math.max(digits[task], String(row.values[at]).length))
    )
  }
  const style = table.numberStyle ? amountText(table, 1).length - 1 : 0
  const mark = widest(marks.map((one) => markText(table, one)))
  const signs = PADDING + TICK + (rows.some(hasDates) ? DATE_SIGN : 0)
  const taskWidth = (task: number): number => {
    const details = view.tasks.details.map((detail) => valueOf(tasks[task], detail))
    const number = (Math.max(digits[task], view.hasTicks ? 2 : 0) + style + 1) * CHARACTER
    return Math.max(
      between(widest([tasks[task].name, ...details]) + PADDING, 76, 200),
      between(number, 0, 94) + signs,
      between(mark, 0, 120) + signs
    )
  }
  return [
    between(
      widest([...workers.map(({ name }) => name), ...view.tasks.details]) + PADDING,
      130,
      260
    ),
    between(measure('Capacity') + PADDING, 70, 100),
    ...view.workers.details.map((detail) =>
      between(
        widest([detail, ...workers.map((worker) => valueOf(worker, detail))]) + PADDING,
        64,
        150
      )
    ),
    ...view.tasks.shown.map(taskWidth),
    96
  ]
}

/** Where each column starts, and where the last ends. */
export function edgesOf(widths: number[]): number[] {
  let edge = 0
  return [0, ...widths.map((width) => (edge += width))]
}

/**
 * The row or column under a point, given as a distance from the edge of the view. The frozen ones
 * cover whatever is scrolled under them.
 */
export function lineAt(distance: number, scrolled: number, edges: number[], last: number): number {
  const offset = distance < edges[FROZEN] ? distance : distance + scrolled
  let line = 0
  while (line < last && edges[line + 1] <= offset) line++
  return line
}
