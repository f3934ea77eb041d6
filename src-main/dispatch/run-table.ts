// What a run is fixed to until it takes up a change: who there is, and what each can do and take.
import { toUnits } from '@shared/base/decimal'
import type { Arrival } from '@shared/dispatch/events'
import { amountOf } from '@shared/problem/details'
import type { Assignment, Pair, Problem } from '@shared/problem/problem'
import { cellOf, type Row } from '@shared/problem/row'
import { rowsByTask } from '../solver/flow/network'

/** Weights, budgets and bids are counted in millionths. */
export const DECIMALS = 6

/** The stored form of all but the table. Amounts are in units. */
export interface Terms {
  capacities: number[]
  weights: number[]
  /** 0 where none is given. */
  budgets: number[]
  sizes: (number | null)[]
  absent: number[]
  /** The runs of version 0.1.0 have none. */
  bars?: Pair[]
}

/** An arrival as the policies see it: who is able, with the table's cell for each. */
export interface Demand {
  name: string
  /** Unless it is a one-off. */
  task?: number
  /** Equal for arrivals that the same workers can take, and `kind` if at the same bids too. */
  skill: string
  kind: string
  able: Row
  /** In units, for each of the able. Null when a size is needed and there is none. */
  bidOf: ((at: number) => number) | null
}

/** With `plan`, its places are taken off the capacities, and their bids off the budgets. */
export function termsOf(
  { workers, tasks, rows, settings, day }: Problem,
  plan: Assignment[] = []
): Terms {
  const units = (amount: number): number => toUnits(amount, DECIMALS)
  const terms: Terms = {
    capacities: workers.map(({ capacity }) => capacity),
    weights: workers.map((worker) => units(amountOf(worker, 'weight') ?? 1)),
    budgets: workers.map((worker) => units(amountOf(worker, 'budget') ?? 0)),
    sizes: tasks
      .map((task) => amountOf(task, 'size'))
      .map((size) => (size === undefined ? null : units(size))),
    absent: day?.absent ?? []
  }
  const taken = new Map<string, number>()
  for (const { worker, task, count, period } of plan) {
    const bid =
      settings.goal === 'score' ? units(cellOf(rows[worker], task) ?? 0) : (terms.sizes[task] ?? 0)
    // A capacity holds in each period, so a worker's busiest period decides what is left of it.
    const busy = (taken.get(`${worker} ${period}`) ?? 0) + count
    taken.set(`${worker} ${period}`, busy)
    const spare = Math.max(workers[worker].capacity - busy, 0)
    terms.capacities[worker] = Math.min(terms.capacities[worker], spare)
    terms.budgets[worker] = Math.max(terms.budgets[worker] - count * Math.max(bid, 0), 0)
  }
  return terms
}

export class RunTable {
  /** Adwords' R: the largest bid ÷ budget that the table allows. */
  readonly ratio: number
  private readonly columns: Row[]

  constructor(
    readonly table: Problem,
    readonly terms: Terms
  ) {
    this.columns = rowsByTask(table.rows, [...table.workers.keys()], [...table.tasks.keys()])
    for (const { worker, task } of terms.bars ?? [])
      this.columns[task] = without(this.columns[task], worker)
    let ratio = 0
    for (const task of table.tasks.keys()) {
      const { able, bidOf } = this.demandOf({ kind: 'arrive', task })
      able.tasks.forEach((worker, at) => {
        if (bidOf && terms.budgets[worker] > 0)
          ratio = Math.max(ratio, bidOf(at) / terms.budgets[worker])
      })
    }
    this.ratio = ratio
  }

  /** In a table of scores the bid is the cell. In one of costs it is the size, or the slowest would win. */
  demandOf(arrival: Arrival): Demand {
    const typed = arrival.size === undefined ? null : toUnits(arrival.size, DECIMALS)
    if (arrival.kind === 'one-off') {
      const workers = Uint16Array.from(new Set(arrival.able)).sort()
      const able = { tasks: workers, values: new Float64Array(workers.length) }
      return {
        name: arrival.name,
        skill: workers.join(),
        kind: `${workers.join()} at ${typed}`,
        able,
        bidOf: typed === null ? null : () => typed
      }
    }
    const { task } = arrival
    const { name } = this.table.tasks[task]
    const able = this.columns[arrival.task]
    const skill = `task ${arrival.task}`
    if (this.table.settings.goal === 'score') {
      return {
        name,
        task,
        skill,
        kind: skill,
        able,
        bidOf: (at) => toUnits(able.values[at], DECIMALS)
      }
    }
    const size = typed ?? this.terms.sizes[arrival.task]
    return {
      name,
      task,
      skill,
      kind: `${skill} at ${size}`,
      able,
      bidOf: size === null ? null : () => size
    }
  }
}

function without({ tasks: workers, values }: Row, worker: number): Row {
  const stays = (_: number, at: number): boolean => workers[at] !== worker
  return { tasks: workers.filter(stays), values: values.filter(stays) }
}
