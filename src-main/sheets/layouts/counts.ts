import { isCount } from '@shared/base/limits'
import { quoted } from '@shared/base/names'
import { readNumberText } from '@shared/cells/number-text'
import type { Findings } from '../findings'
import { cellAt, type Cell } from '../sheet'

/** A capacity or a number of places. A blank or a yes is 1; a dash or a no is 0. */
export function readCount(findings: Findings, row: number, column: number): number {
  const cell = cellAt(findings.sheet, row, column)
  if (cell === undefined) return 1
  const count = countOf(cell)
  if (count !== null) return count
  const isBroken = typeof cell === 'object' && 'problem' in cell
  const problem = `has ${quoted(findings.text(row, column))}, where a whole number from 0 to a million is needed`
  findings.bad(row, column, isBroken ? cell.problem : problem)
  return 1
}

export function countOf(cell: Cell): number | null {
  if (typeof cell === 'string') {
    if (/^([-–—−]|no?|false)$/i.test(cell)) return 0
    if (/^(yes|y|true)$/i.test(cell)) return 1
    const parsed = readNumberText(cell)
    // Of the two readings of "1,250" only one is whole. "2.000" has two, and is not guessed at.
    const whole = new Set([parsed?.point ?? NaN, parsed?.comma ?? NaN].filter(isCount))
    return whole.size === 1 ? [...whole][0] : null
  }
  const value =
    typeof cell === 'object' && 'format' in cell && cell.format.kind === 'number'
      ? cell.value
      : cell
  return typeof value === 'number' && isCount(value) ? value : null
}
