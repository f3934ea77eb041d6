// The search for a shift with rules: one aim after another, each with a tree of cases. The best plan
// so far is always valid, and the bounds so far always proven, so it can stop at any time.
import type { Inputs } from '@shared/model/table'
import { valuesOf } from '@shared/proof/cases/check-cases'
import { makeProgram } from '@shared/proof/cases/make-program'
import { aimAtMost, type AimSum, type Constraint, type Program } from '@shared/proof/cases/program'
import type { Aim, AimProof, Assignment, CaseProof, Solution } from '@shared/proof/proof'
import { planFault } from '@shared/proof/valid'
import { CaseTree, type Quest } from './case-tree'
import { dive } from './dive'
import { firstPlan } from './first-plan'
import { Linear } from './linear'
import { boundFrom, type Bounded, type Relaxation } from './relaxation'
import { decimalsForCases } from './unit'
import type { Work } from './work'

/** Is called often. `sofar` gives the best plan so far with its proof, and is null until there is one. */
export type Watcher = (share: number, sofar: (() => Solution<CaseProof>) | null) => void

/** An aim that is not the last may use this part of the work that is left. */
const PART_FOR_ONE_AIM = 0.6

export class Search {
  private readonly decimals: number
  private readonly program: Program
  private best: { assignments: Assignment[]; values: Record<Aim, number> } | undefined
  /** Of the aims that have been taken up, each with the constraints that it was proven under. */
  private readonly trees: CaseTree[] = []
  private relaxation: Relaxation | undefined

  constructor(
    private readonly inputs: Inputs,
    private readonly work: Work,
    private readonly watch?: Watcher
  ) {
    this.decimals = decimalsForCases(inputs)
    this.program = makeProgram(inputs, this.decimals)
  }

  /** Null if no valid plan was found, which only pins can cause. */
  run(): Solution<CaseProof> | null {
    const { program } = this
    const first = firstPlan(this.inputs, program)
    if (first) this.consider(first)
    try {
      const constraints = [...program.constraints]
      for (const sum of program.aims) {
        this.pursue(sum, [...constraints, aimAtMost(sum, 0)])
        if (!this.best) return null
        constraints.push(aimAtMost(sum, this.best.values[sum.aim]))
      }
      return this.solution()
    } finally {
      this.relaxation?.dispose()
    }
  }

  /** Whether any plan is valid, as far as the work reaches. */
  findsAny(): boolean {
    const first = firstPlan(this.inputs, this.program)
    if (first) this.consider(first)
    const sum = this.program.aims[0]
    try {
      this.pursue(sum, [...this.program.constraints, aimAtMost(sum, 0)], true)
      return this.best !== undefined
    } finally {
      this.relaxation?.dispose()
    }
  }

  private pursue(sum: AimSum, constraints: Constraint[], anyWillDo = false): void {
    const { program, work } = this
    const quest: Quest = {
      best: () => (this.best ? this.best.values[sum.aim] / sum.step : Infinity),
      offer: (values) => this.consider(this.assignmentsOf(values))
    }
    // Often the plainest bound is met, and HiGHS is not needed.
    const relaxation: Relaxation = {
      aimAt: () => {},
      dispose: () => {},
      solve: (box, enough) => {
        if (!isAimed) (this.relaxation ??= new Linear(program, work)).aimAt(constraints)
        isAimed = true
        return this.relaxation!.solve(box, enough)
      }
    }
    let isAimed = false
    const tree = new CaseTree(program, relaxation, quest, plainBound(program, constraints))
    this.trees.push(tree)
    const isLast = sum === program.aims.at(-1)
    const until = anyWillDo ? 0 : isLast ? 1 : work.share + (1 - work.share) * PART_FOR_ONE_AIM
    const mayGoOn = (): boolean => {
      this.watch?.(Math.min(work.share, 1), this.best ? () => this.solution() : null)
      return work.share < (this.best ? until : 1) && !tree.isFinished
    }
    let diving = 0
    const started = work.units
    while (mayGoOn()) {
      const values = tree.step()
      if (!values || diving > (work.units - started) / 4) continue
      const before = work.units
      dive(program, relaxation, quest, values, mayGoOn)
      diving += work.units - before
    }
  }

  private consider(assignments: Assignment[]): void {
    if (planFault(this.inputs, assignments)) return
    const values = valuesOf(this.inputs, this.decimals, assignments)
    const { best } = this
    const differing = best && this.program.aims.find(({ aim }) => values[aim] !== best.values[aim])
    if (!best || (differing && values[differing.aim] < best.values[differing.aim]))
      this.best = { assignments, values }
  }

  private assignmentsOf(values: Float64Array): Assignment[] {
    const hasPeriods = this.inputs.day?.periods !== undefined
    return this.program.pairs.flatMap(({ worker, task, period }, at) => {
      const count = Math.round(values[at])
      return count > 0 ? { worker, task, count, ...(hasPeriods && { period }) } : []
    })
  }

  /** A later tree assumed no more than the plan's values of its time, so it holds for better ones. */
  private solution(): Solution<CaseProof> {
    const { assignments, values } = this.best!
    const aims: AimProof[] = []
    const constraints = [...this.program.constraints]
    for (const [at, sum] of this.program.aims.entries()) {
      const plain = (): Pick<AimProof, 'bound' | 'cases'> => {
        const { bound, leaf } = plainBound(this.program, [...constraints, aimAtMost(sum, 0)])
        return { bound, cases: leaf }
      }
      const { bound, cases } = this.trees.at(at)?.proof() ?? plain()
      aims.push({ aim: sum.aim, bound: bound * sum.step + 0, cases })
      if (bound * sum.step < values[sum.aim]) break
      constraints.push(aimAtMost(sum, values[sum.aim]))
    }
    const inOrder = assignments.toSorted(
      (a, b) => a.worker - b.worker || (a.period ?? 0) - (b.period ?? 0) || a.task - b.task
    )
    return { assignments: inOrder, proof: { kind: 'cases', decimals: this.decimals, aims } }
  }
}

/** The better of two bounds: every task, or every worker, takes the pairs that it likes best. */
function plainBound(program: Program, constraints: Constraint[]): Bounded {
  const aim = constraints.at(-1)!
  const costs = new Float64Array(program.lower.length)
  aim.variables.forEach((variable, at) => (costs[variable] = aim.factors[at]))
  const [byPlaces, byCapacity] = ['places', 'capacity'].map((kind) => {
    const prices = constraints.flatMap(({ about, variables, most }, at): [number, number][] => {
      if (about.kind !== kind || variables.length === 0) return []
      const own = Float64Array.from(variables, (variable) => costs[variable]).sort()
      const isLoose = variables.reduce((sum, variable) => sum + program.upper[variable], 0) <= most
      const price = isLoose ? 0 : -own[Math.min(most, own.length) - 1]
      return price > 0 ? [[at, price]] : []
    })
    return boundFrom(constraints, program, [...prices, [constraints.length - 1, 1]])
  })
  return byPlaces.bound >= byCapacity.bound ? byPlaces : byCapacity
}
