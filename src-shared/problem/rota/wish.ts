// To work one of the shifts on each of the days, or none of them.
import { formatNearDay } from '../../base/locale'
import { anyOf } from '../../base/names'
import { daysText, type WorkBreach, type WorkKind } from './kind'
import { coversDate, coversShift } from './schedule'
import type { RuleOf } from './schema'

export const wish: WorkKind<RuleOf<'wish'>> = {
  clause: (rule) =>
    `${rule.works ? '' : 'no '}${rule.shifts ? anyOf(rule.shifts, Infinity) : rule.works ? 'a shift' : 'shift'}${daysText(rule)}`,

  breachClause({ works, shifts }, { dates }) {
    const [what, day] = [shifts ? ` ${anyOf(shifts, Infinity)}` : '', formatNearDay(dates[0])]
    return works
      ? `was to work${what} on ${day}, and does not`
      : `works${what} on ${day}, and was not to`
  },

  breaches(rule, { dates, days, past = 0 }) {
    const found: WorkBreach[] = []
    for (let at = past; at < days.length; at++)
      if (
        coversDate(rule, dates[at]) &&
        days[at]?.some(({ shift }) => coversShift(rule, shift)) === !rule.works
      )
        found.push({ rule, amount: 1, missed: 1, dates: [dates[at]] })
    return found
  },

  reach: () => 0,
  needsHours: () => false,

  hold(rule, frame) {
    const options = frame
      .among(rule.shifts)
      .flatMap((is, option) => (is === rule.works ? [] : option))
    return {
      misses: frame.daysOf(rule).flatMap((day) => options.map((option) => ({ day, option })))
    }
  }
}
