// A cell as the table writes it: its mark, or its number in the style that the sheet had.
import { formatNumber, localDecimal } from '../base/locale'
import { writtenNumber, type Mark } from '../cells/marks'
import { cellOf } from '../problem/row'
import { markAt, type Table } from '../table/table'

type Styled = Pick<Table, 'unit' | 'numberStyle'>

/** 85%, €12.50, or without a style the number alone. It is never rounded. A string is a decimal. */
export function amountText({ unit, numberStyle }: Styled, value: number | string): string {
  if (!numberStyle) return withCents(formatNumber(value), unit)
  if (numberStyle.kind === 'percent') {
    // The point is moved in the text, since 0.07 × 100 is not 7.
    const [digits, exponent = 0] = String(value).split('e')
    return `${padded(formatNumber(`${digits}e${Number(exponent) + 2}`), numberStyle.decimals)}%`
  }
  const amount = withCents(padded(formatNumber(value), numberStyle.decimals), unit)
  if (!numberStyle.signFirst) return `${amount} ${unit}`.trim()
  const gap = /\p{L}\.?$/u.test(unit) ? ' ' : ''
  return amount.replace(/^[-−]?/, (minus) => minus + unit + gap)
}

/** A mark that is a number looks like the table's other numbers. */
export function markText(table: Styled, mark: Mark): string {
  const number = writtenNumber(mark)
  return number === null ? mark.text : amountText(table, number)
}

/** Empty for a "cannot" that has no mark. */
export function cellText(
  table: Styled & Pick<Table, 'rows' | 'marks'>,
  worker: number,
  task: number
): string {
  const mark = markAt(table, worker, task)
  if (mark) return markText(table, mark)
  const cell = cellOf(table.rows[worker], task)
  return cell === null ? '' : amountText(table, cell)
}

function padded(amount: string, decimals: number): string {
  const point = localDecimal() === 'comma' ? ',' : '.'
  const [whole, fraction = ''] = amount.split(point)
  return fraction.length >= decimals ? amount : whole + point + fraction.padEnd(decimals, '0')
}

const CURRENCY_SIGN = /^\p{Sc}$/u

/** Money has no decimals or at least two: 101.50, not 101.5. */
export function withCents(amount: string, unit: string): string {
  return CURRENCY_SIGN.test(unit) && /[.,]\d$/.test(amount) ? `${amount}0` : amount
}

/** Currency signs go before the number, and other units after it. */
export function withUnit(amount: string, unit: string): string {
  if (!CURRENCY_SIGN.test(unit)) return `${amount} ${unit}`.trim()
  return withCents(amount, unit).replace(/^[-−]?/, (sign) => sign + unit)
}
