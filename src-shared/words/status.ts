// How a plan stands, as the window and the printed board say it. Files have `statusParts`.
import { counted, listed } from '../base/names'
import { duringText } from '../problem/periods'
import { hasPriorities, isTickTable, PLAIN_DAY, type Problem } from '../problem/problem'
import { keepsAhead } from '../shift/past-periods'
import { amountsOf, isProvenBest, type Plan } from '../shift/plan'
import type { ShowAmount } from './changes'
import { loadRangeText } from './loads'
import { hasSurcharges, statusParts } from './plan'

export interface PlanStatus {
  places: string
  /** With the range of loads. Null in a table of ticks without loads, where there is nothing to add up. */
  total: string | null
  proven: string
}

type Stated = Pick<Plan, 'proven'> & Partial<Pick<Plan, 'assignments'>>

export function planStatus(problem: Problem, plan: Stated, show: ShowAmount): PlanStatus {
  const [places, atMost, proven] = statusParts(problem, plan, show)
  if (plan.proven.status === 'infeasible') return { places, total: atMost, proven }
  const label = problem.settings.goal === 'cost' ? 'total' : 'total score'
  const amounts = [
    plan.assignments && loadRangeText(problem, plan.assignments),
    !isTickTable(problem) && `${label} ${show(amountsOf(plan.proven).total)}`
  ]
  return {
    places,
    total: amounts.filter(Boolean).join(' · ') || null,
    proven: isProvenBest(plan.proven)
      ? `${bestPhrase(problem)}${plan.proven.rounded ? ', after rounding' : ''}`
      : proven
  }
}

export function statusLine(problem: Problem, plan: Stated, show: ShowAmount): string {
  const { places, total, proven } = planStatus(problem, plan, show)
  return [places, total ?? [], proven].flat().join(' · ')
}

/** Names all that the plan had to respect, since it is the best only among such plans. */
function bestPhrase(problem: Problem): string {
  const { pins, bars, rules = [] } = problem.day ?? PLAIN_DAY
  const keep = keepsAhead(problem.day)
  const [only, ...others] = [...pins, ...bars]
  const isOnePair = only !== undefined && others.length === 0
  const settings = [
    ...(rules.length > 0 ? [rules.length > 1 ? counted(rules.length, 'rule') : 'rule'] : []),
    ...(!isOnePair && pins.length > 0 ? [counted(pins.length, 'pin')] : []),
    ...(!isOnePair && bars.length > 0 ? [counted(bars.length, 'bar')] : []),
    ...(hasPriorities(problem.day) ? ['priorities'] : []),
    ...(hasSurcharges(problem) ? ['fairness settings'] : [])
  ]
  const conditions = settings.length > 0 ? [`follows your ${listed(settings)}`] : []
  if (isOnePair) {
    const [worker, task] = [problem.workers[only.worker], problem.tasks[only.task]]
    conditions.unshift(
      `keeps ${worker.name} ${pins.length > 0 ? 'on' : 'off'} ${task.name}${duringText(problem, pins[0]?.period)}`
    )
  }
  if (problem.keepsLast) conditions.unshift('keeps people in place')
  if (problem.isHeld)
    return `proven smallest change${conditions.length > 0 ? ` that ${conditions.join(' and ')}` : ''}`
  if (conditions.length === 0) return keep ? 'proven best repair' : 'proven best'
  return `proven best ${keep && !problem.keepsLast ? 'repair' : 'plan'} that ${conditions.join(' and ')}`
}
