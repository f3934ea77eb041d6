// Numbers in the system's locale.
import type { DecimalMark } from '@shared/cells/number-text'
import { formatUnits } from '@shared/model/decimal'
import { withUnit } from '@shared/words/plan'

const grouped = new Intl.NumberFormat(undefined, { maximumSignificantDigits: 21 })

export const LOCAL_DECIMAL: DecimalMark = grouped.format(0.5).includes(',') ? 'comma' : 'point'

/** A decimal string is formatted from its digits, not through a double. */
export function formatAmount(amount: number | string, unit = ''): string {
  return withUnit(grouped.format(String(amount) as `${number}`), unit)
}

export function formatPrice(units: number, decimals: number): string {
  return formatAmount(formatUnits(units, decimals))
}

/** As it would be typed, and as Excel takes it from the clipboard. */
export function typedNumber(value: number): string {
  const text = String(value)
  return LOCAL_DECIMAL === 'comma' ? text.replace('.', ',') : text
}

export function amountsIn({ unit }: { unit: string }): (amount: string) => string {
  return (amount) => formatAmount(amount, unit)
}

export function formatTime(milliseconds: number): string {
  return new Date(milliseconds).toLocaleString(undefined, {
    dateStyle: 'medium',
    timeStyle: 'short'
  })
}
