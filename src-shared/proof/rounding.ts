// What rounding to the proof's unit can hide. The prices prove the plan best for the rounded table.
// This bounds how much better another plan can be in the table as it is written.
import {
  exactDecimal,
  finestDecimals,
  formatExact,
  formatUnits,
  sumExact,
  unitFactor,
  type Exact
} from '../base/decimal'
import type { Assignment } from '../problem/problem'
import { cellOf, type Row } from '../problem/row'
import { LARGEST_UNITS, type PricedProblem } from './priced-problem'
import type { PlanSums, Rounding, RoundingCause } from './proof'

/**
 * Rounding could be noticed if it can cost a hundredth: of 1, which is a cent and the last digit
 * that people write, or of a typical cell, if that is less. It is never measured against the total
 * or the largest cell, since the huge number that coarsens the unit would then excuse it too.
 */
const NOTICED = 0.01

/** How a kind of proof differs: the most decimals that a number allows, and how many periods there are. */
interface Terms {
  finest(size: number): number
  periods: number
}

/** Null if the unit is coarser than any number of the problem calls for. */
export function roundingOf(
  priced: PricedProblem,
  assignments: Assignment[],
  sums: PlanSums,
  terms?: Terms
): Rounding | null {
  const { problem, day, sign, decimals } = priced
  const smallerSide = Math.min(problem.workers.length, problem.tasks.length)
  const { finest, periods } = terms ?? {
    finest: (size) => finestDecimals(size, smallerSide),
    periods: 1
  }
  const explainsUnit = (size: number): boolean => finest(size) <= decimals
  const added = (largestCell: number): Exact => {
    const ofOne = mostAdded(priced, sums.filled, largestCell)
    return { ...ofOne, units: BigInt(periods) * ofOne.units }
  }
  const { smallest, largest } = sizesOf(problem.rows.filter((_, at) => priced.capacities[at] > 0))
  const times = (count: number | bigint, amount: number): Exact => {
    const exact = exactDecimal(amount)
    return { ...exact, units: BigInt(count) * exact.units }
  }
  const cells = sumExact(
    assignments.map(({ worker, task, count }) => times(count, cellOf(problem.rows[worker], task)!))
  )
  const surcharges = sumExact([times(sums.rotated, day.rotation), times(sums.crowded, day.spread)])
  // No plan's true cost is below this one's rounded cost by more than rounding can add to a plan.
  const mostCost = formatExact(
    roundedUp(
      sumExact([
        { ...cells, units: BigInt(sign) * cells.units },
        surcharges,
        { units: -sums.total - sums.surcharges, decimals },
        added(largest)
      ])
    )
  )
  const noticeable = isNoticeable(priced, Number(mostCost), smallest)
  const isPlain = !noticeable && explainsUnit(largest)
  const cause = isPlain ? null : causeOfUnit(priced, assignments, explainsUnit)
  if (!isPlain && !cause) return null
  return {
    unit: formatUnits(1, decimals),
    total: formatExact(cells),
    surcharges: formatExact(surcharges),
    mostCost,
    noticeable: noticeable ? cause : null
  }
}

/** Whether a surcharge that some plan can incur has more digits than the unit. */
export function roundsSurcharges(priced: PricedProblem): boolean {
  return roundsRotation(priced) || roundsSpread(priced)
}

function roundsRotation(priced: PricedProblem): boolean {
  const { rotation, recent } = priced.day
  return priced.rounds(rotation) && recent.some((pair) => priced.isUsable(pair))
}

function roundsSpread(priced: PricedProblem): boolean {
  return priced.rounds(priced.day.spread) && mostTaken(priced).some((most) => most > 1)
}

/** Of the cells that are not 0. */
function sizesOf(rows: Row[]): { smallest: number; largest: number } {
  const sizes = Float64Array.of(Infinity, 0)
  const survey = (values: Float64Array): void => {
    for (let at = 0; at < values.length; at++) {
      const size = Math.abs(values[at])
      if (size < sizes[0] && size > 0) sizes[0] = size
      if (size > sizes[1]) sizes[1] = size
    }
  }
  for (const { values } of rows) survey(values)
  return { smallest: sizes[0], largest: sizes[1] }
}

/** For each worker, a bound on the places that they take in any plan. */
function mostTaken(priced: PricedProblem): number[] {
  return priced.problem.rows.map(({ tasks }, worker) => {
    const capacity = priced.capacities[worker]
    let most = 0
    for (let at = 0; at < tasks.length && most < capacity; at++)
      most += priced.limit({ worker, task: tasks[at] })
    return Math.min(most, capacity)
  })
}

/** The most by which rounding can raise the cost of a plan that is as good in every other aim. */
function mostAdded(priced: PricedProblem, filled: number, largestCell: number): Exact {
  const { problem, day, decimals } = priced
  const taken = mostTaken(priced)
  const places =
    problem.settings.fill === 'worthwhile'
      ? Math.min(
          taken.reduce((sum, most) => sum + most, 0),
          problem.tasks.reduce((sum, task) => sum + task.places, 0)
        )
      : filled
  // In thousandths of a unit: a half, and four roundings of a double on the way to units.
  const error = (amount: number): bigint =>
    BigInt(501 + Math.floor(Math.min(amount * unitFactor(decimals), LARGEST_UNITS) / 2 ** 40))
  let added = BigInt(places) * error(largestCell)
  if (roundsRotation(priced)) added += BigInt(places) * error(day.rotation)
  if (roundsSpread(priced)) {
    for (const most of taken) {
      const own = Math.min(most, places)
      added += BigInt((own * (own - 1)) / 2) * error(day.spread)
    }
  }
  return { units: added, decimals: decimals + 3 }
}

/** To two significant digits. A bound is never negative, since the plan itself is a plan. */
function roundedUp({ units, decimals }: Exact): Exact {
  const dropped = Math.max(String(units).length - 2, 0)
  const step = 10n ** BigInt(dropped)
  return { units: (units + step - 1n) / step, decimals: decimals - dropped }
}

/** A typical cell is the median size of the usable cells that are not 0. */
function isNoticeable(priced: PricedProblem, mostCost: number, smallestCell: number): boolean {
  if (mostCost >= NOTICED) return true
  if (mostCost < NOTICED * smallestCell) return false
  const { rows, tasks } = priced.problem
  const small = mostCost / NOTICED
  const isOpen = Uint8Array.from(tasks, ({ places }) => Number(places > 0))
  const vote = (cell: number): number => (Math.abs(cell) > small ? -1 : cell === 0 ? 0 : 1)
  let unread = rows.reduce((sum, row) => sum + row.tasks.length, 0)
  let lead = 0
  for (const [worker, row] of rows.entries()) {
    if (lead + unread <= 0) break
    unread -= row.tasks.length
    if (priced.capacities[worker] === 0) continue
    for (let at = 0; at < row.tasks.length; at++)
      lead += isOpen[row.tasks[at]] * vote(row.values[at])
    for (const [task, { barred }] of priced.facts[worker])
      if (barred) lead -= isOpen[task] * vote(cellOf(row, task) ?? 0)
  }
  return lead > 0
}

/**
 * The number that makes the unit so coarse. It is sought in the plan, then among the gains and the
 * costs that a plan can have, and last in the whole problem, from which version 0.1 took its unit.
 */
function causeOfUnit(
  priced: PricedProblem,
  assignments: Assignment[],
  explainsUnit: (size: number) => boolean
): RoundingCause | null {
  const { problem, day, sign } = priced
  type Suspect = { size: number; cause: RoundingCause }
  const none: Suspect = { size: -1, cause: { kind: 'rotation' } }
  const largest = { used: none, gain: none, usable: none, any: none }
  const note = (
    among: keyof typeof largest,
    worker: number,
    task: number,
    cell: number,
    rotation: number
  ): void => {
    const size = Math.abs(cell) + rotation
    if (size <= largest[among].size) return
    const cause: RoundingCause =
      rotation > Math.abs(cell) ? { kind: 'rotation' } : { kind: 'cell', worker, task }
    largest[among] = { size, cause }
  }
  const rotationOn = (worker: number, task: number): number =>
    priced.factsOf({ worker, task }).recent ? day.rotation : 0
  for (const { worker, task } of assignments)
    note('used', worker, task, cellOf(problem.rows[worker], task)!, rotationOn(worker, task))
  problem.rows.forEach(({ tasks, values }, worker) =>
    tasks.forEach((task, at) => {
      note('any', worker, task, values[at], day.rotation)
      if (priced.limit({ worker, task }) === 0) return
      note('usable', worker, task, values[at], rotationOn(worker, task))
      if (sign * values[at] < 0) note('gain', worker, task, values[at], 0)
    })
  )
  const spreadOver = (counts: number[]): Suspect => ({
    size: day.spread * Math.max(0, ...counts),
    cause: { kind: 'spread' }
  })
  const suspects: Suspect[] = [
    largest.used,
    largest.gain,
    largest.usable,
    spreadOver(mostTaken(priced).filter((most) => most > 1)),
    largest.any,
    spreadOver(problem.workers.map(({ capacity }) => capacity)),
    { size: day.rotation, cause: { kind: 'rotation' } }
  ]
  return suspects.find(({ size }) => size >= 0 && explainsUnit(size))?.cause ?? null
}
