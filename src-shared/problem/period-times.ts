// Periods whose names are times of day. Any other name is only a name.
import { daysBetween, today } from '../base/calendar'

const DAY = 24 * 60

/** Minutes since midnight, of "6:00", "06.30", "6h30", "0600", "2pm" or the start of "06:00–08:00". */
export function minutesOf(name: string): number | null {
  const found = /^(\d\d?)(?:[:.h]?(\d\d))?\s*(?:([ap])\.?m\.?)?\s*(?:$|[-–—]|to\b)/i.exec(name)
  if (!found || (!found[2] && !found[3])) return null
  const [hours, minutes, half] = [Number(found[1]), Number(found[2] ?? 0), found[3]?.toLowerCase()]
  if (minutes > 59 || hours > (half ? 12 : 24)) return null
  return ((half ? (hours % 12) + (half === 'p' ? 12 : 0) : hours) * 60 + minutes) % DAY
}

export function timeName(minutes: number): string {
  return [Math.floor(minutes / 60) % 24, minutes % 60]
    .map((part) => String(part).padStart(2, '0'))
    .join(':')
}

/** In minutes from the shift's date, and so rising past midnight. Null unless all names are times. */
export function startsOf(names: string[]): number[] | null {
  const starts: number[] = []
  for (const minutes of names.map(minutesOf)) {
    if (minutes === null) return null
    const last = starts.at(-1) ?? 0
    starts.push(minutes + Math.ceil((last - minutes) / DAY) * DAY)
  }
  return starts
}

/** The last period counts as long as the one before it. */
function runningAfter(starts: number[], minutes: number): number | null {
  const end = 2 * starts.at(-1)! - starts.at(-2)!
  const begun = starts.filter((start) => start <= minutes).length
  return begun > 0 && minutes < end ? begun - 1 : null
}

/** The period that is running at the time of day that `name` gives, if any. */
export function periodAtTime(names: string[], name: string): number | null {
  const [starts, minutes] = [startsOf(names), minutesOf(name)]
  if (!starts || minutes === null) return null
  return runningAfter(starts, minutes) ?? runningAfter(starts, minutes + DAY)
}

/** The period that is running now, in a shift of that date. */
export function runningPeriod(names: string[], date: string, now: Date): number | null {
  const starts = startsOf(names)
  const minutes = daysBetween(date, today(now)) * DAY + now.getHours() * 60 + now.getMinutes()
  return starts && runningAfter(starts, minutes)
}
