// Times of day, in minutes from midnight. They have no date: a time before its From is the next day's.

export const DAY_MINUTES = 24 * 60

/** `to` is after `from`, and so can be past `DAY_MINUTES`. */
export interface Span {
  from: number
  to: number
}

/** 8:20, 08.20, 08:20:00, 8h20, 8:20 pm, 8pm, 8h, 0820 or 8. Not the number 8.25, which may be 8:15. */
export function minutesOf(value: string | number): number | null {
  const match = /^(\d{1,2})(?:[:.h]?(\d\d)(?::00)?|h)?\s*(?:([ap])\.?m\.?)?$/i.exec(
    String(value).trim()
  )
  if (!match || (typeof value === 'number' && !Number.isInteger(value))) return null
  const [hours, minutes, half] = [Number(match[1]), Number(match[2] ?? 0), match[3]?.toLowerCase()]
  if (minutes > 59 || hours > (half ? 12 : 24)) return null
  return onClock(60 * (half ? (hours % 12) + (half === 'p' ? 12 : 0) : hours) + minutes)
}

export function clockText(minutes: number): string {
  const own = onClock(minutes)
  return [Math.floor(own / 60), own % 60].map((part) => String(part).padStart(2, '0')).join(':')
}

export function onClock(minutes: number): number {
  return ((minutes % DAY_MINUTES) + DAY_MINUTES) % DAY_MINUTES
}

/** Whether a time of day is in a span, whose end is not. */
export function isDuring(time: number, { from, to }: Span): boolean {
  return onClock(time - from) < to - from
}

/** Where the working day begins: the middle of the longest stretch with no span. Null if there is none. */
export function dayStart(spans: Span[]): number | null {
  const starts = [...new Set(spans.map(({ from }) => from))]
  const rests = [...new Set(spans.map(({ to }) => onClock(to)))]
    .filter((end) => !spans.some((span) => isDuring(end, span)))
    .sort((a, b) => a - b)
    .map((end) => ({ end, length: Math.min(...starts.map((from) => onClock(from - end))) }))
  if (rests.length === 0) return null
  const longest = rests.reduce((a, b) => (b.length > a.length ? b : a))
  return onClock(longest.end + Math.floor(longest.length / 2))
}

/** The same span, counted so that a later one in the working day has greater numbers. */
export function inWorkingDay({ from, to }: Span, start: number | null): Span {
  const shift = from < (start ?? 0) ? DAY_MINUTES : 0
  return { from: from + shift, to: to + shift }
}

/** "06:00–14:00" */
export function spanText({ from, to }: Span): string {
  return `${clockText(from)}–${clockText(to)}`
}

/** From one time of day to the next at which the clock shows another, or the same again. */
export function spanBetween(from: number, to: number): Span {
  return { from, to: from + (onClock(to - from) || DAY_MINUTES) }
}
