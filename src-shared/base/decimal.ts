// Exact decimals. A cell is a double that stands for its shortest decimal, as in Excel. For solving
// and checking, all cells of a table become whole numbers of one unit, 10^-decimals.

/** 10^22 is the largest power of ten that a double holds exactly. */
export const MAX_DECIMALS = 22
export const MIN_DECIMALS = -6

const POWERS = Float64Array.from({ length: MAX_DECIMALS + 1 }, (_, power) => Number(`1e${power}`))

/** Halves go away from zero, as in Excel's ROUND. Several times faster than Math.round, too. */
export function roundToWhole(value: number): number {
  return Math.trunc(value + 0.5 * Math.sign(value)) + 0
}

/** How many units make 1. */
export function unitFactor(decimals: number): number {
  return decimals >= 0 ? POWERS[decimals] : 1 / POWERS[-decimals]
}

export function toUnits(value: number, decimals: number): number {
  return roundToWhole(value * unitFactor(decimals))
}

export function fromUnits(units: number, decimals: number): number {
  return decimals >= 0 ? units / POWERS[decimals] : units * POWERS[-decimals]
}

/**
 * The most units that a cost may have if a table is to be solved exactly in doubles. A price is a sum
 * along a path of at most `smallerSide + 1` pairs there and back, and stays under 16 times the
 * largest cost a step, so every price is below 2^51 and a sum of four is exact.
 */
export function largestSolvable(smallerSide: number): number {
  return Math.floor(2 ** 47 / (smallerSide + 1))
}

/** The most decimals at which a cost is solvable. This rule is part of the proof format. */
export function finestDecimals(largestMagnitude: number, smallerSide: number): number {
  return decimalsWithin(largestMagnitude, largestSolvable(smallerSide))
}

/** The most decimals at which a magnitude is at most so many units. */
export function decimalsWithin(largestMagnitude: number, limit: number): number {
  let decimals = MAX_DECIMALS
  while (decimals > MIN_DECIMALS && toUnits(largestMagnitude, decimals) > limit) decimals--
  return decimals
}

/** A decimal of any length: so many units of 10^-decimals. */
export interface Exact {
  units: bigint
  decimals: number
}

/** The shortest decimal that a double stands for. */
export function exactDecimal(value: number): Exact {
  return parseExact(String(value))
}

/** The text must be a number as `String` or `formatExact` writes it. */
export function parseExact(text: string): Exact {
  const [digits, exponent = 0] = text.split('e')
  const [whole, fraction = ''] = digits.split('.')
  return { units: BigInt(whole + fraction), decimals: fraction.length - Number(exponent) }
}

export function sumExact(amounts: Exact[]): Exact {
  const decimals = amounts.reduce((most, amount) => Math.max(most, amount.decimals), 0)
  const units = amounts.reduce(
    (sum, amount) => sum + amount.units * 10n ** BigInt(decimals - amount.decimals),
    0n
  )
  return { units, decimals }
}

export function formatExact({ units, decimals }: Exact): string {
  return formatUnits(units, decimals)
}

/** Units as a plain decimal with no exponent and no trailing zeros. */
export function formatUnits(units: bigint | number, decimals: number): string {
  const whole = BigInt(units)
  if (decimals <= 0) return String(whole * 10n ** BigInt(-decimals))
  const digits = String(whole < 0n ? -whole : whole).padStart(decimals + 1, '0')
  const fraction = digits.slice(-decimals).replace(/0+$/, '')
  return `${whole < 0n ? '-' : ''}${digits.slice(0, -decimals)}${fraction && '.'}${fraction}`
}

/** The reverse of `formatUnits`. Null when the text is no decimal, or no whole number of units. */
export function parseUnits(text: string, decimals: number): bigint | null {
  const match = /^(-?\d{1,40})(?:\.(\d{1,40}))?$/.exec(text)
  if (!match) return null
  const [, whole, fraction = ''] = match
  const digits = BigInt(whole + fraction)
  const shift = decimals - fraction.length
  if (shift >= 0) return digits * 10n ** BigInt(shift)
  const divisor = 10n ** BigInt(-shift)
  return digits % divisor === 0n ? digits / divisor : null
}
