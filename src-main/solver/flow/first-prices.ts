// Where the auction starts: row and column reduction, which cancels whatever a column costs
// everybody alike, and shows how large the differences are that remain to be settled.
import type { Row } from '@shared/problem/row'
import type { Network } from './network'

/** Of many full rows, so many tell enough. */
const SAMPLE_SIZE = 256

export interface FirstPrices {
  /** At least 0, and Infinity for a column without capacity. */
  prices: Float64Array
  /** How far a typical pair is from its row's best. A quantile, so that a few 9999s do not count. */
  spread: number
}

export function firstPrices({ rows, scale, capacities }: Network): FirstPrices {
  const prices = new Float64Array(capacities.length).fill(-Infinity)
  const stride = Math.ceil(rows.length / SAMPLE_SIZE)
  const sample = rows.filter(({ tasks }, row) =>
    tasks.length === prices.length ? row % stride === 0 : tasks.length > 0
  )
  const bests = sample.map((row) => leastCost(row.values, scale.factor))
  sample.forEach((row, at) => raiseToBest(prices, row, scale.factor, bests[at]))
  const gaps = Float64Array.from(sample, ({ tasks, values }, row) => {
    const at = (row * 7919) % tasks.length
    return scale.factor * values[at] + prices[tasks[at]] - bests[row]
  })
  const least = prices.reduce((a, b) => (b > -Infinity ? Math.min(a, b) : a), 0)
  return {
    prices: prices.map((price, column) =>
      capacities[column] > 0 ? Math.max(price - least, 0) : Infinity
    ),
    spread: gaps.sort()[Math.floor(gaps.length * 0.6)] ?? 0
  }
}

function leastCost(cells: Float64Array, factor: number): number {
  let least = Infinity
  for (let at = 0; at < cells.length; at++) {
    if (factor * cells[at] < least) least = factor * cells[at]
  }
  return least
}

/** Raises each price to where the column is, for this row, no better than `best`. */
function raiseToBest(prices: Float64Array, row: Row, factor: number, best: number): void {
  const { tasks: columns, values: cells } = row
  for (let at = 0; at < cells.length; at++) {
    const price = best - factor * cells[at]
    if (price > prices[columns[at]]) prices[columns[at]] = price
  }
}
