// So many days of work, or off, in a row. Leave and sickness are days off. A run that reaches a day of
// which nothing is known is never too short.
import { byCount, counted } from '../../base/names'
import type { WorkBreach, WorkKind } from './kind'
import type { RunRule } from './schema'

export const run: WorkKind<RunRule> = {
  clause({ of, least, most }) {
    const bounds = [least && `at least ${least}`, most && `at most ${most}`].filter(Boolean)
    const days = byCount(most ?? least ?? 0, 'day', 'days')
    return `${bounds.join(' and ')} ${days} ${of === 'work' ? 'of work' : 'off'} in a row`
  },

  breachClause({ of, most = Infinity }, { amount }) {
    const days =
      amount > most ? `more than ${counted(most, 'day')}` : `only ${counted(amount, 'day')}`
    return of === 'work' ? `works ${days} in a row` : `has ${days} off in a row`
  },

  breaches(rule, { dates, days }) {
    const { of, least = 0, most = Infinity } = rule
    const counts = days.map((day) => day && day.length > 0 === (of === 'work'))
    const found: WorkBreach[] = []
    for (let start = counts.indexOf(true), end; start >= 0; start = counts.indexOf(true, end)) {
      for (end = start; counts[end];) end++
      const amount = end - start
      if (amount > most) found.push({ rule, amount, dates: dates.slice(start + most, end) })
      else if (amount < least && counts[start - 1] === false && counts[end] === false)
        found.push({ rule, amount, dates: dates.slice(start, end) })
    }
    return found
  },

  reach: ({ least = 0, most = 0 }) => Math.max(least, most),
  needsHours: false
}
