import type { Plan } from '@shared/model/plan'
import type { Inputs } from '@shared/model/table'
import { check } from '@shared/proof/check'
import { findShortfalls } from './shortfall'
import { solve } from './solve'

export interface TimedPlan {
  plan: Plan
  solveMs: number
  verifyMs: number
}

/** The only way to a `Plan`: solve, then have the checker pass the result. */
export function makePlan(inputs: Inputs, onProgress?: (share: number) => void): TimedPlan {
  const started = performance.now()
  const solution = solve(inputs, { onProgress })
  const solved = performance.now()
  const proven = check(inputs, solution)
  if (!proven.holds) throw new Error(`The checker refused the solver's plan. ${proven.reason}`)
  const verifyMs = performance.now() - solved
  const plan = { ...solution, proven, shortfalls: findShortfalls(inputs, solution.assignments) }
  return { plan, solveMs: performance.now() - started - verifyMs, verifyMs }
}
