// The online policies. Each scores the workers who could take an arrival; the highest score wins, and
// the earlier in the table wins a tie. None of them is ever shown a later arrival.
//
// ranking, weighted: RANKING by Karp, Vazirani and Vazirani, and its vertex-weighted form.
// budget: Adwords in primal-dual form. docs/dispatch.md says what each promises.
import type { Policy } from '@shared/dispatch/dispatch'
import type { Draws } from './draws'
import type { Demand, RunTable } from './run-table'

/** What the policies know of the run so far. */
export interface RunState {
  runTable: RunTable
  overrun: boolean
  draws: Draws
  isIn: boolean[]
  /** Tasks in hand. */
  loads: number[]
  /** Bids given, in units, and Adwords' price x. */
  spent: number[]
  prices: number[]
  /** Who got the last task. */
  last: number
}

export interface Choice {
  worker: number | null
  /** How many could have taken it. */
  candidates: number
}

export function choose(policy: Policy, state: RunState, demand: Demand): Choice {
  const { tasks: workers, values: cells } = demand.able
  const cheaper = state.runTable.table.settings.goal === 'cost' && policy === 'budget'
  let best = -1
  let bestScore = -Infinity
  let candidates = 0
  for (let at = 0; at < workers.length; at++) {
    if (!state.isIn[workers[at]] || !hasRoom(policy, state, demand, at)) continue
    candidates++
    const score = scoreOf(policy, state, demand, at)
    if (score > bestScore || (cheaper && score === bestScore && cells[at] < cells[best])) {
      best = at
      bestScore = score
    }
  }
  return { worker: best < 0 ? null : workers[best], candidates }
}

function hasRoom(
  policy: Policy,
  { runTable, overrun, loads, spent, prices }: RunState,
  demand: Demand,
  at: number
): boolean {
  const worker = demand.able.tasks[at]
  const { capacities, budgets } = runTable.terms
  if (policy !== 'budget') return loads[worker] < capacities[worker]
  const bid = demand.bidOf?.(at) ?? 0
  if (bid <= 0 || spent[worker] >= budgets[worker]) return false
  return overrun ? prices[worker] < 1 : spent[worker] + bid <= budgets[worker]
}

function scoreOf(
  policy: Policy,
  { runTable, draws, loads, prices, last }: RunState,
  demand: Demand,
  at: number
): number {
  const worker = demand.able.tasks[at]
  switch (policy) {
    case 'ranking':
      return -draws(worker, loads[worker])
    case 'weighted':
      return runTable.terms.weights[worker] * (1 - Math.exp(draws(worker, loads[worker]) - 1))
    case 'budget':
      return demand.bidOf!(at) * (1 - prices[worker])
    case 'cheapest':
      return runTable.table.settings.goal === 'cost'
        ? -demand.able.values[at]
        : demand.able.values[at]
    case 'round-robin':
      return -((worker - last - 1 + loads.length) % loads.length)
  }
}

/** c = (1 + R)^(1/R), which tends to e as bids get small. */
export function growth(ratio: number): number {
  return ratio > 0 ? Math.exp(Math.log1p(ratio) / ratio) : Math.E
}

export function raisedPrice(price: number, bid: number, budget: number, ratio: number): number {
  return price * (1 + bid / budget) + bid / ((growth(ratio) - 1) * budget)
}
