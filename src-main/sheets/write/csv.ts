import { guardFormula } from '@shared/cells/formula-guard'
import { cellOfAssignment, groupAssignments, type Plan } from '@shared/model/plan'
import type { Inputs } from '@shared/model/table'
import { unfilledReasons } from '@shared/words/plan'
import Papa from 'papaparse'
import { tableRows } from './table-sheet'

type Field = string | number | undefined

/** One row for each pair, then one for each task with empty places. */
export function planCsv(inputs: Inputs, plan: Plan): string {
  const { workers, tasks, rules } = inputs
  const { missing } = groupAssignments(inputs, plan.assignments)
  const reasonOf = unfilledReasons(inputs, plan)
  return csv([
    ['Worker', 'Task', rules.goal === 'cost' ? 'Cost' : 'Score', 'Count', 'Note'],
    ...plan.assignments.map((pair) => [
      workers[pair.worker].name,
      tasks[pair.task].name,
      cellOfAssignment(inputs, plan, pair),
      pair.count
    ]),
    ...tasks.flatMap(({ name }, task) =>
      missing[task] > 0 ? [['', name, '', '', `${missing[task]} unfilled. ${reasonOf(task)}`]] : []
    )
  ])
}

export function tableCsv(inputs: Inputs): string {
  return csv(tableRows(inputs))
}

/** With a byte-order mark, without which Excel takes UTF-8 for the local code page. */
function csv(rows: Field[][]): string {
  const guarded = (field: Field = ''): Field =>
    typeof field === 'string' ? guardFormula(field) : field
  const full = rows.map((row) => Array.from(rows[0], (_, column) => guarded(row[column])))
  return `\uFEFF${Papa.unparse(full, { newline: '\r\n' })}\r\n`
}
