import type { DecimalMark } from '@shared/base/locale'
import { guardFormula } from '@shared/cells/formula-guard'
import { inPeriodOrder } from '@shared/problem/periods'
import { cellOfAssignment, unfilledPlaces, type Plan } from '@shared/shift/plan'
import { markAt, type Table } from '@shared/table/table'
import { loadColumns } from '@shared/words/load-columns'
import { roundingNote } from '@shared/words/rounding'
import { unfilledReason } from '@shared/words/shortfall'
import { plainStatus } from '@shared/words/status'
import Papa from 'papaparse'
import { tableRows } from './table-rows'
import { keyLines, textOfField, writtenCell, writtenRow, type Field } from './written-cells'

/** One row for each pair, then one for each task with empty places. With periods, in each. */
export function planCsv(table: Table, plan: Plan, decimal: DecimalMark = 'point'): string {
  const { workers, tasks, settings } = table
  const periods = table.day?.periods
  const during = (period?: number): string[] =>
    periods ? [period === undefined ? '' : periods[period].name] : []
  const note = (text: string): Field[] => ['', '', ...during(), '', '', text]

  const isWritten = Boolean(table.marks?.length || table.numberStyle)
  const loads = loadColumns(table, plan.assignments)
  const totals = new Map(loads?.totals.map(({ worker, load }) => [worker, load]))
  return csv(
    [
      [
        'Worker',
        'Task',
        ...(periods ? ['Period'] : []),
        settings.goal === 'cost' ? 'Cost' : 'Score',
        'Count',
        'Note',
        ...(isWritten ? ['Shown as'] : []),
        ...(loads ? [...loads.titles, 'Person’s load'] : [])
      ],
      ...inPeriodOrder(loads?.inTimeOrder(plan.assignments) ?? plan.assignments).map((pair) => {
        const cell = cellOfAssignment(table, plan, pair)
        const shown = writtenCell(
          table,
          cell,
          markAt(table, pair.worker, pair.task) ?? undefined,
          decimal
        )
        return [
          workers[pair.worker].name,
          tasks[pair.task].name,
          ...during(pair.period),
          cell,
          pair.count,
          '',
          ...(isWritten ? [shown] : []),
          ...(loads ? [...loads.cellsOf(pair), totals.get(pair.worker)] : [])
        ]
      }),
      ...unfilledPlaces(table, plan.assignments).map(({ task, period, missing }) => [
        '',
        tasks[task].name,
        ...during(period),
        '',
        '',
        `${missing} unfilled. ${unfilledReason(table, plan, task, period)}`
      ]),
      ...(!plan.proven.rounding?.noticeable ? [] : [note(roundingNote(table, plan)!)]),
      ...(!plan.proven.open ? [] : [note(plainStatus(table, plan))])
    ],
    decimal
  )
}

export function tableCsv(table: Table, decimal: DecimalMark = 'point'): string {
  const rows = tableRows(table, (row) => writtenRow(table, row, decimal))
  const key = keyLines(table, decimal).map((line) => [line])
  return csv(key.length > 0 ? [...rows, [], ...key] : rows, decimal)
}

/**
 * With a byte-order mark, without which Excel takes UTF-8 for the local code page. Where the decimal
 * mark is a comma, Excel expects semicolons between the cells. The first row sets the width.
 */
function csv(rows: Field[][], decimal: DecimalMark): string {
  const written = (field: Field = ''): string =>
    typeof field === 'string' ? guardFormula(field) : textOfField(field, decimal)
  const full = rows.map((row) => Array.from(rows[0], (_, column) => written(row[column])))
  return `\uFEFF${Papa.unparse(full, { newline: '\r\n', delimiter: decimal === 'comma' ? ';' : ',' })}\r\n`
}
