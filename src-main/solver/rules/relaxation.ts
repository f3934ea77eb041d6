// What the search asks of each case: a bound, the prices that prove it, and where to split.
import { excessOf } from '@shared/proof/cases/leaf'
import type { Box, Bundle, Constraint, Program, Sum } from '@shared/proof/cases/program'
import type { Leaf } from '@shared/proof/proof'
import type { Splittable } from '../search/case-tree'
import { NO_BOUND, type Bounded } from '../search/relaxed'

/** Most prices are simple fractions, which these make whole without a long row of digits. */
const TIDY_SCALES = [1, 2, 6, 60, 2520]

/**
 * Rounds prices to whole numbers, and finds in exact arithmetic what they prove. `prices` has a
 * position and a price for some constraints, ascending. Without the aim's, they can only show that
 * the case is empty.
 */
export function boundFrom(
  constraints: Constraint[],
  box: Box,
  prices: [number, number][],
  bundles?: Bundle[]
): Bounded {
  const size = prices.reduce((sum, [at, price]) => sum + price * largestFactor(constraints[at]), 0)
  const finest = 2 ** Math.min(30, Math.floor(Math.log2(2 ** 44 / size)))
  const isWhole = (scale: number): boolean =>
    scale <= finest &&
    prices.every(([, price]) => Math.abs(price * scale - Math.round(price * scale)) < 1e-7)
  const scale = TIDY_SCALES.find(isWhole) ?? Math.max(finest, 1)
  const leaf: Leaf = { constraints: [], prices: [], ...(bundles && { bundles: true }) }
  for (const [at, price] of prices) {
    if (Math.round(price * scale) <= 0) continue
    leaf.constraints.push(at)
    leaf.prices.push(Math.round(price * scale))
  }
  const excess = excessOf({ constraints, bundles: bundles ?? [] }, box, leaf)
  if (excess === null) return NO_BOUND
  if (leaf.constraints.at(-1) !== constraints.length - 1)
    return excess > 0n ? { bound: Infinity, leaf } : NO_BOUND
  const weight = BigInt(leaf.prices.at(-1)!)
  const roundedUp = excess / weight + (excess % weight > 0n ? 1n : 0n)
  return { bound: Number(roundedUp), leaf }
}

const largestFactors = new WeakMap<Sum, number>()

export function largestFactor(sum: Sum): number {
  if (!largestFactors.has(sum))
    largestFactors.set(
      sum,
      sum.factors.reduce((most, factor) => Math.max(most, Math.abs(factor)), 1)
    )
  return largestFactors.get(sum)!
}

export function valueOf({ variables, factors }: Sum, values: ArrayLike<number>): number {
  let sum = 0
  for (let at = 0; at < variables.length; at++) sum += factors[at] * values[variables[at]]
  return sum
}

/** One for each of `count` variables. */
export function factorsOf({ variables, factors }: Sum, count: number): Float64Array {
  const all = new Float64Array(count)
  variables.forEach((variable, at) => (all[variable] = factors[at]))
  return all
}

/** The helpers that say whether a worker has an area. */
export function areaHelpers({ bundles }: Program): Set<number> {
  return new Set(bundles.flatMap(({ areas }) => areas?.helpers ?? []))
}

/** A helper speaks of many pairs at once, which makes for a more even split: most of all a count. */
export function splittable(program: Program): Splittable {
  const { pairs, lower, upper } = program
  const areas = areaHelpers(program)
  return {
    lower,
    upper,
    urgency(variable, isNew) {
      if (variable < pairs.length) return 1
      if (upper[variable] > 1) return 1e12
      return areas.has(variable) ? 1e6 : isNew ? 4 : 1
    }
  }
}
