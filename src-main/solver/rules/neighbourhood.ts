// Improves a large plan a part at a time: a few workers who compete for the same tasks are planned
// anew, and all others stay. The part is a small program of its own, and gets a short search.
import type { Constraint, Program } from '@shared/proof/cases/program'
import { CaseTree, type Incumbent } from '../search/case-tree'
import { fixedRandom } from '../search/random'
import { NO_BOUND } from '../search/relaxed'
import type { Work } from '../search/work'
import { Bundles } from './bundles'
import { dive } from './dive'
import { Linear } from './linear'
import { partOf } from './part-program'
import { splittable, valueOf } from './relaxation'

const WORK_FOR_A_PART = 120_000

export class Neighbourhoods {
  private readonly random = fixedRandom()
  /** How many workers a part has. It grows while parts are searched to their end. */
  private size = 4

  constructor(
    private readonly program: Program,
    private readonly constraints: Constraint[],
    private readonly work: Work
  ) {}

  /** `plan` has the best plan's pairs, and `hint` values in fractions. */
  improve(plan: Float64Array, hint: Float64Array, incumbent: Incumbent): void {
    const { program, work } = this
    const {
      program: part,
      constraints,
      kept,
      fixed
    } = partOf(program, this.constraints, plan, this.rivals(plan, hint))
    work.spend(500 + program.lower.length / 2)
    if (part.pairs.length === 0) return
    const offset = valueOf(this.constraints.at(-1)!, fixed)
    const local: Incumbent = {
      best: () => incumbent.best() - offset,
      offer(values) {
        const whole = fixed.slice()
        kept.forEach((one, at) => (whole[one] = values[at]))
        incumbent.offer(whole)
      }
    }
    const linear = new Linear(
      part,
      work,
      [...kept.keys()].filter((at) => plan[kept[at]] > 0)
    )
    let bundles: Bundles | undefined
    try {
      const until = work.units + WORK_FOR_A_PART
      linear.aimAt(constraints)
      if (
        Bundles.suit(part, constraints, local.best()) &&
        linear.solve(part, local.best()).bound < local.best()
      )
        bundles = new Bundles(part, constraints, linear.prices, work)
      const relaxation = bundles ?? linear
      const tree = new CaseTree(splittable(part), relaxation, local, NO_BOUND)
      const mayGoOn = (): boolean => work.units < until && !tree.isFinished
      const values = tree.step()
      if (values) dive({ program: part, relaxation, incumbent: local, mayGoOn }, values)
      while (mayGoOn()) tree.step()
      const wasQuick = work.units < until - WORK_FOR_A_PART / 2
      this.size = Math.max(
        3,
        wasQuick ? this.size * 1.15 : tree.isFinished ? this.size : this.size / 1.15
      )
    } finally {
      linear.dispose()
      bundles?.dispose()
    }
  }

  /** A random walk from worker to task to worker, mostly along pairs on which plan and hint differ. */
  private rivals(plan: Float64Array, hint: Float64Array): Set<number> {
    const { pairs } = this.program
    const [ofWorker, ofTask] = [new Map<number, number[]>(), new Map<number, number[]>()]
    const link = (lists: Map<number, number[]>, key: number, other: number): unknown =>
      lists.get(key)?.push(other) ?? lists.set(key, [other])
    pairs.forEach(({ worker, task }, one) => {
      const differs = Math.abs(plan[one] - hint[one]) > 0.05
      if (!differs && (plan[one] === 0 || this.random() > 0.3)) return
      link(ofWorker, worker, task)
      link(ofTask, task, worker)
    })
    const anyOf = <T>(list: T[]): T => list[Math.floor(this.random() * list.length)]
    const chosen = [anyOf(pairs).worker]
    for (let tries = 0; chosen.length < this.size && tries < 20 * this.size; tries++) {
      const tasks = ofWorker.get(anyOf(chosen))
      const next =
        tasks && tries < 10 * this.size ? anyOf(ofTask.get(anyOf(tasks))!) : anyOf(pairs).worker
      if (!chosen.includes(next)) chosen.push(next)
    }
    return new Set(chosen)
  }
}
