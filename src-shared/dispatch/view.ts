// What the window is shown of a dispatch run.
import * as v from 'valibot'
import { PositionSchema } from '../problem/schema'
import type { Ticket } from './events'
import type { DispatchOptions, Policy } from './policies'

export interface LogLine extends Ticket {
  /** Milliseconds since 1970. */
  at: number
  what: string
  arrival: number | null
  task: string
  worker: string
  reason: string
}

/** An arrival that is waiting or being worked on. */
export interface OpenArrival extends Ticket {
  arrival: number
  name: string
  /** When it came in, in milliseconds since 1970. */
  since: number
}

/** An open task of an earlier shift. `run` and `arrival` are its own there. */
export interface HandoverTask extends OpenArrival {
  run: number
  shift: string
  /** Empty if it was waiting. */
  worker: string
}

const HandoverKeys = v.array(
  v.object({ run: v.pipe(v.number(), v.safeInteger()), arrival: PositionSchema })
)

export const HandoverSchema = v.object({ take: HandoverKeys, leave: HandoverKeys })

export type HandoverChoice = v.InferOutput<typeof HandoverSchema>

export interface ShownLine extends LogLine {
  /** Whether it holds an open arrival's standing decision. Only then is `able` given. */
  isOpen: boolean
  able: Uint16Array | null
  /** Of a Done or Void that can be taken back: the task that has since taken its room. */
  reopens: { displaced: OpenArrival | null } | null
}

export interface DispatchView extends DispatchOptions {
  seed: number
  /** How often the run has changed. Its workers and tasks stay the same in between. */
  changes: number
  /** Grows with every event. */
  length: number
  promise: string
  arrivals: number
  value: string
  /** Whether a size can be typed with a task of the table. */
  takesSizes: boolean
  tasks: { name: string; needsSize: boolean }[]
  /** `used` and `limit` are places, or under `budget` amounts. */
  workers: {
    id: number
    name: string
    /** In the shift, and not on a break. */
    isIn: boolean
    isOnBreak: boolean
    used: number
    limit: number
    /** Tasks given this shift, finished ones included. */
    given: number
    /** The oldest few tasks in hand, and how many more there are. */
    doing: OpenArrival[]
    more: number
  }[]
  /** Those that somebody could now take come first, and of each sort the urgent, then the oldest. */
  waiting: (OpenArrival & { offer: string | null })[]
  waitingCount: number
  /** The newest first. */
  log: ShownLine[]
  /** Whether the table or the shift's tasks have changed since the run took them up. */
  isOutdated: boolean
  /** What the shift's plan keeps to and dispatch does not, a sentence each. */
  notApplied: string[]
}

export interface Hindsight {
  value: string
  /** Otherwise it is an upper bound. */
  exact: boolean
}

export interface ChartPoint {
  arrivals: number
  value: number
  hindsight: number
}

export interface Comparison {
  policy: Policy
  trials: number
  served: { least: number; mean: number; most: number }
  /** Means, over those who were in: the fewest and most tasks for one, and how many got none. */
  each: { least: number; most: number; none: number }
  /** Means: the table's cells of the tasks served, and their workers' weights. */
  total: number
  weight: number
}
