// When a worker is in, by their From and To.
import { DAY_MINUTES, dayStart, inWorkingDay, isDuring, onClock, type Span } from '../base/clock'
import { timeOf, type Head } from './details'
import { periodSpans } from './period-times'

/** It may run past midnight. */
export interface Hours {
  from: number
  length: number
}

/** So long a pause around midnight is a night's rest, and the work is then of one day of the calendar. */
const NIGHT_REST = 6 * 60

/** Someone who leaves at 23:00 is gone by 01:00, but is taken to be in for 06:00 that morning. */
const SAME_NIGHT = 4 * 60

/** For each worker, or null if they are in for all of `work`. One end alone excludes only its own side. */
export function hoursAmong(workers: Head[], work: Span[]): (Hours | null)[] {
  const [extent, start] = [extentOf(work), dayStart(work) ?? 0]
  return workers.map((worker) => {
    const [from, to] = [timeOf(worker, 'from'), timeOf(worker, 'to')]
    if (from === null && to === null) return null
    if ((from !== null && to !== null) || worker.isLiteral)
      return between(from ?? start, to ?? start)
    return from === null ? until(to!, extent) : since(from, extent)
  })
}

export function isWithin(span: Span, hours: Hours | null): boolean {
  return !hours || onClock(span.from - hours.from) + span.to - span.from <= hours.length
}

export function hasHours(worker: Head): boolean {
  return (timeOf(worker, 'from') ?? timeOf(worker, 'to')) !== null
}

/** For each period, the positions of those whose hours do not cover it. None unless the names are times. */
export function offDuring(workers: Head[], names: string[]): number[][] {
  const spans = periodSpans(names)
  if (!spans) return names.map(() => [])
  const hours = hoursAmong(workers, spans)
  return spans.map((span) =>
    workers.flatMap(({ isLiteral }, at) => (isLiteral || isWithin(span, hours[at]) ? [] : at))
  )
}

function between(from: number, to: number): Hours {
  return { from, length: onClock(to - from) || DAY_MINUTES }
}

function until(to: number, work: Span): Hours | null {
  if (work.to - work.from >= DAY_MINUTES) return between(work.from, to)
  const [after, before] = [onClock(to - work.to), onClock(work.from - to)]
  const isGone = before < after && ((to > 0 && to <= work.from) || before < SAME_NIGHT)
  return isDuring(to, work) || isGone ? between(onClock(work.to), to) : null
}

function since(from: number, work: Span): Hours | null {
  const overrun = work.to - work.from - DAY_MINUTES
  if (overrun >= 0) return { from, length: between(from, work.from).length + overrun }
  const [after, before] = [onClock(from - work.to), onClock(work.from - from)]
  const isLate =
    after < before &&
    ((from >= work.to % DAY_MINUTES && work.to !== DAY_MINUTES) || after < SAME_NIGHT)
  return isDuring(from, work) || isLate ? between(from, work.from) : null
}

/** From the first start to the last end. Work around the clock starts at midnight. */
function extentOf(work: Span[]): Span {
  const hull = (spans: Span[]): Span => ({
    from: Math.min(...spans.map(({ from }) => from)),
    to: Math.max(...spans.map(({ to }) => to))
  })
  if (work.length === 0) return { from: 0, to: DAY_MINUTES }
  const [byClock, start] = [hull(work), dayStart(work)]
  if (byClock.to - byClock.from <= DAY_MINUTES - NIGHT_REST) return byClock
  if (start === null) return { from: 0, to: Math.max(byClock.to, DAY_MINUTES) }
  const { from, to } = hull(work.map((span) => inWorkingDay(span, start)))
  return { from: onClock(from), to: onClock(from) + to - from }
}
