// The only ways to a `Plan`. All go through the checker.
import { Refusal } from '@shared/base/refusal'
import { isRuled, needsCases, onDay, type Inputs } from '@shared/problem/problem'
import { ruleFault } from '@shared/problem/rules/rule'
import { check } from '@shared/proof/check'
import type { Proven, Solution } from '@shared/proof/proof'
import { pinConflict } from '@shared/shift/pins'
import type { Plan } from '@shared/shift/plan'
import { shortfallsOf } from './explain/ruled-shortfalls'
import { withFinerUnit } from './finer-unit'
import { gatherAreas } from './gather-areas'
import { NONE_FOUND, pinClash } from './rules/pin-clash'
import { Search } from './rules/search'
import { Work, type Limits } from './rules/work'
import { solve } from './solve'

export interface TimedPlan {
  plan: Plan
  solveMs: number
  verifyMs: number
}

export interface PlanOptions extends Limits {
  /** With rules, `sofar` checks and gives the best plan so far, once there is one. */
  onProgress?(share: number, sofar?: () => Plan): void
}

/** A shift with rules or periods needs `prepareFor` first. */
export function makePlan(inputs: Inputs, options: PlanOptions = {}): TimedPlan {
  const started = performance.now()
  const solution = isRuled(inputs)
    ? gathered(inputs, solveRuled(inputs, options))
    : solve(inputs, options)
  const solved = performance.now()
  const proven = passed(inputs, solution)
  const verifyMs = performance.now() - solved
  const { assignments, proof } = solution
  const finer =
    proven.rounding &&
    proof.kind !== 'cases' &&
    withFinerUnit(inputs, { assignments, proof }, proven)
  const plan = finer ? recheck(inputs, finer) : explained(inputs, solution, proven)
  return { plan, solveMs: performance.now() - started - verifyMs, verifyMs }
}

/** For a solution that was stored. */
export function recheck(inputs: Inputs, solution: Solution): Plan {
  return explained(inputs, solution, passed(inputs, solution))
}

/** A plan that is best without the rules, and meets them, is best with them. */
function solveRuled(inputs: Inputs, { onProgress, ...limits }: PlanOptions): Solution {
  const conflict = pinConflict(inputs)
  if (conflict) throw new Refusal(conflict)
  const free = needsCases(inputs) ? null : solve(onDay(inputs, { rules: [] }))
  if (free && !ruleFault(inputs, free.assignments)) return free
  const search = new Search(inputs, new Work(limits), (share, sofar) =>
    onProgress?.(share, sofar ? () => recheck(inputs, gathered(inputs, sofar())) : undefined)
  )
  const solution = search.run()
  if (solution) return solution
  throw new Refusal(search.isImpossible ? pinClash(inputs) : NONE_FOUND)
}

function gathered(inputs: Inputs, solution: Solution): Solution {
  return { ...solution, assignments: gatherAreas(inputs, solution.assignments) }
}

function passed(inputs: Inputs, solution: Solution): Proven {
  const verdict = check(inputs, solution)
  if (!verdict.holds) throw new Error(`The checker refused the plan. ${verdict.reason}`)
  return verdict
}

function explained(inputs: Inputs, solution: Solution, proven: Proven): Plan {
  return { ...solution, proven, shortfalls: shortfallsOf(inputs, { ...solution, proven }) }
}
