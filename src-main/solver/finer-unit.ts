// A huge cost that the best plan avoids need not round the rest away. Lowering a cost never makes a
// plan dearer, so a plan that is best with the huge costs lowered to a ceiling, and has none of
// them, is best as they are. The same prices prove it, and the checker is the judge of that.
import { finestDecimals, fromUnits, largestSolvable } from '@shared/base/decimal'
import { costSign, PLAIN_DAY, type Problem } from '@shared/problem/problem'
import { cellOf } from '@shared/problem/row'
import { check } from '@shared/proof/check'
import type { PriceProof, Proven, Solution } from '@shared/proof/proof'
import { chooseScale, smallerSide, surveyOf } from './scale'
import { solveAt } from './solve'
import { mostPlacesOfAnyone, usableOnly } from './usable'

/**
 * For a plan that is rounded: one that is exact, or finer where the rounding could be noticed. Null
 * if there is none. A try fails only if its ceiling is within a plan's total, so there are few.
 */
export function withFinerUnit(
  problem: Problem,
  coarse: Solution<PriceProof>,
  proven: Proven
): Solution<PriceProof> | null {
  const usable = usableOnly(problem)
  const { low, high, decimals: exact } = surveyOf(usable)
  // A gain cannot be lowered: that would hide it.
  const gain = problem.settings.goal === 'cost' ? -low : high
  const needed = Math.max(gain, largestIn(usable, coarse))
  const finest = finestDecimals(needed, smallerSide(problem))
  const isNoticeable = Boolean(proven.rounding?.noticeable)
  // Where nobody would notice, a second solve is only worth it if it is exact.
  if (!isNoticeable && decimalsIn(usable, coarse) > finest) return null

  for (let decimals = finest; decimals > coarse.proof.decimals; decimals--) {
    const lowered = withCeiling(usable, decimals)
    if (!isNoticeable && surveyOf(lowered).decimals > decimals) return null
    const solution = solveAt(problem, lowered, chooseScale(lowered, Math.min(exact, decimals)))
    if (check(problem, solution).holds) return solution
  }
  return null
}

/** The largest cost in a plan, with its surcharge. */
function largestIn(usable: Problem, { assignments }: Solution<PriceProof>): number {
  const { rows, workers, day: { recent, rotation, spread } = PLAIN_DAY } = usable
  const key = ({ worker, task }: { worker: number; task: number }): string => `${worker} ${task}`
  const isRecent = new Set(recent.map(key))
  const taken = workers.map(() => 0)
  return assignments.reduce((most, pair) => {
    const cell = Math.abs(cellOf(rows[pair.worker], pair.task)!)
    taken[pair.worker] += pair.count
    const crowding = spread * (taken[pair.worker] - 1)
    return Math.max(most, cell + (isRecent.has(key(pair)) ? rotation : 0), crowding)
  }, 0)
}

/** The decimals that a plan's own cells need. */
function decimalsIn(usable: Problem, { assignments }: Solution<PriceProof>): number {
  const values = Float64Array.from(assignments, ({ worker, task }) =>
    Number(cellOf(usable.rows[worker], task))
  )
  return surveyOf({ rows: [{ values }] }).decimals
}

/** Every cost is lowered until it is solvable with so many decimals. */
function withCeiling(usable: Problem, decimals: number): Problem {
  const { settings, day } = usable
  const sign = costSign(settings.goal)
  const units = largestSolvable(smallerSide(usable)) / (day?.rotation ? 2 : 1)
  // One digit and then zeros, so that a ceiling needs no more decimals than it must.
  const ceiling = (most: number): number => {
    const step = 10 ** (String(Math.floor(most)).length - 1)
    return fromUnits(Math.floor(most / step) * step, decimals)
  }
  const dearest = ceiling(units)
  return {
    ...usable,
    rows: usable.rows.map(({ tasks, values }) => ({
      tasks,
      values: values.map((cell) => (sign * cell > dearest ? sign * dearest : cell))
    })),
    day: day && {
      ...day,
      rotation: Math.min(day.rotation, dearest),
      spread: day.spread && Math.min(day.spread, ceiling(units / mostPlacesOfAnyone(usable)))
    }
  }
}
