// The best that could have been done with all the arrivals known beforehand.
import type { Hindsight } from '@shared/dispatch/dispatch'
import { formatUnits, fromUnits } from '@shared/model/decimal'
import { LIMITS, type Inputs } from '@shared/model/table'
import { makePlan } from '../solver/make-plan'
import { rowsByTask } from '../solver/flow/network'
import { budgetBound } from './budget-bound'
import type { Dispatcher } from './dispatcher'
import { DECIMALS, type Demand } from './run-table'

export function hindsightOf(run: Dispatcher): Hindsight {
  const { policy } = run.rule
  const { capacities, budgets, weights } = run.runTable.terms
  const kinds = new Map<string, { demand: Demand; count: number }>()
  for (const { demand, state } of run.jobs) {
    // Without budgets, sizes make no difference.
    const key = policy === 'budget' ? demand.kind : demand.skill
    if (state !== 'void') kinds.set(key, { demand, count: (kinds.get(key)?.count ?? 0) + 1 })
  }
  const groups = [...kinds.values()]
  if (policy === 'budget') {
    const present = budgets.map((budget, worker) => (run.wasIn[worker] ? budget : 0))
    return { value: formatUnits(budgetBound(present, groups, run.prices), DECIMALS), exact: false }
  }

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
  rows.forEach(({ values }, worker) =>
    values.fill(policy === 'weighted' ? fromUnits(weights[worker], DECIMALS) : 1)
  )
  const inputs: Inputs = {
    workers: room.map((capacity) => ({ name: '', capacity })),
    tasks: groups.map(({ count }) => ({ name: '', places: count })),
    rows,
    settings: { goal: 'score', fill: 'most', repeats: true }
  }
  const { total, rounded } = makePlan(inputs).plan.proven
  // After people came, went or finished, not every pair here was open at the right time.
  return { value: total, exact: run.departure === null && !rounded }
}
