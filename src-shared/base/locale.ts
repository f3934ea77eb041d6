// How numbers and dates are written. The window and the main process set the system's regional
// format. The command line and the threads that write files never do, and so write English everywhere.

type Formats = Record<
  'day' | 'nearDay' | 'month' | 'weekday' | 'columnDay' | 'bareDay' | 'shortDay' | 'time' | 'clock',
  Intl.DateTimeFormat
> & {
  number: Intl.NumberFormat
  decimal: DecimalMark
  collator: Intl.Collator
}

let tag = 'en'
/** Made when first needed, since that takes some milliseconds of a start. */
let formats: Partial<Formats> = {}

/** A tag that is no locale, such as Linux's "c", leaves English. */
export function setLocale(wanted: string): void {
  // macOS names a region other than the language's own as in en-US@rg=dezzzz.
  const region = /@.*\brg=([a-z]{2})/.exec(wanted)?.[1]
  try {
    // Digits and dates are typed and stored in these, whatever the region.
    tag = new Intl.Locale(wanted.split('@')[0], {
      region,
      numberingSystem: 'latn',
      calendar: 'gregory'
    }).toString()
  } catch {
    tag = 'en'
  }
  formats = {}
}

/** For a thread that reads files, which has no locale of its own. */
export function localeTag(): string {
  return tag
}

/** A decimal string is formatted from its digits, not through a double. */
export function formatNumber(amount: number | string): string {
  formats.number ??= new Intl.NumberFormat(tag, { maximumSignificantDigits: 21 })
  return formats.number.format(String(amount) as `${number}`)
}

export function localDecimal(): DecimalMark {
  return (formats.decimal ??= formatNumber(0.5).includes(',') ? 'comma' : 'point')
}

/** A day of the calendar, with its weekday. */
export function formatDate(date: string): string {
  formats.day ??= new Intl.DateTimeFormat(tag, {
    weekday: 'short',
    day: 'numeric',
    month: 'short',
    year: 'numeric',
    timeZone: 'UTC'
  })
  return formats.day.format(new Date(date))
}

export function formatWeekday(date: string): string {
  formats.weekday ??= new Intl.DateTimeFormat(tag, { weekday: 'short', timeZone: 'UTC' })
  return formats.weekday.format(new Date(date))
}

/** From 0 for Monday. */
export function weekdayName(weekday: number): string {
  return formatWeekday(`2024-01-0${weekday + 1}`)
}

export function formatMonth(date: string): string {
  formats.month ??= new Intl.DateTimeFormat(tag, {
    month: 'long',
    year: 'numeric',
    timeZone: 'UTC'
  })
  return formats.month.format(new Date(date))
}

/** A day of the calendar, without its weekday. */
export function formatDay(date: string): string {
  formats.bareDay ??= new Intl.DateTimeFormat(tag, { dateStyle: 'medium', timeZone: 'UTC' })
  return formats.bareDay.format(new Date(date))
}

/** In a sentence, where the year is known. */
export function formatNearDay(date: string): string {
  formats.nearDay ??= new Intl.DateTimeFormat(tag, {
    weekday: 'short',
    day: 'numeric',
    month: 'short',
    timeZone: 'UTC'
  })
  return formats.nearDay.format(new Date(date))
}

/** Over a column, where the month and year are known. */
export function formatColumnDay(date: string): string {
  formats.columnDay ??= new Intl.DateTimeFormat(tag, {
    weekday: 'short',
    day: 'numeric',
    timeZone: 'UTC'
  })
  return formats.columnDay.format(new Date(date))
}

/** In digits, as a date is typed. */
export function formatShortDate(date: string): string {
  return shortDay().format(new Date(date))
}

/** "day", "month" and "year" in the order in which they are typed. */
export function dateOrder(): string[] {
  const parts = shortDay()
    .formatToParts(0)
    .map(({ type }) => type)
  return parts.filter((part) => ['day', 'month', 'year'].includes(part))
}

function shortDay(): Intl.DateTimeFormat {
  return (formats.shortDay ??= new Intl.DateTimeFormat(tag, { timeZone: 'UTC' }))
}

/** Line 2 comes before Line 10. */
export function compareText(a: string, b: string): number {
  formats.collator ??= new Intl.Collator(tag, { numeric: true })
  return formats.collator.compare(a, b)
}

export function formatTime(milliseconds: number): string {
  formats.time ??= new Intl.DateTimeFormat(tag, { dateStyle: 'medium', timeStyle: 'short' })
  return formats.time.format(milliseconds)
}

export function formatClock(milliseconds: number): string {
  formats.clock ??= new Intl.DateTimeFormat(tag, { timeStyle: 'short' })
  return formats.clock.format(milliseconds)
}

export type Paper = 'A4' | 'Letter'

const LETTER_REGIONS = 'US CA MX PR PH CL CO CR GT NI PA SV VE BZ'.split(' ')

/** `region` is a country's two capitals. */
export function paperOf(region = ''): Paper {
  return LETTER_REGIONS.includes(region) ? 'Letter' : 'A4'
}

export const DECIMAL_MARKS = ['point', 'comma'] as const

export type DecimalMark = (typeof DECIMAL_MARKS)[number]
