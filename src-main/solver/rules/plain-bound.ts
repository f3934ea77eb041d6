import type { Constraint, Program } from '@shared/proof/cases/program'
import { boundFrom, factorsOf, type Bounded } from './relaxation'

/**
 * The better of two bounds that need no search: every task, or every worker, takes the pairs that it
 * likes best. It proves a plan that fills every place, or uses everyone, to be the fullest.
 */
export function plainBound(program: Program, constraints: Constraint[]): Bounded {
  const costs = factorsOf(constraints.at(-1)!, program.lower.length)
  const [byPlaces, byCapacity] = ['places', 'capacity'].map((kind) => {
    const prices = constraints.flatMap(({ about, variables, most }, at): [number, number][] => {
      if (about.kind !== kind || variables.length === 0) return []
      const own = Float64Array.from(variables, (variable) => costs[variable]).sort()
      const isLoose = variables.reduce((sum, variable) => sum + program.upper[variable], 0) <= most
      const price = isLoose ? 0 : -own[Math.min(most, own.length) - 1]
      return price > 0 ? [[at, price]] : []
    })
    return boundFrom(constraints, program, [...prices, [constraints.length - 1, 1]])
  })
  return byPlaces.bound >= byCapacity.bound ? byPlaces : byCapacity
}
