// What a rule costs, from a second checked plan that is made without it.
import { onDay, PLAIN_DAY, priorityOf, type Priority } from '@shared/model/day'
import { formatExact, parseExact, sumExact } from '@shared/model/decimal'
import { amountsOf, isProvenBest, type Plan } from '@shared/model/plan'
import type { Inputs } from '@shared/model/table'
import type { Loss, RuleCost } from '@shared/words/rule-cost'
import { makePlan } from './make-plan'

/** A fifth of a plan's own, since a whole list of rules may be waiting. */
const WORK = 2_000_000

export function ruleCost(inputs: Inputs, plan: Plan, id: number): RuleCost {
  const rules = inputs.day?.rules?.filter((rule) => rule.id !== id)
  const free = makePlan(onDay(inputs, { rules }), { work: WORK }).plan
  return {
    loss: lossOf(inputs, plan, free),
    isExact: isProvenBest(plan.proven) && isProvenBest(free.proven)
  }
}

/** Null also where `free` is the worse, as an unfinished search can leave it. */
function lossOf({ settings, day = PLAIN_DAY }: Inputs, ruled: Plan, free: Plan): Loss | null {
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
    const places = count(free) - count(ruled)
    if (places !== 0) return places > 0 ? { aim, places } : null
  }

  const [total, surcharges] = (['total', 'surcharges'] as const).map((field) => {
    const [own, other] = [ruled, free].map(({ proven }) => parseExact(amountsOf(proven)[field]))
    const [more, less] =
      field === 'total' && settings.goal === 'score' ? [other, own] : [own, other]
    return sumExact([more, { ...less, units: -less.units }])
  })
  if (sumExact([total, surcharges]).units <= 0n) return null
  return total.units > 0n ? { aim: 'total', amount: formatExact(total) } : { aim: 'fairness' }
}
