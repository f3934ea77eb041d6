// So many minutes, shifts or weekends, in all or from Monday to Sunday. Too many show from the day on
// which they are passed. Too few show on the last day, and only where every day is known.
import { weekdayOf } from '../../base/calendar'
import { groupBy } from '../../base/group-by'
import { anyOf, counted } from '../../base/names'
import { Frame } from './frame'
import {
  boundsText,
  charge,
  daysText,
  hoursNumber,
  hoursText,
  minutesIn,
  weightOf,
  type Band,
  type Tracker,
  type WorkBreach,
  type WorkKind
} from './kind'
import { coversDate, coversShift } from './schedule'
import type { RuleOf } from './schema'

type Total = RuleOf<'total'>

export function amountText({ of, shifts }: Total, amount: number): string {
  const text =
    of === 'minutes' ? hoursText(amount) : counted(amount, of === 'shifts' ? 'shift' : 'weekend')
  return shifts ? `${text} of ${anyOf(shifts)}` : text
}

/** The positions of the days that are added up together. */
function spansOf(rule: Total, dates: string[], past = 0): number[][] {
  const first = weekdayOf(dates[0])
  const days = [...dates.keys()].filter((day) => day >= past && coversDate(rule, dates[day]))
  return rule.per ? [...groupBy(days, (day) => Math.floor((first + day) / 7)).values()] : [days]
}

export const total: WorkKind<Total> = {
  clause(rule) {
    const { of, least, most, per } = rule
    const unit = amountText(rule, most ?? least ?? 0).replace(/^\S+/, '')
    return `${boundsText(rule, of === 'minutes' ? hoursNumber : String)}${unit}${per ? ' a week' : ''}${daysText(rule)}`
  },

  breachClause(rule, { amount }) {
    const { of, least = 0, most = Infinity, per } = rule
    const bound = (of === 'minutes' ? hoursNumber : String)(amount > most ? most : least)
    return `works ${amountText(rule, amount)}${per ? ' that week' : ''}, which is ${amount > most ? 'more' : 'less'} than ${bound}`
  },

  breaches(rule, { dates, days, past }) {
    const { of, least = 0, most = Infinity } = rule
    const first = weekdayOf(dates[0])
    const found: WorkBreach[] = []
    for (const span of spansOf(rule, dates, past)) {
      const over: string[] = []
      let [amount, counted] = [0, -1]
      for (const day of span) {
        const worked = (days[day] ?? []).filter(({ shift }) => coversShift(rule, shift))
        const week = Math.floor((first + day) / 7)
        const isNewWeekend = worked.length > 0 && (first + day) % 7 >= 5 && counted !== week
        if (isNewWeekend) counted = week
        const more =
          of === 'minutes'
            ? minutesIn([worked])
            : of === 'shifts'
              ? worked.length
              : Number(isNewWeekend)
        amount += more
        if (more > 0 && amount > most) over.push(dates[day])
      }
      if (amount > most) found.push({ rule, amount, missed: amount - most, dates: over })
      else if (amount < least && span.every((day) => days[day]))
        found.push({
          rule,
          amount,
          missed: least - amount,
          dates: span.slice(-1).map((day) => dates[day])
        })
    }
    return found
  },

  reach: () => 6,
  needsHours: ({ of }) => of === 'minutes',

  hold(rule, frame) {
    const band = { least: rule.least ?? 0, most: rule.most ?? Infinity, weight: weightOf(rule) }
    const counts = frame.among(rule.shifts)
    const spans = spansOf(rule, frame.dates)
    if (rule.of === 'weekends')
      return { trackers: spans.map((days) => weekendTracker(frame, days, counts, band)) }
    const amounts = frame.options.map((shift, option) =>
      counts[option] ? (rule.of === 'minutes' ? shift!.minutes : 1) : 0
    )
    return { counters: spans.map((days) => ({ ...band, days, amounts })) }
  }
}

/** The state is twice the count, and 1 more after a Saturday that was worked. */
function weekendTracker({ dates }: Frame, days: number[], counts: boolean[], band: Band): Tracker {
  const weekend = new Set(days.filter((day) => weekdayOf(dates[day]) >= 5))
  const saturdays = new Set([...weekend].filter((day) => weekend.has(day + 1)))
  const [first, last] = [days[0] ?? 0, days.at(-1) ?? 0]
  const highest = Math.min(weekend.size, band.most === Infinity ? band.least : band.most)
  return {
    ...{
      key: JSON.stringify(['weekends', days, counts, band]),
      first,
      last,
      start: 0,
      size: 2 * highest + 2
    },
    kindOf: (day, option) => Number(weekend.has(day) && counts[option]),
    step(state, day, option, paid) {
      const works = weekend.has(day) && counts[option]
      const count = (state >> 1) + Number(works && !(state & 1))
      if (count > band.most) paid.cost += band.weight
      if (day === last) paid.cost += charge(band.weight, band.least - count)
      return 2 * Math.min(count, highest) + Number(works && saturdays.has(day))
    }
  }
}
