import { formatUnits } from '@shared/base/decimal'
import type { Dispatcher } from './dispatcher'
import { DECIMALS } from './run-table'

export function servedBy({ given }: Dispatcher): number {
  return given.reduce((sum, own) => sum + own.size, 0)
}

export function weightOf({ given, runTable }: Dispatcher): string {
  const units = given.reduce(
    (sum, own, worker) => sum + BigInt(own.size) * BigInt(runTable.terms.weights[worker]),
    0n
  )
  return formatUnits(units, DECIMALS)
}

export function budgetUsedBy(run: Dispatcher): string {
  const { budgets } = run.runTable.terms
  return formatUnits(
    run.spent.reduce((sum, spent, worker) => sum + BigInt(Math.min(spent, budgets[worker])), 0n),
    DECIMALS
  )
}

/** What the run's policy aims at: tasks served, their workers' weights, or the budget used. */
export function valueOf(run: Dispatcher): string {
  return run.policy.value(run)
}
