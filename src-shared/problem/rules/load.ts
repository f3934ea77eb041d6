// A worker's load: the sum of their tasks' sizes, or of their cells, over the whole shift.
import { formatUnits } from '../../base/decimal'
import { isAmount, LIMITS } from '../../base/limits'
import { amountOf, spanOf, TIME_NAMES, type Details, type Head } from '../details'
import type { Assignment, Pair, Problem } from '../problem'
import { cellOf } from '../row'
import { capacityDoubts, timeDoubts, type Allowance, type RuleDoubt } from './doubt'
import type { Mentions } from './kind'
import type { Load } from './schema'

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

export function loadDoubts(load: Load, problem: Problem): RuleDoubt[] {
  const { tasks, rows } = problem
  const doubts = capacityDoubts(problem)
  if (load === 'cell' && rows.some(({ values }) => !values.every(isAmount)))
    doubts.push({ kind: 'cell-out-of-range' })
  const open = load === 'size' ? tasks.filter(({ places }) => places > 0) : []
  const names = open.flatMap((task) => (sizeOf(task) === undefined ? task.name : []))
  if (names.length > 0)
    doubts.push(
      names.length === open.length ? { kind: 'no-sizes' } : { kind: 'without-size', names }
    )
  return doubts
}

export function allowanceDoubts(
  allowance: Allowance,
  { workers, day }: Problem,
  kind: 'without-limit' | 'without-share'
): RuleDoubt[] {
  const unread = allowance === 'hours' ? timeDoubts(workers, false) : []
  const lacks = (worker: Head): boolean => allowanceOf(worker, allowance) === undefined
  if (workers.every(lacks)) return [...unread, { kind: 'no-allowance', allowance }]
  const names = workers.flatMap((one, at) =>
    lacks(one) && !day?.absent.includes(at) ? one.name : []
  )
  return names.length > 0 ? [...unread, { kind, allowance, names }] : unread
}
