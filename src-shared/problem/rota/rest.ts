// So long from the end of a shift to the start of the next. `shifts` and `days` are those of the next.
import { DAY_MINUTES, type Span } from '../../base/clock'
import { formatNearDay } from '../../base/locale'
import { anyOf } from '../../base/names'
import { daysText, hoursText, weightOf, type Tracker, type WorkBreach, type WorkKind } from './kind'
import { coversDate, coversShift } from './schedule'
import { LONGEST_REST, type RuleOf } from './schema'

export const rest: WorkKind<RuleOf<'rest'>> = {
  clause: (rule) =>
    `at least ${hoursText(60 * rule.hours)} of rest ${rule.shifts ? `before ${anyOf(rule.shifts)}` : 'between shifts'}${daysText(rule)}`,

  breachClause(_, { amount, dates, shifts }) {
    const [first, then] = shifts!.map((name, at) => `${name} on ${formatNearDay(dates[at])}`)
    return amount > 0
      ? `has only ${hoursText(amount)} of rest between ${first} and ${then}`
      : `has no rest between ${first} and ${then}`
  },

  breaches(rule, { dates, days, past = 0 }) {
    const timed: { shift: string; times: Span; day: number }[] = []
    days.forEach((own, day) => {
      for (const { shift, times } of own ?? []) if (times) timed.push({ shift, times, day })
    })
    timed.sort((a, b) => a.times.from - b.times.from)
    const found: WorkBreach[] = []
    // A short shift may lie within a long one, after which the rest only begins.
    let last = timed[0]
    for (const next of timed.slice(1)) {
      const amount = next.times.from - last.times.to
      if (
        amount < 60 * rule.hours &&
        next.day >= past &&
        coversShift(rule, next.shift) &&
        coversDate(rule, dates[next.day])
      )
        found.push({
          rule,
          amount,
          missed: 1,
          dates: [dates[last.day], dates[next.day]],
          shifts: [last.shift, next.shift]
        })
      if (next.times.to > last.times.to) last = next
    }
    return found
  },

  reach: ({ hours }) => 2 + Math.ceil(hours / 24),
  needsHours: () => true,

  /** The state is the first minute of the day at which a shift may start, or 0 if any may. */
  hold(rule, frame, worker) {
    const { options, dates } = frame
    const [applies, days] = [frame.among(rule.shifts), new Set(frame.daysOf(rule))]
    const earliest = Math.min(...options.map((shift) => shift?.hours?.from ?? Infinity))
    const after = (state: number, option: number): number => {
      const hours = options[option]?.hours
      const next = Math.max(state, hours ? hours.to + Math.ceil(60 * rule.hours) : 0) - DAY_MINUTES
      return next > earliest ? next : 0
    }
    const start = frame.workedBy(worker).reduce(after, 0)
    const tracker: Tracker = {
      ...{
        key: JSON.stringify([{ ...rule, who: null }, start]),
        first: 0,
        last: dates.length - 1,
        start
      },
      size: DAY_MINUTES + 60 * LONGEST_REST + 1,
      kindOf: (_, option) => option,
      step(state, day, option, paid) {
        const hours = options[option]?.hours
        if (hours && hours.from < state && applies[option] && days.has(day))
          paid.cost += weightOf(rule)
        return after(state, option)
      }
    }
    return { trackers: [tracker] }
  }
}
