import { formatUnits } from '@shared/base/decimal'
import type { RunState } from './run-state'
import { DECIMALS } from './run-table'

export function servedBy({ given }: RunState): number {
  return given.reduce((sum, own) => sum + own.size, 0)
}

export function weightOf({ given, runTable }: RunState): string {
  const units = given.reduce(
    (sum, own, worker) => sum + BigInt(own.size) * BigInt(runTable.terms.weights[worker]),
    0n
  )
  return formatUnits(units, DECIMALS)
}

export function budgetUsedBy(run: RunState): string {
  const { budgets } = run.runTable.terms
  return formatUnits(
    run.spent.reduce((sum, spent, worker) => sum + BigInt(Math.min(spent, budgets[worker])), 0n),
    DECIMALS
  )
}
