// Numbers as they are typed into a table, in its unit and its style.
import { LIMITS } from '@shared/base/limits'
import { localDecimal, type DecimalMark } from '@shared/base/locale'
import { quoted } from '@shared/base/names'
import { Refusal } from '@shared/base/refusal'
import { isCurrencySign, readingOf, readNumberText, usualSpelling } from '@shared/cells/number-text'
import type { Table } from '@shared/table/table'

export const FOR_CANNOT = 'Leave the cell empty for “cannot”.'

/** Null for what is no number. A number that the table cannot take is refused. */
export function readAmount(
  { unit: own, numberStyle }: Pick<Table, 'unit' | 'numberStyle'>,
  written: string,
  decimal: DecimalMark
): number | null {
  const isPercent = numberStyle?.kind === 'percent'
  const text = numberStyle?.kind === 'money' ? written.replace(own, '').trim() : written
  const parsed = readNumberText(text)
  if (!parsed) return null
  const { unit } = parsed
  const fits =
    unit === '' ||
    unit === usualSpelling(own) ||
    (own === '' && !isPercent && (isCurrencySign(unit) || text.includes(':')))
  if (!fits) {
    const wanted = isPercent ? 'percentages' : own || 'plain numbers'
    throw new Refusal(`${quoted(written)} is in ${unit}, but the table is in ${wanted}.`)
  }
  const value = readingOf(parsed, decimal)
  if (Math.abs(value) >= LIMITS.infinity)
    throw new Refusal(`${quoted(written)} is too large. ${FOR_CANNOT}`)
  if (!isPercent || /[%％]/.test(text)) return value
  // A sheet without the format holds 85% as 0.85.
  if (value !== 0 && Math.abs(value) < 1)
    throw new Refusal(
      `${quoted(written)} could be a percentage or a fraction. Type the percentage with its % sign.`
    )
  const [digits, exponent] = value.toExponential().split('e')
  return Number(`${digits}e${Number(exponent) - 2}`)
}

/** The system's, as in Excel, unless the texts themselves show the other. */
export function decimalMarkOf(texts: (string | null)[][]): DecimalMark {
  const local = localDecimal()
  const other = local === 'point' ? 'comma' : 'point'
  const showsOther = (text: string | null): boolean =>
    text !== null && /^[^\p{L}]*[.,]/u.test(text) && readNumberText(text)?.[local] === null
  return texts.some((line) => line.some(showsOther)) ? other : local
}
