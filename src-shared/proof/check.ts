// The independent checker: first whether the plan is valid, then whether any plan is better. It
// rebuilds the problem from the user's inputs, and uses no code of the solver. docs/proof.md explains
// why its conditions are enough.
import type { Inputs } from '../problem/problem'
import { checkCases } from './cases/check-cases'
import { checkPrices } from './check-prices'
import { unitFault } from './faults'
import type { Solution, Verdict } from './proof'
import { dayFault, planFault } from './valid'

/** A proof that holds may leave a gap: ask `isProvenBest` before calling its plan the best. */
export function check(inputs: Inputs, { assignments, proof }: Solution): Verdict {
  const fault = dayFault(inputs) ?? unitFault(proof) ?? planFault(inputs, assignments)
  if (fault) return { holds: false, reason: fault }
  return proof.kind === 'cases'
    ? checkCases(inputs, { assignments, proof })
    : checkPrices(inputs, { assignments, proof })
}
