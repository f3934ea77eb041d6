// A HiGHS model of some of a program's variables and constraints. The variables that are left out
// stand at 0. Everything here is by position in the program.
import type { Box, Constraint } from '@shared/proof/cases/program'
import type { Model } from 'highs'
import { newModel, sparse, type SparseVector } from '../search/highs'

export type Priced = [position: number, price: number][]

export class PartModel {
  readonly model: Model = newModel()
  readonly variables: number[] = []
  readonly rows: { position: number; constraint: Constraint }[] = []
  /** −1 for a variable that is left out. */
  private readonly columns: Int32Array
  private readonly box: Box = { lower: [], upper: [] }

  constructor(variableCount: number) {
    this.columns = new Int32Array(variableCount).fill(-1)
  }

  has(variable: number): boolean {
    return this.columns[variable] >= 0
  }

  addVariables(variables: number[], { lower, upper }: Box, costs: Float64Array): void {
    if (variables.length === 0) return
    const first = this.variables.length
    const lines = variables.map((variable): SparseVector => {
      this.columns[variable] = this.variables.push(variable) - 1
      this.box.lower.push(lower[variable])
      this.box.upper.push(upper[variable])
      return { indices: [], values: [] }
    })
    this.rows.forEach(({ constraint }, row) =>
      constraint.variables.forEach((variable, term) => {
        const column = this.columns[variable]
        if (column < first) return
        lines[column - first].indices.push(row)
        lines[column - first].values.push(constraint.factors[term])
      })
    )
    this.model.addCols({
      cost: Float64Array.from(variables, (variable) => costs[variable]),
      lower: Float64Array.from(this.box.lower.slice(first)),
      upper: Float64Array.from(this.box.upper.slice(first)),
      matrix: sparse('csc', lines, this.rows.length)
    })
  }

  addConstraints(positions: number[], constraints: Constraint[]): void {
    if (positions.length === 0) return
    const lines = positions.map((position): SparseVector => {
      const constraint = constraints[position]
      const line: SparseVector = { indices: [], values: [] }
      this.rows.push({ position, constraint })
      constraint.variables.forEach((variable, term) => {
        if (!this.has(variable)) return
        line.indices.push(this.columns[variable])
        line.values.push(constraint.factors[term])
      })
      return line
    })
    this.model.addRows({
      lower: new Float64Array(lines.length).fill(-Infinity),
      upper: Float64Array.from(positions, (position) => constraints[position].most),
      matrix: sparse('csr', lines, this.variables.length)
    })
  }

  setCosts(costs: Float64Array): void {
    const own = this.variables.map((variable) => costs[variable])
    if (own.length > 0)
      this.model.changeColsCost({ kind: 'range', from: 0, to: own.length - 1 }, own)
  }

  setBox({ lower, upper }: Box): void {
    const own = this.box
    const indices: number[] = []
    this.variables.forEach((variable, column) => {
      if (lower[variable] === own.lower[column] && upper[variable] === own.upper[column]) return
      indices.push(column)
      own.lower[column] = lower[variable]
      own.upper[column] = upper[variable]
    })
    if (indices.length === 0) return
    const [least, most] = [own.lower, own.upper].map((side) => indices.map((at) => side[at]))
    this.model.changeColsBounds({ kind: 'set', indices }, least, most)
  }

  valuesOf(ofColumns: ArrayLike<number>): Float64Array {
    const values = new Float64Array(this.columns.length)
    this.variables.forEach((variable, column) => (values[variable] = ofColumns[column]))
    return values
  }

  /** HiGHS gives a constraint with an upper limit a price of 0 or less. */
  pricesOf(ofRows: ArrayLike<number>): Priced {
    const prices: Priced = []
    for (let row = 0; row < ofRows.length; row++)
      if (ofRows[row] < -1e-11) prices.push([this.rows[row].position, -ofRows[row]])
    return prices.sort(([a], [b]) => a - b)
  }
}
