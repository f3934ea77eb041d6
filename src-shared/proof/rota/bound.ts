// What some prices prove of one case. A rota that keeps a row gains nothing by adding the row's price
// times what it has to spare. So no rota costs less than the sum of the rows' prices times their bounds,
// each worker's cheapest schedule at those prices, and each other variable at its cheaper end.
import { DAY_MINUTES } from '../../base/clock'
import { Frame } from '../../problem/rota/frame'
import { isWorkRule } from '../../problem/rota/rule'
import type { Box } from '../cases/program'
import type { Leaf } from '../proof'
import { RotaProgram } from './program'

/** Prices are whole numbers of this part of a unit of cost. */
export const PRICE_SCALE = 2 ** 14

export interface Weighed {
  /** For each variable, its cost less the prices of its rows. */
  weights: Float64Array
  /** All of the bound but the workers' schedules. */
  constant: bigint
}

/** Null if a price is of no row, on a side that has no bound, or too large to be added up exactly. */
export function weighed(program: RotaProgram, box: Box, leaf: Leaf): Weighed | null {
  const { rows, costs, cellCount, frame } = program
  if (leaf.prices.length !== leaf.constraints.length) return null
  const weights = new Float64Array(costs.length)
  for (let variable = 0; variable < costs.length; variable++)
    weights[variable] = PRICE_SCALE * costs[variable]
  // Whole doubles are exact below 2^53. Half of that is left for a day's weights, and half for its rules.
  const limit = 2 ** 52 / frame.dates.length
  let constant = 0n
  let isExact = true
  const take = (variable: number, amount: number): void => {
    weights[variable] -= amount
    isExact &&= Math.abs(amount) < limit && Math.abs(weights[variable]) < limit
  }
  for (const [at, position] of leaf.constraints.entries()) {
    const [price, row] = [leaf.prices[at], Number.isInteger(position) ? rows[position] : undefined]
    const side = price > 0 ? row?.least : row?.most
    if (!row || !Number.isSafeInteger(price) || !Number.isFinite(side)) return null
    constant += BigInt(price) * BigInt(side!)
    for (let term = 0; term < row.variables.length; term++)
      take(row.variables[term], price * row.factors[term])
    if (row.under >= 0) take(row.under, price)
    if (row.over >= 0) take(row.over, -price)
  }
  if (!isExact) return null
  for (let variable = cellCount; variable < costs.length; variable++) {
    const value = weights[variable] > 0 ? box.lower[variable] : box.upper[variable]
    if (value !== 0) constant += BigInt(weights[variable]) * BigInt(value)
  }
  return { weights, constant }
}

/** One worker's weights by day and option, with Infinity for what the box forbids. */
export function pricesFor(
  program: RotaProgram,
  box: Box,
  weights: Float64Array,
  worker: number
): Float64Array {
  const [first, options] = [program.cell(worker, 0, 0), program.frame.options.length]
  const prices = weights.slice(first, program.cell(worker + 1, 0, 0))
  for (let at = 0; at < prices.length; at++) {
    if (box.upper[first + at] === 0) prices[at] = Infinity
    if (box.lower[first + at] === 0) continue
    const day = at - (at % options)
    for (let other = day; other < day + options; other++) if (other !== at) prices[other] = Infinity
  }
  return prices
}

/** Costs are whole numbers, so it is rounded up. `schedules` are the costs of each worker's cheapest. */
export function boundOf({ constant }: Weighed, schedules: number[]): number {
  if (schedules.includes(Infinity)) return Infinity
  const [sum, scale] = [
    schedules.reduce((all, cost) => all + BigInt(cost), constant),
    BigInt(PRICE_SCALE)
  ]
  return sum <= 0n ? 0 : Number((sum + scale - 1n) / scale)
}

/** No rota that keeps the rules costs more, so a higher bound proves that there is none. */
export function ceilingOf(frame: Frame): number {
  const { rules, workers, tasks = [] } = frame.problem
  const places = tasks.reduce(
    (sum, task) => sum + Math.max(0, ...(task.places ?? []).map(([, count]) => count)),
    0
  )
  return rules.reduce((sum, rule) => {
    if (!rule.weight) return sum
    const least = 'least' in rule ? (rule.least ?? 0) : 0
    const [people, days] = [frame.workersOf(rule).length, frame.daysOf(rule).length]
    if (isWorkRule(rule)) {
      const unit = rule.kind === 'total' && rule.of === 'minutes' ? DAY_MINUTES : 1
      return sum + rule.weight * people * (days + 1) * Math.max(unit, least)
    }
    const most =
      rule.kind === 'fill'
        ? (rule.places?.reduce((all, count) => all + count, 0) ?? places)
        : Math.max(least, workers.length)
    return sum + rule.weight * frame.slotsOf(rule).length * most
  }, 0)
}

/** So that a worker's costs stay exact at `PRICE_SCALE`. */
export const HIGHEST_CEILING = 2 ** 52 / PRICE_SCALE
