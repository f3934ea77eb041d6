// "Why not this pair?" The answer is the best plan that has it, or what forbids it.
import { Refusal } from '@shared/base/refusal'
import { joinedMoves } from '@shared/problem/moves'
import { duringText, inPeriod, isOver, ofPeriod, periodPositions } from '@shared/problem/periods'
import {
  isRuled,
  onDay,
  PLAIN_DAY,
  samePair,
  type Pin,
  type Problem
} from '@shared/problem/problem'
import { cellOf } from '@shared/problem/row'
import { ruleSentence } from '@shared/problem/rules/rule'
import type { Rule } from '@shared/problem/rules/schema'
import { pinConflict } from '@shared/shift/pins'
import type { Alternative, Plan } from '@shared/shift/plan'
import { expiredPair, ranOutSentence } from '@shared/table/expiry'
import { makePlan } from '../make-plan'
import { fewest } from '../rules/pin-clash'
import { planOrder } from '../rules/plan-order'
import { Search } from '../rules/search'
import { Work } from '../search/work'
import { withFewestSwaps } from './fewest-swaps'
import { alternative, asAlternative, QUESTION_WORK } from './questions'

/** So many can be taken in at a glance. */
const FEW_MOVES = 8

/** With periods, a pair that names none is asked of each that is still to come, and the best counts. */
export function whyNot(problem: Problem, plan: Plan, pair: Pin): Alternative | { reason: string } {
  const pins: Pin[] =
    problem.day?.periods && pair.period === undefined
      ? periodPositions(problem).flatMap((period) =>
          isOver(problem, period) ? [] : { ...pair, period }
        )
      : [pair]
  const hindrance = reasonAgainst(problem, plan, pins)
  if (hindrance) return { reason: hindrance }

  const wanted = pins.filter((pin) => !reasonAgainst(problem, plan, [pin]))
  const work = QUESTION_WORK / Math.sqrt(wanted.length)
  const tries = wanted.flatMap((pin) => {
    const pinned = withPin(problem, pin)
    try {
      return { pin, pinned, best: makePlan(pinned, { work }).plan }
    } catch (error) {
      if (error instanceof Refusal) return []
      throw error
    }
  })
  if (tries.length === 0) return { reason: rulesAgainst(problem, wanted, work) }

  const { pin, pinned, best } = tries.reduce((a, b) => (isBetter(problem, b.best, a.best) ? b : a))
  const answer = asAlternative(
    plan.assignments,
    withFewestSwaps(pinned, plan.assignments, best, pin)
  )
  const smaller = smallerChange(pinned, plan, answer)
  return {
    ...answer,
    ...(smaller && { smaller }),
    ...(tries.some((one) => one.best.proven.open) && { isUnproven: true })
  }
}

/**
 * Rotation ties the periods together, so the best plan with one more pair may move nearly everyone
 * to gain very little. A repair needs no such second answer: it moves the fewest already.
 */
function smallerChange(pinned: Problem, plan: Plan, best: Alternative): Alternative | undefined {
  const size = ({ moves }: Alternative): number => joinedMoves(moves).length
  if (!isRuled(pinned) || pinned.day!.keep || size(best) <= FEW_MOVES) return undefined
  try {
    const near = { ...onDay(pinned, { keep: plan.assignments }), keepsLast: false }
    const repair = alternative(near, plan.assignments)
    return size(repair) < size(best) ? repair : undefined
  } catch (error) {
    if (error instanceof Refusal) return undefined
    throw error
  }
}

function withPin(problem: Problem, pin: Pin): Problem {
  return onDay(problem, { pins: [...(problem.day?.pins ?? []), pin] })
}

/** What stands against a pair in all of some periods, short of the rules. */
function reasonAgainst(problem: Problem, plan: Plan, pins: Pin[]): string | null {
  const [pair] = pins
  const [who, what] = [problem.workers[pair.worker], problem.tasks[pair.task]]
  const { absent, bars } = problem.day ?? PLAIN_DAY
  const expired = expiredPair(problem, pair)
  if (expired) return ranOutSentence(problem, expired)
  if (cellOf(problem.rows[pair.worker], pair.task) === null)
    return `The table says that ${who.name} cannot do ${what.name}.`
  if (absent.includes(pair.worker)) return `${who.name} is out.`
  if (bars.some((bar) => samePair(bar, pair)))
    return `${who.name} is barred from ${what.name} for this shift.`
  if (who.capacity === 0) return `${who.name} has a capacity of 0.`
  const held = pins.find(({ period = 0 }) =>
    ofPeriod(plan.assignments, period).some((own) => samePair(own, pair))
  )
  if (held) return `${who.name} is on ${what.name} already${duringText(problem, held.period)}.`

  const reasons = pins.map((pin) => {
    const part = inPeriod(problem, pin.period ?? 0)
    const during = duringText(problem, pin.period)
    if (isOver(problem, pin.period)) return 'That period is over.'
    if (part.day?.absent.includes(pin.worker)) return `${who.name} is out${during}.`
    if (part.tasks[pin.task].places === 0)
      return `${what.name} needs nobody${during || ' on this shift'}.`
    const conflict = pinConflict(withPin(problem, pin))
    return conflict && `That would clash with a pin. With both, ${conflict}`
  })
  return reasons.every(Boolean) ? [...new Set(reasons)].slice(0, 3).join(' ') : null
}

/** Of two plans by cases, one aim after another. */
function isBetter(problem: Problem, plan: Plan, other: Plan): boolean {
  const decimals = Math.min(plan.proof.decimals, other.proof.decimals)
  return planOrder(problem, decimals)(plan.assignments, other.assignments) < 0
}

/** Names a few rules that are enough to forbid each of the pins. */
function rulesAgainst(problem: Problem, wanted: Pin[], units: number): string {
  const day = problem.day ?? PLAIN_DAY
  const forbid = (rules: Rule[], pins: Pin[]): boolean =>
    wanted.every((pin) => {
      const work = new Work({ work: units })
      const asked = onDay(problem, { rules, pins: [...pins, pin] })
      // A search that ran out of work has shown nothing.
      return !new Search(asked, work).run('any') && work.share < 1
    })
  if (!forbid(day.rules ?? [], day.pins))
    return 'A short search found no plan with that pair that meets the rules. Pin it to search longer.'
  const rules = fewest(day.rules!, (some) => forbid(some, day.pins))
  const withPins = day.pins.length > 0 && !forbid(rules, [])
  const sentences = rules.map((rule) => `“${ruleSentence(rule, problem)}”`).join(' and ')
  return `${withPins ? 'With your pins, no' : 'No'} plan with that pair meets the ${rules.length > 1 ? 'rules' : 'rule'} ${sentences}`
}
