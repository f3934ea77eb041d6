// Dates are days on the wall calendar, written 2026-03-01. They have no time zone, and sort as text.

export function isDate(text: string): boolean {
  return (
    /^[12]\d{3}-\d\d-\d\d$/.test(text) &&
    !Number.isNaN(Date.parse(text)) &&
    addDays(text, 0) === text
  )
}

export function addDays(date: string, days: number): string {
  return new Date(Date.parse(date) + days * 86_400_000).toISOString().slice(0, 10)
}

export function daysBetween(from: string, to: string): number {
  return (Date.parse(to) - Date.parse(from)) / 86_400_000
}

/** The date where this computer is. */
export function today(now = new Date()): string {
  return new Date(Date.UTC(now.getFullYear(), now.getMonth(), now.getDate()))
    .toISOString()
    .slice(0, 10)
}

/** From 0 for Monday. */
export function weekdayOf(date: string): number {
  return (new Date(date).getUTCDay() + 6) % 7
}

export const WEEKDAYS = [0, 1, 2, 3, 4, 5, 6]

export function mondayOf(date: string): string {
  return addDays(date, -weekdayOf(date))
}

/** Both ends are included. */
export interface DateRange {
  from: string
  to: string
}

export function datesIn({ from, to }: DateRange): string[] {
  return Array.from({ length: daysBetween(from, to) + 1 }, (_, day) => addDays(from, day))
}

export function weekOf(date: string): DateRange {
  return { from: mondayOf(date), to: addDays(mondayOf(date), 6) }
}

export function monthOf(date: string): DateRange {
  const from = `${date.slice(0, 8)}01`
  return { from, to: addDays(`${addDays(from, 31).slice(0, 8)}01`, -1) }
}

/**
 * When the clocks where this computer is show so many minutes past a date's midnight, in minutes since
 * 1970. Between two of these lies the time that really passes, also on a night when the clocks change.
 */
export function momentOf(date: string, minutes: number): number {
  const [year, month, day] = date.split('-').map(Number)
  return new Date(year, month - 1, day, 0, minutes).getTime() / 60_000
}
