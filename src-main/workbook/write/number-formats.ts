// Excel's number formats for a table's cells. They change what is seen, and leave the number.
import type { Table } from '@shared/table/table'
import { writable } from '../../sheets/write/xml-text'

/** Excel calls a workbook with a longer format damaged. */
const LONGEST_CODE = 255

/** For percentages and money. */
export function amountFormat({
  numberStyle: style,
  unit
}: Pick<Table, 'unit' | 'numberStyle'>): string | undefined {
  if (!style) return undefined
  const fraction = style.decimals > 0 ? `.${'0'.repeat(style.decimals)}` : ''
  if (style.kind === 'percent') return `0${fraction}%`
  const digits = `#,##0${fraction}`
  if (unit === '') return digits
  const code = style.signFirst
    ? literal(/\p{L}$/u.test(unit) ? `${unit} ` : unit) + digits
    : digits + literal(` ${unit}`)
  return code.length <= LONGEST_CODE ? code : digits
}

/** Shows the text for any number. With one section only, a negative one would get a minus sign. */
export function markFormat(text: string): string | undefined {
  const code = new Array(3).fill(literal(text)).join(';')
  return code.length <= LONGEST_CODE ? code : undefined
}

function literal(text: string): string {
  return `"${writable(text).replaceAll('"', '"\\""')}"`
}
