// A rota's program with each worker's graph, and what a schedule or a whole rota costs in it.
import { unitsInShift } from '@shared/problem/rota/kind'
import { Refusal } from '@shared/base/refusal'
import { Frame } from '@shared/problem/rota/frame'
import type { RotaProblem } from '@shared/problem/rota/schema'

import { ceilingOf, HIGHEST_CEILING } from '@shared/proof/rota/bound'
import { MOST_ARCS } from '@shared/proof/rota/check-rota'
import {
  ownOf,
  ownRulesOf,
  RotaProgram,
  sumTracker,
  type OwnRules,
  type OwnSum
} from '@shared/proof/rota/program'
import { Schedules, ScheduleStore, type Cheapest } from '@shared/proof/rota/schedules'
import type { SparseVector } from '../search/highs'
import { Work } from '../search/work'

/** Of all workers together: one round of prices looks at every arc. */
const ROUND_ARCS = 24_000_000

export class RotaModel {
  readonly frame: Frame
  readonly ceiling: number
  /** Of the weights, where 8 hours count as one unit. */
  readonly lightest: number
  readonly dearest: number
  program!: RotaProgram
  graphs!: Schedules[]
  /** For each variable, its terms in the rows. The rows of sets that were added later are among them. */
  uses!: SparseVector[]
  private readonly owns: OwnRules[]
  private readonly store: ScheduleStore
  private readonly sets = new Map<string, number>()

  constructor(
    problem: RotaProblem,
    readonly work: Work
  ) {
    this.frame = new Frame(problem)
    this.ceiling = ceilingOf(this.frame)
    if (this.ceiling >= HIGHEST_CEILING)
      throw new Refusal('The weights are too large to be added up exactly. Make them smaller.')
    const weights = problem.rules
      .flatMap((rule) => (rule.weight ? rule.weight * unitsInShift(rule) : []))
      .sort((a, b) => a - b)
    ;[this.lightest, this.dearest] = [weights[0] ?? 1, weights.at(-1) ?? 1]
    this.store = new ScheduleStore(this.frame)
    this.owns = ownRulesOf(this.frame).map((rules, worker) => ownOf(this.frame, worker, rules))
    // A price stands in well for a count of some shifts, and badly for a sum over all.
    const isBroad = ({ amounts }: OwnSum): boolean =>
      amounts.every((amount, option) => amount > 0 || option === 0)
    const tracked = this.owns.map(({ tallies }, worker) => {
      const broad = [...tallies.keys()].filter((at) => isBroad(tallies[at]))
      const weekly = broad.filter((at) => tallies[at].days.length <= 7)
      const fitting = [broad, weekly].find((some) => this.graphOf(worker, some, 2 * this.share))
      if (fitting || this.graphOf(worker, [], MOST_ARCS.one)) return fitting ?? []
      throw new Refusal(
        `The rules for ${problem.workers[worker].name} are too many to be searched together. Leave some out, or take fewer days.`
      )
    })
    this.build(tracked)
  }

  /** Tracks the tallies that must hold and that some schedules break, where the graph stays small. Whether it found any. */
  trackBroken(schedules: { worker: number; options: number[] }[]): boolean {
    const tracked = [...this.program.choices.tracked]
    let found = false
    for (const { worker, options } of schedules) {
      const more = this.owns[worker].tallies.flatMap(({ days, amounts, bands }, at) => {
        const sum = days.reduce((all, day) => all + amounts[options[day]], 0)
        const isBroken = bands.some(
          ({ least, most, weight }) => weight === Infinity && (sum < least || sum > most)
        )
        return isBroken && !tracked[worker].includes(at) ? at : []
      })
      if (more.length === 0 || !this.graphOf(worker, [...tracked[worker], ...more], this.share))
        continue
      tracked[worker] = [...tracked[worker], ...more]
      found = true
    }
    if (found) this.build(tracked)
    return found
  }

  /** Whether a row is neither one of Hall's conditions, which a matching can stand for, nor a sum of misses. */
  isPlain(row: number): boolean {
    const { rules } = this.program.rows[row]
    return rules.length > 0 && this.frame.problem.rules[rules[0]].kind !== 'fill'
  }

  /** The position of the row for a set of tasks. */
  rowOfSet(filling: number, tasks: number[]): number {
    const key = `${filling} ${tasks.toSorted()}`
    if (!this.sets.has(key)) {
      this.sets.set(key, this.program.addSet(filling, tasks))
      this.index(this.sets.get(key)!)
    }
    return this.sets.get(key)!
  }

  cheapest(worker: number, prices: Float64Array, scale: number): Cheapest {
    const found = this.graphs[worker].cheapest(prices, scale)
    this.work.spend(8 + prices.length / 25 + this.graphs[worker].steps / 300)
    return found
  }

  /** What a worker's trackers charge for a schedule. */
  trackedCost(worker: number, options: number[]): number {
    const paid = { cost: 0 }
    for (const { first, last, start, step } of this.program.trackers[worker])
      for (let day = first, state = start; day <= last; day++)
        state = step(state, day, options[day], paid)
    return paid.cost
  }

  /** With the wishes. */
  ownCost(worker: number, options: number[]): number {
    const { costs, upper } = this.program
    const first = this.program.cell(worker, 0, 0)
    return options.reduce(
      (sum, option, day) => {
        const cell = first + day * this.frame.options.length + option
        return sum + (upper[cell] === 0 ? Infinity : costs[cell])
      },
      this.trackedCost(worker, options)
    )
  }

  private get share(): number {
    return Math.min(ROUND_ARCS / this.owns.length, MOST_ARCS.one / 2)
  }

  private graphOf(worker: number, tracked: number[], most: number): Schedules | null {
    const { trackers, tallies } = this.owns[worker]
    const before = this.store.arcs
    const graph = this.store.of(
      [...trackers, ...tracked.map((at) => sumTracker(tallies[at]))],
      most
    )
    this.work.spend((this.store.arcs - before) / 4)
    return graph
  }

  private build(tracked: number[][]): void {
    this.sets.clear()
    this.program = new RotaProgram(this.frame, this.owns, { tracked, sets: [] })
    this.graphs = tracked.map((own, worker) => this.graphOf(worker, own, MOST_ARCS.one)!)
    this.uses = this.program.costs.map(() => ({ indices: [], values: [] }))
    for (const at of this.program.rows.keys()) this.index(at)
  }

  private index(at: number): void {
    const { variables, factors, under, over } = this.program.rows[at]
    const add = (variable: number, factor: number): void => {
      this.uses[variable]?.indices.push(at)
      this.uses[variable]?.values.push(factor)
    }
    variables.forEach((variable, term) => add(variable, factors[term]))
    add(under, 1)
    add(over, -1)
  }
}
