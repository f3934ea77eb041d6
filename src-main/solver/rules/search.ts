// The search for a shift with rules: one aim after another, each with a tree of cases. The best plan
// so far is always valid, and the bounds so far always proven, so it can stop at any time.
import type { Problem } from '@shared/problem/problem'
import { makeProgram } from '@shared/proof/cases/make-program'
import { aimAtMost, type AimSum, type Constraint, type Program } from '@shared/proof/cases/program'
import type { AimProof, CaseProof, Solution } from '@shared/proof/proof'
import type { CaseTree, Incumbent } from '../search/case-tree'
import type { Work } from '../search/work'
import { hasLoads, searchAim, type AimSearch } from './aim-search'
import { BestPlan, valuesOfPlan } from './best-plan'
import { firstPlan } from './first-plan'
import { greedyPlans } from './greedy'
import { Linear } from './linear'
import { plainBound } from './plain-bound'
import { decimalsForCases } from './unit'

/** Is called often. `sofar` gives the best plan so far with its proof, and is null until there is one. */
export type Watcher = (share: number, sofar: (() => Solution<CaseProof>) | null) => void

/** An aim that is not the last may use this part of the work that is left. */
const PART_FOR_ONE_AIM = 0.6

export class Search {
  private readonly decimals: number
  private readonly program: Program
  private readonly best: BestPlan
  /** One for each aim that has needed a search. */
  private readonly trees = new Map<
    AimSum,
    { tree: Pick<CaseTree, 'proof'>; assumed: Constraint[] }
  >()
  private linear: Linear | undefined

  constructor(
    private readonly problem: Problem,
    private readonly work: Work,
    private readonly watch?: Watcher
  ) {
    this.decimals = decimalsForCases(problem)
    this.program = makeProgram(problem, this.decimals)
    this.best = new BestPlan(problem, this.program, this.decimals)
  }

  /** Null if no valid plan was found, which only pins can cause. */
  run(wanted: 'best' | 'any' = 'best'): Solution<CaseProof> | null {
    const { program, best, work } = this
    if (hasLoads(program)) for (const plan of greedyPlans(this.problem, program)) best.offer(plan)
    const first = best.found ? null : firstPlan(this.problem, program)
    work.spend(1000 + 10 * program.pairs.length)
    if (first) best.offer(valuesOfPlan(program, first))
    try {
      const constraints = [...program.constraints]
      // In a table of ticks, the total is the same for every plan.
      const last = program.aims.findLast(({ variables }) => variables.length > 0)
      for (const sum of program.aims) {
        const part = sum === last ? 1 : PART_FOR_ONE_AIM
        const until = wanted === 'any' ? 0 : work.share + (1 - work.share) * part
        this.searchAim(sum, [...constraints, aimAtMost(sum, 0)], () => {
          this.watch?.(Math.min(work.share, 1), best.found ? () => this.solution() : null)
          return work.share < (best.found ? until : 1)
        })
        if (!best.found) return null
        constraints.push(aimAtMost(sum, this.valueOf(sum)))
      }
      return this.solution()
    } finally {
      this.linear?.dispose()
    }
  }

  /** After a run that found no plan: whether there is none, or the work ran out. */
  get isImpossible(): boolean {
    return this.trees.get(this.program.aims[0])?.tree.proof().bound === Infinity
  }

  private valueOf(sum: AimSum): number {
    return this.best.found!.aims[this.program.aims.indexOf(sum)]
  }

  private searchAim(sum: AimSum, constraints: Constraint[], hasTime: () => boolean): void {
    const { program, best, work } = this
    const incumbent: Incumbent = {
      best: () => (best.found ? this.valueOf(sum) / sum.step : Infinity),
      offer: (values) => {
        work.spend(300 + program.pairs.length / 4)
        best.offer(values)
      }
    }
    const assumed = constraints.slice(program.constraints.length, -1)
    const plan = (): Float64Array | undefined => best.found?.values
    const linear = (): Linear => {
      this.linear ??= new Linear(
        program,
        work,
        [...program.pairs.keys()].filter((at) => plan()?.[at])
      )
      this.linear.aimAt(constraints)
      return this.linear
    }
    const onTree: AimSearch['onTree'] = (tree) => this.trees.set(sum, { tree, assumed })
    searchAim(
      { program, constraints, incumbent, work, plan, linear, hasTime, onTree },
      plainBound(program, constraints)
    )
  }

  /** A tree assumed the earlier aims of the best plan of its time, and holds for any that are no worse. */
  private solution(): Solution<CaseProof> {
    const { assignments } = this.best.found!
    const aims: AimProof[] = []
    const constraints = [...this.program.constraints]
    for (const sum of this.program.aims) {
      const plain = (): Pick<AimProof, 'bound' | 'cases'> => {
        const { bound, leaf } = plainBound(this.program, [...constraints, aimAtMost(sum, 0)])
        return { bound, cases: leaf }
      }
      const searched = this.trees.get(sum)
      const first = this.program.constraints.length
      const holds = searched?.assumed.every(({ most }, at) => constraints[first + at].most <= most)
      const { bound, cases } = holds ? searched!.tree.proof() : plain()
      aims.push({ aim: sum.aim, bound: bound * sum.step + 0, cases })
      if (bound * sum.step < this.valueOf(sum)) break
      constraints.push(aimAtMost(sum, this.valueOf(sum)))
    }
    return { assignments, proof: { kind: 'cases', decimals: this.decimals, aims } }
  }
}
