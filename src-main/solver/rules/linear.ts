// The linear relaxation, in one HiGHS model that lives as long as the search. Most of a rule's
// constraints never bind, so each joins the model only once a solution breaks it.
import type { Box, Constraint, Program } from '@shared/proof/cases/program'
import type { Model } from 'highs'
import { asRows, newModel, STATUS } from './highs'
import { boundFrom, largestFactor, NO_BOUND, valueOf } from './relaxation'
import type { Relaxation, Relaxed } from './relaxation'
import type { Work } from './work'

/** HiGHS's tolerances are absolute, and made for costs up to about this. */
const LARGEST_COST = 1e5

export class Linear implements Relaxation {
  private readonly model: Model
  private readonly box: Box
  private constraints: Constraint[] = []
  /** The positions of the constraints that are the model's rows, and of those that are not yet. */
  private readonly rows: number[] = []
  private waiting: number[] = []
  private scale = 1

  constructor(
    { lower, upper }: Program,
    private readonly work: Work
  ) {
    this.box = { lower: [...lower], upper: [...upper] }
    this.model = newModel(this.box)
    this.model.options.set({ presolve: 'off' })
  }

  aimAt(constraints: Constraint[]): void {
    const known = Math.max(this.constraints.length - 1, 0)
    const added = [...constraints.keys()].slice(known, -1)
    this.constraints = constraints
    const isFirst = (at: number): boolean => constraints[at].about.kind !== 'rule'
    this.addRows(added.filter(isFirst))
    this.waiting = this.waiting.concat(added.filter((at) => !isFirst(at)))

    const aim = constraints.at(-1)!
    const costs = new Float64Array(this.box.lower.length)
    this.scale = Math.max(1, largestFactor(aim) / LARGEST_COST)
    aim.variables.forEach((variable, at) => (costs[variable] = aim.factors[at] / this.scale))
    this.model.changeColsCost({ kind: 'range', from: 0, to: costs.length - 1 }, costs)
  }

  solve(box: Box, enough: number): Relaxed {
    const { model, constraints } = this
    const aimAt = constraints.length - 1
    this.setBox(box)
    for (;;) {
      const status = this.run()
      if (status === STATUS.infeasible) {
        const ray = model.getDualRay()?.values ?? []
        return {
          ...boundFrom(constraints, box, this.pricesOf(ray, 1)),
          values: null,
          value: Infinity
        }
      }
      if (status !== STATUS.optimal) return { ...NO_BOUND, values: null, value: -Infinity }
      const { colValue: values, rowDual } = model.getSolution()
      const value = valueOf(constraints[aimAt], values)
      const broken = value > enough - 0.99 || this.work.share > 1 ? [] : this.takeBroken(values)
      if (broken.length > 0) this.addRows(broken)
      else {
        const prices = this.pricesOf(rowDual, this.scale)
        return { ...boundFrom(constraints, box, [...prices, [aimAt, 1]]), values, value }
      }
    }
  }

  dispose(): void {
    this.model.dispose()
  }

  private run(): number {
    const { model, work } = this
    if (work.secondsLeft < Infinity)
      model.options.set('time_limit', model.getRunTime() + work.secondsLeft)
    const { modelStatus } = model.run()
    const size = this.box.lower.length + 4 * this.rows.length
    work.spend(200 + size * (0.25 + Number(model.info.get('simplex_iteration_count')) / 120))
    return modelStatus
  }

  /** HiGHS gives a constraint with an upper limit a price of 0 or less. */
  private pricesOf(duals: ArrayLike<number>, scale: number): [number, number][] {
    const prices: [number, number][] = []
    for (let row = 0; row < duals.length; row++)
      if (duals[row] < -1e-11) prices.push([this.rows[row], -duals[row] * scale])
    return prices.sort(([a], [b]) => a - b)
  }

  private takeBroken(values: Float64Array): number[] {
    const broken: number[] = []
    this.waiting = this.waiting.filter((at) => {
      const constraint = this.constraints[at]
      return valueOf(constraint, values) <= constraint.most + 1e-6 || !broken.push(at)
    })
    return broken
  }

  private addRows(positions: number[]): void {
    const used = positions.filter((at) => this.constraints[at].variables.length > 0)
    if (used.length === 0) return
    this.model.addRows(
      asRows(
        used.map((at) => this.constraints[at]),
        this.box.lower.length
      )
    )
    for (const at of used) this.rows.push(at)
  }

  private setBox({ lower, upper }: Box): void {
    const own = this.box
    const indices: number[] = []
    for (let at = 0; at < lower.length; at++) {
      if (lower[at] === own.lower[at] && upper[at] === own.upper[at]) continue
      indices.push(at)
      own.lower[at] = lower[at]
      own.upper[at] = upper[at]
    }
    if (indices.length === 0) return
    this.model.changeColsBounds(
      { kind: 'set', indices },
      indices.map((at) => lower[at]),
      indices.map((at) => upper[at])
    )
  }
}
