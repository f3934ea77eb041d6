// Runs for tests.
import { withDetails } from '@shared/problem/details'
import type { Problem } from '@shared/problem/problem'
import { Dispatcher } from './dispatcher'
import type { Draws } from './draws'
import type { PolicySettings } from './run-state'
import { RunTable, termsOf } from './run-table'

type Options = Pick<PolicySettings, 'policy'> & Partial<PolicySettings> & { draws?: Draws }

export function play(table: Problem, tasks: number[], { draws, ...rule }: Options): Dispatcher {
  const runTable = new RunTable(table, termsOf(table))
  const run = new Dispatcher(runTable, { overrun: false, seed: 1, ...rule }, draws)
  for (const task of tasks) run.apply({ kind: 'arrive', task })
  return run
}

export function withAmounts(table: Problem, field: string, amounts: number[]): Problem {
  const workers = table.workers.map((worker, at) => withDetails(worker, [[field, amounts[at]]]))
  return { ...table, workers }
}

export function mean(values: number[]): number {
  return values.reduce((a, b) => a + b, 0) / values.length
}
