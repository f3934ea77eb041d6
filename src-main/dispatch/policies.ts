// The online policies. docs/policies.md says what each promises, and why.
import { fromUnits } from '@shared/base/decimal'
import type { Policy } from '@shared/dispatch/policies'
import { costSign } from '@shared/problem/problem'
import { bestMatching, mostBudget } from './hindsight'
import type { OnlinePolicy } from './policy'
import { BUDGETS, growth, PLACES } from './room'
import { DECIMALS } from './run-table'
import { budgetUsedBy, servedBy, weightOf } from './value'

const RANKING_SHARE = 1 - 1 / Math.E

/** A rule of thumb: it fills places, is judged by the tasks served, and promises nothing. */
const PLAIN: Omit<OnlinePolicy, 'score' | 'reason'> = {
  room: PLACES,
  drawsLots: false,
  tiesByCell: [],
  promise: () => ({ kind: 'none' }),
  value: (run) => String(servedBy(run)),
  hindsight: (run) => bestMatching(run, () => 1)
}

const fewest: OnlinePolicy = {
  ...PLAIN,
  score: ({ given }, { able }, at) => -given[able.tasks[at]].size,
  tiesByCell: ['cost', 'score'],
  reason: 'Given the fewest so far'
}

/** RANKING by Karp, Vazirani and Vazirani. */
const ranking: OnlinePolicy = {
  ...PLAIN,
  drawsLots: true,
  score: ({ draws, loads }, { able }, at) => -draws(able.tasks[at], loads[able.tasks[at]]),
  reason: 'First in this shift’s draw',
  promise: () => ({ kind: 'on average', share: RANKING_SHARE, of: 'tasks' })
}

/** RANKING in its vertex-weighted form. */
const weighted: OnlinePolicy = {
  room: PLACES,
  drawsLots: true,
  score({ runTable, draws, loads }, { able }, at) {
    const worker = able.tasks[at]
    return runTable.terms.weights[worker] * (1 - Math.exp(draws(worker, loads[worker]) - 1))
  },
  tiesByCell: [],
  reason: 'Highest by weight and this shift’s draw',
  promise: () => ({ kind: 'on average', share: RANKING_SHARE, of: 'weight' }),
  value: weightOf,
  hindsight: (run) =>
    bestMatching(run, (worker) => fromUnits(run.runTable.terms.weights[worker], DECIMALS))
}

/** Adwords in primal-dual form. */
const budget: OnlinePolicy = {
  room: BUDGETS,
  drawsLots: false,
  score: ({ prices }, { able, bidOf }, at) => bidOf!(at) * (1 - prices[able.tasks[at]]),
  // In a table of scores the cell is the bid, and has been counted.
  tiesByCell: ['cost'],
  reason: 'Best fit for the budget left',
  promise: ({ rule, runTable: { ratio } }) =>
    rule.overrun
      ? { kind: 'always', share: (1 - 1 / growth(ratio)) * (1 - ratio) }
      : { kind: 'needs overruns' },
  value: budgetUsedBy,
  hindsight: mostBudget
}

const cheapest: OnlinePolicy = {
  ...PLAIN,
  score: ({ runTable }, { able }, at) => -costSign(runTable.table.settings.goal) * able.values[at],
  reason: 'Best in the table'
}

const roundRobin: OnlinePolicy = {
  ...PLAIN,
  score: ({ last, loads }, { able }, at) =>
    -((able.tasks[at] - last - 1 + loads.length) % loads.length),
  reason: 'Next in turn'
}

export const ONLINE_POLICIES: Record<Policy, OnlinePolicy> = {
  fewest,
  ranking,
  weighted,
  budget,
  cheapest,
  'round-robin': roundRobin
}
