// What pins and a repair cost: further solves, which the plan itself does not wait for.
import type { Planned } from '@shared/ipc/shifts'
import { onDay, PLAIN_DAY, type Problem } from '@shared/problem/problem'
import { pastPairs } from '@shared/shift/past-periods'
import type { Plan } from '@shared/shift/plan'
import { makePlan } from '../make-plan'
import { alternative, QUESTION_WORK } from './questions'

export function hasComparisons({ day = PLAIN_DAY }: Problem): boolean {
  return day.keep !== null || day.pins.length > 0
}

export function comparisonsOf(problem: Problem, plan: Plan): Omit<Planned, 'plan'> {
  const { pins, keep, over } = problem.day ?? PLAIN_DAY
  const afresh = onDay(problem, { keep: pastPairs(keep, over) })
  const replan = keep && alternative(afresh, keep)
  // A pin that is in the published plan would be kept anyway, and so would seem to cost nothing.
  const pinned = (replan ?? plan).proven
  if (pins.length === 0 || pinned.open) return { replan, pinning: null }
  const free = makePlan(onDay(afresh, { pins: [] }), { work: QUESTION_WORK }).plan.proven
  return { replan, pinning: free.open ? null : { pinned, free } }
}
