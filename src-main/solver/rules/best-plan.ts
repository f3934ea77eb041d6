// The best valid plan so far, by the aims in their order.
import type { Pin } from '@shared/model/day'
import type { Inputs } from '@shared/model/table'
import { valuesOf } from '@shared/proof/cases/check-cases'
import type { Program } from '@shared/proof/cases/program'
import type { Aim, Assignment } from '@shared/proof/proof'
import { planFault } from '@shared/proof/valid'

export interface Found {
  assignments: Assignment[]
  aims: Record<Aim, number>
  /** Of the program's variables. The helpers are left at 0. */
  values: Float64Array
}

export class BestPlan {
  found: Found | undefined

  constructor(
    private readonly inputs: Inputs,
    private readonly program: Program,
    private readonly decimals: number
  ) {}

  /** A plan that is as good takes the place of the last, which lets a local search move on. */
  offer(given: Float64Array): void {
    const { inputs, program, found } = this
    const hasPeriods = inputs.day?.periods !== undefined
    const values = given.map((value, at) => (at < program.pairs.length ? Math.round(value) + 0 : 0))
    const assignments: Assignment[] = []
    program.pairs.forEach(({ worker, task, period }, at) => {
      if (values[at] > 0)
        assignments.push({ worker, task, count: values[at], ...(hasPeriods && { period }) })
    })
    if (planFault(inputs, assignments)) return
    const aims = valuesOf(inputs, this.decimals, assignments)
    const differing = found && program.aims.find(({ aim }) => aims[aim] !== found.aims[aim])
    if (differing && aims[differing.aim] > found.aims[differing.aim]) return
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
