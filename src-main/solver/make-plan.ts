// The only ways to a `Plan`. All go through the checker.
import { Refusal } from '@shared/base/refusal'
import { isRuled, needsCases, onDay, type Problem } from '@shared/problem/problem'
import { withWorkToShare } from '@shared/problem/rules/even'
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
import { withHighs } from './search/highs'
import { Work, type Limits } from './search/work'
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
export function makePlan(problem: Problem, options: PlanOptions = {}): TimedPlan {
  const started = performance.now()
  const solution = isRuled(problem) ? solveRuled(problem, options) : solve(problem, options)
  const solved = performance.now()
  const proven = passed(problem, solution)
  const verifyMs = performance.now() - solved
  const { assignments, proof } = solution
  const finer =
    proven.rounding &&
    proof.kind !== 'cases' &&
    withFinerUnit(problem, { assignments, proof }, proven)
  const plan = finer ? recheck(problem, finer) : explained(problem, solution, proven)
  return { plan, solveMs: performance.now() - started - verifyMs, verifyMs }
}

/** For a solution that was stored. */
export function recheck(problem: Problem, solution: Solution): Plan {
  return explained(problem, solution, passed(problem, solution))
}

/** A plan that is best without the rules, and meets them, is best with them. */
function solveRuled(stated: Problem, { onProgress, ...limits }: PlanOptions): Solution {
  const problem = withWorkToShare(stated)
  const conflict = pinConflict(problem)
  if (conflict) throw new Refusal(conflict)
  const free = needsCases(problem) ? null : solve(onDay(problem, { rules: [] }))
  if (free && !ruleFault(problem, free.assignments)) return gathered(problem, free)
  const search = new Search(problem, new Work(limits), (share, sofar) =>
    onProgress?.(share, sofar ? () => recheck(stated, gathered(problem, sofar())) : undefined)
  )
  const solution = withHighs(() => search.run())
  if (solution) return gathered(problem, solution)
  throw new Refusal(search.isImpossible ? pinClash(problem) : NONE_FOUND)
}

function gathered(problem: Problem, solution: Solution): Solution {
  return { ...solution, assignments: gatherAreas(problem, solution.assignments) }
}

function passed(problem: Problem, solution: Solution): Proven {
  const verdict = check(problem, solution)
  if (!verdict.holds) throw new Error(`The checker refused the plan. ${verdict.reason}`)
  return verdict
}

function explained(problem: Problem, solution: Solution, proven: Proven): Plan {
  return { ...solution, proven, shortfalls: shortfallsOf(problem, solution) }
}
