// Seven days of one table. All people and tasks here are names, since published plans outlive edits.
import { compareText } from '../base/locale'
import type { ShiftKey } from './shift'

/**
 * `changed` and `invalid` are published, but the shift has been changed since, or the table forbids the plan.
 * On an `unknown` shift the rota has run out, and on an `unsolved` one pins clash, with each other or a rule.
 */
export type ShiftState =
  'draft' | 'published' | 'changed' | 'invalid' | 'nobody' | 'unknown' | 'unsolved'

export interface WeekShift extends ShiftKey {
  state: ShiftState
  /** Why a published plan no longer stands, if the table or the rota is the cause, or why there is no plan. */
  reason?: string
  /** As the rota and the crews now have it, also where a published plan does not. */
  present: string[]
  /** Its own people who are sick or on leave. */
  missing: string[]
  /** Over all periods. */
  filled: number
  places: number
  /** The search stopped before it had proven that no plan fills more. */
  mayFillMore?: boolean
  /** It was published without being proven best. */
  isUnproven?: boolean
  /** Its open doubts, in words. */
  doubts: string[]
  /** The tasks with an empty place. */
  empty: string[]
  /** Of the latest published version, each task once, in period order. A draft may still change with the plans before it. */
  tasksOf: [worker: string, tasks: string[]][]
  /** Each alone would fill a place. */
  trainings: { worker: string; task: string }[]
}

export interface Week {
  table: string
  dates: string[]
  names: string[]
  /** By date, and then as `names`. */
  shifts: WeekShift[]
}

/** A repair is somebody's decision, and a day that is over has been worked. */
export function isToPublish({ state, filled, date }: WeekShift, today: string): boolean {
  return state === 'draft' && filled > 0 && date >= today
}

export interface PersonShift extends ShiftKey {
  /** Null until a plan with this person is published. */
  tasks: string[] | null
  isOut: boolean
  /** Whether the table no longer allows the plan. */
  isInvalid: boolean
}

/** The tasks that have been published, and for the other shifts only who is in. */
export function shiftsByPerson({ shifts }: Week): [worker: string, shifts: PersonShift[]][] {
  const people = new Map<string, PersonShift[]>()
  for (const { date, name, state, present, missing, tasksOf } of shifts) {
    const [tasks, isIn] = [new Map(tasksOf), new Set(present)]
    for (const worker of new Set([...tasks.keys(), ...present, ...missing])) {
      const own = {
        ...{ date, name, isOut: !isIn.has(worker), isInvalid: state === 'invalid' },
        tasks: tasks.get(worker) ?? (state === 'published' ? [] : null)
      }
      people.set(worker, [...(people.get(worker) ?? []), own])
    }
  }
  return [...people].sort(([a], [b]) => compareText(a, b))
}

export function personShiftText({ name, tasks, isOut, isInvalid }: PersonShift): string {
  if (isOut) return `${name}: out`
  if (tasks === null) return name
  return `${name}: ${tasks.join(', ') || 'no task'}${isInvalid ? ' (to be changed)' : ''}`
}

/** Those of a shift who are in on another of that day too. */
export function doublesOf({ shifts }: Week, shift: WeekShift): string[] {
  const others = new Set(
    shifts.flatMap((one) => (one.date === shift.date && one !== shift ? one.present : []))
  )
  return shift.present.filter((worker) => others.has(worker))
}

/** One person's day, as the week's table of names by dates has it. */
export function dayText(shifts: PersonShift[], date: string): string {
  return shifts.flatMap((shift) => (shift.date === date ? personShiftText(shift) : [])).join('; ')
}

export interface Training {
  task: string
  /** Any one of them. */
  workers: string[]
  shifts: number
}

/** From the one that would fill a place in the most shifts. None counts a place that an earlier one fills. */
export function bestTrainings({ shifts }: Week, most: number): Training[] {
  let open = shifts.flatMap(({ trainings }, shift) => trainings.map((one) => ({ ...one, shift })))
  const best: Training[] = []
  while (best.length < most && open.length > 0) {
    const pairs = new Map<string, { worker: string; task: string; shifts: Set<number> }>()
    for (const { worker, task, shift } of open) {
      const key = JSON.stringify([worker, task])
      if (!pairs.has(key)) pairs.set(key, { worker, task, shifts: new Set() })
      pairs.get(key)!.shifts.add(shift)
    }
    const ranked = [...pairs.values()].sort((a, b) => b.shifts.size - a.shifts.size)
    const [{ task, shifts: helped }] = ranked
    const workers = ranked
      .filter((one) => one.task === task && [...helped].every((shift) => one.shifts.has(shift)))
      .map(({ worker }) => worker)
    best.push({ task, workers, shifts: helped.size })
    open = open.filter((one) => one.task !== task || !helped.has(one.shift))
  }
  return best
}
