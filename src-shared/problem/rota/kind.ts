// What every kind of rule on working time provides, and what it looks at: one person's days.
import type { Span } from '../../base/clock'
import { formatNumber } from '../../base/locale'
import type { WorkRule } from './schema'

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
}

export interface WorkBreach {
  rule: WorkRule
  /** Those on which it shows. */
  dates: string[]
  /** Where it is not about whole days: the shift on each of the dates. */
  shifts?: string[]
  /** The minutes of rest, the days of the run, or the minutes of the week. */
  amount: number
}

export interface WorkKind<R> {
  /** Without those whom it is for, and without a capital or a full stop. */
  clause(rule: R): string
  /** Follows a person's name. */
  breachClause(rule: R, breach: WorkBreach): string
  breaches(rule: R, schedule: Schedule): WorkBreach[]
  /** How many days before and after a date decide whether it has a breach. */
  reach(rule: R): number
  /** Whether it passes over a shift that has no hours. */
  needsHours: boolean
}

export function minutesIn(days: Schedule['days']): number {
  return days.reduce((sum, day) => (day ?? []).reduce((own, one) => own + one.minutes, sum), 0)
}

/** "7.5", to the nearest hundredth. */
export function hoursNumber(minutes: number): string {
  return formatNumber(Math.round(minutes / 0.6) / 100)
}

export function hoursText(minutes: number): string {
  return `${hoursNumber(minutes)} ${minutes === 60 ? 'hour' : 'hours'}`
}
