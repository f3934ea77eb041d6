// What a rule costs, from a second checked plan that is made without it.
import { formatExact, parseExact, sumExact } from '@shared/base/decimal'
import { onDay, PLAIN_DAY, priorityOf, type Priority, type Problem } from '@shared/problem/problem'
import { evenRuleOf } from '@shared/problem/rules/even'
import { loadText } from '@shared/problem/rules/load'
import { extremesOf } from '@shared/proof/cases/evenness'
import { makeProgram } from '@shared/proof/cases/make-program'
import { amountsOf, isProvenBest, type Plan } from '@shared/shift/plan'
import { compareEvenness, type Extremes } from '@shared/words/evenness'
import type { Loss, RuleCost } from '@shared/words/rule-cost'
import { makePlan } from './make-plan'

/** A fifth of a plan's own, since a whole list of rules may be waiting. */
const WORK = 2_000_000

export function ruleCost(problem: Problem, plan: Plan, id: number): RuleCost {
  const rules = problem.day?.rules?.filter((rule) => rule.id !== id)
  const free = makePlan(onDay(problem, { rules }), { work: WORK }).plan
  const loss = lossOf(problem, plan, free)
  const isOfLoads = loss?.aim === 'loads' || evenRuleOf(problem)?.id === id
  return {
    loss,
    isExact: isProvenBest(plan.proven) && isProvenBest(free.proven),
    ...(isOfLoads && { loads: free.proven.loads ?? loadsUnder(problem, plan, free) })
  }
}

/** As the rule that `free` was made without would measure them. */
function loadsUnder(problem: Problem, ruled: Plan, free: Plan): Extremes {
  const { even } = makeProgram(problem, ruled.proof.decimals)
  const { heaviest, lightest } = extremesOf(even!, problem, free.assignments).actual
  return { heaviest: loadText(heaviest), lightest: loadText(lightest) }
}

/** Null also where `free` is the worse, as an unfinished search can leave it. */
function lossOf(problem: Problem, ruled: Plan, free: Plan): Loss | null {
  const { settings, day = PLAIN_DAY, keepsLast } = problem
  const uneven = compareEvenness(ruled.proven, free.proven)
  const filled =
    (...priorities: Priority[]) =>
    ({ assignments }: Plan): number =>
      assignments
        .filter(({ task }) => priorities.includes(priorityOf(day, task)))
        .reduce((sum, { count }) => sum + count, 0)
  const counts = [
    ['must', filled('must')],
    ['needed', filled('must', 'normal')],
    ['filled', ({ proven }: Plan) => proven.filled],
    ['kept', ({ proven }: Plan) => proven.kept]
  ] as const
  for (const [aim, count] of counts) {
    if (settings.fill === 'worthwhile' && (aim === 'needed' || aim === 'filled')) continue
    if (aim === 'kept' && keepsLast && uneven !== 0) continue
    const places = count(free) - count(ruled)
    if (places !== 0) return places > 0 ? { aim, places } : null
  }
  if (uneven !== 0) return uneven > 0 ? { aim: 'loads' } : null

  const [total, surcharges] = (['total', 'surcharges'] as const).map((field) => {
    const [own, other] = [ruled, free].map(({ proven }) => parseExact(amountsOf(proven)[field]))
    const [more, less] =
      field === 'total' && settings.goal === 'score' ? [other, own] : [own, other]
    return sumExact([more, { ...less, units: -less.units }])
  })
  if (sumExact([total, surcharges]).units <= 0n) return null
  return total.units > 0n ? { aim: 'total', amount: formatExact(total) } : { aim: 'fairness' }
}
