// What a code of a rota most likely means. A lone letter is never guessed: D is a day shift on one
// site, and a day of rest on the next.
import * as v from 'valibot'
import { minutesOf, onClock, spanBetween, type Span } from '../base/clock'
import { ShiftNameSchema } from '../base/limits'
import type { CodeWords } from '../languages/language'
import { hasPhrase, once, phrases, plain, remembering } from '../languages/languages'
import { USUAL_SHIFTS } from './shift-types'

export const CodeMeaningSchema = v.variant('kind', [
  v.object({ kind: v.literal('shift'), name: ShiftNameSchema }),
  v.object({ kind: v.picklist(['off', 'leave', 'sick']) })
])

export type CodeMeaning = v.InferOutput<typeof CodeMeaningSchema>

const [EARLY, LATE, NIGHT] = USUAL_SHIFTS.map((name): CodeMeaning => ({ kind: 'shift', name }))
const MEANINGS: Record<keyof CodeWords, CodeMeaning> = {
  early: EARLY,
  late: LATE,
  night: NIGHT,
  off: { kind: 'off' },
  leave: { kind: 'leave' },
  sick: { kind: 'sick' }
}

const words = once(() =>
  (Object.keys(MEANINGS) as (keyof CodeWords)[]).map((kind) => ({
    meaning: MEANINGS[kind],
    phrases: phrases((language) => language.codes[kind])
  }))
)

/** `label` is what the sheet's key says of the code. */
export function suggestedMeaning(code: string, label = ''): CodeMeaning | null {
  const name = label
    .replace(SPAN, '')
    .replace(/\(.*?\)|\(|\)/g, '')
    .replace(/^[\s,:;–-]+|[\s,:;–-]+$/g, '')
  // "Long day 07:30-20:00" is no Early.
  const isOwnShift =
    hoursIn(label) !== null && /^\p{L}[\p{L} ]{2,30}$/u.test(name) && !meaningOf(name)
  return meaningOf(code) ?? (isOwnShift ? { kind: 'shift', name } : meaningOf(label))
}

function meaningOf(text: string): CodeMeaning | null {
  const hour = startOf(text)
  // Beside a time, "am" and "pm" are the clock's.
  const said = plain(hour === null ? text : text.replace(/(?<=\d ?)[ap]m\b/gi, ''))
  const found = words().filter((one) => one.phrases.some((phrase) => hasPhrase(said, phrase)))
  if (found.length === 2 && found[0].meaning.kind === 'leave') return MEANINGS.sick
  // "Early/Late" and "morning off" are for the user to say.
  if (found.length > 0) return found.length === 1 ? found[0].meaning : null
  if (hour === null) return null
  return hour >= 4 && hour < 11 ? EARLY : hour >= 11 && hour < 19 ? LATE : NIGHT
}

const TIME = String.raw`(\d\d?)([:.h]?\d\d|h)? ?([ap])?m?`
const SPAN = new RegExp(String.raw`(?<![\d:])${TIME} ?(?:[-–—~]|to) ?${TIME}(?!\d)`, 'i')
const CLOCK = /^(\d\d?)(:\d\d) ?([ap])?m?$/i

/** The hour at which "06:00-14:00", "0600-1400" or "2pm to 10pm" starts. */
function startOf(text: string): number | null {
  const [, digits, minutes, half, end] = SPAN.exec(text) ?? CLOCK.exec(text) ?? []
  if (digits === undefined) return null
  const hour = Number(digits)
  if (half) return (hour % 12) + (half.toLowerCase() === 'p' ? 12 : 0)
  // "2-10" may be in the afternoon. "02-10" and "6-14" are by the 24-hour clock.
  const isClear = hour > 12 || digits[0] === '0' || Number(end) > 12
  const isMorning = minutes !== undefined && hour >= 6 && hour < 10
  return hour < 24 && (isClear || isMorning) ? hour : null
}

/** The hours of "06:00-14:00", "6-14" or "2pm to 10pm". */
export function hoursIn(text: string): Span | null {
  const [hour, match] = [startOf(text), SPAN.exec(text)]
  if (hour === null || !match) return null
  const minutesIn = (part = ''): number => Number(part.replace(/\D/g, ''))
  const [, , startMinutes, startHalf, digits, endMinutes, half] = match
  const from = 60 * hour + minutesIn(startMinutes)
  const to = minutesOf(
    `${digits}:${String(minutesIn(endMinutes)).padStart(2, '0')}${half ? `${half}m` : ''}`
  )
  if (to === null) return null
  const span = spanBetween(onClock(from), to)
  // "9:00-5:00" ends in the afternoon.
  const isOfHalfDay = !half && digits[0] !== '0' && Number(digits) <= 12 && (startHalf || hour < 12)
  return isOfHalfDay && span.to - span.from > 12 * 60 ? { ...span, to: span.to - 12 * 60 } : span
}

const USUAL_HOURS = new Map(
  [EARLY, LATE, NIGHT].map((meaning, at) => [meaning, { from: 360 + 480 * at, to: 840 + 480 * at }])
)

/** What a shift called Early, Spät or Nuit mostly has. */
export const usualHours = remembering(
  (name): Span | null => hoursIn(name) ?? USUAL_HOURS.get(meaningOf(name)!) ?? null
)
