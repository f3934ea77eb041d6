// Simulated annealing on a whole rota. A move gives one person another option on a few days, or lets two
// people exchange some days, which keeps each shift's heads. Costs here only steer: what it finds is
// weighed anew by its caller.
import type { Roster } from '@shared/problem/rota/frame'
import { RotaModel } from './model'
import { Teams } from './teams'

const MOVES_AT_A_TIME = 10_000

/** One person's days, with their graph's state before each and what has been paid up to it. */
interface Walk {
  options: number[]
  states: Int32Array
  paid: Float64Array
}

export class RotaAnnealer {
  private readonly walks: Walk[]
  private readonly trials: Walk[]
  private readonly teams: Teams
  private readonly sums: Float64Array
  /** By row: what a unit under and over it costs. Nothing for those that the teams stand for. */
  private readonly fines: [under: Float64Array, over: Float64Array]
  private readonly days: number

  constructor(
    private readonly model: RotaModel,
    roster: Roster,
    private readonly random: () => number
  ) {
    const { rows, costs } = model.program
    const days = (this.days = model.frame.dates.length)
    const broken = 4 * model.dearest
    const blank = (): Walk => ({
      options: Array(days).fill(0),
      states: new Int32Array(days + 1),
      paid: new Float64Array(days + 1)
    })
    const fineOf = (side: 'under' | 'over'): Float64Array =>
      Float64Array.from(rows, (row, at) =>
        model.isPlain(at)
          ? (costs[row[side]] ?? broken / Math.sqrt(Math.abs(row.factors[0] ?? 1)))
          : 0
      )
    this.fines = [fineOf('under'), fineOf('over')]
    this.sums = new Float64Array(rows.length)
    this.teams = new Teams(model, roster, broken)
    this.trials = [blank(), blank()]
    this.walks = roster.map((options, worker) => {
      const walk = { ...blank(), options: [...options] }
      model.graphs[worker].follow(walk, 0)
      options.forEach((option, day) => this.count(worker, day, option, 1))
      return walk
    })
  }

  /** Cools from one temperature to another. It pauses often, and gives the best that it has met since. */
  *cool(moves: number, hot: number, cold: number): Generator<Roster | null> {
    let [cost, least] = [0, 0]
    for (let done = 0; done < moves; done += MOVES_AT_A_TIME) {
      const temperature = hot * (cold / hot) ** (done / moves)
      let best: Roster | null = null
      for (let move = 1; move <= MOVES_AT_A_TIME; move++) {
        cost += this.move(-temperature * Math.log(1 - this.random()))
        if (move % 100 > 0 || cost > least - 0.5) continue
        least = cost
        best = this.walks.map(({ options }) => [...options])
      }
      this.model.work.spend(MOVES_AT_A_TIME * (0.9 + this.days / 100))
      yield best
    }
  }

  /** Makes one at random if it costs no more than `allowed`, and gives what it cost. */
  private move(allowed: number): number {
    const { walks, trials, days, random, model } = this
    const pick = (count: number): number => Math.floor(random() * count)
    const [one, other] = [pick(walks.length), pick(walks.length)]
    const isSwap = one !== other && random() < 0.7
    const workers = isSwap ? [one, other] : [one]
    const length = Math.min(1 + pick(1 + pick(isSwap ? (random() < 0.2 ? days : 9) : 4)), days)
    let from = pick(days - length + 1)
    let to = from + length
    for (let at = 0; at < workers.length; at++)
      for (let day = 0; day < days; day++) trials[at].options[day] = walks[workers[at]].options[day]
    const [first, second] = [trials[0].options, trials[1].options]
    const option =
      random() < 0.5
        ? pick(model.frame.options.length)
        : first[random() < 0.5 ? Math.max(from - 1, 0) : Math.min(to, days - 1)]
    const change = (start: number, end: number, own: number): void => {
      for (let day = start; day < end; day++) {
        first[day] = isSwap ? second[day] : own
        if (isSwap) second[day] = walks[one].options[day]
      }
    }
    change(from, to, option)
    // A second change elsewhere can keep the totals.
    if (random() < 0.3) {
      const start = pick(days - length + 1)
      if (start + length <= from || start >= to) {
        change(start, start + length, walks[one].options[from])
        ;[from, to] = [Math.min(from, start), Math.max(to, start + length)]
      }
    }
    while (from < to && first[from] === walks[one].options[from]) from++
    if (from === to) return 0

    let cost = 0
    const { upper, costs } = model.program
    for (let at = 0; at < workers.length; at++) {
      const [worker, trial] = [workers[at], trials[at]]
      const walk = walks[worker]
      for (let day = from; day < to; day++) {
        const cell = model.program.cell(worker, day, 0)
        if (upper[cell + trial.options[day]] === 0) return 0
        cost += costs[cell + trial.options[day]] - costs[cell + walk.options[day]]
      }
      trial.states[from] = walk.states[from]
      trial.paid[from] = walk.paid[from]
      cost += model.graphs[worker].follow(trial, from) - walk.paid[days]
      if (cost === Infinity) return 0
    }
    cost += this.recount(workers, from, to, 1)
    if (cost - this.teams.atStake() <= allowed) cost += this.teams.change(allowed - cost)
    else cost = Infinity
    if (cost > allowed) this.recount(workers, from, to, -1)
    this.teams.settle(cost <= allowed)
    if (cost > allowed) return 0
    workers.forEach((worker, at) => {
      const [walk, trial] = [walks[worker], trials[at]]
      for (let day = from; day < days; day++) {
        walk.options[day] = trial.options[day]
        walk.states[day + 1] = trial.states[day + 1]
        walk.paid[day + 1] = trial.paid[day + 1]
      }
    })
    return cost
  }

  /** Puts the trials in the place of the walks, or with −1 takes that back. Gives what the rows charge for it. */
  private recount(workers: number[], from: number, to: number, sign: number): number {
    let cost = 0
    for (let at = 0; at < workers.length; at++)
      for (let day = from; day < to; day++) {
        const worker = workers[at]
        const old = this.walks[worker].options[day]
        const option = this.trials[at].options[day]
        if (old === option) continue
        cost += this.count(worker, day, old, -sign) + this.count(worker, day, option, sign)
        this.teams.put(worker, day, sign > 0 ? option : old)
      }
    return cost
  }

  private count(worker: number, day: number, option: number, sign: number): number {
    const { program, uses } = this.model
    const { indices, values } = uses[program.cell(worker, day, option)]
    const [under, over] = this.fines
    let cost = 0
    for (let term = 0; term < indices.length && indices[term] < under.length; term++) {
      const at = indices[term]
      const { least, most } = program.rows[at]
      const before = this.sums[at]
      const after = (this.sums[at] += sign * values[term])
      cost += under[at] * (Math.max(least - after, 0) - Math.max(least - before, 0))
      cost += over[at] * (Math.max(after - most, 0) - Math.max(before - most, 0))
    }
    return cost
  }
}
