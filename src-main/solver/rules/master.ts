// The linear program that mixes bundles. It has a row for each shared constraint, and one for each
// worker, whose bundles' parts add up to 1. Its columns are two slacks for each shared constraint, the
// variables that are in no bundle, and the bundles found so far.
import { loadRange, variablesOf } from '@shared/proof/cases/bundle'
import type { Box, Constraint, Program } from '@shared/proof/cases/program'
import { newModel, runModel, sparse, STATUS, type SparseVector } from '../search/highs'
import type { Work } from '../search/work'

/** Workers who are alike, by position among the bundles. The first stands for all. */
export type Team = number[]

interface Column {
  bundle: number
  variables: number[]
  load: number
  isOpen: boolean
  key: string
}

/** A worker has a share of a bundle, which takes some of the variables that they own. */
export interface Share {
  owned: number[]
  taken: number[]
  share: number
}

export interface Mix {
  cost: number
  /** By how much the shared constraints are broken, in all. */
  broken: number
  prices: Float64Array
  /** What each worker's bundle is worth at those prices. */
  worths: Float64Array
  parts: Float64Array
}

export class Master {
  /** The variables that are in no bundle, and count for something. */
  readonly loose: number[]
  private readonly model = newModel()
  private columns: Column[] = []
  private readonly known = new Set<string>()
  /** For each variable, its terms in the rows, and its position in its bundle. */
  private readonly uses: SparseVector[]
  private readonly places: Int32Array
  /** Equal for workers who are alike, until the box tells them apart. */
  private readonly likeness: string[]
  /** The least that each row's price can be. */
  private floors: Float64Array = new Float64Array()
  /** For each bundle's column, how far it was from being used in the last mix. */
  private dearness: Float64Array = new Float64Array()
  /** By bundle. */
  private readonly owned: number[][]
  /** Where the bundles' columns start. */
  private readonly first: number

  /** `rows` are positions of constraints, and `costs` are at most 1 in size. */
  constructor(
    private readonly program: Program,
    constraints: Constraint[],
    readonly rows: number[],
    private readonly costs: Float64Array,
    private readonly work: Work
  ) {
    const { bundles, lower } = program
    this.uses = lower.map(() => ({ indices: [], values: [] }))
    rows.forEach((at, row) =>
      constraints[at].variables.forEach((one, term) => {
        this.uses[one].indices.push(row)
        this.uses[one].values.push(constraints[at].factors[term])
      })
    )
    this.places = new Int32Array(lower.length).fill(-1)
    this.owned = bundles.map(variablesOf)
    for (const variables of this.owned) variables.forEach((one, at) => (this.places[one] = at))
    this.loose = [...lower.keys()].filter(
      (one) => this.places[one] < 0 && (this.uses[one].indices.length > 0 || costs[one] !== 0)
    )
    const kinds = new Map<string, string>()
    this.likeness = bundles.map(({ loads, even, areas, spans }, at) => {
      const own = JSON.stringify([
        loads,
        even,
        areas?.ofPair,
        spans,
        this.owned[at].map((one) => [costs[one], this.uses[one]])
      ])
      if (!kinds.has(own)) kinds.set(own, String(kinds.size))
      return kinds.get(own)!
    })

    const most = [...rows.map((at) => constraints[at].most), ...bundles.map(() => 1)]
    this.model.options.set({ presolve: 'off', simplex_strategy: 4 })
    this.model.addRows({
      lower: Float64Array.from(most, (_, row) => (row < rows.length ? -Infinity : 1)),
      upper: Float64Array.from(most),
      matrix: sparse(
        'csr',
        most.map(() => ({ indices: [], values: [] })),
        0
      )
    })
    for (const sign of [-1, 1])
      this.addColumns(rows.map((_, row) => ({ indices: [row], values: [sign], cost: 0 })))
    this.first = 2 * rows.length + this.loose.length
    this.addColumns(this.loose.map((one) => ({ ...this.uses[one], cost: costs[one] })))
    work.spend(2000 + 2 * lower.length)
  }

  setBox(box: Box): Team[] {
    const { model, rows, loose } = this
    const { bundles } = this.program
    const teams = new Map<string, Team>()
    const forced = this.owned.map((variables, at) => {
      const set = variables.flatMap((one, place) =>
        box.lower[one] === box.upper[one] ? (box.lower[one] ? place + 1 : -place - 1) : []
      )
      const key = `${this.likeness[at]} ${set.join()}`
      teams.set(key, [...(teams.get(key) ?? []), at])
      return set.filter((place) => place > 0).length
    })
    const sizes = bundles.map(() => 0)
    for (const team of teams.values()) sizes[team[0]] = team.length
    model.changeRowsBounds(
      { kind: 'range', from: rows.length, to: rows.length + bundles.length - 1 },
      sizes,
      sizes
    )

    const indices = loose.map((_, at) => 2 * rows.length + at)
    const [lower, upper] = [box.lower, box.upper].map((side) => loose.map((one) => side[one]))
    const ranges = bundles.map((bundle) => loadRange(bundle, box) ?? [0, Infinity])
    this.columns.forEach((column, at) => {
      const { bundle, variables, load } = column
      const isOpen =
        ranges[bundle][0] <= load &&
        load <= ranges[bundle][1] &&
        variables.every((one) => box.upper[one] > 0) &&
        variables.reduce((sum, one) => sum + box.lower[one], 0) === forced[bundle]
      if (isOpen === column.isOpen) return
      column.isOpen = isOpen
      indices.push(this.first + at)
      lower.push(0)
      upper.push(isOpen ? Infinity : 0)
    })
    if (indices.length > 0) model.changeColsBounds({ kind: 'set', indices }, lower, upper)
    this.work.spend(100 + this.columns.length / 3 + this.places.length / 10)
    return [...teams.values()]
  }

  /** Adds those that are new and, with a mix, would improve it. Whether there were any. */
  add(found: Pick<Column, 'bundle' | 'variables'>[], mix?: Mix): boolean {
    const added = found.flatMap(({ bundle, variables }) => {
      const terms = new Map<number, number>()
      let [cost, load] = [0, 0]
      for (const one of variables) {
        cost += this.costs[one]
        load += this.program.bundles[bundle].loads?.values[this.places[one]] ?? 0
        const { indices, values } = this.uses[one]
        indices.forEach((row, at) => terms.set(row, (terms.get(row) ?? 0) + values[at]))
      }
      let gain = mix ? mix.worths[bundle] - cost : 1
      if (mix) for (const [row, factor] of terms) gain -= mix.prices[row] * factor
      const key = `${bundle} ${variables.toSorted((a, b) => a - b).join()}`
      if (gain < 1e-7 || this.known.has(key)) return []
      this.known.add(key)
      this.columns.push({ bundle, variables, load, isOpen: true, key })
      terms.set(this.rows.length + bundle, 1)
      return { indices: [...terms.keys()], values: [...terms.values()], cost }
    })
    this.addColumns(added)
    return added.length > 0
  }

  /** Null if HiGHS gives up. */
  solve(): Mix | null {
    const { model, rows } = this
    this.thinOut()
    const { status, steps } = runModel(model)
    this.work.spend(300 + (this.columns.length + 3 * rows.length) * (0.8 + steps / 25))
    if (status !== STATUS.optimal) return null
    const { colValue, colDual, rowDual } = model.getSolution()
    const count = rows.length
    const slack = (row: number): number =>
      colValue[row] + (this.floors[row] > 0 ? colValue[count + row] : 0)
    this.dearness = colDual.subarray(this.first)
    return {
      cost: model.getObjectiveValue(),
      broken: rows.reduce((sum, _, row) => sum + slack(row), 0),
      prices: rowDual.slice(0, rows.length).map((dual) => Math.max(-dual, 0)),
      worths: rowDual.subarray(rows.length),
      parts: colValue.subarray(2 * count)
    }
  }

  /** Keeps the prices within `reach` of `centre`, by what the slacks cost. */
  confine(centre: Float64Array, reach: number): void {
    this.floors = centre.map((price) => Math.max(price - reach, 0))
    const costs = [
      ...centre.map((price) => price + reach),
      ...this.floors.map((floor) => 0 - floor)
    ]
    if (costs.length > 0)
      this.model.changeColsCost({ kind: 'range', from: 0, to: costs.length - 1 }, costs)
  }

  /** A team's bundles are dealt to its members area by area: whole ones first, then the largest parts. */
  dealt({ parts }: Mix, teams: Team[]): { values: Float64Array; shares: Share[] } {
    const shares: Share[] = []
    const values = new Float64Array(this.places.length)
    this.loose.forEach((one, at) => (values[one] = parts[at]))
    const used = this.columns.flatMap((column, at) => {
      const part = parts[this.loose.length + at]
      if (part < 1e-9) return []
      const wholes = Math.floor(part + 1e-9)
      return [wholes, Math.max(part - wholes, 0)].map((own) => ({ ...column, part: own }))
    })
    const areaOf = ({ variables }: Column): number =>
      variables.find((one) => one >= this.program.pairs.length) ?? -1
    used.sort((a, b) => areaOf(b) - areaOf(a) || b.part - a.part)
    for (const team of teams) {
      let dealt = 0
      for (const { variables, part } of used.filter(({ bundle }) => bundle === team[0])) {
        for (
          let member = Math.floor(dealt);
          member < Math.min(dealt + part, team.length);
          member++
        ) {
          const share = Math.min(dealt + part, member + 1) - Math.max(dealt, member)
          const owned = this.owned[team[member]]
          const taken = variables.map((one) => owned[this.places[one]])
          for (const one of taken) values[one] += share
          shares.push({ owned, taken, share })
        }
        dealt += part
      }
    }
    return { values, shares }
  }

  dispose(): void {
    this.model.dispose()
  }

  /** Drops the dearest bundles once there are many. Those of the last mix stay. */
  private thinOut(): void {
    const { dearness } = this
    const room = 50 + 2 * (this.rows.length + this.owned.length)
    if (dearness.length < 2 * room) return
    const limit = Math.max(dearness.toSorted()[room], 1e-9)
    const indices: number[] = []
    this.columns = this.columns.filter(({ key }, at) => {
      if (!(dearness[at] > limit)) return true
      this.known.delete(key)
      return !indices.push(this.first + at)
    })
    if (indices.length > 0) this.model.deleteCols({ kind: 'set', indices })
    this.dearness = new Float64Array()
  }

  private addColumns(columns: (SparseVector & { cost: number })[]): void {
    if (columns.length === 0) return
    this.model.addCols({
      cost: Float64Array.from(columns, ({ cost }) => cost),
      lower: new Float64Array(columns.length),
      upper: new Float64Array(columns.length).fill(Infinity),
      matrix: sparse('csc', columns, this.rows.length + this.program.bundles.length)
    })
  }
}
