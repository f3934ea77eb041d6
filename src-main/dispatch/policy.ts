// What a policy is, and the one way in which all of them choose: the highest score among those who
// could take the arrival. None of them is ever shown a later arrival.
import type { Hindsight } from '@shared/dispatch/view'
import { costSign, type Goal } from '@shared/problem/problem'
import type { Room } from './room'
import type { RunState } from './run-state'
import type { Demand } from './run-table'

/** What a policy's theorem says of a run, as a share of hindsight. */
export type Guarantee =
  | { kind: 'none' }
  | { kind: 'needs overruns' }
  | { kind: 'on average'; share: number; of: 'tasks' | 'weight' }
  | { kind: 'always'; share: number }

export interface OnlinePolicy {
  /** What a task uses up, and so who is free to take one. */
  room: Room
  /** Whether the seed makes a difference. */
  drawsLots: boolean
  /** Of the worker at `at` among the able. */
  score(run: RunState, demand: Demand, at: number): number
  /** The goals under which a tie goes to the better cell. Any other goes to the earlier worker. */
  tiesByCell: Goal[]
  /** Why the one with the highest score was chosen. */
  reason: string
  /** While the run keeps to the terms of the theorem. */
  promise(run: RunState): Guarantee
  /** What the policy aims at: how much of it the run has, and the most that any could have. */
  value(run: RunState): string
  hindsight(run: RunState): Hindsight
}

export interface Choice {
  worker: number | null
  /** How many could have taken it. */
  candidates: number
}

export function choose(policy: OnlinePolicy, run: RunState, demand: Demand): Choice {
  const { isIn } = run
  const { tasks: workers, values: cells } = demand.able
  const { goal } = run.runTable.table.settings
  const tieSign = policy.tiesByCell.includes(goal) ? -costSign(goal) : 0
  let best = -1
  let bestScore = -Infinity
  let candidates = 0
  for (let at = 0; at < workers.length; at++) {
    if (!isIn[workers[at]] || !policy.room.fits(run, demand, at)) continue
    candidates++
    const score = policy.score(run, demand, at)
    if (score > bestScore || (score === bestScore && tieSign * (cells[at] - cells[best]) > 0)) {
      best = at
      bestScore = score
    }
  }
  return { worker: best < 0 ? null : workers[best], candidates }
}
