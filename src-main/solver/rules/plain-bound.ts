// A bound that needs no search: every task, or every worker, takes the pairs that it likes best, until
// as many places are filled as must be. It proves a plan that fills every place to be the fullest, and
// one whose heaviest load is the average to be the most even.
import type { Constraint, Program } from '@shared/proof/cases/program'
import type { Bounded } from '../search/relaxed'
import type { Priced } from './part-model'
import { boundFrom, factorsOf } from './relaxation'

export function plainBound(program: Program, constraints: Constraint[]): Bounded {
  const aimAt = constraints.length - 1
  const choices = [[], averaging(program, constraints)].filter(
    (base, at) => at === 0 || base.length > 0
  )
  const bounds = choices.flatMap((base) => {
    const costs = factorsOf(constraints[aimAt], program.lower.length)
    for (const [at, price] of base)
      constraints[at].variables.forEach(
        (one, term) => (costs[one] += price * constraints[at].factors[term])
      )
    return ['places', 'capacity'].map((kind) => {
      const prices = [...base, ...pricesOf(kind, program, constraints, costs)].sort(
        ([a], [b]) => a - b
      )
      return boundFrom(constraints, program, [...prices, [aimAt, 1]])
    })
  })
  return bounds.reduce((a, b) => (b.bound > a.bound ? b : a))
}

/** For an aim on a load: equal prices on the workers' constraints, which together say "the average". */
function averaging({ even }: Program, constraints: Constraint[]): Priced {
  const [load] = constraints.at(-1)!.variables
  if (!even || (load !== even.heaviest && load !== even.lightest)) return []
  const price = 1 / even.shares.reduce((sum, share) => sum + share, 0)
  return constraints.flatMap(({ about, variables }, at): Priced =>
    about.kind === 'rule' && variables.at(-1) === load ? [[at, price]] : []
  )
}

function pricesOf(
  kind: string,
  { upper }: Program,
  constraints: Constraint[],
  costs: Float64Array
): Priced {
  const choosers = constraints.flatMap(({ about, variables, most }, at) => {
    if (about.kind !== kind || variables.length === 0) return []
    const isLoose = variables.reduce((sum, one) => sum + upper[one], 0) <= most
    return {
      at,
      isLoose,
      best: Float64Array.from(variables, (one) => costs[one])
        .sort()
        .subarray(0, most)
    }
  })
  // A place is worth what the last one that has to be filled costs.
  const filledAt = constraints.findIndex(
    ({ about }) => about.kind === 'aim' && about.aim === 'filled'
  )
  const needed =
    filledAt >= 0 && filledAt < constraints.length - 1 ? -constraints[filledAt].most : 0
  const offers = Float64Array.from(choosers.flatMap(({ best }) => [...best])).sort()
  const worth = needed > 0 ? Math.max(offers[Math.min(needed, offers.length) - 1] ?? 0, 0) : 0
  const prices = choosers.map(({ at, isLoose, best }): Priced[number] => [
    at,
    isLoose ? 0 : worth - best.at(-1)!
  ])
  return [...prices, [filledAt, worth] as Priced[number]].filter(([, price]) => price > 0)
}
