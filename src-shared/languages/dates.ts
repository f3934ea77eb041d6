// Dates and times in a sheet's text, in any of the languages.
import { isDate } from '../base/calendar'
import { LANGUAGES, once, phrases, plain, remembering, UNSPACED } from './languages'

/** The date if the day comes first, and if the month does. Null where it then makes no sense. */
export type DateText = Record<'day' | 'month', string | null>

const months = once(
  () =>
    new Map(
      LANGUAGES.flatMap((language) =>
        language.months
          .split('|')
          .flatMap((forms, at) => forms.split(' ').map((form) => [plain(form), at + 1] as const))
      )
    )
)
/** From 0 for Monday. */
const weekdays = once(
  () =>
    new Map(
      LANGUAGES.flatMap((language) =>
        language.weekdays
          .split('|')
          .flatMap((forms, at) => forms.split(' ').map((form) => [plain(form), at] as const))
      )
    )
)
const partsOfDay = once(() => new Set(phrases((language) => language.partsOfDay)))

const DATE =
  /^(\d{1,4}|\p{L}{3,12})[-/.年 ]{1,2}(?:de )?(\d{1,2}|\p{L}{3,12})[-/.,月 ]{1,2}(?:de )?(\d{1,4})日?(?:[ T,]+\d{1,2}:\d\d.{0,14})?$/u

/** A whole date, such as 2027-03-01, 1.3.27, 1 März 2027 or 2027年3月1日. A time after it is ignored. */
export function readDate(text: string): DateText | null {
  const parts = text.length > 40 ? null : DATE.exec(text.normalize('NFKC'))?.slice(1)
  if (!parts) return null
  const [a, b, c] = parts.map((part) => months().get(plain(part)) ?? Number(part))
  const [isNamedFirst, isNamedSecond] = parts.map((part) => !/\d/.test(part))
  const iso = (year: number, month: number, day: number): string | null => {
    const date = [year, month, day].map((part) => String(part).padStart(2, '0')).join('-')
    return isDate(date) ? date : null
  }
  const year = parts[2].length === 2 ? 2000 + c : c
  const isYearFirst = /^\d{4}$/.test(parts[0])
  const dayFirst = isYearFirst ? iso(a, b, c) : iso(year, b, a)
  const monthFirst = isYearFirst ? dayFirst : iso(year, a, b)
  const isDayFirst = isNamedSecond || (!isNamedFirst && /^\d+\./.test(text))
  const [day, month] = isNamedFirst
    ? [monthFirst, monthFirst]
    : isDayFirst
      ? [dayFirst, dayFirst]
      : [dayFirst, monthFirst]
  return day === null && month === null ? null : { day, month }
}

/** "Expert until 2027-03-01", in its two parts. */
export function splitUntil(text: string): { written: string; until: string } | null {
  const [, written, until] = /^(.+?) until (.+)$/.exec(text) ?? []
  return until && readDate(until) ? { written, until } : null
}

/** A clock time, a span of them, or a day and a month. */
const TIME = /\d:\d\d|\d ?(?:h|u|am|pm)(?:\d\d)?\b|^\d{1,2}\/\d{1,2}\b|\d[月時时点]/i

/** Whether a name is a date, a weekday, a time or a part of the day, as the tasks of a poll are. */
export const isWhen = remembering((text): boolean => {
  if (TIME.test(text) || readDate(text)) return true
  const words = plain(text).match(/\p{L}+/gu) ?? []
  const hasNumber = /\d/.test(text)
  // Alone, May and Sam are people.
  const isClear = hasNumber || words.length > 1 || UNSPACED.test(text)
  const known = words.filter(
    (word) =>
      (hasNumber && months().has(word)) ||
      ((isClear || word.length > 4 || /^(mon|tue|wed|thu|fri|sat)$/.test(word)) &&
        (weekdays().has(word) || partsOfDay().has(word)))
  )
  return known.length * 2 > words.length
})

export function monthCalled(word: string): number | undefined {
  return months().get(plain(word))
}

export function weekdayCalled(word: string): number | undefined {
  return weekdays().get(plain(word))
}

/** The first month and year that a title names: "Dienstplan Februar 2027", "2027年3月", "03/2027". */
export function periodIn(title: string): { year?: number; month?: number } {
  const text = title.normalize('NFKC')
  const year = Number(/(?<!\d)(?:19|20)\d\d(?!\d)/.exec(text)?.[0]) || undefined
  const words = text.match(/[一二三四五六七八九十]{1,2}月|\d\d?月|\p{L}{3,}/gu) ?? []
  const numeric = /(?:19|20)\d\d[-/._](\d\d?)(?!\d)|(?<!\d)(\d\d?)[-/._](?:19|20)\d\d/.exec(text)
  const month =
    words.map((word) => monthCalled(word.replace(/^0/, ''))).find(Boolean) ??
    Number(numeric?.[1] ?? numeric?.[2])
  return { year, month: month >= 1 && month <= 12 ? month : undefined }
}
