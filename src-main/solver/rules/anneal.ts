// Simulated annealing, for shifts with loads or times. A move gives a place to another worker, who
// may hand one or two of theirs on. Constraints may be broken on the way, at a cost that rises while
// they are and falls while they are not. The aims before this one are constraints like any other.
import { narrowed } from '@shared/proof/cases/leaf'
import type { Constraint, Program } from '@shared/proof/cases/program'
import { isOfLoad } from './bundles'
import type { Quest } from './case-tree'
import { Ledger } from './ledger'
import type { Priced } from './part-model'
import { fixedRandom } from './random'
import { factorsOf, valueOf } from './relaxation'
import type { Work } from './work'

export class Annealer {
  private readonly random = fixedRandom()
  private readonly ledger: Ledger
  private readonly costs: Float64Array
  /** For each pair, the constraint on the places of its task in its period. Undefined once that is over. */
  private readonly stations: (Constraint | undefined)[] = []
  /** For each station, the variable of each worker. */
  private readonly atStation = new Map<Constraint, Map<number, number>>()
  /** The places that are taken and not pinned, once for each place. */
  private ofWorker = new Map<number, number[]>()
  private ofStation = new Map<Constraint, number[]>()
  private readonly movable: number[]
  private moves: number
  /** The costs, with the prices once they are known. */
  private readonly appeal: Float64Array
  private hasPrices = false
  /** In spreads of the costs, as the last cooling left it. */
  private penalty = 3

  constructor(
    private readonly program: Program,
    private readonly constraints: Constraint[],
    private readonly work: Work
  ) {
    const aim = constraints.at(-1)!
    this.ledger = new Ledger(
      program,
      constraints.slice(0, -1).filter((one) => !isOfLoad(one))
    )
    this.costs = factorsOf(aim, program.lower.length).fill(0, program.pairs.length)
    this.appeal = this.costs.slice()
    for (const station of constraints.filter(({ about }) => about.kind === 'places')) {
      for (const one of station.variables) this.stations[one] = station
      this.atStation.set(
        station,
        new Map(station.variables.map((one) => [program.pairs[one].worker, one]))
      )
    }
    this.movable = [...program.pairs.keys()].filter(
      (one) => program.lower[one] < program.upper[one]
    )
    this.moves = 2000 + 10 * this.movable.length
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
    this.movable.sort((a, b) => this.appeal[a] - this.appeal[b])
    this.hasPrices = true
  }

  /** One cooling from `plan`, each longer than the last. It stops early at `bound`. */
  improve(plan: Float64Array, quest: Quest, bound: number): void {
    const { ledger, costs, random, constraints } = this
    const aim = constraints.at(-1)!
    if (this.movable.length === 0) return
    this.startFrom(plan)
    const target = isOfLoad(aim) ? aim.variables[0] : -1
    let best = quest.best()
    let found: Float64Array | undefined
    let cost = target < 0 ? valueOf(aim, plan) : 0
    // What the aim has from helpers is not followed here.
    const unseen = target < 0 ? best - cost : 0
    if (target >= 0) ledger.set(target, aim.factors[0] * (best - 1))

    const spread = this.spreadOfCosts()
    const { moves } = this
    let heat = spread * 0.03 * 8 ** random()
    let penalty = target < 0 ? this.penalty * spread : 1
    const changes: number[] = []
    let move = 0
    for (; move < moves && best > bound; move++) {
      if (move % 64 === 0) {
        heat *= 0.1 ** (64 / moves)
        if (target < 0) penalty = Math.min(penalty * (ledger.broken > 0 ? 1.02 : 0.9), 1e3 * spread)
      }
      if (!this.propose(changes)) continue
      const { breach, debt } = ledger
      let dearer = 0
      for (let at = 0; at < changes.length; at += 2) {
        ledger.change(changes[at], changes[at + 1])
        dearer += costs[changes[at]] * changes[at + 1]
      }
      const worse = dearer + ledger.debt - debt + penalty * (ledger.breach - breach)
      if (worse > 1e-9 && worse > -heat * Math.log(random())) {
        for (let at = 0; at < changes.length; at += 2) ledger.change(changes[at], -changes[at + 1])
        continue
      }
      cost += dearer
      for (let at = 0; at < changes.length; at += 2) this.note(changes[at], changes[at + 1])
      if (ledger.broken > 0 || (target < 0 && cost + unseen >= best)) continue
      found = ledger.values.slice()
      if (target < 0) best = cost + unseen
      else while (ledger.broken === 0 && --best > bound) ledger.change(target, -aim.factors[0])
    }
    this.work.spend(200 + plan.length / 10 + move * 0.8)
    this.penalty = penalty / spread
    this.moves = Math.min(Math.round(1.4 * moves), 500_000)
    if (found) quest.offer(found)
  }

  private startFrom(plan: Float64Array): void {
    const { ledger, program } = this
    this.ofWorker = new Map(program.pairs.map(({ worker }) => [worker, []]))
    this.ofStation = new Map([...this.atStation.keys()].map((station) => [station, []]))
    program.pairs.forEach((_, one) => {
      ledger.set(one, plan[one])
      for (let place = program.lower[one]; place < plan[one]; place++) this.note(one, 1)
    })
    const { even } = program
    const box = even && narrowed(program, this.constraints.slice(0, -1))
    if (!box) return
    ledger.set(even.heaviest, box.upper[even.heaviest])
    ledger.set(even.lightest, box.lower[even.lightest])
  }

  private note(variable: number, by: number): void {
    const lists = [
      this.ofWorker.get(this.program.pairs[variable].worker)!,
      this.ofStation.get(this.stations[variable]!)!
    ]
    for (const list of lists)
      if (by > 0) list.push(variable)
      else list.splice(list.indexOf(variable), 1)
  }

  /** Fills `changes` with variable, change, variable, change… False if the move came to nothing. */
  private propose(changes: number[]): boolean {
    const { random, appeal: costs, stations, movable } = this
    const { pairs, upper } = this.program
    const { values } = this.ledger
    const anyOf = (list: number[]): number => list[Math.floor(random() * list.length)]
    const cheapOf = (list: number[]): number => {
      const [a, b] = [anyOf(list), anyOf(list)]
      return costs[a] <= costs[b] ? a : b
    }
    changes.length = 0
    const taken = this.hasPrices
      ? movable[Math.floor(random() ** 3 * movable.length)]
      : cheapOf(movable)
    if (values[taken] >= upper[taken]) return false
    const station = stations[taken]!
    const holders = this.ofStation.get(station)!
    changes.push(taken, 1)
    let giver = -1
    if (holders.length > 0 && (holders.length >= station.most || random() < 0.5)) {
      const given = anyOf(holders)
      if (given === taken) return false
      changes.push(given, -1)
      giver = pairs[given].worker
    }
    const own = this.ofWorker.get(pairs[taken].worker)!
    const roll = random()
    for (let left = Math.min(own.length, roll < 0.25 ? 0 : roll < 0.85 ? 1 : 2); left > 0; left--) {
      const handed = anyOf(own)
      if (hasVariable(changes, handed)) break
      changes.push(handed, -1)
      const there = stations[handed]!
      const next =
        giver >= 0 && random() < 0.8
          ? this.atStation.get(there)!.get(giver)
          : random() < 0.6
            ? cheapOf(there.variables)
            : -1
      if (next === -1) continue
      if (next === undefined || values[next] >= upper[next] || hasVariable(changes, next))
        return false
      changes.push(next, 1)
    }
    return true
  }

  /** The mean difference between two pairs of one task, or 1 if there is none. */
  private spreadOfCosts(): number {
    const { costs, movable, stations, random } = this
    let sum = 0
    for (let sample = 0; sample < 100; sample++) {
      const one = movable[Math.floor(random() * movable.length)]
      const { variables } = stations[one]!
      sum += Math.abs(costs[one] - costs[variables[Math.floor(random() * variables.length)]])
    }
    return sum / 100 || 1
  }
}

function hasVariable(changes: number[], variable: number): boolean {
  for (let at = 0; at < changes.length; at += 2) if (changes[at] === variable) return true
  return false
}
