// HiGHS solves the linear programs. Nothing that it says is taken on trust: its plans and its prices
// both go through the checker. It takes a moment to load, which a shift without rules is spared.
import { isRuled } from '@shared/model/day'
import type { Inputs } from '@shared/model/table'
import type { Box, Constraint } from '@shared/proof/cases/program'
import type { Highs, Model, RowData } from 'highs'

let loading: Promise<Highs> | undefined
let highs: Highs | undefined

export async function loadHighs(): Promise<void> {
  loading ??= import('highs').then((module) => module.default())
  highs = await loading
}

/** To be awaited before `makePlan`. */
export async function prepareFor(inputs: Pick<Inputs, 'day'>): Promise<void> {
  if (isRuled(inputs)) await loadHighs()
}

export const STATUS = { optimal: 7, infeasible: 8 }

/** With variables, and no constraints yet. The caller must dispose of it. */
export function newModel({ lower, upper }: Box): Model {
  if (!highs) throw new Error('A shift with rules needs prepareFor() first.')
  const model = highs.createModel()
  model.options.set({ output_flag: false })
  if (lower.length > 0) model.addVars(lower, upper)
  return model
}

export function asRows(
  constraints: Pick<Constraint, 'variables' | 'factors' | 'most'>[],
  variableCount: number
): Omit<RowData, 'count'> {
  const starts = new Int32Array(constraints.length + 1)
  constraints.forEach(({ variables }, at) => (starts[at + 1] = starts[at] + variables.length))
  const indices = new Int32Array(starts[constraints.length])
  const values = new Float64Array(indices.length)
  constraints.forEach(({ variables, factors }, at) => {
    indices.set(variables, starts[at])
    values.set(factors, starts[at])
  })
  return {
    lower: new Float64Array(constraints.length).fill(-Infinity),
    upper: Float64Array.from(constraints, ({ most }) => most),
    matrix: {
      format: 'csr',
      numRows: constraints.length,
      numCols: variableCount,
      starts,
      indices,
      values
    }
  }
}
