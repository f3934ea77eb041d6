// Which load a shift is shown by, and that load in words.
import { formatNumber } from '../base/locale'
import { amountOf, spanOf } from '../problem/details'
import { placesOverShift } from '../problem/periods'
import type { Assignment, Problem } from '../problem/problem'
import { evenRuleOf } from '../problem/rules/even'
import { allowanceOf, loadsOf, loadText, loadUnits } from '../problem/rules/load'
import type { Load } from '../problem/rules/schema'

export interface Measure {
  load: Load
  /** A Size has no unit, so minutes are claimed only where times or hours say so. */
  unit: 'min' | 'tasks' | ''
}

/** The load that is shared evenly, or else sizes, or else one that is limited. Null if there is none. */
export function measureOf(problem: Problem): Measure | null {
  const places = placesOverShift(problem)
  const tasks = problem.tasks.filter((_, at) => places[at] > 0)
  const limits = (problem.day?.rules ?? []).filter((rule) => rule.kind === 'limit')
  const hasSizes = tasks.some((task) => amountOf(task, 'size') !== undefined)
  const hasTimes = tasks.some(spanOf)
  const load = evenRuleOf(problem)?.load ?? (hasSizes || hasTimes ? 'size' : limits[0]?.load)
  if (!load) return null
  const isMinutes =
    (load === 'size' && hasTimes && !hasSizes) ||
    limits.some((rule) => rule.load === load && rule.most === 'hours')
  return { load, unit: load === 'count' ? 'tasks' : isMinutes ? 'min' : '' }
}

export function loadNumber(units: number): string {
  return formatNumber(loadText(units))
}

export function loadWithUnit(units: number, { unit }: Measure): string {
  const amount = loadNumber(units)
  return `${amount} ${unit === 'tasks' && amount === '1' ? 'task' : unit}`.trim()
}

/** Those who are in and could be given something. */
export function workersAtWork({ workers, rows, day }: Problem): number[] {
  const out = new Set(day?.absent)
  return workers.flatMap(({ capacity }, at) =>
    !out.has(at) && capacity > 0 && rows[at].values.length > 0 ? at : []
  )
}

/** Of these workers, as the rule divides the work: 1 for a full share, and ½ for a half-timer. */
export function sharesOf(problem: Problem, workers: number[]): number[] {
  const share = evenRuleOf(problem)?.share
  const given = workers.map((at) => share && allowanceOf(problem.workers[at], share))
  const full = Math.max(0, ...given.map((amount) => amount ?? 0)) || 1
  return given.map((amount) => (amount ?? full) / full)
}

/** Where shares differ, the heaviest and the lightest load may be nobody's own. */
export function scaledNote(problem: Problem): string {
  const shares = sharesOf(problem, workersAtWork(problem))
  return shares.some((share) => share > 0 && share < 1) ? ' for a full share' : ''
}

/** "loads 105 to 205 min", scaled to a full share where shares differ. Null where the shift has no loads. */
export function loadRangeText(problem: Problem, plan: Assignment[]): string | null {
  const measure = measureOf(problem)
  if (!measure) return null
  const all = loadsOf(measure.load, problem, plan)
  const workers = workersAtWork(problem)
  const shares = sharesOf(problem, workers)
  const loads = workers.flatMap((worker, at) =>
    shares[at] === 1 ? all[worker] : shares[at] > 0 ? roughLoad(all[worker] / shares[at]) : []
  )
  if (loads.length === 0) return null
  const [least, most] = [Math.min(...loads), Math.max(...loads)]
  const note = scaledNote(problem)
  return least === most
    ? `every load ${loadWithUnit(most, measure)}${note}`
    : `loads ${loadNumber(least)} to ${loadWithUnit(most, measure)}${note}`
}

/** Only a small one gets a decimal. */
function roughLoad(units: number): number {
  const step = loadUnits(units >= loadUnits(20) ? 1 : 0.1)
  return Math.round(units / step) * step
}
