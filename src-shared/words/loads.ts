// Which load a shift is shown by, and that load in words.
import { formatNumber } from '../locale'
import { spanOf } from '../model/clock'
import { amountOf } from '../model/details'
import { placesOverShift } from '../model/periods'
import type { Inputs } from '../model/table'
import type { Assignment } from '../proof/proof'
import { evenRuleOf } from '../rules/even'
import { loadsOf, loadText, type Load } from '../rules/load'

export interface Measure {
  load: Load
  /** A Size has no unit, so minutes are claimed only where times or hours say so. */
  unit: 'min' | 'tasks' | ''
}

/** The load that is shared evenly, or else sizes, or else one that is limited. Null if there is none. */
export function measureOf(inputs: Inputs): Measure | null {
  const places = placesOverShift(inputs)
  const tasks = inputs.tasks.filter((_, at) => places[at] > 0)
  const limits = (inputs.day?.rules ?? []).filter((rule) => rule.kind === 'limit')
  const hasSizes = tasks.some((task) => amountOf(task, 'size') !== undefined)
  const hasTimes = tasks.some(spanOf)
  const load = evenRuleOf(inputs)?.load ?? (hasSizes || hasTimes ? 'size' : limits[0]?.load)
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
export function workersAtWork({ workers, rows, day }: Inputs): number[] {
  const out = new Set(day?.absent)
  return workers.flatMap(({ capacity }, at) =>
    !out.has(at) && capacity > 0 && rows[at].values.length > 0 ? at : []
  )
}

/** "loads 105 to 205 min". Null where the shift has no loads. */
export function loadRangeText(inputs: Inputs, plan: Assignment[]): string | null {
  const measure = measureOf(inputs)
  if (!measure) return null
  const all = loadsOf(measure.load, inputs, plan)
  const loads = workersAtWork(inputs).map((worker) => all[worker])
  if (loads.length === 0) return null
  const [least, most] = [Math.min(...loads), Math.max(...loads)]
  return least === most
    ? `every load ${loadWithUnit(most, measure)}`
    : `loads ${loadNumber(least)} to ${loadWithUnit(most, measure)}`
}
