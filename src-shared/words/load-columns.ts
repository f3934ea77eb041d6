// What a list of pairs shows of loads and times. Only a shift with such a rule has these columns,
// so files and output for other shifts stay as they were released.
import { clockText, dayStart, inWorkingDay } from '../base/clock'
import { fromUnits } from '../base/decimal'
import { spanOf } from '../problem/details'
import type { Assignment, Problem } from '../problem/problem'
import { LOAD_DECIMALS, loadOfPair, loadsOf } from '../problem/rules/load'
import { kindOf } from '../problem/rules/rule'
import { measureOf, workersAtWork } from './loads'

export interface LoadColumns {
  titles: string[]
  cellsOf(pair: Assignment): (string | number | undefined)[]
  /** Each worker's pairs by period, and then as their day runs. */
  inTimeOrder(pairs: Assignment[]): Assignment[]
  loadTitle: string
  /** For all who could have a task or have one. */
  totals: { worker: number; load: number }[]
}

export function loadColumns(problem: Problem, plan: Assignment[]): LoadColumns | null {
  const measure = problem.day?.rules?.some((rule) => kindOf(rule).barriers) && measureOf(problem)
  if (!measure) return null
  const spans = problem.tasks.map(spanOf)
  const isTimed = plan.some(({ task }) => spans[task])
  const start = dayStart(spans.filter((span) => span !== null))
  const startOf = ({ task }: Assignment): number =>
    spans[task] ? inWorkingDay(spans[task], start).from : Number.MAX_SAFE_INTEGER
  const [loadOf, loads] = [loadOfPair(measure.load, problem), loadsOf(measure.load, problem, plan)]
  const loadTitle = `Load${measure.unit && ` (${measure.unit})`}`
  const shown = new Set([...workersAtWork(problem), ...plan.map(({ worker }) => worker)])
  return {
    titles: [...(isTimed ? ['From', 'To'] : []), loadTitle],
    cellsOf(pair) {
      const span = spans[pair.task]
      const times = span ? [span.from, span.to].map(clockText) : [undefined, undefined]
      return [...(isTimed ? times : []), fromUnits(pair.count * loadOf(pair), LOAD_DECIMALS)]
    },
    inTimeOrder: (pairs) =>
      pairs.toSorted(
        (a, b) =>
          a.worker - b.worker || (a.period ?? 0) - (b.period ?? 0) || startOf(a) - startOf(b)
      ),
    loadTitle,
    totals: [...shown]
      .sort((a, b) => a - b)
      .map((worker) => ({ worker, load: fromUnits(loads[worker], LOAD_DECIMALS) }))
  }
}
