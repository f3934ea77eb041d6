// Amounts as the window shows them.
import { formatUnits } from '@shared/base/decimal'
import { formatNumber, localDecimal } from '@shared/base/locale'
import { writeNumber } from '@shared/cells/number-text'
import type { Table } from '@shared/table/table'
import { amountWithUnit } from '@shared/words/amounts'

export function formatPrice(units: number, decimals: number): string {
  return formatNumber(formatUnits(units, decimals))
}

/** As it would be typed, and as Excel takes it from the clipboard. */
export function typedNumber(value: number): string {
  return writeNumber(value, localDecimal())
}

export function amountsIn(table: Table): (amount: string) => string {
  return (amount) => amountWithUnit(table, amount)
}
