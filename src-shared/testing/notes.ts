// Tables with marks and dates, for tests.
import { withDetails } from '../problem/details'
import { blankRow, closeRow, dateNumber } from '../problem/row'
import { tableOf } from './tables'

/** As `tableOf`, but a cell may also be a mark's text, or `[cell, last valid day]`. */
export function notedTable(cells, { marks, ...options } = {}) {
  const rows = cells.map((line) => {
    const row = blankRow(line.length)
    line.forEach((entry, task) => {
      const [cell, until] = Array.isArray(entry) ? entry : [entry]
      const mark = marks?.findIndex(({ text }) => text === cell) ?? -1
      row.values[task] = (mark < 0 ? cell : marks[mark].value) ?? NaN
      row.marks[task] = mark + 1
      if (until) row.until[task] = dateNumber(until)
    })
    return closeRow(row)
  })
  const blank = tableOf(
    cells.map((line) => line.map(() => null)),
    options
  )
  return { ...blank, rows, ...(marks && { marks }) }
}

/** `details` has a list of values, by worker, for each name. */
export function withWorkerDetails(table, details) {
  const workers = table.workers.map((worker, at) =>
    withDetails(
      worker,
      Object.entries(details).map(([name, values]) => [name, values[at] ?? null])
    )
  )
  return { ...table, workers }
}
