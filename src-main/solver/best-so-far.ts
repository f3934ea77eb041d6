import type { Plan } from '@shared/shift/plan'

/** A plan of a solve that is still at work. One that is final waits only for its comparisons. */
export interface Sofar {
  plan: Plan
  isFinal: boolean
}

const LEAST_PAUSE_MS = 400
/** Checking a plan takes time from the search, which must have this many times as much. */
const SEARCH_PER_CHECK = 5

/**
 * Passes on the first plan at once, since the search may then be silent for seconds, and later ones
 * now and then, if they prove more. The clock decides only what is shown meanwhile, never the result.
 */
export function passingOn(
  tell: (sofar: Sofar) => void,
  now = (): number => performance.now()
): (best: () => Plan) => void {
  let due = -Infinity
  let told = ''
  return (best) => {
    const started = now()
    if (started < due) return
    const plan = best()
    const proven = JSON.stringify(plan.proven)
    if (proven !== told) tell({ plan, isFinal: false })
    told = proven
    due = now() + Math.max(LEAST_PAUSE_MS, SEARCH_PER_CHECK * (now() - started))
  }
}
