// A plan in plain words, as the command line and the exports say it. Workbooks are verified against
// these sentences. The window builds its own from them, in `status.ts` and `shortfall.ts`.
import { formatNumber } from '../base/locale'
import { counted, listed } from '../base/names'
import { inPeriod, isOver, placeCount } from '../problem/periods'
import { hasPriorities, isRuled, PLAIN_DAY, type FillRule, type Problem } from '../problem/problem'
import type { OpenAim } from '../proof/proof'
import { claimedStatus } from '../proof/proof-file'
import { amountsOf, type Plan, type Shortfall } from '../shift/plan'
import type { Table } from '../table/table'
import { causeSentences } from './causes'
import { obstacleSentences } from './obstacle'
import { roundingPhrase } from './rounding'
import { leftOverSentence, shortageSentences } from './shortage'

export const FILL_RULE_NAMES: Record<FillRule, string> = {
  most: 'As many places as possible',
  all: 'Every place, or no plan',
  worthwhile: 'Only where it improves the total'
}

const NOT_WORTHWHILE = 'Filling it would not improve the total.'
const NOT_WORTHWHILE_OR_RULED = 'Filling it would not improve the total, or would break a rule.'

const CURRENCY_SIGN = /^\p{Sc}$/u

/** Money has no decimals or at least two: 101.50, not 101.5. */
export function withCents(amount: string, unit: string): string {
  return CURRENCY_SIGN.test(unit) && /[.,]\d$/.test(amount) ? `${amount}0` : amount
}

/** Currency signs go before the number, and other units after it. */
export function withUnit(amount: string, unit: string): string {
  if (!CURRENCY_SIGN.test(unit)) return `${amount} ${unit}`.trim()
  return withCents(amount, unit).replace(/^[-−]?/, (sign) => sign + unit)
}

/** "18 of 19 places filled", "total 412 min", "proven best with your 2 pins". `show` formats an amount. */
export function statusParts(
  problem: Problem & Pick<Table, 'keepsLast'>,
  plan: Pick<Plan, 'proven'>,
  show: (amount: string) => string
): string[] {
  const { status, filled, rounded, rounding, open } = plan.proven
  const { total, surcharges } = amountsOf(plan.proven)
  const { pins, bars, keep, rules = [] } = problem.day ?? PLAIN_DAY
  const places = `${formatNumber(filled)} of ${counted(placeCount(problem), 'place')}`
  if (claimedStatus(plan.proven) === 'unknown')
    return ['No plan was found that fills every place', `the fullest has ${places}`, 'not proven']
  if (status === 'infeasible') return ['No plan fills every place', `at most ${places}`, 'proven']
  const terms = [
    ...(rules.length > 0 ? [rules.length > 1 ? counted(rules.length, 'rule') : 'rule'] : []),
    ...(pins.length > 0 ? [pins.length > 1 ? counted(pins.length, 'pin') : 'pin'] : []),
    ...(bars.length > 0 ? [bars.length > 1 ? counted(bars.length, 'bar') : 'bar'] : []),
    ...(hasPriorities(problem.day) ? ['priorities'] : []),
    ...(hasSurcharges(problem) ? ['fairness'] : [])
  ]
  // Workbooks of shifts without rules or periods are released with the word "repair" for this too.
  const staysPut = problem.keepsLast && isRuled(problem)
  const isCost = problem.settings.goal === 'cost'
  const apart =
    surcharges === '0' ? '' : `, ${isCost ? 'plus' : 'less'} ${show(surcharges)} for fairness`
  return [
    `${places} filled`,
    `${isCost ? 'total' : 'total score'} ${show(total)}${apart}`,
    open
      ? gapPhrase(open, show)
      : rounding?.noticeable
        ? roundingPhrase(problem, rounding, rounding.noticeable, show)
        : `proven best${keep ? (staysPut ? ' at keeping people in place' : ' repair') : ''}${terms.length > 0 ? ` with your ${listed(terms)}` : ''}${rounded ? ' after rounding' : ''}`
  ]
}

/** What is proven of a plan that may not be the best. */
function gapPhrase({ aim, gap }: OpenAim, show: (amount: string) => string): string {
  if (aim === 'total') return `proven within ${show(gap)} of the best`
  if (aim === 'heaviest' || aim === 'lightest')
    return `the ${aim} load is proven within ${formatNumber(gap)} of the best`
  const more = `${formatNumber(gap)} more`
  if (aim === 'kept') return `meets every rule, but another plan might keep up to ${more} in place`
  const which = aim === 'must' ? ' that must be filled' : ''
  return `meets every rule, but another plan might fill up to ${more} ${gap === '1' ? 'place' : 'places'}${which}`
}

export function hasSurcharges({ day }: Problem): boolean {
  return day !== undefined && (day.spread > 0 || (day.rotation > 0 && day.recent.length > 0))
}

export function shortfallSentence(problem: Problem, shortfall: Shortfall): string {
  const { tasks, periods, obstacle, causes } = shortfall
  const need = obstacle
    ? `${problem.tasks[tasks[0]].name} is ${peopleShort(shortfall)}.`
    : shortfall.shortage
      ? leftOverSentence(problem, shortfall)
      : needSentence(problem, shortfall)
  return [
    periods ? `In ${periodsPhrase(problem, periods)}: ${need}` : need,
    ...shortageSentences(problem, shortfall),
    ...obstacleSentences(problem, shortfall),
    ...causeSentences(problem, causes)
  ].join(' ')
}

/** "2 people short", "1 more person short". */
export function peopleShort({ places, filled, isFurther }: Shortfall): string {
  const count = places - filled
  return `${formatNumber(count)} ${isFurther ? 'more ' : ''}${count === 1 ? 'person' : 'people'} short`
}

/** "period 08:00", "periods 08:00 and 10:00", "every period". */
export function periodsPhrase({ day }: Problem, periods: number[]): string {
  const all = day!.periods!
  if (periods.length > 1 && periods.length === all.length) return 'every period'
  const names = periods.map((period) => all[period].name)
  return `${names.length > 1 ? 'periods' : 'period'} ${listed(names, 12)}`
}

/** Those who are out while a shortfall holds. */
export function absentDuring(problem: Problem, { periods }: Shortfall): number[] {
  const outIn = (period: number): number[] => inPeriod(problem, period).day?.absent ?? []
  const [first, ...rest] = (periods ?? [0]).map(outIn)
  return first.filter((worker) => rest.every((out) => out.includes(worker)))
}

export function needSentence(problem: Problem, shortfall: Shortfall): string {
  const { tasks, workers, neededElsewhere, places, filled, isRestricted } = shortfall
  const out = absentDuring(problem, shortfall).length
  // Under rules, someone who is out may be able to do it and yet be no remedy.
  const isAnyOut = isRuled(problem) ? out > 0 : shortfall.remedies.returns.length > 0
  const one = tasks.length === 1
  const them = one ? 'it' : 'them'
  const names = (positions: number[]): string =>
    listed(positions.map((worker) => problem.workers[worker].name))
  const subject =
    tasks.length > 3 && tasks.length === problem.tasks.length
      ? `The ${formatNumber(tasks.length)} tasks`
      : listed(tasks.map((task) => problem.tasks[task].name))

  const onePlaceEach = filled === workers.length
  const need = onePlaceEach
    ? `${subject} ${one ? 'needs' : 'need'} ${counted(places, 'person')}`
    : `${subject} ${one ? 'has' : 'have'} ${counted(places, 'place')}`
  const elsewhere = `${names(neededElsewhere)} ${neededElsewhere.length === 1 ? 'is' : 'are'} needed elsewhere`

  const ability = (isPlural: boolean): string =>
    isRestricted ? `${isPlural ? 'are' : 'is'} available for` : 'can do'

  if (workers.length === 0) {
    return neededElsewhere.length === 0
      ? `${need}, but nobody ${isAnyOut ? 'who is in ' : ''}${ability(false)} ${them}.`
      : `${need}, but ${elsewhere} and nobody else ${ability(false)} ${them}.`
  }
  if (onePlaceEach && filled > 1 && filled === problem.workers.length - out) {
    return `${need}, but there are only ${counted(filled, 'worker')}${out > 0 ? ' in' : ''}.`
  }
  const aside = neededElsewhere.length > 0 ? ` ${elsewhere}.` : ''
  const verb =
    neededElsewhere.length > 0 ? 'can be spared for' : ability(workers.length > 1 || !onePlaceEach)
  if (!onePlaceEach) {
    return `${need}, but those who ${verb} ${them} can take only ${formatNumber(filled)}: ${names(workers)}.${aside}`
  }
  return workers.length === 1
    ? `${need}, but only ${names(workers)} ${verb} ${them}.${aside}`
    : `${need}, but only these ${formatNumber(workers.length)} ${verb} ${them}: ${names(workers)}.${aside}`
}

/** For each task with an empty place, why it is empty: in one period, or in all. */
export function unfilledReasons(
  problem: Problem,
  plan: Pick<Plan, 'shortfalls' | 'proven'>
): (task: number, period?: number) => string {
  const reasons = problem.tasks.map((): { sentence: string; periods?: number[] }[] => [])
  for (const shortfall of plan.shortfalls) {
    const reason = { sentence: shortfallSentence(problem, shortfall), periods: shortfall.periods }
    for (const task of shortfall.empty ?? shortfall.tasks) reasons[task].push(reason)
  }
  return (task, period) => {
    const own = reasons[task].filter(
      ({ periods }) => period === undefined || !periods || periods.includes(period)
    )
    if (own.length > 0) return own.map(({ sentence }) => sentence).join(' ')
    if (problem.settings.fill !== 'worthwhile' || (period !== undefined && isOver(problem, period)))
      return 'It was empty in a period that is over.'
    if (plan.proven.open) return 'No way was found in which filling it would improve the total.'
    return problem.day?.rules ? NOT_WORTHWHILE_OR_RULED : NOT_WORTHWHILE
  }
}
