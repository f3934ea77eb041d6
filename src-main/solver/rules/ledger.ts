// A plan that changes one place at a time, with how far it breaks the constraints. Indicators follow
// their pairs. A constraint with any other helper is left out, but for the two of an `even` rule,
// which stand where they are put. So a plan that breaks nothing here must still be checked.
import type { Constraint, Program } from '@shared/proof/cases/program'

export class Ledger {
  readonly values: Float64Array
  /** The sum of what each constraint is exceeded by, in its largest factor of a pair. */
  breach = 0
  /** The same, each at its price. */
  debt = 0
  /** How many are exceeded. */
  broken = 0
  private readonly rooms: number[] = []
  private readonly weights: number[] = []
  private readonly prices: number[] = []
  private readonly rowOf = new Map<Constraint, number>()
  /** For each variable: constraint, factor, constraint, factor… */
  private readonly terms: number[][]
  private readonly followers: number[][]
  /** For each indicator, how many places its pairs have. */
  private readonly counts: Int32Array

  constructor(program: Program, constraints: Constraint[]) {
    const { pairs, upper, indicators, even } = program
    this.values = new Float64Array(upper.length)
    this.counts = new Int32Array(upper.length)
    this.terms = upper.map(() => [])
    this.followers = upper.map(() => [])
    for (const [helper, own] of indicators) for (const one of own) this.followers[one].push(helper)
    const isKnown = (one: number): boolean =>
      one < pairs.length || indicators.has(one) || one === even?.heaviest || one === even?.lightest
    for (const constraint of constraints) {
      const { variables, factors, most, about } = constraint
      const reach = variables.reduce(
        (sum, one, at) => sum + Math.max(factors[at], 0) * upper[one],
        0
      )
      if (about.kind === 'helper' || reach <= most || !variables.every(isKnown)) continue
      const largest = factors.reduce(
        (most, factor, at) =>
          variables[at] < pairs.length ? Math.max(most, Math.abs(factor)) : most,
        1
      )
      const row = this.rooms.push(most) - 1
      this.weights.push(1 / largest)
      this.prices.push(0)
      this.rowOf.set(constraint, row)
      variables.forEach((one, at) => this.terms[one].push(row, factors[at]))
      if (most < 0) [this.breach, this.broken] = [this.breach - most / largest, this.broken + 1]
    }
  }

  change(variable: number, by: number): void {
    const { rooms } = this
    const terms = this.terms[variable]
    this.values[variable] += by
    for (let at = 0; at < terms.length; at += 2) {
      const row = terms[at]
      const before = rooms[row]
      const after = (rooms[row] = before - by * terms[at + 1])
      if (before >= 0 && after >= 0) continue
      const further = (after < 0 ? -after : 0) - (before < 0 ? -before : 0)
      this.breach += this.weights[row] * further
      this.debt += this.prices[row] * further
      this.broken += Number(after < 0) - Number(before < 0)
    }
    const followers = this.followers[variable]
    for (let at = 0; at < followers.length; at++) {
      const helper = followers[at]
      const isOn = Number((this.counts[helper] += by) > 0)
      if (isOn !== this.values[helper]) this.change(helper, isOn - this.values[helper])
    }
  }

  /** How far a variable can move in one direction, 1 or −1, before it breaks a constraint. */
  reach(variable: number, direction: number): number {
    const terms = this.terms[variable]
    let reach = Infinity
    for (let at = 0; at < terms.length; at += 2) {
      const factor = direction * terms[at + 1]
      if (factor > 0) reach = Math.min(reach, Math.floor(this.rooms[terms[at]] / factor))
    }
    return reach
  }

  /** From now on. Only changes of `debt` have a meaning. */
  setPrice(constraint: Constraint, price: number): void {
    const row = this.rowOf.get(constraint)
    if (row !== undefined) this.prices[row] = price
  }

  set(variable: number, value: number): void {
    if (value !== this.values[variable]) this.change(variable, value - this.values[variable])
  }
}
