// "What if?" about a plan. Each answer is a second plan that the checker has passed.
import { Refusal } from '@shared/base/refusal'
import { changesBetween, movesBetween } from '@shared/problem/moves'
import { onDay, PLAIN_DAY, type Assignment, type Problem } from '@shared/problem/problem'
import type { Alternative, Plan } from '@shared/shift/plan'
import { makePlan } from '../make-plan'

/** Under rules. Someone is waiting for the answer, and cover is asked for a whole list. */
export const QUESTION_WORK = 500_000

/** The best plan for another problem, as it differs from the one before. */
export function alternative(other: Problem, before: Assignment[]): Alternative {
  return asAlternative(before, makePlan(other, { work: QUESTION_WORK }).plan)
}

/**
 * The repair if this worker drops out. Like any repair, it keeps pairs before it evens out loads.
 * Unticking them in a draft plans afresh, so where a task would be short, that plan is the answer.
 */
export function cover(problem: Problem, plan: Plan, worker: number, isDraft = false): Alternative {
  const { absent, pins } = problem.day ?? PLAIN_DAY
  const day = {
    absent: [...absent, worker].sort((a, b) => a - b),
    pins: pins.filter((pin) => pin.worker !== worker)
  }
  try {
    const repaired = { ...onDay(problem, { ...day, keep: plan.assignments }), keepsLast: false }
    const repair = alternative(repaired, plan.assignments)
    if (!isDraft || repair.emptied.length === 0) return repair
    const others = problem.day?.keep?.filter((pair) => pair.worker !== worker)
    const unticked = problem.keepsLast ? { ...day, keep: others?.length ? others : null } : day
    return alternative(onDay(problem, unticked), plan.assignments)
  } catch (error) {
    // On its own, the refusal would read as a fault of the plan on screen.
    throw error instanceof Refusal ? new Refusal(`There would be no plan. ${error.message}`) : error
  }
}

export function asAlternative(
  before: Assignment[],
  { assignments, proven }: Pick<Plan, 'assignments' | 'proven'>
): Alternative {
  const gained = new Map<number, number>()
  for (const { task, count } of changesBetween(before, assignments))
    gained.set(task, (gained.get(task) ?? 0) + count)
  const tasksWhere = (sign: number): number[] =>
    [...gained].flatMap(([task, count]) => (count * sign > 0 ? task : []))
  return {
    proven,
    moves: movesBetween(before, assignments),
    emptied: tasksWhere(-1),
    filled: tasksWhere(1),
    ...(proven.open && { isUnproven: true })
  }
}
