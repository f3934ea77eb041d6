import { roundingNote } from '../words/rounding'
import type { Verdict } from './proof'
import type { Claim } from './proof-file'

/** The verdict on the claim that a plan is the best of its table as written, not just as rounded. */
export function asBest({ inputs, solution }: Claim, verdict: Verdict): Verdict {
  if (!verdict.holds || !verdict.rounding?.noticeable) return verdict
  return { holds: false, reason: roundingNote(inputs, { ...solution, proven: verdict })! }
}
