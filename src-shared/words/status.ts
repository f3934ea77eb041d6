// How a plan stands, as the window, paper, the command line and the workbook all say it.
import { formatNumber } from '../base/locale'
import { counted, listed } from '../base/names'
import { duringText, placeCount } from '../problem/periods'
import {
  hasPriorities,
  hasSurcharges,
  isTickTable,
  PLAIN_DAY,
  type FillRule,
  type Problem
} from '../problem/problem'
import type { OpenAim } from '../proof/proof'
import { claimedStatus } from '../proof/proof-file'
import { keepsAhead } from '../shift/past-periods'
import { amountsOf, type Plan } from '../shift/plan'
import type { Table } from '../table/table'
import { amountWithUnit } from './amounts'
import type { ShowAmount } from './changes'
import { loadRangeText } from './loads'
import { roundingPhrase } from './rounding'

export interface PlanStatus {
  places: string
  /** With the range of loads. Null in a table of ticks without loads, where there is nothing to add up. */
  total: string | null
  proven: string
}

type Stated = Pick<Plan, 'proven'> & Partial<Pick<Plan, 'assignments'>>

export function planStatus(problem: Problem, plan: Stated, show: ShowAmount): PlanStatus {
  const { status, filled, rounded, rounding, open } = plan.proven
  const places = `${formatNumber(filled)} of ${counted(placeCount(problem), 'place')}`
  if (claimedStatus(plan.proven) === 'unknown')
    return {
      places: 'No plan was found that fills every place',
      total: `the fullest has ${places}`,
      proven: 'not proven'
    }
  if (status === 'infeasible')
    return { places: 'No plan fills every place', total: `at most ${places}`, proven: 'proven' }
  const label = problem.settings.goal === 'cost' ? 'total' : 'total score'
  const amounts = [
    plan.assignments && loadRangeText(problem, plan.assignments),
    !isTickTable(problem) && `${label} ${show(amountsOf(plan.proven).total)}`
  ]
  return {
    places: `${places} filled`,
    total: amounts.filter(Boolean).join(' · ') || null,
    proven: open
      ? gapPhrase(open, show)
      : rounding?.noticeable
        ? roundingPhrase(problem, rounding, rounding.noticeable, show)
        : `${bestPhrase(problem)}${rounded ? ', after rounding' : ''}`
  }
}

/** With amounts as plain decimals, for files and the command line. */
export function plainStatus(
  table: Problem & Partial<Pick<Table, 'unit' | 'numberStyle'>>,
  plan: Stated
): string {
  return statusLine(table, plan, (amount) => amountWithUnit({ unit: '', ...table }, amount, String))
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

/** What is proven of a plan that may not be the best. */
function gapPhrase({ aim, gap }: OpenAim, show: ShowAmount): string {
  if (aim === 'total') return `proven within ${show(gap)} of the best`
  if (aim === 'heaviest' || aim === 'lightest')
    return `the ${aim} load is proven within ${formatNumber(gap)} of the best`
  const more = `${formatNumber(gap)} more`
  if (aim === 'kept') return `meets every rule, but another plan might keep up to ${more} in place`
  const which = aim === 'must' ? ' that must be filled' : ''
  return `meets every rule, but another plan might fill up to ${more} ${gap === '1' ? 'place' : 'places'}${which}`
}

export const FILL_RULE_NAMES: Record<FillRule, string> = {
  most: 'As many places as possible',
  all: 'Every place, or no plan',
  worthwhile: 'Only where it improves the total'
}
