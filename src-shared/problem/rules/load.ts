// A worker's load: the sum of their tasks' sizes, or of their cells, over the whole shift.
import { formatUnits } from '../../base/decimal'
import { LIMITS } from '../../base/limits'
import { listed } from '../../base/names'
import { amountOf, spanOf, type Details } from '../details'
import type { Assignment, Pair, Problem } from '../problem'
import { cellOf } from '../row'
import type { Doubt, Mentions } from './kind'
import type { Load } from './schema'
import { TIME_NAMES, timeDoubts } from './times'

/** A worker's own amount: their Budget or Weight, or the minutes from their From to their To. */
export type Allowance = 'budget' | 'weight' | 'hours'

/** Loads count to so many decimals. Further digits are dropped, so three thirds fit into one. */
export const LOAD_DECIMALS = 4

export function loadUnits(amount: number): number {
  const units = Math.min(Math.max(amount, 0), LIMITS.amount) * 10 ** LOAD_DECIMALS
  const nearest = Math.round(units)
  return Math.abs(units - nearest) <= units * 2 ** -48 ? nearest : Math.floor(units)
}

export function loadText(units: number): string {
  return formatUnits(units, LOAD_DECIMALS)
}

function minutesIn(head: { details?: Details }): number | undefined {
  const span = spanOf(head)
  return span ? span.to - span.from : undefined
}

/** Its Size, or else the minutes from its From to its To. */
export function sizeOf(task: { details?: Details }): number | undefined {
  return amountOf(task, 'size') ?? minutesIn(task)
}

export function allowanceOf(worker: { details?: Details }, kind: Allowance): number | undefined {
  return kind === 'hours' ? minutesIn(worker) : amountOf(worker, kind)
}

/** What one place adds to its worker's load, in units. */
export function loadOfPair(load: Load, { tasks, rows }: Problem): (pair: Pair) => number {
  if (load === 'count') return () => loadUnits(1)
  if (load === 'cell') return ({ worker, task }) => loadUnits(cellOf(rows[worker], task) ?? 0)
  if (load !== 'size') return ({ worker, task }) => loadUnits(load.cells[worker]?.[task] ?? 0)
  const sizes = tasks.map((task) => loadUnits(sizeOf(task) ?? 0))
  return ({ task }) => sizes[task]
}

/** For each worker, in units. */
export function loadsOf(load: Load, problem: Problem, plan: Assignment[]): number[] {
  const ofPair = loadOfPair(load, problem)
  const loads = problem.workers.map(() => 0)
  for (const pair of plan) loads[pair.worker] += pair.count * ofPair(pair)
  return loads
}

export function loadDetails(load: Load, allowance?: Allowance): Mentions {
  const ofWorkers = { budget: ['Budget'], weight: ['Weight'], hours: TIME_NAMES }
  return {
    workers: allowance ? ofWorkers[allowance] : [],
    tasks: load === 'size' ? ['Size', ...TIME_NAMES] : []
  }
}

export function loadDoubts(load: Load, problem: Problem): Doubt[] {
  const { tasks, rows } = problem
  if (
    load === 'cell' &&
    rows.some(({ values }) => values.some((cell) => cell < 0 || cell > LIMITS.amount))
  )
    return [
      {
        text: 'A cell below 0 counts as no load, and one above a billion as a billion.',
        isUnknown: false
      }
    ]
  if (load !== 'size') return []
  const open = tasks.filter(({ places }) => places > 0)
  const names = open.flatMap((task) => (sizeOf(task) === undefined ? task.name : []))
  if (names.length === 0) return []
  return names.length === open.length
    ? [{ text: 'No task has a number as its Size.', isUnknown: true }]
    : [
        {
          text: `No number is given as the Size of ${listed(names)}, which counts as 0.`,
          isUnknown: false
        }
      ]
}

/** `otherwise` says what holds for someone who has none. */
export function allowanceDoubts(kind: Allowance, problem: Problem, otherwise: string): Doubt[] {
  const what = { budget: 'a Budget', weight: 'a Weight', hours: 'both a From and a To' }[kind]
  const unread = kind === 'hours' ? timeDoubts(problem.workers, false) : []
  if (problem.workers.every((one) => allowanceOf(one, kind) === undefined))
    return [...unread, { text: `No worker has ${what}.`, isUnknown: true }]
  const names = problem.workers.flatMap((one, at) =>
    allowanceOf(one, kind) === undefined && !problem.day?.absent.includes(at) ? one.name : []
  )
  const text = `${listed(names)} ${names.length > 1 ? 'do' : 'does'} not have ${what}, so ${otherwise}.`
  return names.length > 0 ? [...unread, { text, isUnknown: false }] : unread
}
