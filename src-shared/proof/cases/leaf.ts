// One case. Add up the constraints, each times its price. If the sum's left side exceeds its right
// even where every variable takes its most favourable value, the case holds no plan. With `bundles`,
// a worker's variables take those values together, as their best bundle.
import type { Leaf } from '../proof'
import { bestBundle, variablesOf } from './bundle'
import type { Box, Bundle, Constraint } from './program'

/** What a case is judged by: the program's constraints with those of the aims, and its bundles. */
export interface Conditions {
  constraints: Constraint[]
  bundles: Bundle[]
}

/** Stands for an excess without end, where no values fit the box at all. */
const ENDLESS = 2n ** 200n

/** By how much the left side exceeds the right, at least. Null if the prices are malformed. */
export function excessOf(
  { constraints, bundles }: Conditions,
  box: Box,
  leaf: Leaf
): bigint | null {
  if (leaf.prices.length !== leaf.constraints.length) return null
  const weights = new Float64Array(box.lower.length)
  let excess = 0n
  for (const [at, position] of leaf.constraints.entries()) {
    const price = leaf.prices[at]
    const constraint = Number.isInteger(position) ? constraints[position] : undefined
    if (!constraint || !Number.isSafeInteger(price) || price < 0) return null
    const { variables, factors, most } = constraint
    excess -= BigInt(price) * BigInt(most)
    for (let term = 0; term < variables.length; term++) {
      // Whole doubles are exact below 2^53, and a result that is not exact is not below it.
      const product = price * factors[term]
      const weight = (weights[variables[term]] += product)
      if (!(Math.max(Math.abs(product), Math.abs(weight)) < 2 ** 53)) return null
    }
  }
  const within = leaf.bundles ? narrowed(box, constraints) : box
  if (!within) return ENDLESS
  for (const bundle of leaf.bundles ? bundles : []) {
    const own = variablesOf(bundle)
    if (own.reduce((sum, one) => sum + Math.abs(weights[one]), 0) >= 2 ** 53) return null
    const { weight } = bestBundle(bundle, weights, within)
    if (weight === Infinity) return ENDLESS
    excess += BigInt(weight)
    for (const one of own) weights[one] = 0
  }
  for (let variable = 0; variable < weights.length; variable++) {
    const weight = weights[variable]
    const value = weight > 0 ? within.lower[variable] : within.upper[variable]
    if (weight !== 0 && value !== 0) excess += BigInt(weight) * BigInt(value)
  }
  return excess
}

/** The aims on the heaviest and the lightest load each limit one variable. Null if that empties the box. */
export function narrowed(box: Box, constraints: Constraint[]): Box | null {
  const [lower, upper] = [[...box.lower], [...box.upper]]
  for (let at = constraints.length - 1; constraints[at]?.about.kind === 'aim'; at--) {
    const { about, variables, most } = constraints[at]
    const [one] = variables
    if (about.kind !== 'aim' || (about.aim !== 'heaviest' && about.aim !== 'lightest')) continue
    if (about.aim === 'heaviest') upper[one] = Math.min(upper[one], most)
    else lower[one] = Math.max(lower[one], -most)
    if (lower[one] > upper[one]) return null
  }
  return { lower, upper }
}
