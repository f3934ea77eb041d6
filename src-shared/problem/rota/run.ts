// So many days of work on the shifts, or off them, in a row. Leave and sickness are days off. A run that
// reaches a day of which nothing is known, or one that is not among `days`, is never too short.
import { addDays } from '../../base/calendar'
import { anyOf, byCount, counted } from '../../base/names'
import {
  boundsText,
  charge,
  daysText,
  weightOf,
  type Tracker,
  type WorkBreach,
  type WorkKind
} from './kind'
import { coversDate, coversShift } from './schedule'
import type { RuleOf } from './schema'

export const run: WorkKind<RuleOf<'run'>> = {
  clause(rule) {
    const { of, least, most, shifts } = rule
    const days = byCount(most ?? least ?? 0, 'day', 'days')
    const what =
      of === 'work'
        ? `of ${shifts ? anyOf(shifts) : 'work'}`
        : shifts
          ? `without ${anyOf(shifts)}`
          : 'off'
    return `${boundsText(rule)} ${days} ${what} in a row${daysText(rule)}`
  },

  breachClause({ of, most = Infinity, shifts }, { amount }) {
    const days =
      amount > most ? `more than ${counted(most, 'day')}` : `only ${counted(amount, 'day')}`
    if (of === 'work') return `works ${shifts ? `${anyOf(shifts)} on ` : ''}${days} in a row`
    return `has ${days} ${shifts ? `without ${anyOf(shifts)}` : 'off'} in a row`
  },

  breaches(rule, { dates, days, past = 0 }) {
    const { of, least = 0, most = Infinity } = rule
    const counts = days.map((day, at) =>
      day && coversDate(rule, dates[at])
        ? day.some(({ shift }) => coversShift(rule, shift)) === (of === 'work')
        : null
    )
    const found: WorkBreach[] = []
    for (let start = counts.indexOf(true), end; start >= 0; start = counts.indexOf(true, end)) {
      for (end = start; counts[end];) end++
      const [amount, over] = [end - start, dates.slice(Math.max(start + most, past), end)]
      if (over.length > 0) found.push({ rule, amount, missed: over.length, dates: over })
      else if (
        amount < least &&
        end >= past &&
        counts[start - 1] === false &&
        counts[end] === false
      )
        found.push({ rule, amount, missed: least - amount, dates: dates.slice(start, end) })
    }
    return found
  },

  reach: ({ least = 0, most = 0 }) => Math.max(least, most),
  needsHours: () => false,

  /** The state is twice the run's length, as far as that matters, and 1 more while its start is unknown. */
  hold(rule, frame, worker) {
    const { least = 0, most = Infinity } = rule
    const longest = rule.most ?? least
    const counts = frame.among(rule.shifts).map((is) => is === (rule.of === 'work'))
    const advance = (
      state: number,
      isSeen: boolean,
      option: number,
      paid: { cost: number }
    ): number => {
      const [length, isOpen] = [state >> 1, state & 1]
      if (!isSeen) return Number(least > 1)
      if (!counts[option]) {
        if (length > 0 && !isOpen) paid.cost += charge(weightOf(rule), least - length)
        return 0
      }
      if (length >= most) paid.cost += weightOf(rule)
      return 2 * Math.min(length + 1, longest) + (length + 1 < least ? isOpen : 0)
    }
    const worked = frame.workedBy(worker)
    const start = worked.reduce(
      (state, option, at) =>
        advance(state, coversDate(rule, addDays(frame.dates[0], at - worked.length)), option, {
          cost: 0
        }),
      Number(least > 1)
    )
    const seen = frame.dates.map((date) => coversDate(rule, date))
    const tracker: Tracker = {
      ...{
        key: JSON.stringify([{ ...rule, who: null }, start]),
        first: 0,
        last: seen.length - 1,
        start
      },
      size: 2 * longest + 2,
      kindOf: (_, option) => Number(counts[option]),
      step: (state, day, option, paid) => advance(state, seen[day], option, paid)
    }
    return { trackers: [tracker] }
  }
}
