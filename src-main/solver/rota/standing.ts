// A whole rota with its rows' sums, so that one worker's best answer to all the others is quick to find.
import type { Roster } from '@shared/problem/rota/frame'
import { groupBy } from '@shared/base/group-by'
import { charge } from '@shared/problem/rota/kind'
import { shortOf } from '@shared/problem/rota/team'
import { RotaModel } from './model'

/** A rota that breaks a rule which must hold costs more than the model's ceiling. */
export interface Rostering {
  roster: Roster
  cost: number
}

export class RotaStanding {
  readonly roster: Roster
  private readonly sums: Float64Array

  private readonly plain: number[]
  /** For each filling: who is on it, and what it then lacks, until that changes. */
  private readonly shares: number[][]
  private readonly lacks: (ReturnType<typeof shortOf> | undefined)[] = []
  private readonly fillingsAt: Map<number, number[]>
  /** What a unit costs of a rule that must hold. */
  private readonly broken: number

  constructor(
    private readonly model: RotaModel,
    roster: Roster
  ) {
    const { rows, fillings, frame } = model.program
    this.broken = model.ceiling + 1
    this.roster = frame.problem.workers.map(() => [])
    this.sums = new Float64Array(rows.length)
    this.plain = [...rows.keys()].filter((at) => this.model.isPlain(at))
    this.shares = fillings.map(() => this.roster.map(() => 0))
    this.fillingsAt = groupBy(fillings.keys(), (at) =>
      model.program.cell(0, fillings[at].day, fillings[at].option)
    )
    roster.forEach((options, worker) => this.set(worker, options))
  }

  get candidate(): Rostering {
    const { model, roster } = this
    const { rows, costs } = model.program
    let cost = roster.reduce((sum, options, worker) => sum + model.ownCost(worker, options), 0)
    for (const [variable, amount] of this.missed())
      cost += (costs[variable] ?? this.broken) * amount
    model.work.spend(10 * roster.length + rows.length / 10)
    return { roster: [...roster], cost }
  }

  /** Lower bounds that allow as many of the dearest misses as this rota has. Fractions hide some of those, and mislead a dive. */
  get lowerAsMissed(): number[] {
    const { lower, sums, costs } = this.model.program
    const [dearest] = [...sums].sort(([, a], [, b]) => costs[b[0]] - costs[a[0]])
    if (!dearest) return [...lower]
    const missed = this.missed()
    return lower.with(
      dearest[0],
      dearest[1].reduce((sum, variable) => sum + (missed.get(variable) ?? 0), 0)
    )
  }

  /** By the program's variables, and under −1 for all rules that must hold. */
  private missed(): Map<number, number> {
    const { rows, fillings } = this.model.program
    const missed = new Map<number, number>()
    // The rows of one rule on people together share a variable.
    const miss = (variable: number, amount: number): void => {
      const known = missed.get(variable) ?? 0
      if (amount > 0) missed.set(variable, variable < 0 ? known + amount : Math.max(known, amount))
    }
    for (const at of this.plain) {
      miss(rows[at].under, rows[at].least - this.sums[at])
      miss(rows[at].over, this.sums[at] - rows[at].most)
    }
    fillings.forEach(({ short }, at) => miss(short, this.lackOf(at).short))
    return missed
  }

  /** With no options, the worker is taken out. */
  set(worker: number, options: number[]): void {
    const { program, uses } = this.model
    for (const [own, sign] of [
      [this.roster[worker], -1],
      [options, 1]
    ] as const)
      own.forEach((option, day) => {
        const { indices, values } = uses[program.cell(worker, day, option)]
        for (let term = 0; term < indices.length; term++)
          this.sums[indices[term]] += sign * values[term]
        for (const at of this.fillingsAt.get(program.cell(0, day, option)) ?? []) {
          this.shares[at][worker] += sign
          this.lacks[at] = undefined
        }
      })
    this.roster[worker] = options
  }

  /** Gives a worker their best schedule among the others. `noise` breaks ties. False if they have none. */
  answer(worker: number, noise: () => number): boolean {
    const { model } = this
    const { program } = model
    const old = this.roster[worker]
    this.set(worker, [])
    const [first, end] = [program.cell(worker, 0, 0), program.cell(worker + 1, 0, 0)]
    const prices = new Float64Array(end - first).map(
      (_, at) => this.priceOf(worker, first + at, at) + noise()
    )
    model.work.spend(prices.length / 4)
    const own = this.plain.filter((at) => this.workerOf(at) === worker)
    const tolls = own.map(() => 0)

    // A sum that is not tracked gets a toll, which is raised for as long as it is missed.
    let best = {
      options: old,
      cost: old.length > 0 ? this.costAt(worker, old, prices, own).cost : Infinity
    }
    for (let round = 0; round < TOLL_ROUNDS; round++) {
      const tolled = prices.slice()
      own.forEach((at, place) =>
        program.rows[at].variables.forEach(
          (cell, term) => (tolled[cell - first] += tolls[place] * program.rows[at].factors[term])
        )
      )
      const { cost: length, options } = model.cheapest(worker, tolled, 1)
      if (length === Infinity) return false
      const { cost, sums } = this.costAt(worker, options, prices, own)
      if (cost < best.cost) best = { options, cost }
      const sides = own.map((at, place) =>
        Math.sign(
          Math.max(sums[place] - program.rows[at].most, 0) +
            Math.min(sums[place] - program.rows[at].least, 0)
        )
      )
      if (!sides.some(Boolean)) break
      sides.forEach(
        (side, place) => (tolls[place] += (side * 3 ** round) / program.rows[own[place]].factors[0])
      )
    }
    this.set(worker, best.options)
    return true
  }

  private workerOf(row: number): number | null {
    const { about } = this.model.program.rows[row]
    return 'worker' in about ? about.worker : null
  }

  private lackOf(filling: number): ReturnType<typeof shortOf> {
    const { frame, fillings } = this.model.program
    if (!this.lacks[filling]) this.model.work.spend(2 + fillings[filling].places.length)
    return (this.lacks[filling] ??= shortOf(frame, fillings[filling], this.shares[filling]))
  }

  private penalty(row: number, sum: number): number {
    const { least, most, under, over } = this.model.program.rows[row]
    const { costs } = this.model.program
    return (
      charge(costs[under] ?? this.broken, least - sum) +
      charge(costs[over] ?? this.broken, sum - most)
    )
  }

  /** What one cell adds to the cost, but for the worker's own sums. `slot` is its position among theirs. */
  private priceOf(worker: number, cell: number, slot: number): number {
    const { costs, upper, fillings } = this.model.program
    if (upper[cell] === 0) return Infinity
    const { indices, values } = this.model.uses[cell]
    let price = costs[cell]
    indices.forEach((row, term) => {
      if (this.model.isPlain(row) && this.workerOf(row) === null)
        price +=
          this.penalty(row, this.sums[row] + values[term]) - this.penalty(row, this.sums[row])
    })
    for (const at of this.fillingsAt.get(slot) ?? []) {
      const { able, short } = fillings[at]
      if (this.lackOf(at).wanted.some((task) => able[task].includes(worker)))
        price -= costs[short] ?? this.broken
    }
    return price
  }

  private costAt(
    worker: number,
    options: number[],
    prices: Float64Array,
    own: number[]
  ): { cost: number; sums: number[] } {
    const { program } = this.model
    const [first, width] = [program.cell(worker, 0, 0), program.frame.options.length]
    const isTaken = (cell: number): boolean =>
      options[Math.floor((cell - first) / width)] === (cell - first) % width
    const sums = own.map((at) =>
      program.rows[at].variables.reduce(
        (sum, cell, term) => (isTaken(cell) ? sum + program.rows[at].factors[term] : sum),
        0
      )
    )
    const cost = options.reduce(
      (sum, option, day) => sum + prices[day * width + option],
      this.model.trackedCost(worker, options)
    )
    return { cost: own.reduce((sum, at, place) => sum + this.penalty(at, sums[place]), cost), sums }
  }
}

const TOLL_ROUNDS = 14
