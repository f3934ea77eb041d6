// How large the grid's rows and columns are.
import type { Table } from '@shared/model/table'
import { FROZEN } from './sheet-view'

export const ROW_HEIGHT = 26
const CHARACTER = 8
const PADDING = 18
/** Room for the tick on a chosen cell. */
const TICK = 18

/** One width for each column of the grid, fitted to its name and to the longest numbers near the top. */
export function columnWidths(
  { workers, tasks, rows }: Table,
  measure: (text: string) => number
): number[] {
  const between = (width: number, least: number, most: number): number =>
    Math.ceil(Math.max(least, Math.min(width, most)))
  const longest = workers
    .map(({ name }) => name)
    .sort((a, b) => b.length - a.length)
    .slice(0, 30)
  const digits = new Array<number>(tasks.length).fill(0)
  for (const row of rows.slice(0, Math.ceil(20_000 / (tasks.length + 1)))) {
    row.tasks.forEach(
      (task, at) => (digits[task] = Math.max(digits[task], String(row.values[at]).length))
    )
  }
  return [
    between(Math.max(0, ...longest.map(measure)) + PADDING, 130, 260),
    between(measure('Capacity') + PADDING, 70, 100),
    ...tasks.map(({ name }, task) =>
      Math.max(
        between(measure(name) + PADDING, 76, 200),
        between((digits[task] + 1) * CHARACTER + PADDING + TICK, 0, 130)
      )
    ),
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
