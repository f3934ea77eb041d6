// Who is on each shift while a rota is annealed, and how many places they leave empty. It counts as
// `matched` does, but for whole people and without allocating, since it runs for most moves.
import type { Roster } from '@shared/problem/rota/frame'
import { RotaModel } from './model'

interface Team {
  day: number
  option: number
  places: number[]
  /** For each worker, the tasks with places that they can do. */
  tasks: number[][]
  fine: number
  /** What its empty places cost, and would cost after the move. */
  cost: number
  tried: number
  isTouched: boolean
}

export class Teams {
  /** By day, each worker's option. */
  private readonly options: Uint8Array[]
  /** By day and option. */
  private readonly teams: Team[][][]
  private touched: Team[] = []
  private readonly capacities: number[]
  /** By task: who has its places, how many of them do, and the last search that came by. */
  private readonly holders: number[][]
  private readonly held: Int32Array
  private readonly seen: Float64Array
  private search = 0

  constructor(
    private readonly model: RotaModel,
    roster: Roster,
    broken: number
  ) {
    const { dates, options, problem } = model.frame
    const { fillings, costs } = model.program
    this.options = dates.map((_, day) => Uint8Array.from(roster, (own) => own[day]))
    this.capacities = problem.workers.map(({ capacity = 1 }) => capacity)
    this.holders = (problem.tasks ?? []).map(() => [])
    this.held = new Int32Array(this.holders.length)
    this.seen = new Float64Array(this.holders.length)
    this.teams = dates.map(() => options.map(() => []))
    for (const { day, option, places, able, short } of fillings) {
      const tasks = roster.map((): number[] => [])
      able.forEach((own, task) => own.forEach((worker) => tasks[worker].push(task)))
      const team = {
        day,
        option,
        places,
        tasks,
        fine: costs[short] ?? broken,
        cost: 0,
        tried: 0,
        isTouched: false
      }
      team.cost = this.costOf(team)
      this.teams[day][option].push(team)
    }
  }

  put(worker: number, day: number, option: number): void {
    this.touch(this.teams[day][this.options[day][worker]])
    this.touch(this.teams[day][option])
    this.options[day][worker] = option
  }

  /** The most that the move can gain. */
  atStake(): number {
    return this.touched.reduce((sum, { cost }) => sum + cost, 0)
  }

  /** What the move costs, or Infinity once that is sure to be more than `allowed`. */
  change(allowed: number): number {
    let change = -this.atStake()
    for (const team of this.touched) {
      change += team.tried = this.costOf(team)
      if (change > allowed) return Infinity
    }
    return change
  }

  settle(isMade: boolean): void {
    for (const team of this.touched) {
      if (isMade) team.cost = team.tried
      team.isTouched = false
    }
    this.touched = []
  }

  private touch(teams: Team[]): void {
    for (const team of teams) {
      if (!team.isTouched) this.touched.push(team)
      team.isTouched = true
    }
  }

  private costOf(team: Team): number {
    const options = this.options[team.day]
    const before = this.search
    let empty = team.places.reduce((sum, count) => sum + count, 0)
    this.held.fill(0)
    for (let worker = 0; worker < options.length && empty > 0; worker++) {
      if (options[worker] !== team.option) continue
      for (let taken = 0; taken < this.capacities[worker]; taken++, empty--) {
        this.search++
        if (!this.place(team, worker)) break
      }
    }
    this.model.work.spend((this.search - before) / 10)
    return team.fine * empty
  }

  /** Gives them one more place, moving others if need be. */
  private place(team: Team, worker: number): boolean {
    const { holders, held, seen, search } = this
    const own = team.tasks[worker]
    for (const task of own)
      if (held[task] < team.places[task] && !this.holds(worker, task)) {
        holders[task][held[task]++] = worker
        return true
      }
    for (const task of own) {
      if (seen[task] === search || this.holds(worker, task)) continue
      seen[task] = search
      for (let at = 0; at < held[task]; at++)
        if (this.place(team, holders[task][at])) {
          holders[task][at] = worker
          return true
        }
    }
    return false
  }

  private holds(worker: number, task: number): boolean {
    if (this.capacities[worker] === 1) return false
    const at = this.holders[task].indexOf(worker)
    return at >= 0 && at < this.held[task]
  }
}
