// The linear relaxation, in one HiGHS model that lives as long as the search. Most of a rule's
// constraints never bind, and most pairs are too dear to matter. So a constraint joins the model only
// once a solution breaks it, and a pair once the prices favour it.
import type { Box, Constraint, Program } from '@shared/proof/cases/program'
import { runModel, STATUS } from '../search/highs'
import { NO_BOUND, type Relaxation, type Relaxed } from '../search/relaxed'
import type { Work } from '../search/work'
import { PartModel, type Priced } from './part-model'
import { boundFrom, factorsOf, largestFactor, valueOf } from './relaxation'

/** HiGHS's tolerances are absolute, and made for costs up to about this. */
const LARGEST_COST = 1e5
/** So many of each worker's cheapest pairs are in the model from the start, and of each place's. */
const FIRST_PAIRS = 3

export class Linear implements Relaxation {
  readonly tries = 6
  /** Of the last solution. */
  prices: Priced = []
  private readonly part: PartModel
  private constraints: Constraint[] = []
  /** The positions of the constraints that are not in the model yet. */
  private waiting: number[] = []
  private costs: Float64Array
  private scale = 1

  /** `likely` are variables that a good plan uses. */
  constructor(
    private readonly program: Program,
    private readonly work: Work,
    likely: number[]
  ) {
    const count = program.lower.length
    this.costs = new Float64Array(count)
    this.part = new PartModel(count)
    this.part.model.options.set({ presolve: 'off' })
    const helpers = [...program.lower.keys()].slice(program.pairs.length)
    const first = new Set([...likely, ...cheapestPairs(program), ...helpers])
    this.part.addVariables([...first], program, this.costs)
  }

  /** The last of the constraints is the aim, with a `most` of 0. The others begin as before. */
  aimAt(constraints: Constraint[]): void {
    const added = [...constraints.keys()].slice(Math.max(this.constraints.length - 1, 0), -1)
    this.constraints = constraints
    const isFirst = (at: number): boolean =>
      constraints[at].about.kind !== 'rule' && constraints[at].variables.length > 0
    this.part.addConstraints(added.filter(isFirst), constraints)
    this.waiting = this.waiting.concat(added.filter((at) => !isFirst(at)))
    const aim = constraints.at(-1)!
    this.scale = Math.max(1, largestFactor(aim) / LARGEST_COST)
    this.costs = factorsOf(aim, this.costs.length).map((factor) => factor / this.scale)
    this.part.setCosts(this.costs)
  }

  solve(box: Box, enough: number): Relaxed {
    const { part, constraints } = this
    const aimAt = constraints.length - 1
    const required: number[] = []
    box.lower.forEach(
      (least, variable) => least > 0 && !part.has(variable) && required.push(variable)
    )
    part.addVariables(required, box, this.costs)
    part.setBox(box)
    for (;;) {
      const status = this.run()
      if (status === STATUS.infeasible) {
        const ray = part.pricesOf(part.model.getDualRay()?.values ?? [])
        if (this.addFavoured(ray, box, false)) continue
        return { ...boundFrom(constraints, box, ray), values: null, value: Infinity }
      }
      if (status !== STATUS.optimal) return { ...NO_BOUND, values: null, value: -Infinity }
      const { colValue, rowDual } = part.model.getSolution()
      const values = part.valuesOf(colValue)
      const value = valueOf(constraints[aimAt], values)
      const prices = part.pricesOf(rowDual)
      const isLate = this.work.share > 1
      // One at a time, so that the last basis stays a good start.
      if (!isLate && value <= enough - 0.99 && this.addBroken(values)) continue
      if (!isLate && this.addFavoured(prices, box, true)) continue
      this.prices = prices.map(([at, price]): Priced[number] => [at, price * this.scale])
      return { ...boundFrom(constraints, box, [...this.prices, [aimAt, 1]]), values, value }
    }
  }

  dispose(): void {
    this.part.model.dispose()
  }

  private run(): number | null {
    const { work, part } = this
    const { model } = part
    if (work.secondsLeft < Infinity)
      model.options.set('time_limit', model.getRunTime() + work.secondsLeft)
    const { status, steps } = runModel(model)
    const size = part.variables.length + 4 * part.rows.length
    work.spend(300 + this.costs.length / 8 + size * (0.3 + steps / 80))
    return status
  }

  private addBroken(values: Float64Array): boolean {
    const [broken, met]: number[][] = [[], []]
    for (const at of this.waiting)
      (valueOf(this.constraints[at], values) > this.constraints[at].most + 1e-6
        ? broken
        : met
      ).push(at)
    this.waiting = met
    this.part.addConstraints(broken, this.constraints)
    return broken.length > 0
  }

  /** The pairs that gain most at these prices. */
  private addFavoured(prices: Priced, box: Box, withCosts: boolean): boolean {
    const { part, program } = this
    if (part.variables.length === this.costs.length) return false
    const weights = withCosts ? this.costs.slice() : new Float64Array(this.costs.length)
    for (const [at, price] of prices) {
      const { variables, factors } = this.constraints[at]
      for (let term = 0; term < variables.length; term++)
        weights[variables[term]] += price * factors[term]
    }
    const favoured: number[] = []
    for (let one = 0; one < program.pairs.length; one++)
      if (weights[one] < -1e-7 && box.upper[one] > 0 && !part.has(one)) favoured.push(one)
    favoured.sort((a, b) => weights[a] - weights[b])
    part.addVariables(favoured.slice(0, Math.max(200, part.variables.length >> 1)), box, this.costs)
    return favoured.length > 0
  }
}

function cheapestPairs({ constraints, aims, lower }: Program): number[] {
  const costs = factorsOf(aims.at(-1)!, lower.length)
  return constraints.flatMap(({ about, variables, most }, at) => {
    if (about.kind !== 'capacity' && about.kind !== 'places') return []
    // Turned, so that ties do not favour the same few everywhere.
    const turn = (at * 7) % (variables.length || 1)
    const turned = [...variables.slice(turn), ...variables.slice(0, turn)]
    return turned.sort((a, b) => costs[a] - costs[b]).slice(0, FIRST_PAIRS * most)
  })
}
