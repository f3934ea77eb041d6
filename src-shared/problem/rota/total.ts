// At most so many minutes from Monday to Sunday. It shows from the day on which they are passed.
import { weekdayOf } from '../../base/calendar'
import { hoursNumber, hoursText, minutesIn, type WorkBreach, type WorkKind } from './kind'
import type { TotalRule } from './schema'

export const total: WorkKind<TotalRule> = {
  clause: ({ most }) => `at most ${hoursText(most)} a week`,

  breachClause: ({ most }, { amount }) =>
    `works ${hoursText(amount)} that week, which is more than ${hoursNumber(most)}`,

  breaches(rule, { dates, days }) {
    const found: WorkBreach[] = []
    for (let monday = -weekdayOf(dates[0]); monday < days.length; monday += 7) {
      const over: string[] = []
      let amount = 0
      for (let at = Math.max(monday, 0); at < monday + 7; at++) {
        const minutes = minutesIn([days[at]])
        amount += minutes
        if (minutes > 0 && amount > rule.most) over.push(dates[at])
      }
      if (over.length > 0) found.push({ rule, amount, dates: over })
    }
    return found
  },

  reach: () => 6,
  needsHours: true
}
