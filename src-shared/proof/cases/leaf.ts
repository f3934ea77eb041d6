// One case. Add up the constraints, each times its price. If the sum's left side exceeds its right
// even where every variable takes its most favourable value, the case holds no plan.
import type { Leaf } from '../proof'
import type { Box, Constraint } from './program'

/** By how much the left side exceeds the right, at least. Null if the prices are malformed. */
export function excessOf(constraints: Constraint[], box: Box, leaf: Leaf): bigint | null {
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
  for (let variable = 0; variable < weights.length; variable++) {
    const weight = weights[variable]
    const value = weight > 0 ? box.lower[variable] : box.upper[variable]
    if (weight !== 0 && value !== 0) excess += BigInt(weight) * BigInt(value)
  }
  return excess
}
