// Least rank first, and least cost among the placements of least rank, with no big weights.
//
// The first solve gives prices for the ranks. By complementary slackness, the placements of least
// rank are exactly those that use no arc of positive reduced rank and every arc of negative one. The
// second solve is over the arcs that are left, so it has the whole range of exact numbers for costs.
import type { Row } from '@shared/problem/row'
import { placeConvex } from './convex'
import type { Sides } from './flow'
import { placeRows, type Link, type Placement, type PlaceOptions } from './place-rows'

/** One row's arcs, by ascending column. */
export interface Arcs {
  columns: Uint16Array
  ranks: Float64Array
  costs: Float64Array
}

export interface TwoAims {
  links: { row: number; column: number; count: number }[]
  byRank: Placement
  byCost: Placement
}

/**
 * The needs must add up to the capacities, so that every column ends up full whatever its price.
 * `slopes` are those of a `ConvexNetwork`, and change costs only.
 */
export function placeByTwoAims(
  sides: Sides,
  arcs: Arcs[],
  slopes: Float64Array,
  options: PlaceOptions
): TwoAims {
  const place = (counts: Sides, rows: Row[], how: PlaceOptions): Placement => {
    const scale = { decimals: 0, factor: 1, lowest: 0, highest: 0 }
    for (const { values } of rows) {
      for (let at = 0; at < values.length; at++) {
        if (values[at] < scale.lowest) scale.lowest = values[at]
        if (values[at] > scale.highest) scale.highest = values[at]
      }
    }
    return placeRows({ ...counts, rows, scale }, how)
  }
  // Ranks are nearly all ties, over which an auction only has price wars.
  const byRank = place(
    sides,
    arcs.map(({ columns, ranks }) => ({ tasks: columns, values: ranks })),
    { start: 'cold', ...options }
  )

  const rest = { ...sides, needs: sides.needs.slice(), capacities: sides.capacities.slice() }
  const forced: TwoAims['links'] = []
  const rows = arcs.map(({ columns, ranks, costs }, row): Row => {
    const left = {
      tasks: new Uint16Array(columns.length),
      values: new Float64Array(columns.length)
    }
    let size = 0
    for (let at = 0; at < columns.length; at++) {
      const column = columns[at]
      const reduced = ranks[at] + byRank.columnPrices[column] - byRank.rowPrices[row]
      if (reduced === 0) {
        left.tasks[size] = column
        left.values[size++] = costs[at]
      } else if (reduced < 0) {
        // Only an arc that may be used once can be below 0.
        forced.push({ row, column, count: 1 })
        rest.needs[row]--
        rest.capacities[column]--
      }
    }
    return { tasks: left.tasks.subarray(0, size), values: left.values.subarray(0, size) }
  })
  const isLeft = ({ row, column, cost }: Link): boolean =>
    cost + byRank.columnPrices[column] === byRank.rowPrices[row]
  const byCost = slopes.some((slope) => slope > 0)
    ? placeConvex({ ...rest, rows, slopes }, byRank.links.filter(isLeft), options)
    : place(rest, rows, options)
  return { links: [...forced, ...byCost.links], byRank, byCost }
}
