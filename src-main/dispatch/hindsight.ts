// The best that could have been done with all the arrivals known beforehand.
import { formatUnits } from '@shared/base/decimal'
import { groupBy } from '@shared/base/group-by'
import { LIMITS } from '@shared/base/limits'
import type { Hindsight } from '@shared/dispatch/view'
import type { Problem } from '@shared/problem/problem'
import { rowsByTask } from '../solver/flow/network'
import { makePlan } from '../solver/make-plan'
import { budgetBound } from './budget-bound'
import type { RunState } from './run-state'
import { DECIMALS, type Demand } from './run-table'

/** An upper bound on the budget that could have been used. */
export function mostBudget(run: RunState): Hindsight {
  const present = run.runTable.terms.budgets.map((budget, worker) =>
    run.wasIn[worker] ? budget : 0
  )
  const bound = budgetBound(present, groupedBy('kind', run), run.prices)
  return { value: formatUnits(bound, DECIMALS), exact: false }
}

/** The most that could have been served, where a task counts for the `worth` of its worker. */
export function bestMatching(run: RunState, worth: (worker: number) => number): Hindsight {
  const { capacities } = run.runTable.terms
  // Without budgets, sizes make no difference.
  const groups = groupedBy('skill', run)
  // Whoever finished a task, or was given more than their capacity, had that much more room.
  const room = capacities.map((capacity, worker) =>
    run.wasIn[worker]
      ? Math.max(capacity, run.loads[worker]) + run.given[worker].size - run.loads[worker]
      : 0
  )
  if (groups.length > LIMITS.side)
    throw new Error('There are too many different tasks for hindsight.')
  const rows = rowsByTask(
    groups.map(({ demand }) => demand.able),
    [...groups.keys()],
    [...room.keys()]
  )
  rows.forEach(({ values }, worker) => values.fill(worth(worker)))
  const problem: Problem = {
    workers: room.map((capacity) => ({ name: '', capacity })),
    tasks: groups.map(({ count }) => ({ name: '', places: count })),
    rows,
    settings: { goal: 'score', fill: 'most', repeats: true }
  }
  const { total, rounded } = makePlan(problem).plan.proven
  // After people came, went or finished, not every pair here was open at the right time.
  return { value: total, exact: run.departure === null && !rounded }
}

function groupedBy(key: 'kind' | 'skill', { jobs }: RunState): { demand: Demand; count: number }[] {
  const counted = jobs.flatMap(({ demand, state }) => (state === 'void' ? [] : demand))
  const groups = [...groupBy(counted, (demand) => demand[key]).values()]
  return groups.map((alike) => ({ demand: alike.at(-1)!, count: alike.length }))
}
