// "What if this task goes to someone else?" The answer is the plan that moves least else.
import { Refusal } from '@shared/base/refusal'
import type { TriedMove } from '@shared/ipc/shifts'
import { onDay, samePair, type Problem } from '@shared/problem/problem'
import { withMove, type HandMove } from '@shared/shift/hand-move'
import type { Plan } from '@shared/shift/plan'
import { makePlan } from '../make-plan'
import { asAlternative, QUESTION_WORK } from './questions'
import { whyNot } from './why-not'

/** A repair stays near the published plan, and any other plan near itself. */
export function tryMove(
  problem: Problem,
  plan: Plan,
  move: HandMove,
  isRepair: boolean
): TriedMove {
  const { task, from, to } = move
  const pair = { worker: to, task }
  if (plan.assignments.some((own) => samePair(own, pair)))
    return { reason: `${problem.workers[to].name} is on ${problem.tasks[task].name} already.` }
  const pins = (problem.day?.pins ?? []).filter(
    (pin) => !(pin.task === task && pin.worker === from) && !samePair(pin, pair)
  )
  const keep = isRepair ? (problem.day?.keep ?? null) : withMove(plan.assignments, move)
  const asked = { ...onDay(problem, { pins, keep }), keepsLast: false }
  try {
    const best = makePlan(onDay(asked, { pins: [...pins, pair] }), { work: QUESTION_WORK }).plan
    return { ...asAlternative(plan.assignments, best), assignments: best.assignments }
  } catch (error) {
    if (!(error instanceof Refusal)) throw error
    const answer = whyNot(asked, plan, pair)
    return 'reason' in answer ? answer : { reason: error.message }
  }
}
