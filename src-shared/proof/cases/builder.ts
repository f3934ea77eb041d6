// Collects the variables and constraints of a `Program`.
import { doneIn, isOver } from '../../problem/periods'
import type { Problem } from '../../problem/problem'
import type { PricedProblem } from '../priced-problem'
import {
  minus,
  plus,
  PROGRAM_LIMITS,
  sumOfParts,
  times,
  tooLarge,
  type About,
  type Bundle,
  type Constraint,
  type Part,
  type Program
} from './program'

export class Builder {
  readonly lower: number[] = []
  readonly upper: number[] = []
  readonly pairs: Program['pairs'] = []
  readonly constraints: Constraint[] = []
  /** For each period, the variables of each worker and of each task. */
  readonly ofWorker: number[][][]
  readonly ofTask: number[][][]
  /** The periods still to come. */
  readonly ahead: number[]
  /** By worker. */
  readonly bundles = new Map<number, Bundle>()
  readonly indicators: Program['indicators'] = new Map()
  even: Program['even']
  private terms = 0

  /** Starts with a variable for each usable pair. `problems` are the periods. */
  constructor(
    readonly problem: Problem,
    readonly problems: PricedProblem[]
  ) {
    this.ofWorker = problems.map(() => problem.workers.map(() => []))
    this.ofTask = problems.map(() => problem.tasks.map(() => []))
    this.ahead = [...problems.keys()].filter((period) => !isOver(problem, period))
    problems.forEach((priced, period) => {
      const done =
        isOver(problem, period) && new Set(doneIn(problem, period).map(({ worker }) => worker))
      problem.rows.forEach(({ tasks }, worker) => {
        if (done && !done.has(worker)) return
        for (const task of tasks) {
          const { pinned, kept } = priced.factsOf({ worker, task })
          const most = done ? kept : priced.limit({ worker, task })
          if (most > 0) this.addPair({ worker, task, period }, done ? kept : pinned, most)
        }
      })
    })
    if (this.upper.reduce((sum, most) => sum + most, 0) > PROGRAM_LIMITS.uses)
      throw tooLarge(PROGRAM_LIMITS.uses, 'possible place')
  }

  variable(lower: number, upper: number): number {
    if (this.lower.push(lower) > PROGRAM_LIMITS.variables)
      throw tooLarge(PROGRAM_LIMITS.variables, 'choice')
    return this.upper.push(upper) - 1
  }

  /** A new helper, whose constraints are for the caller to add. */
  indicator(variables: number[]): [number] {
    const helper = this.variable(0, 1)
    this.indicators.set(helper, variables)
    return [helper]
  }

  /** A pair's count if its period is over, and else 0. */
  doneOf(variable: number): number {
    return isOver(this.problem, this.pairs[variable].period) ? this.upper[variable] : 0
  }

  constrain(parts: Part[], most: number, about: About): void {
    const sum = sumOfParts(parts)
    if ((this.terms += sum.variables.length) > PROGRAM_LIMITS.terms)
      throw tooLarge(PROGRAM_LIMITS.terms, 'term')
    this.constraints.push({ ...sum, most, about })
  }

  /** Variables whose sum is 1 if any of some pairs of one worker is used, and else 0. */
  anyOf(variables: number[]): number[] {
    if (variables.length === 0) return []
    const { worker, period } = this.pairs[variables[0]]
    const isOneAtMost =
      variables.length === 1
        ? this.upper[variables[0]] === 1
        : !isOver(this.problem, period) &&
          this.problems[period].capacities[worker] === 1 &&
          variables.every((variable) => this.pairs[variable].period === period)
    return isOneAtMost ? variables : this.exactIndicator(variables)
  }

  /** A new helper that is 1 if any of some pairs of one worker is used, and else 0. */
  exactIndicator(variables: number[]): [number] {
    const { worker } = this.pairs[variables[0]]
    const any = this.indicator(variables)
    const about: About = { kind: 'helper', worker }
    for (const one of variables)
      this.constrain([plus([one]), times(-this.upper[one], any)], 0, about)
    this.constrain([plus(any), minus(variables)], 0, about)
    return any
  }

  private addPair(pair: Program['pairs'][number], least: number, most: number): void {
    if (this.pairs.push(pair) > PROGRAM_LIMITS.pairs)
      throw tooLarge(PROGRAM_LIMITS.pairs, 'possible pair')
    const variable = this.variable(least, most)
    this.ofWorker[pair.period][pair.worker].push(variable)
    this.ofTask[pair.period][pair.task].push(variable)
  }
}
