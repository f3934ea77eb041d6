// All that the solver and the checker see of a shift. Workers and tasks are positions.
import type { Head } from './details'
import { pairCount, type Row } from './row'
import type { Rule } from './rules/schema'

export interface Pair {
  worker: number
  task: number
}

/** Without a period, it holds in every period. */
export interface Pin extends Pair {
  period?: number
}

/** A part of a shift, as it differs from the whole. */
export interface Period {
  name: string
  /** Beside those who are out for the whole shift. */
  absent: number[]
  places: [task: number, places: number][]
}

export const PRIORITIES = ['must', 'normal', 'optional'] as const
export type Priority = (typeof PRIORITIES)[number]

export interface Day {
  absent: number[]
  /** Those of `absent` who are no part of the shift, and so are neither listed nor suggested. */
  offStaff?: number[]
  /** Each is in the plan at least once. */
  pins: Pin[]
  bars: Pair[]
  must: number[]
  optional: number[]
  /** The plan that is being repaired. */
  keep: (Pin & { count: number })[] | null
  /** A surcharge on each use of a pair in `recent`. Surcharges are never negative, even on scores. */
  rotation: number
  recent: Pair[]
  /** A worker's second place has this surcharge, their third twice this, and so on. */
  spread: number
  /** The rules that are on. Never empty, and nor is `periods`. */
  rules?: Rule[]
  periods?: Period[]
  /** So many periods are over, and stay as they are in `keep`. Never all of them. */
  over?: number
}

export const PLAIN_DAY: Day = {
  absent: [],
  pins: [],
  bars: [],
  must: [],
  optional: [],
  keep: null,
  rotation: 0,
  recent: [],
  spread: 0
}

/** A day that changes nothing is no day, and leaves the table's plain proof. */
function dayOrNone(day: Day): Day | undefined {
  const lists = [day.absent, day.pins, day.bars, day.must, day.optional, day.recent]
  const isPlain = !day.keep && day.spread === 0 && !day.rules && !day.periods
  return isPlain && lists.every((list) => list.length === 0) ? undefined : day
}

/** Whether the shift has anything that a plain flow does not know of. */
export function isRuled({ day }: Pick<Problem, 'day'>): boolean {
  return day?.rules !== undefined || day?.periods !== undefined
}

/** Whether one price for each worker and task can never be its proof. */
export function needsCases({ day }: Pick<Problem, 'day'>): boolean {
  return day?.periods !== undefined || Boolean(day?.rules?.some(({ kind }) => kind === 'even'))
}

/** Whether the proof has a second set of prices, for the aims that come before the total. */
export function isRanked({ day }: Pick<Problem, 'day'>): boolean {
  return day !== undefined && (hasPriorities(day) || day.keep !== null || day.spread > 0)
}

export function hasPriorities({ must, optional }: Day = PLAIN_DAY): boolean {
  return must.length + optional.length > 0
}

export function priorityOf({ must, optional }: Day, task: number): Priority {
  return must.includes(task) ? 'must' : optional.includes(task) ? 'optional' : 'normal'
}

export function samePair(a: Pair, b: Pair): boolean {
  return a.worker === b.worker && a.task === b.task
}

/** The same problem on a day that differs in some things. */
export function onDay<T extends Problem>(problem: T, change: Partial<Day>): T {
  const day = { ...PLAIN_DAY, ...problem.day, ...change }
  if (!day.rules?.length) delete day.rules
  if (!day.periods?.length) delete day.periods
  if (!day.offStaff?.length) delete day.offStaff
  if (!day.over) delete day.over
  return { ...problem, day: dayOrNone(day) }
}

/** Whether the cells are costs, where less is better, or scores, where more is. */
export const GOALS = ['cost', 'score'] as const

export type Goal = (typeof GOALS)[number]

export const FILL_RULES = ['most', 'all', 'worthwhile'] as const

export type FillRule = (typeof FILL_RULES)[number]

export interface Settings {
  goal: Goal
  fill: FillRule
  /** Whether a worker may take several places of one task. */
  repeats: boolean
}

export const DEFAULT_SETTINGS: Settings = { goal: 'cost', fill: 'most', repeats: false }

/** Everything that a plan is made from, and all that the checker needs beside plan and proof. */
export interface Problem {
  workers: (Head & { capacity: number })[]
  tasks: (Head & { places: number })[]
  rows: Row[]
  settings: Settings
  day?: Day
  /** `day.keep` is where people were last time, and not a published version of the shift. */
  keepsLast?: boolean
  /** `day.keep` is the plan as a move by hand left it. This changes only how the plan is worded. */
  isHeld?: boolean
}

/** Whether it is to be read as an earlier release did. See `released.ts`. */
export function isLiteral({ workers }: Pick<Problem, 'workers'>): boolean {
  return workers[0]?.isLiteral === true
}

/** Whether the table says only who can do what: every pair that is allowed costs 0. */
export function isTickTable({ rows }: Problem): boolean {
  return pairCount(rows) > 0 && rows.every((row) => row.values.every((value) => value === 0))
}

/** A cell times this is a cost: the smaller, the better. */
export function costSign(goal: Goal): 1 | -1 {
  return goal === 'cost' ? 1 : -1
}

/** A worker takes `count` places of a task. */
export interface Assignment {
  worker: number
  task: number
  count: number
  /** Exactly where the shift has periods. */
  period?: number
}

export function placesIn(pairs: Pick<Assignment, 'count'>[]): number {
  return pairs.reduce((sum, { count }) => sum + count, 0)
}

export function isBarred({ day }: Problem, pair: Pair): boolean {
  return Boolean(day?.bars.some((bar) => samePair(bar, pair)))
}

export function hasSurcharges({ day }: Problem): boolean {
  return day !== undefined && (day.spread > 0 || (day.rotation > 0 && day.recent.length > 0))
}
