// What every kind of rule on one person's days provides.
import { isDate } from '../../base/calendar'
import { formatNearDay, formatNumber, weekdayName } from '../../base/locale'
import { listed } from '../../base/names'
import { Frame, type Slot } from './frame'
import type { Schedule, Scope } from './schedule'
import { WEEKDAY_CODES, type RotaRule, type WorkRule } from './schema'

export interface WorkBreach {
  rule: WorkRule
  /** Those on which it shows. */
  dates: string[]
  /** Where it is not about whole days: the shift on each of the dates. */
  shifts?: string[]
  /** The minutes of rest, the days of the run, or the total. */
  amount: number
  /** By how many of the rule's units. */
  missed: number
}

/** A rule as a machine that reads one option a day. Its states are whole numbers below `size`. */
export interface Tracker {
  /** Equal for trackers that step alike. */
  key: string
  /** The days that it reads. After the last, its state no longer matters. */
  first: number
  last: number
  size: number
  start: number
  /** Equal for options that step alike on that day. */
  kindOf(day: number, option: number): number
  /** Gives the next state, and adds what the step costs to `paid`. Infinity forbids it. */
  step(state: number, day: number, option: number, paid: { cost: number }): number
}

/** Bounds on a sum, with what each unit outside them costs. */
export interface Band {
  least: number
  most: number
  weight: number
}

/** A sum over some days. It can be tracked, or else be given a price. */
export interface Counter extends Band {
  days: number[]
  /** By option. */
  amounts: number[]
}

/** How a rule holds one worker, for the search and for the proof's bound. */
export interface Hold {
  trackers?: Tracker[]
  counters?: Counter[]
  /** Options that miss it by one, whatever the other days are. */
  misses?: Slot[]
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
  needsHours(rule: R): boolean
  hold(rule: R, frame: Frame, worker: number): Hold
}

export function weightOf({ weight }: Pick<RotaRule, 'weight'>): number {
  return weight ?? Infinity
}

/** How many of a rule's units weigh as one shift does: 8 hours of minutes, and otherwise one. */
export function unitsInShift(rule: RotaRule): number {
  return rule.kind === 'total' && rule.of === 'minutes' ? 480 : 1
}

/** Nothing is due where nothing is missed, even of a rule that must hold. */
export function charge(weight: number, missed: number): number {
  return missed > 0 ? weight * missed : 0
}

/** "at least 2 and at most 5" */
export function boundsText(
  { least, most }: { least?: number; most?: number },
  text: (amount: number) => string = String
): string {
  if (least !== undefined && least === most) return `exactly ${text(least)}`
  return [
    ...(least ? [`at least ${text(least)}`] : []),
    ...(most === undefined ? [] : [`at most ${text(most)}`])
  ].join(' and ')
}

/** " on Sat and Sun", or nothing for all days. */
export function daysText({ days }: Scope): string {
  const names = days?.map((day) =>
    isDate(day) ? formatNearDay(day) : weekdayName(WEEKDAY_CODES.indexOf(day))
  )
  return names ? ` on ${listed(names, 4)}` : ''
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
