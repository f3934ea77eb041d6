// Periods whose names are times of day. Any other name is only a name.
import { daysBetween, today } from '../base/calendar'
import { DAY_MINUTES, minutesOf, onClock, type Span } from '../base/clock'

const RANGE = /\s*(?:[-–—]|to\b)/i

/** Of a time, or of a range such as "06:00–08:00". A period called "2" is only the second. */
export function startOfPeriod(name: string): number | null {
  const [start] = name.split(RANGE)
  return /^\d\d?$/.test(start.trim()) ? null : minutesOf(start)
}

/** In minutes from the shift's date, and so rising past midnight. Null unless all names are times. */
export function startsOf(names: string[]): number[] | null {
  const starts: number[] = []
  for (const minutes of names.map(startOfPeriod)) {
    if (minutes === null) return null
    const last = starts.at(-1) ?? 0
    starts.push(minutes + Math.ceil((last - minutes) / DAY_MINUTES) * DAY_MINUTES)
  }
  return starts
}

/** Each lasts until the next. The last is as long as the one before it, unless its name gives an end. */
export function periodSpans(names: string[]): Span[] | null {
  const starts = startsOf(names)
  if (!starts?.length) return null
  const [last, named] = [starts.at(-1)!, startOfPeriod(names.at(-1)!.split(RANGE)[1] ?? '')]
  const length = named === null ? last - (starts.at(-2) ?? last - 1) : onClock(named - last)
  return starts.map((start, at) => ({
    from: onClock(start),
    to: onClock(start) + (starts[at + 1] ?? last + length) - start
  }))
}

/** The last period counts as long as the one before it. */
function runningAfter(starts: number[], minutes: number): number | null {
  const end = 2 * starts.at(-1)! - starts.at(-2)!
  const begun = starts.filter((start) => start <= minutes).length
  return begun > 0 && minutes < end ? begun - 1 : null
}

/** The period that is running at the time of day that `name` gives, if any. */
export function periodAtTime(names: string[], name: string): number | null {
  const [starts, minutes] = [startsOf(names), startOfPeriod(name)]
  if (!starts || minutes === null) return null
  return runningAfter(starts, minutes) ?? runningAfter(starts, minutes + DAY_MINUTES)
}

/** The period that is running now, in a shift of that date. */
export function runningPeriod(names: string[], date: string, now: Date): number | null {
  const starts = startsOf(names)
  const minutes =
    daysBetween(date, today(now)) * DAY_MINUTES + now.getHours() * 60 + now.getMinutes()
  return starts && runningAfter(starts, minutes)
}
