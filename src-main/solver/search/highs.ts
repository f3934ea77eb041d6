// HiGHS solves the linear programs. Nothing that it says is taken on trust: its plans and its prices
// both go through the checker. It takes a moment to load, which a shift without rules is spared.
import { Refusal } from '@shared/base/refusal'
import { isRuled, type Problem } from '@shared/problem/problem'
import type { Highs, MatrixFormat, Model, SparseMatrix } from 'highs'

let loading: Promise<Highs> | undefined
let highs: Highs | undefined

export async function loadHighs(): Promise<void> {
  loading ??= import('highs').then((module) => module.default())
  try {
    highs = await loading
  } catch (error) {
    loading = undefined
    throw error
  }
}

/** After an abort, HiGHS's memory is in no known state. So after any fault, the next solve loads it anew. */
export function withHighs<T>(work: () => T): T {
  try {
    return work()
  } catch (error) {
    if (!(error instanceof Refusal)) loading = highs = undefined
    throw error
  }
}

/** To be awaited before `makePlan`. */
export async function prepareFor(problem: Pick<Problem, 'day'>): Promise<void> {
  if (isRuled(problem)) await loadHighs()
}

export const STATUS = { optimal: 7, infeasible: 8 }

/** The caller must dispose of it. */
export function newModel(): Model {
  if (!highs) throw new Error('A shift with rules needs prepareFor() first.')
  const model = highs.createModel()
  model.options.set({ output_flag: false })
  return model
}

/** The model's status, and how many simplex steps it took. On numbers that defeat it, HiGHS throws. */
export function runModel(model: Model): { status: number | null; steps: number } {
  try {
    const { modelStatus } = model.run()
    return { status: modelStatus, steps: Number(model.info.get('simplex_iteration_count')) }
  } catch (error) {
    if (!(error instanceof highs!.errors.HighsError)) throw error
    model.clearSolver()
    return { status: null, steps: 1000 }
  }
}

/** A row or a column. */
export interface SparseVector {
  indices: number[]
  values: number[]
}

/** `lines` are rows for `csr`, and columns for `csc`. `across` is how many there are of the other. */
export function sparse(format: MatrixFormat, lines: SparseVector[], across: number): SparseMatrix {
  const starts = new Int32Array(lines.length + 1)
  lines.forEach((line, at) => (starts[at + 1] = starts[at] + line.indices.length))
  const indices = new Int32Array(starts[lines.length])
  const values = new Float64Array(indices.length)
  lines.forEach((line, at) => {
    indices.set(line.indices, starts[at])
    values.set(line.values, starts[at])
  })
  const [numRows, numCols] = format === 'csr' ? [lines.length, across] : [across, lines.length]
  return { format, numRows, numCols, starts, indices, values }
}
