// The rota's rules as sentences with gaps to fill in.

import { weekdayName } from '@shared/base/locale'
import {
  LONGEST_REST,
  LONGEST_RUN,
  ROTA_LIMITS,
  WEEK_HOURS,
  WEEKDAY_CODES
} from '@shared/problem/rota/schema'
import type { FixedGroup } from '@shared/problem/rules/schema'
import { hoursDetails, type SiteRule } from '@shared/rota/site-rules'
import type { Table } from '@shared/table/table'

/** Every gap of every sentence. An empty shift or day means all. */
export interface RuleLine {
  kind: SiteRule['kind']
  level: 'must' | 'important' | 'nice'
  who?: FixedGroup
  bound: 'least' | 'most'
  amount: number | null
  run: 'work' | 'off'
  of: 'minutes' | 'shifts' | 'weekends'
  per: 'week' | 'month'
  works: 'no' | 'yes'
  shift: string
  first: string
  then: string
  /** Weekdays' codes, joined by commas. */
  days: string
  detail: string
}

export type Gap = Exclude<keyof RuleLine, 'kind' | 'level' | 'who'>

const SENTENCES: Record<RuleLine['kind'], string> = {
  rest: 'At least {amount} hours of rest between shifts',
  run: '{bound} {amount} days {run} {shift} in a row',
  total: '{bound} {amount} {of} of {shift} a {per}',
  'never-after': 'No {then} on the day after {first}',
  wish: '{works} {shift} {days}',
  cover: '{bound} {amount} on {shift} {days}',
  together: 'Always on the same shift',
  contract: 'Hours a week, on average, as in {detail}',
  even: 'Even shares of the {of} of {shift} {days}'
}

const NOBODY_YET = { who: { names: [] } }

/** What can be added, in groups. */
export const NEW_RULES: [title: string, line: Partial<RuleLine>][][] = [
  [
    ['Rest between shifts', { kind: 'rest', amount: 11 }],
    ['Days in a row', { kind: 'run', amount: 6 }],
    [
      'Days off in a row',
      { kind: 'run', run: 'off', bound: 'least', amount: 2, level: 'important' }
    ],
    ['One shift never after another', { kind: 'never-after' }]
  ],
  [
    ['Hours a week', { kind: 'total', of: 'minutes', amount: 48 }],
    [
      'Shifts or weekends a month',
      { kind: 'total', of: 'weekends', per: 'month', amount: 2, level: 'important' }
    ],
    ['Hours by contract', { kind: 'contract', level: 'important' }],
    ['Even shares', { kind: 'even', level: 'nice' }]
  ],
  [
    [
      'Days or shifts that someone works, or not',
      { kind: 'wish', level: 'important', ...NOBODY_YET }
    ],
    ['People on a shift', { kind: 'cover', bound: 'least', amount: 1, level: 'important' }],
    ['People together', { kind: 'together', level: 'important', ...NOBODY_YET }],
    ['People apart', { kind: 'cover', amount: 1, level: 'important', ...NOBODY_YET }]
  ]
]

export interface Site {
  table: Table
  shifts: string[]
}

export function newLine(site: Site, line: Partial<RuleLine>): RuleLine {
  return {
    ...{ kind: 'rest', level: 'must', bound: 'most', amount: null, run: 'work', of: 'shifts' },
    ...{ per: 'week', works: 'no', shift: '', days: '', detail: hoursDetails(site.table)[0] ?? '' },
    ...{ first: site.shifts.at(-1)!, then: site.shifts[0] },
    ...structuredClone(line)
  }
}

/** Words and gaps in turn, starting with words. */
export function partsOf({ kind, run }: RuleLine): string[] {
  const sentence = run === 'off' ? SENTENCES[kind].replace(' {shift}', '') : SENTENCES[kind]
  return sentence.split(/ ?[{}] ?/)
}

export function choicesOf(site: Site, line: RuleLine, gap: Exclude<Gap, 'amount'>): string[][] {
  const named = (names: string[]): string[][] => names.map((name) => [name, name])
  const [weekdays, weekend] = [WEEKDAY_CODES.slice(0, 5), WEEKDAY_CODES.slice(5)].map(String)
  return {
    bound: [
      ['most', 'At most'],
      ['least', 'At least']
    ],
    run: [
      ['work', 'on'],
      ['off', 'off']
    ],
    of: [['minutes', 'hours'], ...named(['shifts', 'weekends'])],
    per: named(['week', 'month']),
    works: [
      ['no', 'Does not work'],
      ['yes', 'Works']
    ],
    shift: [['', line.kind === 'cover' ? 'each shift' : 'any shift'], ...named(site.shifts)],
    first: named(site.shifts),
    then: named(site.shifts),
    days: [
      ['', 'on any day'],
      [weekdays, 'on weekdays'],
      [weekend, 'at weekends'],
      ...WEEKDAY_CODES.map((code, day) => [code, `on ${weekdayName(day)}`])
    ],
    detail: named([...new Set([...hoursDetails(site.table), line.detail])].filter(Boolean))
  }[gap]
}

export function amountLimits({ kind, of, per }: RuleLine): { max: number; whole: boolean } {
  if (kind === 'rest') return { max: LONGEST_REST, whole: false }
  if (kind === 'total' && of === 'minutes')
    return { max: (per === 'week' ? 1 : 5) * WEEK_HOURS, whole: false }
  return { max: kind === 'cover' ? ROTA_LIMITS.workers : LONGEST_RUN, whole: true }
}

export function lineOf(site: Site, rule: SiteRule): RuleLine {
  const { kind, who, level = 'must', shifts, days = [] } = rule
  const line = newLine(site, { kind, who, level, shift: shifts?.[0] ?? '', days: String(days) })
  if (rule.kind === 'rest') line.amount = rule.hours
  if (rule.kind === 'run') line.run = rule.of
  if (rule.kind === 'total' || rule.kind === 'even') line.of = rule.of
  if (rule.kind === 'total') line.per = rule.per ?? 'month'
  if (rule.kind === 'never-after') [line.first, line.then] = [rule.first[0], rule.then[0]]
  if (rule.kind === 'wish') line.works = rule.works ? 'yes' : 'no'
  if (rule.kind === 'contract') line.detail = rule.detail
  if (rule.kind === 'run' || rule.kind === 'total' || rule.kind === 'cover') {
    const amount = rule.most ?? rule.least!
    line.bound = rule.most === undefined ? 'least' : 'most'
    line.amount = line.of === 'minutes' ? Math.round(amount / 0.6) / 100 : amount
  }
  return line
}

/** Null while a number, a detail or its names are missing. */
export function ruleOf(line: RuleLine): SiteRule | null {
  const { kind, level, who, bound, amount, of, shift, days } = line
  const has = (gap: Gap): boolean => partsOf(line).includes(gap)
  if ((has('amount') && amount === null) || (has('detail') && !line.detail)) return null
  if (who && 'names' in who && who.names.length === 0) return null
  const own = {
    rest: { hours: amount },
    run: { of: line.run, [bound]: amount },
    total: {
      of,
      ...(line.per === 'week' && { per: line.per }),
      [bound]: of === 'minutes' ? Math.round(60 * amount!) : amount
    },
    'never-after': { first: [line.first], then: [line.then] },
    wish: { works: line.works === 'yes' },
    cover: { [bound]: amount },
    together: {},
    contract: { detail: line.detail },
    even: { of }
  }[kind]
  return {
    ...{ kind, ...own },
    ...(who && { who }),
    ...(has('shift') && shift && { shifts: [shift] }),
    ...(days && { days: days.split(',') }),
    ...(level !== 'must' && { level })
  } as SiteRule
}
