// The independent checker: first whether the plan is valid, then whether any plan is better. It
// starts from the problem as the user stated it, and uses no code of the solver. docs/proof.md explains
// why its conditions are enough.
import type { Problem } from '../problem/problem'
import { withWorkToShare } from '../problem/rules/even'
import { checkCases } from './cases/check-cases'
import { checkPrices } from './check-prices'
import { unitFault } from './faults'
import type { Solution, Verdict } from './proof'
import { dayFault, planFault } from './valid'

/** A proof that holds may leave a gap: ask `isProvenBest` before calling its plan the best. */
export function check(stated: Problem, { assignments, proof }: Solution): Verdict {
  const problem = withWorkToShare(stated)
  const fault = dayFault(problem) ?? unitFault(proof) ?? planFault(problem, assignments)
  if (fault) return { holds: false, reason: fault }
  return proof.kind === 'cases'
    ? checkCases(problem, { assignments, proof })
    : checkPrices(problem, { assignments, proof })
}
