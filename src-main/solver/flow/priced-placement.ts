// The state of cost scaling: a complete placement, and a price for each node. Rows are the first
// nodes, and columns the rest. A pair is named by its row and its position in that row.
import type { Row } from '@shared/problem/row'
import type { Sides } from './flow'
import type { Link, Placement } from './place-rows'

export interface ConvexNetwork extends Sides {
  /** Whole costs. In the last column, that of the first unit. */
  rows: Row[]
  /** For each row, how much more each unit in the last column costs than the one before. */
  slopes: Float64Array
}

export class PricedPlacement {
  /** How often each pair is used, laid out as the rows are. */
  readonly counts: Float64Array[]
  /** Pairs in use. */
  linkCount = 0
  /** Pairs read so far. */
  work = 0
  /** A price is a whole number and a fraction, kept apart because costs may take every digit. */
  private readonly wholes: Float64Array
  private readonly fractions: Float64Array
  private readonly reduced: Float64Array

  constructor(
    readonly network: ConvexNetwork,
    links: Link[]
  ) {
    const { rows, capacities } = network
    this.counts = rows.map(({ tasks }) => new Float64Array(tasks.length))
    for (const { row, column, count } of links)
      this.setCount(row, rows[row].tasks.indexOf(column), count)
    this.wholes = new Float64Array(rows.length + capacities.length)
    this.fractions = new Float64Array(this.wholes.length)
    this.reduced = new Float64Array(capacities.length)
  }

  setCount(row: number, at: number, count: number): void {
    this.linkCount += Math.sign(count) - Math.sign(this.counts[row][at])
    this.counts[row][at] = count
  }

  slopeOf(row: number, at: number): number {
    const { rows, capacities, slopes } = this.network
    return rows[row].tasks[at] === capacities.length - 1 ? slopes[row] : 0
  }

  /** A pair with no limit of its own gets one that no placement reaches, so it never ends below 0. */
  limitOf(row: number, at: number): number {
    const { rows, needs, capacities, rowOnce, columnOnce } = this.network
    const column = rows[row].tasks[at]
    if ((rowOnce[row] & columnOnce[column]) === 1) return 1
    return Math.min(needs[row], capacities[column]) + 1
  }

  /** Of the pair's next unit. */
  reducedCost(row: number, at: number): number {
    const { wholes, fractions } = this
    const { rows } = this.network
    const node = rows.length + rows[row].tasks[at]
    const cost = rows[row].values[at] + this.slopeOf(row, at) * this.counts[row][at]
    return cost + wholes[node] - wholes[row] + (fractions[node] - fractions[row])
  }

  /** The same for a whole row, in an array that the next call overwrites. */
  reducedCosts(row: number): Float64Array {
    const { wholes, fractions, reduced } = this
    const { rows } = this.network
    const { tasks: columns, values: costs } = rows[row]
    const last = columns.length - 1
    const rowCount = rows.length
    const whole = wholes[row]
    const fraction = fractions[row]
    for (let at = 0; at < last; at++) {
      const node = rowCount + columns[at]
      reduced[at] = costs[at] + wholes[node] - whole + (fractions[node] - fraction)
    }
    if (last >= 0) reduced[last] = this.reducedCost(row, last)
    this.work += columns.length
    return reduced
  }

  /** The least ε for which the placement is ε-optimal at these prices. */
  largestGain(): number {
    return this.counts.reduce((largest, _, row) => this.gainAbove(largest, row), 0)
  }

  raisePrices(rises: Float64Array): void {
    const { wholes, fractions } = this
    for (let node = 0; node < rises.length; node++) {
      const rise = Math.floor(rises[node])
      const fraction = fractions[node] + (rises[node] - rise)
      wholes[node] += rise + Math.floor(fraction)
      fractions[node] = fraction % 1
    }
  }

  /**
   * The placement with whole prices that prove it best, or null if ε is still too large for that.
   * It takes a gap wider than ε between the prices' fractions, as there must be once ε is under
   * 1 ÷ nodes. Rounded away from that gap, a reduced cost of at least −ε becomes at least 0.
   */
  proven(epsilon: number): Placement | null {
    if (epsilon >= 1) return null
    const { wholes, fractions } = this
    const { rows } = this.network
    const sorted = fractions.toSorted()
    const below = sorted.find((low, at) => (sorted[at + 1] ?? sorted[0] + 1) - low > epsilon)
    if (below === undefined) return null
    const rounded = wholes.map((whole, node) => whole + Number(fractions[node] > below))
    const least = rounded.subarray(rows.length).reduce((a, b) => Math.min(a, b))
    const prices = rounded.map((price) => price - least)

    const links: Link[] = []
    this.counts.forEach((own, row) => {
      const { tasks: columns, values: costs } = rows[row]
      for (let at = 0; at < own.length; at++)
        if (own[at] > 0) links.push({ row, column: columns[at], cost: costs[at], count: own[at] })
    })
    return {
      links,
      rowPrices: prices.subarray(0, rows.length),
      columnPrices: prices.subarray(rows.length)
    }
  }

  private gainAbove(least: number, row: number): number {
    const own = this.counts[row]
    const reduced = this.reducedCosts(row)
    let largest = least
    for (let at = 0; at < own.length; at++) {
      if (-reduced[at] > largest && own[at] < this.limitOf(row, at)) largest = -reduced[at]
      if (own[at] > 0) largest = Math.max(largest, reduced[at] - this.slopeOf(row, at))
    }
    return largest
  }
}
