// What a task uses up: a place until it is finished, or a part of a budget for good.
import { formatUnits, fromUnits } from '@shared/base/decimal'
import { formatNumber } from '@shared/base/locale'
import { Refusal } from '@shared/base/refusal'
import type { RunState } from './run-state'
import { DECIMALS, type Demand, type RunTable } from './run-table'

export interface Room {
  /** Whether the worker at `at` among the able has room for the arrival. */
  fits(run: RunState, demand: Demand, at: number): boolean
  /** Whether finishing a task gives its room back. */
  comesBack: boolean
  /** Whether a day of these arrivals can be played at all. */
  suits(runTable: RunTable, demands: Demand[]): boolean
  /** Refuses an arrival that cannot be measured. A large one is outside the terms of the theorem. */
  admit(runTable: RunTable, demand: Demand): 'large bid' | null
  /** Books a task that has just been given. */
  charge(run: RunState, demand: Demand, worker: number): void
  gauge(run: RunState, worker: number): { used: number; limit: number }
  words: {
    free: string
    full: string
    /** A sentence to follow the reason, with its space, or nothing. */
    uses(demand: Demand, worker: number): string
  }
}

export const PLACES: Room = {
  fits: ({ loads, runTable }, { able }, at) =>
    loads[able.tasks[at]] < runTable.terms.capacities[able.tasks[at]],
  comesBack: true,
  suits: () => true,
  admit: () => null,
  // The tasks in hand are counted under every policy.
  charge: () => {},
  gauge: ({ loads, runTable }, worker) => ({
    used: loads[worker],
    limit: runTable.terms.capacities[worker]
  }),
  words: { free: 'free', full: 'Everyone who can do it is busy.', uses: () => '' }
}

export const BUDGETS: Room = {
  fits({ runTable, rule, spent, prices }, { able, bidOf }, at) {
    const worker = able.tasks[at]
    const budget = runTable.terms.budgets[worker]
    const bid = bidOf?.(at) ?? 0
    if (bid <= 0 || spent[worker] >= budget) return false
    return rule.overrun ? prices[worker] < 1 : spent[worker] + bid <= budget
  },
  comesBack: false,
  suits: ({ terms }, demands) => terms.budgets.some(Boolean) && demands.every(({ bidOf }) => bidOf),
  admit({ ratio, terms: { budgets } }, { able, bidOf, name }) {
    if (!bidOf)
      throw new Refusal(`${name} has no size. Give it one, or add a Size row to the table.`)
    const isLarge = (worker: number, at: number): boolean =>
      budgets[worker] > 0 && bidOf(at) / budgets[worker] > ratio
    return able.tasks.some(isLarge) ? 'large bid' : null
  },
  charge({ runTable: { ratio, terms }, spent, prices }, demand, worker) {
    const bid = bidBy(worker, demand)
    spent[worker] += bid
    if (terms.budgets[worker] > 0)
      prices[worker] = raisedPrice(prices[worker], bid, terms.budgets[worker], ratio)
  },
  gauge: ({ spent, runTable }, worker) => ({
    used: fromUnits(spent[worker], DECIMALS),
    limit: fromUnits(runTable.terms.budgets[worker], DECIMALS)
  }),
  words: {
    free: 'with budget left',
    full: 'Nobody who can do it has enough budget left.',
    uses: (demand, worker) =>
      ` It uses ${formatNumber(formatUnits(bidBy(worker, demand), DECIMALS))}.`
  }
}

/** In units. */
export function bidBy(worker: number, { able, bidOf }: Demand): number {
  const at = able.tasks.indexOf(worker)
  return at < 0 || !bidOf ? 0 : Math.max(bidOf(at), 0)
}

/** c = (1 + R)^(1/R), which tends to e as bids get small. */
export function growth(ratio: number): number {
  return ratio > 0 ? Math.exp(Math.log1p(ratio) / ratio) : Math.E
}

function raisedPrice(price: number, bid: number, budget: number, ratio: number): number {
  return price * (1 + bid / budget) + bid / ((growth(ratio) - 1) * budget)
}
