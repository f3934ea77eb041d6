// What one cell of a list says. Each reader gives null for what it cannot be sure of.
import { DAY_MINUTES, minutesOf, onClock } from '../base/clock'
import type { DecimalMark } from '../base/locale'
import { nameKey } from '../base/names'
import { readNumberText } from '../cells/number-text'
import type { Priority } from '../problem/problem'
import type { ListCell } from './draft'

export interface Quantity {
  value: number
  /** "min" also for 0:45. Empty for a bare number. */
  unit: string
}

/** The mark that a column's cells prove, if they prove just one. */
export function decimalOf(texts: string[]): DecimalMark | undefined {
  const numbers = texts.flatMap((text) => readNumberText(text) ?? [])
  const hasPoint = numbers.some(({ comma }) => comma === null)
  const hasComma = numbers.some(({ point }) => point === null)
  return hasPoint === hasComma ? undefined : hasPoint ? 'point' : 'comma'
}

export function quantityOf(cell: ListCell, mark?: DecimalMark): Quantity | null {
  const text = cell.text
    .trim()
    .replace(/(?<=\d) ?(?:hours?|hrs?|std\.?) ?(?=\d)/i, 'h')
    .replace(/(?<=\d) ?(?:minutes?|mins?\.?|['′])$/i, 'min')
  const read = readNumberText(text)
  if (!read || text.includes('%')) return null
  // 45:00 is more likely minutes and seconds than two days' work.
  if (text.includes(':') && read.point! > DAY_MINUTES) return null
  const { point, comma, unit } = read
  const isClear = point === null || comma === null || point === comma
  const value = cell.number ?? (isClear ? (point ?? comma) : mark ? read[mark] : null)
  return value === null ? null : { value, unit }
}

const DATE_FIRST = /^(\d{4}-\d\d-\d\d|\d\d?[./-]\d\d?[./-]\d{2,4})[ T,]+(?=\d)/

export function dateIn(text: string): string | undefined {
  return DATE_FIRST.exec(text)?.[1]
}

/** 8.30 is half past eight, unless the column could as well hold decimal hours, such as 8.25 and 8.50. */
export function dotsAreMinutes(texts: string[]): boolean {
  const parts = texts.flatMap((text) =>
    [...text.replace(DATE_FIRST, '').matchAll(/\d\.(\d+)/g)].map(([, part]) => part)
  )
  return (
    parts.every((part) => /^[0-5]\d$/.test(part)) &&
    (parts.every((part) => part === '00') || parts.some((part) => !/00|25|50/.test(part)))
  )
}

export function clockOf(text: string, hasDots: boolean): number | null {
  const bare = text
    .normalize('NFKC')
    .trim()
    .replace(DATE_FIRST, '')
    .replace(/(?<=[:.]\d\d) ?(?:uhr|hrs?|h)$| uhr$/i, '')
  return !hasDots && /\d\.\d/.test(bare) ? null : minutesOf(bare)
}

/** 08:00-09:30, 8–9:30, 1 to 2:30 pm. */
export function rangeOf(text: string, hasDots: boolean): [from: number, to: number] | null {
  const ends = text.replace(DATE_FIRST, '').split(/\s*[-–—−~〜→]\s*|\s+(?:to|bis|à|a|tot)\s+/i)
  if (ends.length !== 2) return null
  const [from, to] = ends.map((end) => clockOf(end, hasDots))
  if (from === null || to === null) return null
  const hasHalf = ends.map((end) => /[ap]\.?m\.?$/i.test(end.trim()))
  if (!hasHalf[1] || hasHalf[0] || from >= 13 * 60) return [from, to]
  const later = onClock(from + DAY_MINUTES / 2)
  return [onClock(to - later) < onClock(to - from) ? later : from, to]
}

/** No numbers, since 1 is the highest on some sites and the lowest on others. */
const PRIORITY_WORDS: [Priority, RegExp][] = [
  ['must', /^(must( fill)?|high|urgent|rush|vip|yes|!+|hoch|dringend|haute|alta|hoog)$/],
  ['normal', /^(normal|medium|standard|no|-|mittel|moyenne|media|normaal)$/],
  ['optional', /^(optional|low|if time|niedrig|basse|baja|bassa|laag)$/]
]

export function priorityIn(text: string): Priority | null {
  return PRIORITY_WORDS.find(([, words]) => words.test(nameKey(text)))?.[0] ?? null
}
