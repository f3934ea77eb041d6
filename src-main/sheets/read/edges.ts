import { quoted } from '@shared/base/names'
import { formatRange, type Range } from '@shared/cells/address'
import { isEmptyRow, lastRow } from '../find/blocks'
import type { Findings } from '../findings'
import type { Layout } from '../layouts/layout'
import { cellAt, isValue, kindOf, rowAt, span } from '../sheet'

const WIDEST_GAP = 10

/** Values just outside the range are the likeliest sign that it is wrong. */
export function checkEdges(
  findings: Findings,
  range: Range,
  layout: Layout,
  isDelimited: boolean
): void {
  const { sheet, choices } = findings
  const beside = span(range.top + 1, range.bottom).filter(
    (row) =>
      kindOf(cellAt(sheet, row, range.right + 1)) === 'number' &&
      ['worker', 'task', 'value'].includes(layout.lineAt('row', row).role)
  )
  if (isDelimited && choices.range === undefined) {
    for (const row of beside) {
      const text = quoted(findings.text(row, range.right + 1))
      findings.bad(
        row,
        range.right + 1,
        `has ${text} under no heading. A separator in a name or number may have shifted the row`
      )
    }
  }
  const hasMore = (row: number): boolean =>
    span(1, 5).some((step) => kindOf(cellAt(sheet, row, range.right + step)) === 'number')
  if (
    findings.badCellCount === 0 &&
    span(range.top + 1, Math.min(range.bottom, range.top + 50)).some(hasMore)
  ) {
    findings.notes.push({
      text: `There are more numbers to the right of ${formatRange(range)}, which are left out.`,
      option: '--range'
    })
  }
  if (askAboutRest(findings, range)) return
  const next = span(range.bottom + 1, range.bottom + WIDEST_GAP).find((row) =>
    rowAt(sheet, row)
      .slice(range.left + 1, range.right + 1)
      .some(isValue)
  )
  if (next !== undefined) {
    let bottom = next
    while (cellAt(sheet, bottom + 1, range.left) !== undefined) bottom++
    const longer = { label: 'Include them', choices: { range: formatRange({ ...range, bottom }) } }
    findings.notes.push({
      text: `There are more values from row ${next + 1} on, which are left out.`,
      option: '--range',
      // After a gap they are another block, which is no part of this table.
      undo: next === range.bottom + 1 ? longer : undefined
    })
  }
}

/** After a wide gap may come more people under the same headings. Returns whether they do. */
function askAboutRest(findings: Findings, range: Range): boolean {
  const { sheet, choices } = findings
  const follows = span(1, WIDEST_GAP).some((step) => !isEmptyRow(sheet, range.bottom + step))
  const bottom = follows && choices.range === undefined ? lastRow(sheet, range, WIDEST_GAP) : 0
  if (bottom <= range.bottom) return false
  const fact = `After a gap, the table seems to go on down to row ${bottom + 1}.`
  findings.questions.push({
    about: 'range',
    ask: `${fact} Do those rows belong to it?`,
    text: `${fact} Those rows are left out.`,
    option: '--range',
    answers: [
      { label: 'Yes', choices: { range: formatRange({ ...range, bottom }) } },
      { label: `No, it ends in row ${range.bottom + 1}`, choices: {} }
    ],
    chosen: 1
  })
  return true
}
