import { doneIn, eachPeriod, isOver } from '@shared/problem/periods'
import { PLAIN_DAY, type Problem } from '@shared/problem/problem'
import { cellOf } from '@shared/problem/row'
import { finestForCases } from '@shared/proof/cases/program'
import { surveyOf } from '../scale'
import { mostPlacesOfAnyone, usableOnly } from '../usable'

/** The fewest decimals that keep all that can be in a plan exact, or else the most that fit. */
export function decimalsForCases(problem: Problem): number {
  let [exact, largest] = [0, 0]
  eachPeriod(problem).forEach((part, period) => {
    const usable = usableOnly(part)
    const done = isOver(problem, period) ? doneIn(problem, period) : null
    const values = Float64Array.from(done ?? [], ({ worker, task }) =>
      cellOf(problem.rows[worker], task)!
    )
    const { low, high, decimals } = surveyOf(done ? { rows: [{ values }], day: part.day } : usable)
    const { rotation, spread } = (done ? part : usable).day ?? PLAIN_DAY
    const taken = done
      ? Math.max(...part.workers.map(({ capacity }) => capacity))
      : mostPlacesOfAnyone(usable)
    exact = Math.max(exact, decimals)
    largest = Math.max(largest, -low, high, rotation, spread * taken)
  })
  return Math.min(exact, finestForCases(largest))
}
