// One person's days, and which days and shifts a rule covers.
import { weekdayOf } from '../../base/calendar'
import type { Span } from '../../base/clock'
import { WEEKDAY_CODES, type RotaRule } from './schema'

export interface Worked {
  shift: string
  /** In minutes since 1970. Null for a shift without hours. */
  times: Span | null
  /** Those that count, which leaves out an unpaid break. */
  minutes: number
}

/** Consecutive days. A shift belongs to the date on which it starts. */
export interface Schedule {
  dates: string[]
  /** Empty for a day off, and null for one of which nothing is known. */
  days: (Worked[] | null)[]
  /** So many days at the start are over. Runs and rest go on from them, and totals leave them out. */
  past?: number
}

export type Scope = Pick<RotaRule, 'who' | 'shifts' | 'days'>

export function coversShift({ shifts }: Scope, name: string): boolean {
  return !shifts || shifts.includes(name)
}

export function coversDate({ days }: Scope, date: string): boolean {
  return (
    !days ||
    days.includes(date) ||
    (days.some(({ length }) => length === 3) && days.includes(WEEKDAY_CODES[weekdayOf(date)]))
  )
}
