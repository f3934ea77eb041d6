// None of `then` on the day after one of `first`. `shifts` and `days` are those of the later day.
import { formatNearDay } from '../../base/locale'
import { anyOf } from '../../base/names'
import { daysText, weightOf, type Tracker, type WorkBreach, type WorkKind } from './kind'
import { coversDate, coversShift } from './schedule'
import type { RuleOf } from './schema'

export const neverAfter: WorkKind<RuleOf<'never-after'>> = {
  clause: (rule) =>
    `no ${anyOf(rule.then, Infinity)} on the day after ${anyOf(rule.first, Infinity)}${daysText(rule)}`,

  breachClause: (_, { dates, shifts }) =>
    `has ${shifts![1]} on ${formatNearDay(dates[1])}, the day after ${shifts![0]}`,

  breaches(rule, { dates, days, past = 0 }) {
    return days.flatMap((day, at): WorkBreach | [] => {
      const first = days[at - 1]?.find(({ shift }) => rule.first.includes(shift))
      const then = day?.find(({ shift }) => rule.then.includes(shift) && coversShift(rule, shift))
      if (!first || !then || at < past || !coversDate(rule, dates[at])) return []
      return {
        rule,
        amount: 1,
        missed: 1,
        dates: [dates[at - 1], dates[at]],
        shifts: [first.shift, then.shift]
      }
    })
  },

  reach: () => 1,
  needsHours: () => false,

  /** The state is 1 after one of `first`. */
  hold(rule, frame, worker) {
    const [first, applies, days] = [
      frame.among(rule.first),
      frame.among(rule.shifts),
      new Set(frame.daysOf(rule))
    ]
    const then = frame.among(rule.then).map((is, option) => is && applies[option])
    const start = Number(first[frame.workedBy(worker).at(-1) ?? 0])
    const tracker: Tracker = {
      ...{
        key: JSON.stringify([{ ...rule, who: null }, start]),
        first: 0,
        last: frame.dates.length - 1,
        start,
        size: 2
      },
      kindOf: (_, option) => 2 * Number(first[option]) + Number(then[option]),
      step(state, day, option, paid) {
        if (state === 1 && then[option] && days.has(day)) paid.cost += weightOf(rule)
        return Number(first[option])
      }
    }
    return { trackers: [tracker] }
  }
}
