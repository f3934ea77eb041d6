// So long from the end of a shift to the start of the next.
import type { Span } from '../../base/clock'
import { formatNearDay } from '../../base/locale'
import { hoursText, type WorkBreach, type WorkKind } from './kind'
import type { RestRule } from './schema'

export const rest: WorkKind<RestRule> = {
  clause: ({ hours }) => `at least ${hoursText(60 * hours)} of rest between shifts`,

  breachClause(_, { amount, dates, shifts }) {
    const [first, then] = shifts!.map((name, at) => `${name} on ${formatNearDay(dates[at])}`)
    return amount > 0
      ? `has only ${hoursText(amount)} of rest between ${first} and ${then}`
      : `has no rest between ${first} and ${then}`
  },

  breaches(rule, { dates, days }) {
    const timed: { shift: string; times: Span; date: string }[] = []
    days.forEach((day, at) => {
      for (const { shift, times } of day ?? [])
        if (times) timed.push({ shift, times, date: dates[at] })
    })
    timed.sort((a, b) => a.times.from - b.times.from)
    const found: WorkBreach[] = []
    // A short shift may lie within a long one, after which the rest only begins.
    let last = timed[0]
    for (const next of timed.slice(1)) {
      const amount = next.times.from - last.times.to
      if (amount < 60 * rule.hours)
        found.push({
          rule,
          amount,
          dates: [last.date, next.date],
          shifts: [last.shift, next.shift]
        })
      if (next.times.to > last.times.to) last = next
    }
    return found
  },

  reach: ({ hours }) => 2 + Math.ceil(hours / 24),
  needsHours: true
}
