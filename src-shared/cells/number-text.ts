// Numbers as people and spreadsheets write them. Whether "1,250" is 1.25 or 1250 cannot be told from
// the text alone, so both readings are returned and the caller, who knows more, picks one.
import type { DecimalMark } from '../base/locale'

export interface NumberText {
  /** The value if the decimal mark is a point, or null if the text then makes no sense. */
  point: number | null
  comma: number | null
  /** A currency or unit written with the number. A time (1:30) is in "min"; 85% is 0.85. */
  unit: string
}

const PLAIN = /^-?(?:\d{1,15}\.(?:\d{1,2}|\d{4,})|0\.\d+)$/
const CURRENCY = String.raw`[A-Z]{0,2}\p{Sc}|[A-Z]{3}|kr\.?|Fr\.|Rs\.?|R`
const SHAPE = new RegExp(
  String.raw`^(?<before>[-+(]?) ?(?<prefix>${CURRENCY})? ?(?<between>[-+(]?)` +
    String.raw`(?<digits>[.,]?\d(?:[\d.,' ]*[\d.,])?)(?<exponent>[eE][-+]?\d{1,3})?` +
    String.raw`(?<close>\))? ?(?<suffix>%|[\p{L}\p{Sc}][\p{L}\p{Sc}/.]{0,11})?(?<after>[-)])?$`,
  'u'
)
const CLOCK = /^(-?)(\d{1,4}):([0-5]\d)(?::([0-5]\d))?(?: ?(?:h|hrs?))?$/
const HOURS_AND_MINUTES = /^(-?)(\d{1,4}) ?h ?([0-5]?\d) ?(?:m|min)?$/
/** A single letter after digits is more often a slip (1O) or a multiple (5k) than a unit. */
const ONE_LETTER_UNITS = /^[hms\p{Sc}%円元]$/u
const UNIT_SPELLINGS: [RegExp, string][] = [
  [/^min(s|utes?|uten)?\.?$/i, 'min'],
  [/^(h|hrs?|hours?|std)\.?$/i, 'h'],
  [/^(s|secs?|seconds?)\.?$/i, 's'],
  [/^days?$/i, 'days'],
  [/^(pts?|points?)\.?$/i, 'points']
]

export function readNumberText(written: string): NumberText | null {
  if (written.length > 60) return null
  if (PLAIN.test(written)) return { point: Number(written), comma: null, unit: '' }
  // The accounting format shows 0 as a dash after the currency.
  const zero = /^(\p{Sc})\s+-$/u.exec(written)
  if (zero) return { point: 0, comma: 0, unit: zero[1] }
  if (!/[\d０-９]/.test(written) || /[²³¹¼-¾]/.test(written)) return null
  const text = written
    .normalize('NFKC')
    .replace(/[−–]/g, '-')
    .replace(/’/g, "'")
    .trim()
    .replace(/^'/, '')
    // "12.-" is a whole price, not a negative one.
    .replace(/(?<=\d[.,])[-—]{1,2}(?!\d)/, '00')

  const time = CLOCK.exec(text) ?? HOURS_AND_MINUTES.exec(text)
  if (time) {
    const [, minus, hours, minutes, seconds = 0] = time
    const value = (minus ? -1 : 1) * (Number(hours) * 60 + Number(minutes) + Number(seconds) / 60)
    return { point: value, comma: value, unit: 'min' }
  }

  const parts = SHAPE.exec(text)?.groups
  if (!parts) return null
  const { before, prefix = '', between, digits, exponent = 'e0', close = '', after = '' } = parts
  const suffix = parts.suffix ?? ''
  const signs = before + between + close + after
  if (!['', '+', '-', '()'].includes(signs)) return null
  if (suffix.length === 1 && !ONE_LETTER_UNITS.test(suffix)) return null
  if (prefix && suffix && !/^[A-Z]{3}$/.test(suffix)) return null

  const power = Number(exponent.slice(1)) - (suffix === '%' ? 2 : 0)
  const sign = signs === '-' || signs === '()' ? '-' : ''
  const [point, comma] = ['.', ','].map((mark) => {
    const plain = withoutGroups(digits, mark)
    return plain === null ? null : Number(`${sign}${plain}e${power}`) + 0
  })
  if (point === null && comma === null) return null
  const unit = suffix === '%' ? '' : prefix || suffix
  return { point, comma, unit: usualSpelling(unit) }
}

/** The reading with that mark, or else the only one that the text has. */
export function readingOf(number: NumberText, mark: DecimalMark): number {
  return number[mark] ?? number.point ?? number.comma!
}

/** With no groups of thousands, as it would be typed. */
export function writeNumber(value: number, mark: DecimalMark): string {
  return mark === 'comma' ? String(value).replace('.', ',') : String(value)
}

/** A number with no unit. Where it can be read in two ways, `mark` decides, or else it is null. */
export function readPlainNumber(written: string, mark?: DecimalMark): number | null {
  const number = readNumberText(written.trim())
  if (!number || number.unit !== '' || written.includes('%')) return null
  const { point, comma } = number
  if (point === null || comma === null || point === comma) return point ?? comma
  return mark ? number[mark] : null
}

export function usualSpelling(unit: string): string {
  return UNIT_SPELLINGS.find(([spelling]) => spelling.test(unit))?.[1] ?? unit
}

export function isCurrencySign(unit: string): boolean {
  return /\p{Sc}/u.test(unit)
}

/** Digits with a point for `mark`, if all other marks group thousands (or lakhs) as they should. */
function withoutGroups(digits: string, mark: string): string | null {
  const [whole, fraction = '', extra] = digits.split(mark)
  if (extra !== undefined || !/^\d*$/.test(fraction)) return null
  const grouped = /^(?:\d*|[1-9]\d{0,2}([.,' ])\d{3}(?:\1\d{3})*|[1-9]\d?(?:,\d\d)+,\d{3})$/
  return grouped.test(whole) ? `${whole.replace(/\D/g, '') || 0}.${fraction || 0}` : null
}
