// The lists of prices, worked out so that each adds up to its line of the bound.
import { formatUnits } from '@shared/base/decimal'
import { formatNumber } from '@shared/base/locale'
import type { Side } from '@shared/base/names'
import { PricedProblem } from '@shared/proof/priced-problem'
import { taskTerm, workerTerm } from '@shared/proof/terms'
import type { PricedSolved } from '../app/table-state.svelte'
import { markedIn, termText } from './argument'

export interface PriceLine {
  name: string
  isMarked: boolean
  /** How the amount comes about, unless it is simply the price: "3 × 4 =", "out". */
  working: string
  amount: string
}

export function priceLines(solved: PricedSolved, side: Side): { lines: PriceLine[]; sum: string } {
  const { table, plan } = solved
  const { proof } = plan
  const priced = new PricedProblem(table, proof.decimals)
  const text = (units: bigint | number): string =>
    termText(table, formatUnits(units, proof.decimals))
  const isWorker = side === 'workers'
  const marked = new Set(markedIn(solved, side))
  const out = new Set(isWorker ? priced.day.absent : [])
  let sum = 0n
  const lines = table[side].map(({ name }, at): PriceLine => {
    const { count, cost } = (isWorker ? workerTerm : taskTerm)(priced, proof, at)
    const price = (isWorker ? proof.workerPrices : proof.taskPrices)[at]
    const spread = isWorker ? priced.spreadOf(count) : 0n
    const hasRoom = (isWorker ? priced.capacities[at] : table.tasks[at].places) > 0
    const product = `${formatNumber(count)} × ${text(price)}${spread ? ` − ${text(spread)}` : ''} =`
    const noRoom = out.has(at) ? 'out' : isWorker ? 'no capacity' : 'no places'
    sum -= cost
    return {
      name,
      isMarked: marked.has(at),
      working: !hasRoom ? noRoom : count === 1 || (price === 0 && !spread) ? '' : product,
      amount: text(-cost)
    }
  })
  return { lines, sum: text(sum) }
}
