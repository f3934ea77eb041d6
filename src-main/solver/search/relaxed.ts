import type { Box } from '@shared/proof/cases/program'
import type { Leaf } from '@shared/proof/proof'

export interface Bounded {
  /** No plan of the case has a smaller sum of the aim. Infinite if the case has no plan. */
  bound: number
  leaf: Leaf
}

export interface Relaxed extends Bounded {
  /** The best values in fractions, and their sum of the aim. Null if there are none. */
  values: Float64Array | null
  value: number
}

export interface Relaxation {
  /** It need not look further once the bound reaches `enough`. `near` are the prices of a case like it. */
  solve(box: Box, enough: number, near?: Leaf): Relaxed
  /** The box in which the leading bundles behind some values are fixed. Null if it knows of none. */
  withBundles?(values: Float64Array, box: Box): Box | null
  /** How many splits are worth trying before one is chosen. */
  readonly tries: number
  dispose(): void
}

export const NO_BOUND: Bounded = { bound: -Infinity, leaf: { constraints: [], prices: [] } }
