// The linear program that mixes schedules. It has a row for each of the program's that matters, and one
// for each free worker, whose schedules' parts add up to 1. Its columns are the variables that are no
// cells, a dear one for breaking each row, and the schedules found so far.
import type { Roster } from '@shared/problem/rota/frame'
import type { Box } from '@shared/proof/cases/program'
import { newModel, runModel, sparse, STATUS, type SparseVector } from '../search/highs'
import { RotaModel } from './model'

export interface ScheduleOf {
  worker: number
  options: number[]
}

interface Kept extends ScheduleOf {
  key: string
  isOpen: boolean
}

export interface Mixed {
  cost: number
  /** By how much rows are broken, in all. */
  broken: number
  /** By the program's rows, and by worker. */
  prices: Float64Array
  worths: Float64Array
  /** Of all the program's variables. */
  values: Float64Array
  /** The schedules that are in use. */
  parts: (ScheduleOf & { part: number })[]
}

export class Mix {
  private readonly highs = newModel()
  /** For each of the program's rows, its place here. The workers' rows come first. */
  private readonly places = new Map<number, number>()
  private readonly loose: number[]
  /** Beside each column here: a schedule, a variable, or null for one that breaks a row. */
  private columns: (Kept | number | null)[] = []
  private readonly known = new Set<string>()
  private dearness: Float64Array = new Float64Array()
  /** 1 for the cells of those who are not free. */
  private readonly fixed: Float64Array

  /** All but the `free` workers keep their schedules of `roster`. */
  constructor(
    private readonly model: RotaModel,
    readonly free: number[],
    roster: Roster,
    private penalty: number
  ) {
    const { program } = model
    this.fixed = new Float64Array(program.costs.length)
    roster.forEach((options, worker) => {
      if (!free.includes(worker))
        options.forEach((option, day) => (this.fixed[program.cell(worker, day, option)] = 1))
    })
    this.highs.options.set({ presolve: 'off', simplex_strategy: 4 })
    const ones = Float64Array.from(free, () => 1)
    this.highs.addRows({
      lower: ones,
      upper: ones,
      matrix: sparse(
        'csr',
        free.map(() => ({ indices: [], values: [] })),
        0
      )
    })
    this.loose = [...program.costs.keys()].slice(program.cellCount)
    this.addColumns(
      this.loose,
      this.loose.map((variable) => ({ indices: [], values: [], cost: program.costs[variable] }))
    )
    this.addRows([...Array(program.rows.length - program.choices.sets.length).keys()])
    model.work.spend(1500 + program.costs.length / 20)
  }

  get schedules(): ScheduleOf[] {
    return this.columns.filter((column) => typeof column === 'object' && column !== null)
  }

  /** Whether any was new. */
  addRows(positions: number[]): boolean {
    const { program } = this.model
    const added = positions.filter((at) => !this.places.has(at))
    if (added.length === 0) return false
    const lines = new Map(
      added.map((at): [number, SparseVector] => [at, { indices: [], values: [] }])
    )
    this.columns.forEach((column, place) => {
      if (column === null) return
      for (const [row, factor] of this.termsOf(column)) {
        lines.get(row)?.indices.push(place)
        lines.get(row)?.values.push(factor)
      }
    })
    const taken = added.map((at) =>
      program.rows[at].variables.reduce(
        (sum, one, term) => sum + this.fixed[one] * program.rows[at].factors[term],
        0
      )
    )
    this.highs.addRows({
      lower: Float64Array.from(added, (at, place) => program.rows[at].least - taken[place]),
      upper: Float64Array.from(added, (at, place) => program.rows[at].most - taken[place]),
      matrix: sparse('csr', [...lines.values()], this.columns.length)
    })
    for (const at of added) this.places.set(at, this.free.length + this.places.size)
    const breaks = added.flatMap((at) => {
      const { least, most } = program.rows[at]
      const signs = [...(least > -Infinity ? [1] : []), ...(most < Infinity ? [-1] : [])]
      return signs.map((sign) => ({
        indices: [this.places.get(at)!],
        values: [sign],
        cost: this.penalty
      }))
    })
    this.addColumns(
      breaks.map(() => null),
      breaks
    )
    this.model.work.spend(this.columns.length * 2)
    return true
  }

  /** Adds those that are new and, with a mix, would improve it. Whether there were any. */
  add(found: ScheduleOf[], box: Box, mixed?: Mixed): boolean {
    const kept: Kept[] = []
    const lines = found.flatMap((column) => {
      const { worker, options } = column
      const key = `${worker} ${options}`
      if (this.known.has(key) || !this.fits(column, box)) return []
      const cost = this.model.ownCost(worker, options)
      const line = { indices: [this.free.indexOf(worker)], values: [1], cost }
      let gain = mixed ? mixed.worths[worker] - cost : 1
      for (const [row, factor] of this.termsOf(column)) {
        if (!this.places.has(row) || factor === 0) continue
        line.indices.push(this.places.get(row)!)
        line.values.push(factor)
        gain += (mixed?.prices[row] ?? 0) * factor
      }
      if (gain < 1e-6 || cost === Infinity) return []
      this.known.add(key)
      kept.push({ worker, options, key, isOpen: true })
      return line
    })
    this.addColumns(kept, lines)
    this.model.work.spend(found.length * (found[0]?.options.length ?? 0) * 0.7)
    return kept.length > 0
  }

  setBox(box: Box): void {
    const [indices, lower, upper]: number[][] = [[], [], []]
    this.columns.forEach((column, at) => {
      if (column === null) return
      if (typeof column === 'number')
        return void (indices.push(at), lower.push(box.lower[column]), upper.push(box.upper[column]))
      if (column.isOpen === this.fits(column, box)) return
      column.isOpen = !column.isOpen
      indices.push(at)
      lower.push(0)
      upper.push(column.isOpen ? Infinity : 0)
    })
    if (indices.length > 0) this.highs.changeColsBounds({ kind: 'set', indices }, lower, upper)
    this.model.work.spend(50 + this.columns.length / 2)
  }

  /** Makes breaking a row dearer. False if it cannot be any more. */
  raisePenalty(): boolean {
    if (this.penalty > 64 * (this.model.ceiling + 1)) return false
    this.penalty *= 8
    const indices = this.columns.flatMap((column, at) => (column === null ? at : []))
    this.highs.changeColsCost(
      { kind: 'set', indices },
      indices.map(() => this.penalty)
    )
    return true
  }

  /** Null if HiGHS gives up. */
  solve(): Mixed | null {
    const { highs, model, free } = this
    const { program } = model
    this.thinOut()
    const { status, steps } = runModel(highs)
    const size = this.columns.length + 3 * (this.places.size + free.length)
    model.work.spend(200 + size * (1 + steps / 14) + program.costs.length / 200)
    if (status !== STATUS.optimal) return null
    const { colValue, colDual, rowDual } = highs.getSolution()
    this.dearness = colDual
    const mixed: Mixed = {
      ...{ cost: highs.getObjectiveValue(), broken: 0, parts: [], values: this.fixed.slice() },
      prices: new Float64Array(program.rows.length),
      worths: new Float64Array(program.trackers.length)
    }
    for (const [row, place] of this.places) mixed.prices[row] = rowDual[place]
    free.forEach((worker, place) => (mixed.worths[worker] = rowDual[place]))
    this.columns.forEach((column, at) => {
      const part = colValue[at]
      if (part < 1e-9) return
      if (column === null) mixed.broken += part
      else if (typeof column === 'number') mixed.values[column] = part
      else {
        mixed.parts.push({ ...column, part })
        column.options.forEach(
          (option, day) => (mixed.values[program.cell(column.worker, day, option)] += part)
        )
      }
    })
    return mixed
  }

  dispose(): void {
    this.highs.dispose()
  }

  private fits({ worker, options }: ScheduleOf, { lower, upper }: Box): boolean {
    const width = this.model.frame.options.length
    let first = this.model.program.cell(worker, 0, 0)
    for (const option of options) {
      if (upper[first + option] === 0) return false
      if (lower[first + option] === 0)
        for (let other = 0; other < width; other++) if (lower[first + other] === 1) return false
      first += width
    }
    return true
  }

  private termsOf(column: ScheduleOf | number): Map<number, number> {
    const { program, uses } = this.model
    const variables =
      typeof column === 'number'
        ? [column]
        : column.options.map((option, day) => program.cell(column.worker, day, option))
    const terms = new Map<number, number>()
    for (const { indices, values } of variables.map((variable) => uses[variable]))
      for (let at = 0; at < indices.length; at++)
        terms.set(indices[at], (terms.get(indices[at]) ?? 0) + values[at])
    return terms
  }

  /** Drops the dearest schedules once there are many. Those of the last mix stay. */
  private thinOut(): void {
    const { dearness } = this
    const room = 40 + 1.5 * (Math.min(this.places.size, 600) + this.free.length)
    const isSchedule = (at: number): boolean =>
      typeof this.columns[at] === 'object' && this.columns[at] !== null
    const dearnessOf = (at: number): number =>
      (this.columns[at] as Kept).isOpen ? dearness[at] : Math.abs(dearness[at]) * 4
    const old = [...dearness.keys()].filter(isSchedule)
    if (old.length < 1.6 * room) return
    const limit = Math.max(Float64Array.from(old, dearnessOf).sort()[Math.floor(room)], 1e-7)
    const indices = old.filter((at) => dearnessOf(at) > limit)
    if (indices.length > 0) this.highs.deleteCols({ kind: 'set', indices })
    for (const at of indices) this.known.delete((this.columns[at] as Kept).key)
    const gone = new Set(indices)
    this.columns = this.columns.filter((_, at) => !gone.has(at))
    this.dearness = new Float64Array()
  }

  private addColumns(
    columns: (Kept | number | null)[],
    lines: (SparseVector & { cost: number })[]
  ): void {
    if (lines.length === 0) return
    this.highs.addCols({
      cost: Float64Array.from(lines, ({ cost }) => cost),
      lower: new Float64Array(lines.length),
      upper: new Float64Array(lines.length).fill(Infinity),
      matrix: sparse('csc', lines, this.free.length + this.places.size)
    })
    this.columns = this.columns.concat(columns)
  }
}
