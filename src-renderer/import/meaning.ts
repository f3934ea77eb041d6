import { LIMITS } from '@shared/base/limits'
import { localDecimal } from '@shared/base/locale'
import { markKey, meansCan, meansCannot } from '@shared/cells/marks'
import { readingOf, readNumberText } from '@shared/cells/number-text'
import type { Meaning } from '@shared/import/choices'
import { typedNumber } from '../app/format'

/** Among ticks, 0 is "can". */
export function meaningText(meaning: Meaning | null, areTicks: boolean): string {
  if (typeof meaning !== 'number') return ''
  return areTicks ? 'can' : typedNumber(meaning)
}

/** What the user typed for a mark. Null if it is no number, and no way to say "cannot" or "can". */
export function parseMeaning(text: string, areTicks: boolean): Meaning | null {
  const key = markKey(text)
  if (areTicks && meansCan(key)) return 0
  if (meansCannot(key) || (areTicks && key === '0')) return 'cannot'
  const parsed = readNumberText(text)
  const value = parsed && readingOf(parsed, localDecimal())
  return value !== null && parsed?.unit === '' && Math.abs(value) < LIMITS.infinity ? value : null
}
