import { detailNamesOf, detailOf } from '@shared/problem/details'
import type { Assignment, Problem } from '@shared/problem/problem'
import { openRow } from '@shared/problem/row'
import type { Table } from '@shared/table/table'
import { amountText } from '@shared/words/cells'
import { usualMarks } from '../../sheets/usual-marks'
import { fitted, styled, STYLES } from '../../sheets/write/styles'
import { FIRST_CELL, numbersOf, tableRows } from '../../sheets/write/table-rows'
import type { OutCell, OutSheet, Style } from '../../sheets/write/xlsx'
import { NAMES } from '../layout/names'
import { costsRange, edgesOf, SHEETS } from '../layout/sheets'
import { amountFormat, markFormat } from './number-formats'

/** Its costs are plain numbers, however they are shown, because the proof's formulas read them. */
export function tableSheet(table: Table, assignments: Assignment[]): OutSheet {
  const [header, needed, ...body] = tableRows(table, numbersOf)
  const rows: OutCell[][] = [
    header.map((text, column) =>
      styled(
        text,
        column === 0 || column >= FIRST_CELL + table.tasks.length
          ? STYLES.header
          : STYLES.numberHeader
      )
    ),
    needed.map((value) => styled(value, STYLES.count)),
    ...body.map((cells) =>
      Object.assign(cells as OutCell[], [
        styled(cells[0], STYLES.name),
        styled(cells[1], STYLES.count)
      ])
    )
  ]
  const format = amountFormat(table)
  const put = (worker: number, task: number, style: Style): void => {
    const cells = rows[FIRST_CELL + worker]
    const cell = cells[FIRST_CELL + task]
    if (typeof cell === 'number') cells[FIRST_CELL + task] = styled(cell, style)
  }
  for (const { worker, task } of assignments) put(worker, task, { ...STYLES.chosen, format })
  if (format)
    table.rows.forEach(({ tasks }, worker) =>
      tasks.forEach((task) => put(worker, task, { format }))
    )

  const costs = costsRange(table)
  const edges = edgesOf(costs)
  const shown = shownMarks(table)
  // Excel shows #### for a number that is too wide for its column.
  const least = fitted([...shown.values(), ...(format ? [widestAmount(table)] : [])])
  const detailWidths = detailNamesOf(table, 'workers').map((name) =>
    fitted([name, ...table.workers.map((worker) => String(detailOf(worker, name) ?? ''))])
  )
  return {
    name: SHEETS.table,
    rows,
    widths: [...tableWidths(table, least), ...detailWidths],
    frozen: { rows: FIRST_CELL, columns: FIRST_CELL },
    titleRow: 0,
    formatsByValue: {
      range: costs,
      formats: [...shown].flatMap(([value, text]) => {
        const code = markFormat(text)
        return code ? { value, code } : []
      })
    },
    names: [
      [NAMES.costs, costs],
      [NAMES.workers, edges.workers],
      [NAMES.capacities, edges.ofWorkers],
      [NAMES.tasks, edges.tasks],
      [NAMES.places, edges.ofTasks]
    ]
  }
}

export function tableWidths({ workers, tasks }: Problem, least?: number): number[] {
  return [
    fitted(workers.map(({ name }) => name)),
    11,
    ...tasks.map(({ name }) => fitted([name], least))
  ]
}

/** The text for each number that has a mark, unless some cell holds that number as a plain one. */
function shownMarks({ marks, rows, tasks }: Table): Map<number, string> {
  const shown = new Map<number, string>()
  for (const [value, mark] of usualMarks(marks))
    if (mark > 0) shown.set(value, marks![mark - 1].text)
  for (const row of shown.size > 0 ? rows : []) {
    const cells = openRow(row, tasks.length)
    for (const task of row.tasks) if (cells.marks[task] === 0) shown.delete(cells.values[task])
  }
  return shown
}

function widestAmount(table: Table): string {
  let largest = 0
  for (const { values } of table.rows)
    for (const value of values) largest = Math.max(largest, Math.abs(value))
  return amountText(table, -Math.ceil(largest))
}
