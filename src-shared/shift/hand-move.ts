// A task that is given to someone else by hand. It is pinned, and the rest of the plan is held.
import { changesBetween } from '../problem/moves'
import type { Assignment } from '../problem/problem'
import type { Shift } from './shift'

export interface HandMove {
  task: number
  /** Null for a task that was left over. */
  from: number | null
  to: number
}

/** The plan with that one change, whether or not it is then valid. */
export function withMove(plan: Assignment[], { task, from, to }: HandMove): Assignment[] {
  const taken = from === null ? [] : [{ worker: from, task, count: 1 }]
  return changesBetween(taken, [...plan, { worker: to, task, count: 1 }])
}

/** By id, the plan to stay near after a move. A shift in periods has none. */
export function heldPlan({ held, periods }: Shift): Assignment[] | null {
  return held && periods.length === 0 ? held : null
}
