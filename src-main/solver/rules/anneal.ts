// Simulated annealing, for shifts with loads or times. Constraints may be broken on the way, at a cost
// that rises while they are and falls while they are not. The aims before this one are constraints like
// any other. An aim on a load is one too: it is set one step beyond the best, and again each time it is met.
import { narrowed } from '@shared/proof/cases/leaf'
import type { Constraint, Program } from '@shared/proof/cases/program'
import type { Incumbent } from '../search/case-tree'
import { fixedRandom } from '../search/random'
import type { Work } from '../search/work'
import { isOfLoad } from './bundles'
import { Ledger } from './ledger'
import { Moves } from './moves'
import type { Priced } from './part-model'
import { factorsOf, largestFactor, valueOf } from './relaxation'

/** A cooling starts at one to eight times this many spreads, and ends at a tenth of that. */
const HEAT = 0.07
/** The penalty can change by e to this power in one cooling. */
const SWING = 40
const MOST_MOVES = 3_000_000

export class Annealer {
  private readonly random = fixedRandom()
  private readonly ledger: Ledger
  private readonly moves: Moves
  private readonly costs: Float64Array
  /** The costs, with the prices once they are known. */
  private readonly appeal: Float64Array
  /** How many moves the next cooling has. */
  private length: number
  /** A typical difference in cost between two choices. */
  private spread: number
  /** In spreads of the costs, as the last cooling left it. */
  private penalty = 3

  /** The last of the constraints is the aim. */
  constructor(
    private readonly program: Program,
    private readonly constraints: Constraint[],
    private readonly work: Work
  ) {
    this.ledger = new Ledger(
      program,
      constraints.slice(0, -1).filter((one) => !isOfLoad(one))
    )
    this.costs = factorsOf(constraints.at(-1)!, program.lower.length).fill(0, program.pairs.length)
    this.appeal = this.costs.slice()
    this.moves = new Moves(program, this.ledger.values, this.appeal, this.random)
    this.length = 2000 + 10 * this.moves.movable.length
    this.spread = this.moves.movable.length > 0 ? this.spreadOfCosts() : 1
    work.spend(500 + program.lower.length)
  }

  /** With the linear relaxation's prices, breaking a constraint gains nothing, and moves are better aimed. */
  learn(prices: Priced): void {
    const { constraints } = this
    if (isOfLoad(constraints.at(-1)!)) return
    for (const [at, price] of prices) {
      this.ledger.setPrice(constraints[at], price)
      constraints[at].variables.forEach(
        (one, term) => (this.appeal[one] += price * constraints[at].factors[term])
      )
    }
    this.moves.sort()
    // What a choice costs that a good plan might just make.
    const { movable } = this.moves
    const rank = Math.min(
      3 * new Set(movable.map((one) => this.program.pairs[one].task)).size,
      movable.length - 1
    )
    this.spread = Math.min(this.spread, Math.max(1, this.appeal[movable[rank]] ?? 0))
  }

  /** One cooling from the best plan, each longer than the last. It stops early at `bound`. */
  improve(plan: Float64Array, incumbent: Incumbent, bound: number): void {
    this.cool(plan, incumbent.best(), this.length, incumbent, bound)
    this.length = Math.min(Math.round(1.6 * this.length), MOST_MOVES)
  }

  /** A short cooling from values in fractions, rounded so that each place goes to its largest. */
  roundOff(values: Float64Array, incumbent: Incumbent, bound: number): void {
    const start = values.map((value) => Math.floor(value + 1e-6))
    for (const { about, variables, most } of this.program.constraints) {
      if (about.kind !== 'places') continue
      const room = variables.reduce((rest, one) => rest - start[one], most)
      const parts = variables.filter((one) => values[one] - start[one] > 1e-6)
      const sum = parts.reduce((all, one) => all + values[one] - start[one], 0)
      parts.sort((a, b) => values[b] - start[b] - (values[a] - start[a]))
      for (const one of parts.slice(0, Math.min(room, Math.round(sum)))) start[one]++
    }
    this.cool(
      start,
      valueOf(this.constraints.at(-1)!, start),
      2000 + 30 * this.moves.movable.length,
      incumbent,
      bound
    )
  }

  /** `worth` is the aim's sum at the start. What it has from helpers is taken to stay as it is. */
  private cool(
    plan: Float64Array,
    worth: number,
    length: number,
    incumbent: Incumbent,
    bound: number
  ): void {
    const { ledger, moves, costs, random } = this
    const { changes } = moves
    const aim = this.constraints.at(-1)!
    if (moves.movable.length === 0) return
    this.startFrom(plan)
    const load = isOfLoad(aim) ? aim.variables[0] : -1
    let best = incumbent.best()
    let cost = load < 0 ? worth : -Infinity
    let found: Float64Array | undefined
    if (load >= 0) ledger.set(load, aim.factors[0] * (best - 1))

    const { spread } = this
    let heat = spread * HEAT * 8 ** random()
    let penalty = load < 0 ? this.penalty * spread : 1
    let [move, tried] = [0, 0]
    for (; move < length && best > bound; move++) {
      if (move % 64 === 0) {
        heat *= 0.1 ** (64 / length)
        if (load < 0)
          penalty = Math.min(
            penalty * Math.exp(((ledger.broken > 0 ? SWING : -SWING) * 64) / length),
            1e3 * spread
          )
      }
      if (!moves.propose()) continue
      let dearer = 0
      for (let at = 0; at < moves.length; at += 2) dearer += costs[changes[at]] * changes[at + 1]
      const allowed = 1e-9 - heat * Math.log(random())
      if (ledger.broken === 0 && dearer > allowed) continue
      const { breach, debt } = ledger
      tried++
      for (let at = 0; at < moves.length; at += 2) ledger.change(changes[at], changes[at + 1])
      if (dearer + ledger.debt - debt + penalty * (ledger.breach - breach) > allowed) {
        for (let at = 0; at < moves.length; at += 2) ledger.change(changes[at], -changes[at + 1])
        continue
      }
      moves.accept()
      cost += dearer
      if (ledger.broken > 0 || cost >= best) continue
      found ??= new Float64Array(plan.length)
      found.set(ledger.values)
      if (load < 0) best = cost
      else {
        const gained = Math.min(ledger.reach(load, -aim.factors[0]) + 1, best - bound)
        best -= gained
        ledger.change(load, -aim.factors[0] * gained)
      }
    }
    this.work.spend(200 + plan.length / 10 + 0.3 * move + 0.6 * tried)
    this.penalty = penalty / spread
    if (found) incumbent.offer(found)
  }

  private startFrom(plan: Float64Array): void {
    const { ledger, program } = this
    program.pairs.forEach((_, one) => ledger.set(one, plan[one]))
    this.moves.restart()
    const { even } = program
    const box = even && narrowed(program, this.constraints.slice(0, -1))
    if (!box) return
    ledger.set(even.heaviest, box.upper[even.heaviest])
    ledger.set(even.lightest, box.lower[even.lightest])
  }

  /** The mean difference between two pairs of one task, or 1 if there is none. */
  private spreadOfCosts(): number {
    const { costs, moves, random, constraints } = this
    // For a load, what counts is about one step of it, as the ledger weighs that.
    const [load] = constraints.at(-1)!.variables
    if (isOfLoad(constraints.at(-1)!))
      return Math.min(
        Math.max(
          1.5 / largestFactor(constraints.find(({ variables }) => variables.at(-1) === load)!),
          0.02
        ),
        0.3
      )
    let sum = 0
    for (let sample = 0; sample < 100; sample++) {
      const one = moves.movable[Math.floor(random() * moves.movable.length)]
      sum += Math.abs(costs[one] - costs[moves.rivalOf(one)])
    }
    return sum / 100 || 1
  }
}
