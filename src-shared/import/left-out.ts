// The workers whom a new version of a file does not have. Temps stay, since no sheet is expected to
// list them, and the others are archived.
import { markKey, standsForItself, writtenNumber } from '../cells/marks'
import { isTickTable } from '../problem/problem'
import { blankRow, cellOf, closeRow, EMPTY_ROW, openRow, type Row } from '../problem/row'
import { withArchive } from '../table/archive'
import { isTemp } from '../table/staff'
import { markAt, type Archived, type Table } from '../table/table'

/** `updated` has the file's workers only. */
export function withLeftOut(old: Table, updated: Table): Table {
  const inFile = new Set(updated.workers.map(({ id }) => id))
  const translate = rowTranslator(old, updated)
  const leftOut = (entries: Archived[]): Archived[] =>
    entries
      .filter(({ worker }) => !inFile.has(worker.id))
      .map(({ worker, row }) => ({ worker, row: translate(row) }))
  const missing = leftOut(old.workers.map((worker, at) => ({ worker, row: old.rows[at] })))
  const temps = missing.filter(({ worker }) => isTemp(worker))
  return withArchive(
    {
      ...updated,
      workers: [...updated.workers, ...temps.map(({ worker }) => worker)],
      rows: [...updated.rows, ...temps.map(({ row }) => row)]
    },
    [...leftOut(old.archive ?? []), ...missing.filter(({ worker }) => !isTemp(worker))]
  )
}

/**
 * Gives an old row the new table's tasks and marks. Where the numbers have changed their meaning, as
 * from ticks to minutes, the row is emptied: its zeros would be the best of all.
 */
function rowTranslator(old: Table, updated: Table): (row: Row) => Row {
  const isNewScale =
    old.settings.goal !== updated.settings.goal ||
    isTickTable(old) !== isTickTable(updated) ||
    (old.unit !== '' && old.unit !== updated.unit)
  if (isNewScale) return () => EMPTY_ROW
  const oldAt = new Map(old.tasks.map(({ id }, at) => [id, at]))
  const marks = updated.marks ?? []
  const markPositions = new Map(marks.map(({ text }, at) => [markKey(text), at]))
  return (row) => {
    const { until } = openRow(row, old.tasks.length)
    const open = blankRow(updated.tasks.length)
    updated.tasks.forEach(({ id }, task) => {
      const was = oldAt.get(id)
      if (was === undefined) return
      const value = cellOf(row, was)
      const mark = markAt({ rows: [row], marks: old.marks }, 0, was)
      if (!mark && value === null) return
      const at = mark
        ? (markPositions.get(markKey(mark.text)) ?? -1)
        : marks.findIndex((one) => writtenNumber(one) === value)
      open.values[task] = (at < 0 ? value : marks[at].value) ?? NaN
      open.marks[task] = at < 0 || standsForItself(marks[at]) ? 0 : at + 1
      open.until[task] = until[was]
    })
    return closeRow(open)
  }
}
