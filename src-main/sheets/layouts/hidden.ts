import { listed } from '@shared/base/names'
import type { Findings } from '../findings'
import { lineLabel } from './lines'

/**
 * Hidden rows and columns count, as they do in Excel's sums, unless the user says otherwise.
 * Given the table's rows and columns, returns those to skip.
 */
export function hiddenToSkip(
  findings: Findings,
  rows: number[],
  columns: number[]
): { row: Set<number>; column: Set<number> } {
  const { hiddenRows, hiddenColumns } = findings.sheet
  const hidden = {
    row: rows.filter((row) => hiddenRows.has(row)),
    column: columns.filter((column) => hiddenColumns.has(column))
  }
  const labels = (['row', 'column'] as const).flatMap((axis) =>
    hidden[axis].map((at) => `${axis} ${lineLabel(axis, at)}`)
  )
  const skip = findings.choices.hidden === 'skip'
  if (labels.length > 0) {
    const fact = `In the sheet, ${listed(labels)} ${labels.length > 1 ? 'are' : 'is'} hidden`
    findings.questions.push({
      about: 'roles',
      ask: `${fact}. Should what is hidden count?`,
      text: `${fact}, and ${skip ? 'left out' : 'counted all the same'}.`,
      option: '--hidden',
      answers: [
        { label: 'Count it', choices: { hidden: 'include' } },
        { label: 'Leave it out', choices: { hidden: 'skip' } }
      ],
      chosen: skip ? 1 : 0
    })
  }
  return { row: new Set(skip ? hidden.row : []), column: new Set(skip ? hidden.column : []) }
}
