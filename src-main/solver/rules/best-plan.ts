// The best valid plan so far, by the aims in their order.
import type { Assignment, Pin, Problem } from '@shared/problem/problem'
import { aimsInOrder, compareAims } from '@shared/proof/cases/aim-values'
import { periodProblems } from '@shared/proof/cases/make-program'
import type { Program } from '@shared/proof/cases/program'
import type { PricedProblem } from '@shared/proof/priced-problem'
import { planFault } from '@shared/proof/valid'

export interface Found {
  assignments: Assignment[]
  /** In the program's order. */
  aims: number[]
  /** Of the program's variables. The helpers are left at 0. */
  values: Float64Array
}

export class BestPlan {
  found: Found | undefined
  private readonly problems: PricedProblem[]

  constructor(
    private readonly problem: Problem,
    private readonly program: Program,
    decimals: number
  ) {
    this.problems = periodProblems(problem, decimals)
  }

  /** A plan that is as good takes the place of the last, which lets a local search move on. */
  offer(given: Float64Array): void {
    const { problem, program, found } = this
    const hasPeriods = problem.day?.periods !== undefined
    const values = given.map((value, at) => (at < program.pairs.length ? Math.round(value) + 0 : 0))
    const assignments: Assignment[] = []
    program.pairs.forEach(({ worker, task, period }, at) => {
      if (values[at] > 0)
        assignments.push({ worker, task, count: values[at], ...(hasPeriods && { period }) })
    })
    if (planFault(problem, assignments)) return
    const aims = aimsInOrder(problem, program, this.problems, assignments)
    if (found && compareAims(aims, found.aims) > 0) return
    // The program has them by period first.
    this.found = { assignments: assignments.sort((a, b) => a.worker - b.worker), aims, values }
  }
}

export function valuesOfPlan({ pairs, lower }: Program, assignments: Assignment[]): Float64Array {
  const key = (pair: Pin): number =>
    ((pair.period ?? 0) * 2 ** 16 + pair.worker) * 2 ** 16 + pair.task
  const counts = new Map(assignments.map((pair) => [key(pair), pair.count]))
  const values = new Float64Array(lower.length)
  pairs.forEach((pair, at) => (values[at] = counts.get(key(pair)) ?? 0))
  return values
}
