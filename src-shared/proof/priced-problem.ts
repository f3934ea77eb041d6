// The problem as the checker rebuilds it from a table and its day. See docs/proof.md.
import { fromUnits, toUnits } from '../base/decimal'
import { PLAIN_DAY, type Day, type Pair, type Problem } from '../problem/problem'
import { cellOf } from '../problem/row'

/**
 * A sum of four such numbers is exact in a double. In the bound, a dearer cost counts as this much,
 * which can only lower the bound: so a huge cost that the plan avoids needs no coarser unit.
 */
export const LARGEST_UNITS = 2 ** 51

/** What the day says of one pair. */
export interface PairFacts {
  pinned: number
  barred: boolean
  recent: boolean
  /** How many of its places the plan under repair had. */
  kept: number
}

const NO_FACTS: PairFacts = { pinned: 0, barred: false, recent: false, kept: 0 }

export class PricedProblem {
  readonly day: Day
  /** 1 for costs and −1 for scores. */
  readonly sign: number
  /** 0 for whoever is absent. */
  readonly capacities: number[]
  /** For each worker, the tasks of which the day says something. */
  readonly facts: Map<number, PairFacts>[]
  /** What filling one place of each task adds to a plan's rank. Keeping one adds 1. */
  readonly worths: number[]
  /** The surcharges, in units. */
  readonly rotation: number
  readonly spread: number

  constructor(
    readonly problem: Problem,
    readonly decimals: number
  ) {
    const { workers, tasks, settings } = problem
    const day = (this.day = problem.day ?? PLAIN_DAY)
    this.sign = settings.goal === 'cost' ? 1 : -1
    this.rotation = Math.min(toUnits(day.rotation, decimals), LARGEST_UNITS)
    this.spread = Math.min(toUnits(day.spread, decimals), LARGEST_UNITS)
    this.capacities = workers.map(({ capacity }) => capacity)
    for (const worker of day.absent) this.capacities[worker] = 0

    this.facts = workers.map(() => new Map())
    const note = (pair: Pair, fact: Partial<PairFacts>): void => {
      this.facts[pair.worker].set(pair.task, { ...this.factsOf(pair), ...fact })
    }
    for (const pair of day.pins) note(pair, { pinned: 1 })
    for (const pair of day.bars) note(pair, { barred: true })
    for (const pair of day.recent) note(pair, { recent: true })
    for (const pair of day.keep ?? []) note(pair, { kept: pair.count })

    // One place filled outweighs all that could be kept.
    const unit = (day.keep ?? []).reduce((sum, { count }) => sum + count, 1)
    const [must, normal, optional] = settings.fill === 'worthwhile' ? [1, 0, 0] : [3, 2, 1]
    this.worths = tasks.map(() => normal * unit)
    for (const task of day.optional) this.worths[task] = optional * unit
    for (const task of day.must) this.worths[task] = must * unit
  }

  factsOf({ worker, task }: Pair): PairFacts {
    return this.facts[worker].get(task) ?? NO_FACTS
  }

  /** m(i,j): how often an allowed pair may be used. */
  limit(pair: Pair): number {
    const { tasks, settings } = this.problem
    if (this.factsOf(pair).barred) return 0
    const most = Math.min(this.capacities[pair.worker], tasks[pair.task].places)
    return settings.repeats ? most : Math.min(most, 1)
  }

  /** Whether the pair can be in a plan. */
  isUsable(pair: Pair): boolean {
    return cellOf(this.problem.rows[pair.worker], pair.task) !== null && this.limit(pair) > 0
  }

  /** A cell in units of cost, however many. */
  cellCost(cell: number): number {
    return this.sign * toUnits(cell, this.decimals)
  }

  /** c(i,j) in units, with the surcharge for rotation. */
  cost(pair: Pair, cell: number): number {
    const rotation = this.factsOf(pair).recent ? this.rotation : 0
    return Math.min(this.cellCost(cell) + rotation, LARGEST_UNITS)
  }

  /** Whether a cost has more digits than the unit. One above `LARGEST_UNITS` is only lowered. */
  rounds(cost: number): boolean {
    const units = toUnits(cost, this.decimals)
    return units <= LARGEST_UNITS && fromUnits(units, this.decimals) !== cost
  }

  pinsOf(worker: number): number {
    return [...this.facts[worker].values()].reduce((sum, { pinned }) => sum + pinned, 0)
  }

  /** The surcharge on a worker who takes so many places. */
  spreadOf(taken: number): bigint {
    return BigInt(this.spread) * BigInt((taken * (taken - 1)) / 2)
  }
}
