// Totals, contracts and even shares as bounds on each person's filled days. What they work on the other
// days of a week or month counts, and leave makes a least smaller.
import { addDays, datesIn, mondayOf, monthOf, weekdayOf, weekOf } from '../../base/calendar'
import { groupBy } from '../../base/group-by'
import { coversDate, coversShift } from '../../problem/rota/schedule'
import type { RuleOf } from '../../problem/rota/schema'
import { isUnknown } from '../../rota/duties'
import { paidMinutes } from '../../rota/hours'
import { typeOf } from '../../rota/rota'
import { contractHours, type SiteRuleOf } from '../../rota/site-rules'
import { CARRIED_DAYS, FillDays } from './fill-days'

type Total = RuleOf<'total'>
type Counted = Pick<Total, 'of' | 'shifts' | 'days'>

export function totalsOf(fill: FillDays, rule: SiteRuleOf<'total'>, worker: number): Total[] {
  const spans = groupBy(fill.dates, (date) => (rule.per ? weekOf : monthOf)(date).from)
  return [...spans.keys()].flatMap((first) => {
    const dates = datesIn((rule.per ? weekOf : monthOf)(first)).filter((date) =>
      coversDate(rule, date)
    )
    const share = thereAmong(fill, worker, dates).length / dates.length
    const step = stepOf(fill, rule)
    const { least = 0, most = Infinity } = rule
    const reduced = share < 1 ? step * Math.floor((least * share) / step) : least
    return bounded(fill, rule, worker, dates, reduced, most)
  })
}

/** To within half a shift over the whole weeks, and a whole shift in any one. */
export function contractOf(fill: FillDays, rule: SiteRuleOf<'contract'>, worker: number): Total[] {
  const hours = contractHours(rule, fill.table.workers[worker])
  if (hours === null) return []
  const counted = { of: 'minutes' } as const
  const step = stepOf(fill, counted)
  const within = (dates: string[], slack: number): Total[] => {
    const due = (60 * hours * thereAmong(fill, worker, dates).length) / 7
    return bounded(fill, counted, worker, dates, Math.floor(due - slack), Math.ceil(due + slack))
  }
  const weeks = [...new Set(fill.dates.map(mondayOf))].map((monday) => datesIn(weekOf(monday)))
  return [
    ...within(weeks.flat(), step / 2),
    ...(weeks.length > 1 ? weeks.flatMap((week) => within(week, step)) : [])
  ]
}

/** For each of `workers`, their share by the days that they could work and by their contract, with a second, wider bound. */
export function sharesOf(fill: FillDays, rule: SiteRuleOf<'even'>, workers: number[]): Total[][] {
  const isCounted = ({ date, name }: { date: string; name: string }): boolean =>
    coversShift(rule, name) &&
    coversDate(rule, date) &&
    (rule.of !== 'weekends' || weekdayOf(date) >= 5)
  const needs = fill.needs.filter(isCounted)
  const everyone = [...fill.table.workers.keys()]
  const sizes = sizesOf(fill)
  const open = everyone.map(
    (at) =>
      new Set(
        fill
          .usefulOn(at)
          .filter(isCounted)
          .map(({ date }) => date)
      )
  )
  const parts = everyone.map((at) => sizes[at] * open[at].size)
  const perDay = [...groupBy(needs, ({ date }) => date)].map(([date, own]) => ({
    date,
    amount: sumOf(
      own.map(
        ({ name, heads }) =>
          heads * (rule.of === 'minutes' ? paidMinutes(typeOf(fill.settings, name)) : 1)
      )
    )
  }))
  // Whoever works the busier day of a weekend can work the other too.
  const units = groupBy(perDay, ({ date }) => (rule.of === 'weekends' ? mondayOf(date) : date))
  const demand = sumOf(
    [...units.values()].map((own) => Math.max(...own.map(({ amount }) => amount)))
  )

  const before = datesIn({
    from: addDays(fill.dates[0], -CARRIED_DAYS),
    to: addDays(fill.dates[0], -1)
  })
  const had = workers.map((at) => (parts[at] > 0 ? amountOf(fill, rule, at, before) : 0))
  const earlier = workers.map((at) =>
    parts[at] > 0 ? sizes[at] * thereAmong(fill, at, before).length : 0
  )
  const step = stepOf(fill, rule)
  return workers.map((worker, at) => {
    const share = parts[worker] && (demand * parts[worker]) / sumOf(parts)
    const owed = earlier[at] ? (sumOf(had) * earlier[at]) / sumOf(earlier) - had[at] : 0
    // A debt is made up little by little.
    const limit = Math.max(step, share / 4)
    const due = Math.min(
      Math.max(share + Math.min(Math.max(owed, -limit), limit), 0) / step,
      units.size
    )
    return (rule.level ? [0, 1] : [1]).flatMap((slack) =>
      bounded(
        fill,
        rule,
        worker,
        fill.dates.filter((date) => coversDate(rule, date)),
        step * (Math.floor(due) - slack),
        step * (Math.ceil(due) + slack)
      )
    )
  })
}

/** Their hours by contract. Those without one count as the longest. */
function sizesOf({ table, rules }: FillDays): number[] {
  const hours = table.workers.map(
    (worker) =>
      rules.flatMap((rule) =>
        rule.kind === 'contract' ? (contractHours(rule, worker) ?? []) : []
      )[0]
  )
  const longest = Math.max(1, ...hours.filter(Boolean))
  return hours.map((own) => own ?? longest)
}

function sumOf(amounts: number[]): number {
  return amounts.reduce((sum, amount) => sum + amount, 0)
}

/** What the longest shift adds. */
function stepOf({ types }: FillDays, rule: Counted): number {
  const own = types.filter(({ name }) => coversShift(rule, name))
  return rule.of === 'minutes' ? Math.max(1, ...own.map(paidMinutes)) : 1
}

/** Without those outside the filled days of which nothing is known. */
function thereAmong(fill: FillDays, worker: number, dates: string[]): string[] {
  return dates.filter(
    (date) =>
      fill.isThere(worker, date) && (fill.has(date) || !isUnknown(fill.dutyOf(worker, date)))
  )
}

function amountOf(fill: FillDays, rule: Counted, worker: number, dates: string[]): number {
  const worked = dates
    .filter((date) => coversDate(rule, date))
    .flatMap((date) =>
      fill
        .dutyOf(worker, date)
        .works.flatMap((name) => (coversShift(rule, name) ? { date, name } : []))
    )
  if (rule.of === 'minutes')
    return sumOf(worked.map(({ name }) => paidMinutes(typeOf(fill.settings, name))))
  if (rule.of === 'shifts') return worked.length
  return new Set(worked.flatMap(({ date }) => (weekdayOf(date) >= 5 ? mondayOf(date) : []))).size
}

/** On the filled ones of `dates`, less what is worked on the others. */
function bounded(
  fill: FillDays,
  rule: Counted,
  worker: number,
  dates: string[],
  least: number,
  most: number
): Total[] {
  const days = dates.filter((date) => fill.has(date))
  const done = amountOf(
    fill,
    rule,
    worker,
    dates.filter((date) => !fill.has(date))
  )
  const there = thereAmong(fill, worker, days).length
  const left = Math.min(least - done, there * stepOf(fill, rule))
  if (days.length === 0 || (left <= 0 && most === Infinity)) return []
  const { of, shifts } = rule
  return [
    {
      ...{ kind: 'total', of, days, ...(shifts && { shifts }) },
      ...(left > 0 && { least: left }),
      ...(most < Infinity && { most: Math.max(most - done, 0) })
    }
  ]
}
