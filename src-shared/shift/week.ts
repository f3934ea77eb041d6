// Seven days of one table. All people and tasks here are names, since published plans outlive edits.
import type { ShiftKey } from '../rota/shift-types'

/**
 * `changed` and `invalid` are published, but the shift has been changed since, or the table forbids the plan.
 * On an `unknown` shift the rota has run out, and on an `unsolved` one pins clash, with each other or a rule.
 */
export type ShiftState =
  'draft' | 'published' | 'changed' | 'invalid' | 'nobody' | 'unknown' | 'unsolved'

export interface WeekShift extends ShiftKey {
  state: ShiftState
  /** Why a published plan no longer stands, if the table is the cause, or why there is no plan. */
  reason?: string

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

  /** Each alone would fill a place. */
  trainings: { worker: string; task: string }[]
}

export interface Week {
  dates: string[]
  names: string[]
  /** By date, and then as `names`. */
  shifts: WeekShift[]
}

/** A repair is somebody's decision, and a day that is over has been worked. */
export function isToPublish({ state, filled, date }: WeekShift, today: string): boolean {
  return state === 'draft' && filled > 0 && date >= today
}

/** Those of a shift who are in on another of that day too. */
export function doublesOf({ shifts }: Week, shift: WeekShift): string[] {
  const others = new Set(
    shifts.flatMap((one) => (one.date === shift.date && one !== shift ? one.present : []))
  )
  return shift.present.filter((worker) => others.has(worker))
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
