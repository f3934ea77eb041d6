import { guardFormula } from '@shared/cells/formula-guard'
import { writeNumber, type DecimalMark } from '@shared/cells/number-text'
import { cellOfAssignment, groupAssignments, type Plan } from '@shared/model/plan'
import type { Inputs } from '@shared/model/table'
import { unfilledReasons } from '@shared/words/plan'
import Papa from 'papaparse'
import { tableRows } from './table-sheet'

type Field = string | number | undefined

/** One row for each pair, then one for each task with empty places. */
export function planCsv(inputs: Inputs, plan: Plan, decimal: DecimalMark = 'point'): string {
  const { workers, tasks, rules } = inputs
  const { missing } = groupAssignments(inputs, plan.assignments)
  const reasonOf = unfilledReasons(inputs, plan)
  return csv(
    [
      ['Worker', 'Task', rules.goal === 'cost' ? 'Cost' : 'Score', 'Count', 'Note'],
      ...plan.assignments.map((pair) => [
        workers[pair.worker].name,
        tasks[pair.task].name,
        cellOfAssignment(inputs, plan, pair),
        pair.count
      ]),
      ...tasks.flatMap(({ name }, task) =>
        missing[task] > 0
          ? [['', name, '', '', `${missing[task]} unfilled. ${reasonOf(task)}`]]
          : []
      )
    ],
    decimal
  )
}

export function tableCsv(inputs: Inputs, decimal: DecimalMark = 'point'): string {
  return csv(tableRows(inputs), decimal)
}

/**
 * With a byte-order mark, without which Excel takes UTF-8 for the local code page. Where the decimal
 * mark is a comma, Excel expects semicolons between the cells.
 */
function csv(rows: Field[][], decimal: DecimalMark): string {
  const written = (field: Field = ''): string =>
    typeof field === 'string' ? guardFormula(field) : writeNumber(field, decimal)
  const full = rows.map((row) => Array.from(rows[0], (_, column) => written(row[column])))
  return `\uFEFF${Papa.unparse(full, { newline: '\r\n', delimiter: decimal === 'comma' ? ';' : ',' })}\r\n`
}
