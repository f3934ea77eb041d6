// A row or column of days that follow each other, and their whole dates.
import { addDays, isDate, today } from '@shared/base/calendar'
import type { DateOrder } from '@shared/import/choices'
import { periodIn, weekdayCalled } from '@shared/languages/dates'
import { shareOf } from '../../measures'
import { span, textOf } from '../../sheet'
import { dayLabel, type DayLabel } from './day-label'
import type { View } from './view'

export interface DatedCell extends DayLabel {
  at: number
}

export interface DateLine {
  line: number
  days: DatedCell[]
}

/** What is known from elsewhere, for days that lack it. */
export interface YearAndMonth {
  year?: number
  month?: number
}

const LEAST_DAYS = 3
/** Bare numbers must count up for a week to be days. */
const LEAST_BARE_DAYS = 7
/** A weekend may be left out. */
const LONGEST_STEP = 4
/** The first week stands within so many cells of the edge. */
const MOST_LEAD = 40
const LABEL_LINES = 3

export function dateLineAt(view: View, line: number, preferred: DateOrder): DateLine | null {
  const runOver = (length: number): DatedCell[] => {
    const orders: DateOrder[] = [preferred, preferred === 'day' ? 'month' : 'day']
    const [first, second] = orders.map((order) =>
      longestRun(
        span(0, length - 1).flatMap((at) => {
          const label = dayLabel(view.own(line, at), order)
          return label
            ? { ...label, at, weekday: label.weekday ?? weekdayBeside(view, line, at) }
            : []
        })
      )
    )
    return second.length > first.length ? second : first
  }
  // Most lines are none, which shows near the edge.
  return areDays(runOver(Math.min(view.length, MOST_LEAD)))
    ? { line, days: runOver(view.length) }
    : null
}

function weekdayBeside(view: View, line: number, at: number): number | undefined {
  return [line - 1, line + 1]
    .map((other) => weekdayCalled(textOf(view.shown(other, at))))
    .find((one) => one !== undefined)
}

function areDays(days: DatedCell[]): boolean {
  const areBare = days.every(({ month, weekday }) => month === undefined && weekday === undefined)
  const isEnough =
    new Set(days.map(({ day }) => day)).size >= (areBare ? LEAST_BARE_DAYS : LEAST_DAYS)
  const steps = days.slice(1).map((day, at) => stepBetween(days[at], day))
  return isEnough && shareOf(steps, (step) => step <= 1) >= 0.6
}

function longestRun(days: DatedCell[]): DatedCell[] {
  let [best, run]: DatedCell[][] = [[], []]
  for (const day of days) {
    const step = run.length > 0 ? stepBetween(run[run.length - 1], day) : 1
    // A date comes again where each shift has a line. A bare number that does is a count.
    if (step < (day.month === undefined ? 1 : 0) || step > LONGEST_STEP) run = []
    run.push(day)
    if (run.length > best.length) best = run
  }
  return best
}

function stepBetween(a: DayLabel, b: DayLabel): number {
  if (b.day >= a.day)
    return (a.month ?? b.month) === (b.month ?? a.month) ? b.day - a.day : Infinity
  const isNextMonth =
    a.month === undefined || b.month === undefined || b.month === (a.month % 12) + 1
  return isNextMonth && a.day >= 26 ? b.day : Infinity
}

/** Takes months and years from the lines above, where the days do not have their own. */
export function withLabels(view: View, { line, days }: DateLine): DatedCell[] {
  const textAt = (other: number, at: number): string => textOf(view.shown(other, at))
  const near = span(1, LABEL_LINES).map((step) => line - step)
  return days.map((day) => {
    const periods = near.map((other) => periodIn(textAt(other, day.at)))
    // A title that is merged over all the days names the first one's month only.
    const isOwn = day.day === 1 || day === days[0]
    const labelled = (at: number): boolean =>
      day === days[0] || textAt(near[at], day.at) !== textAt(near[at], days[0].at)
    const period = periods.find(
      ({ month }, at) =>
        month !== undefined &&
        isOwn &&
        labelled(at) &&
        weekdayCalled(textAt(near[at], day.at)) === undefined
    )
    return {
      ...day,
      month: day.month ?? period?.month,
      year: day.year ?? period?.year
    }
  })
}

/** Null for a day that the month has not, such as a 31st that a template left standing. */
export function datesOf(days: DatedCell[], start: Required<YearAndMonth>): (string | null)[] {
  let { year, month } = start
  return days.map((day, at) => {
    const next = day.month ?? (at > 0 && day.day < days[at - 1].day ? (month % 12) + 1 : month)
    year = day.year ?? (at > 0 && next < month ? year + 1 : year)
    month = next
    const date = [year, month, day.day].map((part) => String(part).padStart(2, '0')).join('-')
    return isDate(date) ? date : null
  })
}

/** How many of the weekdays that the sheet gives are those of the dates, from 0 to 1. */
export function weekdayFit(days: DatedCell[], dates: (string | null)[]): number {
  const given = [...days.keys()].filter(
    (at) => days[at].weekday !== undefined && dates[at] !== null
  )
  return given.length === 0
    ? 1
    : shareOf(given, (at) => (new Date(dates[at]!).getUTCDay() + 6) % 7 === days[at].weekday)
}

/** The starts that `known` leaves open, from the likeliest: where the weekdays fit, and near `around`. */
export function likelyStarts(
  days: DatedCell[],
  known: YearAndMonth,
  around = addDays(today(), 14)
): Required<YearAndMonth>[] {
  const thisYear = Number(around.slice(0, 4))
  const years = known.year === undefined ? span(thisYear - 6, thisYear + 1) : [known.year]
  const months = known.month === undefined ? span(1, 12) : [known.month]
  return years
    .flatMap((year) => months.map((month) => ({ year, month })))
    .map((start) => ({
      start,
      fit: Math.round(weekdayFit(days, datesOf(days, start))),
      distance: Math.abs(Date.UTC(start.year, start.month - 1, days[0].day) - Date.parse(around))
    }))
    .sort((a, b) => b.fit - a.fit || a.distance - b.distance)
    .map(({ start }) => start)
}
