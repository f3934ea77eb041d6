// Random small changes to a plan: a place goes to another worker, who may hand one or two of theirs on.
import type { Constraint, Program } from '@shared/proof/cases/program'

export class Moves {
  /** The last move: variable, change, variable, change… */
  readonly changes = new Int32Array(12)
  length = 0
  /** The pairs that can change, those with most appeal first once that is known. */
  readonly movable: number[]
  /** A station is a task in a period still to come. */
  private readonly stations: Constraint[]
  private readonly stationOf: Int32Array
  private readonly workerOf: Int32Array
  /** The places that are taken and not pinned, once for each place. */
  private ofWorker: number[][] = []
  private ofStation: number[][] = []
  private isSorted = false

  /** Less `appeal` is better. */
  constructor(
    private readonly program: Program,
    private readonly values: Float64Array,
    private readonly appeal: Float64Array,
    private readonly random: () => number
  ) {
    const { pairs, lower, upper, constraints } = program
    this.stations = constraints.filter(({ about }) => about.kind === 'places')
    this.stationOf = new Int32Array(pairs.length)
    this.stations.forEach(({ variables }, at) =>
      variables.forEach((one) => (this.stationOf[one] = at))
    )
    this.workerOf = Int32Array.from(pairs, ({ worker }) => worker)
    this.movable = [...pairs.keys()].filter((one) => lower[one] < upper[one])
  }

  /** After `appeal` has become a guide to which pairs a good plan has. */
  sort(): void {
    this.movable.sort((a, b) => this.appeal[a] - this.appeal[b])
    this.isSorted = true
  }

  /** After `values` were set from outside. */
  restart(): void {
    this.ofWorker = []
    for (const worker of this.workerOf) this.ofWorker[worker] ??= []
    this.ofStation = this.stations.map(() => [])
    for (const one of this.movable)
      for (let place = this.program.lower[one]; place < this.values[one]; place++) this.note(one, 1)
  }

  /** After the last move was made in `values`. */
  accept(): void {
    for (let at = 0; at < this.length; at += 2) this.note(this.changes[at], this.changes[at + 1])
  }

  /** Another pair of the same station. */
  rivalOf(variable: number): number {
    return this.anyOf(this.stations[this.stationOf[variable]].variables)
  }

  /** False if the move came to nothing. */
  propose(): boolean {
    const { random, movable, stations, stationOf, workerOf } = this
    this.length = 0
    const lot = random()
    const taken = this.isSorted
      ? movable[Math.floor(lot * lot * lot * movable.length)]
      : this.cheapOf(movable)
    if (!this.add(taken, 1)) return false
    const holders = this.ofStation[stationOf[taken]]
    let giver = -1
    if (
      holders.length > 0 &&
      (holders.length >= stations[stationOf[taken]].most || random() < 0.5)
    ) {
      const given = this.anyOf(holders)
      if (!this.add(given, -1)) return false
      giver = workerOf[given]
    }
    const own = this.ofWorker[workerOf[taken]]
    const roll = random()
    for (let left = Math.min(own.length, roll < 0.25 ? 0 : roll < 0.85 ? 1 : 2); left > 0; left--) {
      const handed = this.anyOf(own)
      if (!this.add(handed, -1)) break
      const { variables } = stations[stationOf[handed]]
      if (giver >= 0 && random() < 0.8) {
        if (!this.add(this.pairOf(giver, variables), 1)) return false
      } else if (random() < 0.6 && !this.add(this.cheapOf(variables), 1)) return false
    }
    return true
  }

  private add(variable: number, by: number): boolean {
    if (variable < 0 || this.values[variable] + by > this.program.upper[variable]) return false
    for (let at = 0; at < this.length; at += 2) if (this.changes[at] === variable) return false
    this.changes[this.length++] = variable
    this.changes[this.length++] = by
    return true
  }

  /** A station's pairs are in the order of their workers. −1 if the worker has none. */
  private pairOf(worker: number, variables: number[]): number {
    let low = 0
    for (let high = variables.length - 1; low < high;) {
      const middle = (low + high) >> 1
      if (this.workerOf[variables[middle]] < worker) low = middle + 1
      else high = middle
    }
    return this.workerOf[variables[low]] === worker ? variables[low] : -1
  }

  private anyOf(list: number[]): number {
    return list[Math.floor(this.random() * list.length)]
  }

  private cheapOf(list: number[]): number {
    const one = this.anyOf(list)
    const other = this.anyOf(list)
    return this.appeal[one] <= this.appeal[other] ? one : other
  }

  private note(variable: number, by: number): void {
    for (const list of [
      this.ofWorker[this.workerOf[variable]],
      this.ofStation[this.stationOf[variable]]
    ])
      if (by > 0) list.push(variable)
      else list.splice(list.indexOf(variable), 1)
  }
}
