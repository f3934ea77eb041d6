// A rota's problem by position. On each day a worker has one option: 0 is off, and from 1 come the shifts.
import { addDays, datesIn } from '../../base/calendar'
import { DAY_MINUTES, minutesOf, spanBetween, type Span } from '../../base/clock'
import { membersOf } from '../rules/group'
import { coversDate, coversShift, type Schedule, type Scope, type Worked } from './schedule'
import type { RotaProblem } from './schema'

/** For each worker, their option on each day. */
export type Roster = number[][]

export interface FrameShift {
  name: string
  /** By the clock, from the midnight before it starts. */
  hours: Span | null
  minutes: number
}

export class Frame {
  readonly dates: string[]
  /** By option, and so null at first. */
  readonly options: (FrameShift | null)[]
  private readonly groups = new Map<string, number[]>()

  constructor(readonly problem: RotaProblem) {
    this.dates = datesIn({ from: problem.from, to: addDays(problem.from, problem.days - 1) })
    this.options = [
      null,
      ...problem.shifts.map(({ name, from, to, minutes }) => {
        const hours = from && to ? spanBetween(minutesOf(from)!, minutesOf(to)!) : null
        return { name, hours, minutes: minutes ?? (hours ? hours.to - hours.from : 0) }
      })
    ]
  }

  optionCalled(name: string | null): number {
    return name === null ? 0 : this.options.findIndex((shift) => shift?.name === name)
  }

  workersOf({ who }: Scope): number[] {
    const key = JSON.stringify(who ?? null)
    if (!this.groups.has(key))
      this.groups.set(
        key,
        membersOf(who, this.problem.workers).flatMap((is, at) => (is ? at : []))
      )
    return this.groups.get(key)!
  }

  daysOf(scope: Scope): number[] {
    return [...this.dates.keys()].filter((day) => coversDate(scope, this.dates[day]))
  }

  /** By option, whether it is one of the shifts. */
  among(shifts: string[] | undefined): boolean[] {
    return this.options.map((shift) => shift !== null && coversShift({ shifts }, shift.name))
  }

  /** Each of a rule's shifts on each of its days. */
  slotsOf(scope: Scope): Slot[] {
    const options = this.among(scope.shifts).flatMap((is, option) => (is ? option : []))
    return this.daysOf(scope).flatMap((day) => options.map((option) => ({ day, option })))
  }

  /** The options of the days before the first. */
  workedBy(worker: number): number[] {
    return (this.problem.workers[worker].worked ?? []).map((name) => this.optionCalled(name))
  }

  /** With the days before. Every day has 24 hours, so that a proof is the same on any computer. */
  scheduleOf(worker: number, own: number[]): Schedule {
    const worked = this.workedBy(worker)
    const days = [...worked, ...own].map((option, day): Worked[] => {
      const shift = this.options[option]
      if (!shift) return []
      const times = shift.hours && {
        from: day * DAY_MINUTES + shift.hours.from,
        to: day * DAY_MINUTES + shift.hours.to
      }
      return [{ shift: shift.name, times, minutes: shift.minutes }]
    })
    const before = worked.map((_, day) => addDays(this.problem.from, day - worked.length))
    return { dates: [...before, ...this.dates], days, past: worked.length }
  }
}

export interface Slot {
  day: number
  option: number
}
