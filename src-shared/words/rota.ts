// The rota, its breaches and its stand-ins, in words.
import { monthOf, type DateRange } from '../base/calendar'
import { spanText } from '../base/clock'
import { groupBy } from '../base/group-by'
import { formatDate, formatDay, formatMonth, formatNearDay, weekdayName } from '../base/locale'
import { anyOf, counted, listed } from '../base/names'
import type { Problem } from '../problem/problem'
import { hoursNumber, hoursText } from '../problem/rota/kind'
import { rotaRuleClause, workKindOf } from '../problem/rota/rule'
import type { Away } from '../rota/rota'
import type { ShiftType } from '../rota/shift-types'
import type { RotaBreach, StandIn } from '../rota/stretch'
import { shortBy } from '../shift/cover'
import type { Candidate, Outdated, Staffing } from '../shift/staffing'
import { amountText } from '../problem/rota/total'

export const AWAY_REMARKS: Record<Away, string> = { leave: 'On leave', sick: 'Sick' }

/** "Ana (Expert, 40 hours)", with those of the remarks that say something. */
export function remarked(name: string, ...remarks: string[]): string {
  const said = remarks.filter(Boolean)
  return said.length > 0 ? `${name} (${said.join(', ')})` : name
}

/** Follows a person's name. */
export function breachClause(breach: RotaBreach): string {
  if (breach.rule) return workKindOf(breach.rule).breachClause(breach.rule, breach)
  return `is on ${listed(breach.shifts)} on one day`
}

/** Those with the same breach share a sentence. */
export function rotaBreachSentence(names: string[], breach: RotaBreach): string {
  return `${names.length > 1 ? `Each of ${listed(names, 4)}` : names[0]} ${breachClause(breach)}.`
}

/** What one more shift does to their week. Nothing where it is all that the rota knows of that week. */
function weekText({ minutes, shifts }: StandIn): string {
  if (minutes) return `${hoursNumber(minutes.before)} → ${hoursText(minutes.after)} that week`
  return shifts > 1 ? `${shifts - 1} → ${shifts} shifts that week` : ''
}

export function standInsText(
  { workers }: Problem,
  people: Candidate[],
  remark: (worker: number) => string = () => ''
): string {
  return anyOf(
    people.map(({ worker, standIn }) =>
      remarked(workers[worker].name, remark(worker), weekText(standIn))
    )
  )
}

/** Why someone who is free should not take one more shift. Empty if they may. */
export function whyNotText({ breaks }: StandIn): string {
  if (!breaks) return ''
  if (breaks.kind === 'rest') return 'too little rest'
  if (breaks.kind === 'total') return `too many ${breaks.of === 'minutes' ? 'hours' : breaks.of}`
  if (breaks.kind !== 'run') return `it is against “${rotaRuleClause(breaks)}”`
  return breaks.of === 'off' || breaks.most === undefined
    ? 'it breaks up days off'
    : 'too many days in a row'
}

export function staffingText({ heads, cover, short }: Staffing): string {
  if (!cover) return heads > 0 ? 'The rota does not say who is in.' : 'It does not run.'
  const people = counted(heads, 'person')
  if (shortBy(cover) === 0) return `${people} in, who can fill every place.`
  if (heads === 0) return `Nobody is in for ${counted(cover.places, 'place')}.`
  return `${people} in, who can fill ${cover.filled} of ${counted(cover.places, 'place')}. Short of ${listed(short, 4)}.`
}

export function rangeText({ from, to }: DateRange): string {
  if (from === to) return formatDate(from)
  const month = monthOf(from)
  return from === month.from && to === month.to
    ? formatMonth(from)
    : `${formatDay(from)} to ${formatDay(to)}`
}

/** "Early, 06:00–14:00" */
export function typeText({ name, hours }: ShiftType): string {
  return hours ? `${name}, ${spanText(hours)}` : name
}

/** Under a name, where there is little room. */
export function breachRemark(breach: RotaBreach): string {
  if (!breach.rule) return `On ${listed(breach.shifts)}`
  const { rule, amount } = breach
  if (rule.kind === 'rest') return amount > 0 ? `Only ${hoursText(amount)} of rest` : 'No rest'
  if (rule.kind === 'total') return `${amountText(rule, amount)} this week`
  if (rule.kind === 'never-after') return breach.shifts!.join(', then ')
  if (rule.kind === 'wish') return 'Not as agreed'
  return amount > (rule.most ?? Infinity)
    ? `More than ${counted(rule.most!, 'day')} in a row`
    : `Only ${counted(amount, 'day')} in a row`
}

/** "Nobody works Early or Late on Sat or Sun", of the weekdays that `after` lacks. */
export function idleSentence(before: ShiftType[], after: ShiftType[]): string {
  const daysOf = (type: ShiftType, at: number): string =>
    anyOf(type.weekdays.filter((day) => !after[at].weekdays.includes(day)).map(weekdayName))
  const groups = groupBy(before.keys(), (at) => daysOf(before[at], at))
  const parts = [...groups].flatMap(([days, some]) =>
    days
      ? `${anyOf(
          some.map((at) => before[at].name),
          Infinity
        )} on ${days}`
      : []
  )
  return `Nobody works ${parts.join(', nor ')}, which counts as short.`
}

export function outdatedSentence({ date, name, names }: Outdated): string {
  return `${name}, ${formatNearDay(date)}: the published plan has ${listed(names, 3)}, and will need repair.`
}
