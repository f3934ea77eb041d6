// A shift in parts. A shift without periods counts as one period, at position 0.
import { listed } from '../base/names'
import { onDay, PLAIN_DAY, type Assignment, type Pin, type Problem } from './problem'
import { cellOf } from './row'

/** Enough for half hours around the clock, or the days of a month. */
export const MOST_PERIODS = 48
export const TOO_MANY_PERIODS = `A shift can have at most ${MOST_PERIODS} periods`

export function periodCount({ day }: Pick<Problem, 'day'>): number {
  return day?.periods?.length ?? 1
}

export function periodPositions(problem: Pick<Problem, 'day'>): number[] {
  return Array.from({ length: periodCount(problem) }, (_, period) => period)
}

export function isOver({ day }: Pick<Problem, 'day'>, period = 0): boolean {
  return period < (day?.over ?? 0)
}

/** Those of a list that hold in a period, without their period. One that names none holds in all. */
export function ofPeriod<T extends Pin>(pairs: T[], period: number): T[] {
  return pairs.flatMap(({ period: own = period, ...pair }) => (own === period ? [pair as T] : []))
}

export function inPeriodOrder<T extends Pick<Pin, 'period'>>(pairs: T[]): T[] {
  return pairs.toSorted((a, b) => (a.period ?? 0) - (b.period ?? 0))
}

/** What was done in a period that is over: the kept plan, but for pairs that are now "cannot". */
export function doneIn({ rows, day }: Problem, period: number): Assignment[] {
  return ofPeriod(day?.keep ?? [], period).filter(
    ({ worker, task }) => cellOf(rows[worker], task) !== null
  )
}

/** One period as a shift of its own, with no rules. One that is over has room for what was done. */
export function inPeriod<T extends Problem>(problem: T, period: number): T {
  const plain = onDay(problem, { rules: [], periods: [], over: 0 })
  const own = problem.day?.periods?.[period]
  if (!own) return plain
  const day = plain.day ?? PLAIN_DAY
  const places = new Map(own.places)
  const away = new Set(own.absent)
  const tasks = problem.tasks.map((task, at) => ({
    ...task,
    places: places.get(at) ?? task.places
  }))
  const absent = [...new Set([...day.absent, ...away])]
  const keep = day.keep && ofPeriod(day.keep, period)
  if (isOver(problem, period)) {
    const done = doneIn(problem, period)
    const [filled, taken] = [tasks, problem.workers].map((heads) => heads.map(() => 0))
    for (const { worker, task, count } of done) {
      filled[task] += count
      taken[worker] += count
    }
    const workers = problem.workers.map((one, at) => ({
      ...one,
      capacity: Math.max(one.capacity, taken[at])
    }))
    return onDay(
      {
        ...problem,
        day,
        workers,
        tasks: tasks.map((task, at) => ({ ...task, places: Math.max(task.places, filled[at]) }))
      },
      { absent: absent.filter((at) => !done.some(({ worker }) => worker === at)), pins: [], keep }
    )
  }
  // A pin for the whole shift gives way in a period that its worker or its task is left out of.
  const pins = day.pins.filter(
    (pin) => pin.period !== undefined || !(away.has(pin.worker) || places.get(pin.task) === 0)
  )
  return onDay({ ...problem, tasks, day }, { absent, pins: ofPeriod(pins, period), keep })
}

export function eachPeriod<T extends Problem>(problem: T): T[] {
  return periodPositions(problem).map((period) => inPeriod(problem, period))
}

/** For each task, its places over the whole shift. */
export function placesOverShift(problem: Problem): number[] {
  const parts = problem.day?.periods ? eachPeriod(problem) : [problem]
  return problem.tasks.map((_, task) =>
    parts.reduce((sum, { tasks }) => sum + tasks[task].places, 0)
  )
}

export function placeCount(problem: Problem): number {
  return placesOverShift(problem).reduce((sum, places) => sum + places, 0)
}

/** " in period 08:00", or nothing in a shift without periods. */
export function duringText({ day }: Pick<Problem, 'day'>, period: number | undefined): string {
  return day?.periods && period !== undefined ? inPeriodsText([day.periods[period].name]) : ''
}

/** " in period 08:00", " in periods 08:00 and 10:00", or nothing for none. */
export function inPeriodsText(names: string[]): string {
  return names.length > 0 ? ` in period${names.length > 1 ? 's' : ''} ${listed(names, 12)}` : ''
}

/** As `inPeriodsText`, by position, or " in every period". */
export function duringPeriods({ day }: Pick<Problem, 'day'>, periods: number[] | null): string {
  if (periods && periods.length > 1 && periods.length === day!.periods!.length)
    return ' in every period'
  return inPeriodsText(periods?.map((at) => day!.periods![at].name) ?? [])
}
