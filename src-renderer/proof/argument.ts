// The proof's arithmetic, as lines of a sum.
import { formatUnits } from '@shared/base/decimal'
import { formatNumber } from '@shared/base/locale'
import { counted, type Side } from '@shared/base/names'
import { placeCount } from '@shared/problem/periods'
import type { Table } from '@shared/table/table'
import { amountText } from '@shared/words/cells'
import type { PricedSolved } from '../app/table-state.svelte'

export type SumLine = [label: string, amount: string]

/** A price or a term has no unit, but must be a percentage if the total that it adds up to is one. */
export function termText(table: Table, amount: string): string {
  return table.numberStyle?.kind === 'percent' ? amountText(table, amount) : formatNumber(amount)
}

/** The cut's workers or tasks, where it is shown. Those with no room count for nothing in it. */
export function markedIn({ table, plan }: PricedSolved, side: Side): number[] {
  if (!plan.proof.cut || plan.proven.filled === placeCount(table)) return []
  const { workers, tasks } = plan.proof.cut
  const out = new Set(table.day?.absent)
  return side === 'workers'
    ? workers.filter((at) => !out.has(at) && table.workers[at].capacity > 0)
    : tasks.filter((at) => table.tasks[at].places > 0)
}

/** The terms of the cut, which add up to the places filled. Terms of 0 are left out. */
export function cutLines(solved: PricedSolved): SumLine[] {
  const { table, plan } = solved
  const cut = { workers: markedIn(solved, 'workers'), tasks: markedIn(solved, 'tasks') }
  const capacity = cut.workers.reduce((sum, worker) => sum + table.workers[worker].capacity, 0)
  const places = cut.tasks.reduce((sum, task) => sum + table.tasks[task].places, 0)
  const lines: [string, number][] = [
    [`The most that the ${counted(cut.workers.length, 'marked worker')} can take`, capacity],
    [`All places of the ${counted(cut.tasks.length, 'marked task')}`, places],
    [
      `Every usable pair of an unmarked worker and an unmarked task${table.day?.pins.length ? ', less pins counted twice above' : ''}`,
      plan.proven.filled - capacity - places
    ]
  ]
  return lines
    .filter(([, count]) => count !== 0)
    .map(([label, count]) => [label, formatNumber(count)])
}

/** The terms of the bound, in the table's own sign. */
export function boundLines({ table, plan }: PricedSolved): SumLine[] {
  const { bound, filled } = plan.proven
  const { placePrice, decimals } = plan.proof
  const isCost = table.settings.goal === 'cost'
  const base = termText(table, formatUnits(isCost ? placePrice : 0 - placePrice, decimals))
  const lines: SumLine[] = [
    [`${counted(filled, 'place')} at the base amount of ${base}`, bound.places],
    [`${isCost ? 'Less' : 'Plus'} the workers’ prices, as their list adds up`, bound.workers],
    [`${isCost ? 'Less' : 'Plus'} the tasks’ prices, as their list adds up`, bound.tasks],
    [
      table.day
        ? 'Pairs that are pinned, kept or outside the limit, each counted in full'
        : `Pairs that are ${isCost ? 'cheaper' : 'better'} than the limit allows, each counted in full`,
      bound.pairs
    ]
  ]
  const isNeeded = [plan.proof.cut !== null, true, true, bound.pairs !== '0']
  return lines
    .filter((_, at) => isNeeded[at])
    .map(([label, amount]) => [label, termText(table, amount)])
}
