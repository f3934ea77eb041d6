// Improves a large plan a part at a time: a few workers who compete for the same tasks are planned
// anew, and all others stay. The part is a small program of its own, and gets a short search.
import type { Constraint, Program } from '@shared/proof/cases/program'
import { CaseTree, type Quest } from './case-tree'
import { dive } from './dive'
import { Linear } from './linear'
import { fixedRandom } from './random'
import { NO_BOUND, valueOf } from './relaxation'
import type { Work } from './work'

const WORK_FOR_A_PART = 100_000

export class Neighbourhoods {
  private readonly random = fixedRandom()
  /** How many workers a part has. It grows while parts are searched to their end. */
  private size = 6

  constructor(
    private readonly program: Program,
    private readonly constraints: Constraint[],
    private readonly work: Work
  ) {}

  /** `plan` has the best plan's pairs, and `hint` values in fractions. */
  improve(plan: Float64Array, hint: Float64Array, quest: Quest): void {
    const { program, work } = this
    const workers = this.rivals(plan, hint)
    const free = [...program.lower.keys()].filter(
      (one) => one >= program.pairs.length || workers.has(program.pairs[one].worker)
    )
    const fixed = plan.slice()
    for (const one of free) fixed[one] = 0
    const { part, constraints, kept } = restricted(program, this.constraints, free, fixed)
    work.spend(500 + program.lower.length / 2)
    if (part.pairs.length === 0) return
    const offset = valueOf(this.constraints.at(-1)!, fixed)
    const local: Quest = {
      best: () => quest.best() - offset,
      offer(values) {
        const whole = fixed.slice()
        kept.forEach((one, at) => (whole[one] = values[at]))
        quest.offer(whole)
      }
    }
    const linear = new Linear(
      part,
      work,
      [...kept.keys()].filter((at) => plan[kept[at]] > 0)
    )
    try {
      linear.aimAt(constraints)
      const tree = new CaseTree(part, linear, local, NO_BOUND)
      const until = work.units + WORK_FOR_A_PART
      const mayGoOn = (): boolean => work.units < until && !tree.isFinished
      const values = tree.step()
      if (values) dive({ program: part, relaxation: linear, quest: local, mayGoOn }, values)
      while (mayGoOn()) tree.step()
      const wasQuick = work.units < until - WORK_FOR_A_PART / 2
      this.size = Math.max(
        2,
        wasQuick ? this.size * 1.15 : tree.isFinished ? this.size : this.size / 1.15
      )
    } finally {
      linear.dispose()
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

/** The program of some variables, with the others at `fixed`. `kept` are those that can still be used. */
function restricted(
  program: Program,
  all: Constraint[],
  free: number[],
  fixed: Float64Array
): { part: Program; constraints: Constraint[]; kept: number[] } {
  const rooms = all.map((constraint) => constraint.most - valueOf(constraint, fixed))
  const isFull = new Uint8Array(fixed.length)
  all.forEach(({ about, variables }, at) => {
    if (about.kind === 'places' && rooms[at] === 0) for (const one of variables) isFull[one] = 1
  })
  const kept = free.filter((one) => !isFull[one])
  const positions = new Int32Array(fixed.length).fill(-1)
  kept.forEach((one, at) => (positions[one] = at))
  const narrowed = <T extends Constraint | Program['aims'][number]>(sum: T): T => {
    const own = { ...sum, variables: [] as number[], factors: [] as number[] }
    sum.variables.forEach((one, term) => {
      if (positions[one] < 0) return
      own.variables.push(positions[one])
      own.factors.push(sum.factors[term])
    })
    return own
  }
  const constraints = all
    .slice(0, -1)
    .flatMap((constraint, at) =>
      constraint.variables.some((one) => positions[one] >= 0)
        ? { ...narrowed(constraint), most: rooms[at] }
        : []
    )
  const part: Program = {
    lower: kept.map((one) => program.lower[one]),
    upper: kept.map((one) => program.upper[one]),
    pairs: kept.flatMap((one) => program.pairs[one] ?? []),
    constraints,
    aims: program.aims.map(narrowed),
    bundles: [],
    indicators: new Map()
  }
  return { part, constraints: [...constraints, narrowed(all.at(-1)!)], kept }
}
