// The search for a shift with rules: one aim after another, each with a tree of cases. The best plan
// so far is always valid, and the bounds so far always proven, so it can stop at any time.
import type { Inputs } from '@shared/model/table'
import { makeProgram } from '@shared/proof/cases/make-program'
import { aimAtMost, type AimSum, type Constraint, type Program } from '@shared/proof/cases/program'
import type { AimProof, CaseProof, Solution } from '@shared/proof/proof'
import { BestPlan, valuesOfPlan } from './best-plan'
import { CaseTree, type Quest } from './case-tree'
import { dive } from './dive'
import { firstPlan } from './first-plan'
import { Linear } from './linear'
import { Neighbourhoods } from './neighbourhood'
import { plainBound } from './plain-bound'
import { decimalsForCases } from './unit'
import type { Work } from './work'

/** Is called often. `sofar` gives the best plan so far with its proof, and is null until there is one. */
export type Watcher = (share: number, sofar: (() => Solution<CaseProof>) | null) => void

/** An aim that is not the last may use this part of the work that is left. */
const PART_FOR_ONE_AIM = 0.6

export class Search {
  private readonly decimals: number
  private readonly program: Program
  private readonly best: BestPlan
  /** One for each aim that has needed a search. */
  private readonly trees = new Map<AimSum, { tree: CaseTree; assumed: Constraint[] }>()
  private linear: Linear | undefined

  constructor(
    private readonly inputs: Inputs,
    private readonly work: Work,
    private readonly watch?: Watcher
  ) {
    this.decimals = decimalsForCases(inputs)
    this.program = makeProgram(inputs, this.decimals)
    this.best = new BestPlan(inputs, this.program, this.decimals)
  }

  /** Null if no valid plan was found, which only pins can cause. */
  run(wanted: 'best' | 'any' = 'best'): Solution<CaseProof> | null {
    const { program, best, work } = this
    const first = firstPlan(this.inputs, program)
    work.spend(1000 + 10 * program.pairs.length)
    if (first) best.offer(valuesOfPlan(program, first))
    try {
      const constraints = [...program.constraints]
      for (const sum of program.aims) {
        const part = sum === program.aims.at(-1) ? 1 : PART_FOR_ONE_AIM
        const until = wanted === 'any' ? 0 : work.share + (1 - work.share) * part
        this.pursue(sum, [...constraints, aimAtMost(sum, 0)], () => {
          this.watch?.(Math.min(work.share, 1), best.found ? () => this.solution() : null)
          return work.share < (best.found ? until : 1)
        })
        if (!best.found) return null
        constraints.push(aimAtMost(sum, best.found.aims[sum.aim]))
      }
      return this.solution()
    } finally {
      this.linear?.dispose()
    }
  }

  private pursue(sum: AimSum, constraints: Constraint[], hasTime: () => boolean): void {
    const { program, best, work } = this
    const quest: Quest = {
      best: () => (best.found ? best.found.aims[sum.aim] / sum.step : Infinity),
      offer: (values) => {
        work.spend(300 + program.pairs.length / 4)
        best.offer(values)
      }
    }
    const plain = plainBound(program, constraints)
    if (plain.bound >= quest.best() || !hasTime()) return

    const used = [...program.pairs.keys()].filter((at) => best.found?.values[at])
    const linear = (this.linear ??= new Linear(program, work, used))
    linear.aimAt(constraints)
    const tree = new CaseTree(program, linear, quest, plain)
    this.trees.set(sum, { tree, assumed: constraints.slice(program.constraints.length, -1) })
    const mayGoOn = (): boolean => hasTime() && !tree.isProven
    const root = tree.step()
    if (!root) return
    let latest = root
    const neighbourhoods = new Neighbourhoods(program, constraints, work)
    const isLarge = program.pairs.length > 3000
    takeTurns(work, mayGoOn, [
      { weight: 1, run: () => dive(program, linear, quest, latest, mayGoOn) },
      { weight: 3, isDone: () => tree.isFinished, run: () => (latest = tree.step() ?? latest) },
      {
        weight: isLarge ? 12 : 1,
        run: () =>
          best.found ? neighbourhoods.improve(best.found.values, root, quest) : work.spend(1000)
      }
    ])
  }

  /** A tree assumed the earlier aims of the best plan of its time, and holds for any that are no worse. */
  private solution(): Solution<CaseProof> {
    const { assignments, aims: values } = this.best.found!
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
      if (bound * sum.step < values[sum.aim]) break
      constraints.push(aimAtMost(sum, values[sum.aim]))
    }
    return { assignments, proof: { kind: 'cases', decimals: this.decimals, aims } }
  }
}

interface Method {
  /** Its share of the work. */
  weight: number
  isDone?(): boolean
  run(): unknown
}

function takeTurns(work: Work, mayGoOn: () => boolean, methods: Method[]): void {
  const turns = methods.map((method) => ({ ...method, used: 0 }))
  while (mayGoOn()) {
    const next = turns.filter((one) => !one.isDone?.()).reduce((a, b) => (b.used < a.used ? b : a))
    const before = work.units
    next.run()
    work.spend(50)
    next.used += (work.units - before) / next.weight
  }
}
