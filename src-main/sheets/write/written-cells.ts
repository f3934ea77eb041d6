// Cells as the text of a CSV file: as a person would type them, and with every digit.
import type { DecimalMark } from '@shared/base/locale'
import { standsForItself, writtenNumber, type Mark } from '@shared/cells/marks'
import { readNumberText, writeNumber } from '@shared/cells/number-text'
import { MEANINGS } from '@shared/cells/own-layout'
import { isTickTable } from '@shared/problem/problem'
import { dateOfNumber, openRow, type Row } from '@shared/problem/row'
import type { Table } from '@shared/table/table'

/** Text that is known to be a number, such as -5%, and so needs no guard against formulas. */
export interface Numeral {
  numeral: string
}

export type Field = string | number | Numeral | undefined

/** "Expert", "85%", "€12.50 until 2027-03-01". */
export function writtenRow(table: Table, row: Row, decimal: DecimalMark): Field[] {
  const { values, marks, until } = openRow(row, table.tasks.length)
  return Array.from(values, (value, task) => {
    const cell = writtenCell(table, value, table.marks?.[marks[task] - 1], decimal)
    if (cell === undefined || until[task] === 0) return cell
    return `${textOfField(cell, decimal)} until ${dateOfNumber(until[task])}`
  })
}

/** NaN is "cannot". */
export function writtenCell(
  table: Table,
  value: number,
  mark: Mark | undefined,
  decimal: DecimalMark
): Field {
  if (mark && !standsForItself(mark)) return writtenMark(mark)
  return Number.isNaN(value) ? undefined : inStyle(table, value, decimal)
}

/** "Expert = 4 (works alone)", "0 = cannot", "✓ = can". */
export function keyLines(table: Table, decimal: DecimalMark): string[] {
  const hasTicks = isTickTable(table)
  return (table.marks ?? []).map((mark) => {
    const { value, label } = mark
    const meaning =
      value === null ? MEANINGS.cannot : hasTicks && value === 0 ? MEANINGS.can : value
    const [left, right] = [writtenMark(mark), meaning].map((side) => textOfField(side, decimal))
    return `${left} = ${right}${label ? ` (${label})` : ''}`
  })
}

export function textOfField(field: Field = '', decimal: DecimalMark): string {
  if (typeof field === 'number') return writeNumber(field, decimal)
  return typeof field === 'string' ? field : field.numeral
}

/** A mark that is a number takes the file's decimal mark, like the numbers around it. */
function writtenMark(mark: Mark): Field {
  return writtenNumber(mark) ?? mark.text
}

/** The plain number, if the styled one would not be read as the same. */
function inStyle({ numberStyle: style, unit }: Table, value: number, decimal: DecimalMark): Field {
  if (!style) return value
  // Moving the point in the text is exact, where 0.07 × 100 is not.
  const [mantissa, exponent] = Math.abs(value).toExponential().split('e')
  const size = Number(`${mantissa}e${Number(exponent) + (style.kind === 'percent' ? 2 : 0)}`)
  const [whole, fraction = ''] = String(size).split('.')
  const digits = [whole, fraction.padEnd(style.decimals, '0')]
    .filter(Boolean)
    .join(decimal === 'comma' ? ',' : '.')
  const body =
    style.kind === 'percent'
      ? `${digits}%`
      : style.signFirst
        ? `${unit}${/\p{L}$/u.test(unit) ? ' ' : ''}${digits}`
        : `${digits} ${unit}`.trim()
  const numeral = value < 0 ? `-${body}` : body
  return readNumberText(numeral)?.[decimal] === value ? { numeral } : value
}
