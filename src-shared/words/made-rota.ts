// A rota that was made, in words: how good it is, what it misses, and why there is none.
import { formatNearDay } from '../base/locale'
import { counted, listed, namesAt } from '../base/names'
import { Frame, type Slot } from '../problem/rota/frame'
import { boundsText } from '../problem/rota/kind'
import {
  groupText,
  isWorkRule,
  workKindOf,
  workRuleSentence,
  type Clash,
  type RotaMiss
} from '../problem/rota/rule'
import type { RotaVerdict } from '../proof/rota/check-rota'

/** By how many in a hundred its cost may be above the best, rounded up. */
export function gapPercent({ cost, bound }: { cost: number; bound: number }): number {
  return Math.ceil((100 * (cost - bound)) / cost)
}

export function rotaStatus(verdict: Extract<RotaVerdict, { holds: true }>): string {
  if (verdict.status === 'infeasible') return 'No rota keeps every rule that must hold.'
  const { cost, bound } = verdict
  return cost === bound
    ? `Cost ${cost}, proven best.`
    : `Cost ${cost}. No rota costs less than ${bound}.`
}

/** "Night on Thu 4 Mar and Early on Fri 5 Mar" */
export function slotsText({ dates, options }: Frame, slots: Slot[]): string {
  return listed(
    slots.map(({ day, option }) => `${options[option]!.name} on ${formatNearDay(dates[day])}`),
    4
  )
}

export function missSentence(frame: Frame, miss: RotaMiss): string {
  const { problem } = frame
  if ('worker' in miss)
    return `${problem.workers[miss.worker].name} ${workKindOf(miss.rule).breachClause(miss.rule, miss)}.`
  const { rule, missed, workers } = miss
  const shift = slotsText(frame, [miss])
  if (rule.kind === 'fill') return `${shift} has ${counted(missed, 'empty place')}.`
  if (rule.kind === 'together')
    return `${shift} has ${namesAt(problem.workers, workers)} without the others.`
  const who = rule.who
    ? `${workers.length} of ${groupText(rule.who)}`
    : counted(workers.length, 'person')
  return `${shift} has ${who}, where there were to be ${boundsText(rule)}.`
}

/** The first says who or what cannot be met, and the others are the rules. */
export function clashSentences(frame: Frame, { rules, workers, slots }: Clash): string[] {
  const { problem } = frame
  const who = namesAt(problem.workers, workers)
  const shifts = slotsText(frame, slots)
  const lines = rules.map((at) => {
    const rule = problem.rules[at]
    const sentence = workRuleSentence(
      workers.length === 1 && isWorkRule(rule) ? { ...rule, who: { names: [who] } } : rule
    )
    return `Rule ${at + 1}. ${sentence}`
  })
  const first =
    slots.length > 0
      ? `There is no rota. With the rules on each person’s own days${who && `, above all for ${who}`}, these cannot be met on ${shifts}:`
      : `There is no rota, since these rules clash${who && ` for ${who}`}:`
  return [first, ...new Set(lines)]
}
