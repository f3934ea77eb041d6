// The innermost loop of both engines. Most of a hard solve is spent here.
import type { Row } from '@shared/problem/row'

/**
 * The first pair from `from` and before `end` with `factor * cell + price` under the cutoff, or else
 * `end`. With a whole cutoff and prices it misses no pair whose exact cost + price is under the
 * cutoff, since that is then under by at least 1. It may stop at one that only ties.
 */
export function nextUnder(
  cutoff: number,
  { tasks: columns, values: cells }: Row,
  factor: number,
  prices: Float64Array,
  from: number,
  end: number
): number {
  let at = from
  if (columns.length === prices.length) {
    // A full row needs no look-up of its columns. Unrolled, this is nearly twice as fast.
    for (const last = end - 3; at < last; at += 4) {
      if (factor * cells[at] + prices[at] < cutoff) return at
      if (factor * cells[at + 1] + prices[at + 1] < cutoff) return at + 1
      if (factor * cells[at + 2] + prices[at + 2] < cutoff) return at + 2
      if (factor * cells[at + 3] + prices[at + 3] < cutoff) return at + 3
    }
  }
  while (at < end && factor * cells[at] + prices[columns[at]] >= cutoff) at++
  return at
}
