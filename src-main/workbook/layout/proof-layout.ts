// Where things stand on the Proof sheet, below its checks and settings.
import type { Range } from '@shared/cells/address'
import type { PricedPlan } from '@shared/shift/plan'
import type { Table } from '@shared/table/table'
import { absolute } from '../../sheets/write/xlsx'

/** Beside each worker's name. `side` is the cut, or else the rank price; `extra` is that proof's own term. */
export const WORKER_COLUMNS = { price: 1, side: 2, taken: 3, extra: 4, term: 5 }
/** Under each task's name. */
export const TASK_ROWS = { price: 1, side: 2, filled: 3, worth: 4 }
const PAIR_COLUMNS = {
  worker: 1,
  task: 2,
  count: 3,
  cost: 4,
  valid: 5,
  surcharge: 6,
  pinned: 7,
  kept: 8
}
export const FIRST_TASK_COLUMN = 7

export class ProofLayout {
  readonly workerRow: number
  /** The grid of the pairs' terms of the rank, under that of the cost. */
  readonly rankRow: number
  readonly pairRow: number
  /** The copy of the sheets as they were exported. */
  readonly copyRow: number

  constructor(
    readonly taskRow: number,
    private readonly table: Table,
    private readonly plan: PricedPlan
  ) {
    const block = table.workers.length + 3
    this.workerRow = taskRow + 7
    this.rankRow = this.workerRow + block
    this.pairRow = this.workerRow + block * (plan.proof.rank ? 2 : 1)
    this.copyRow = this.pairRow + Math.max(plan.assignments.length, 1) + 1
  }

  workers(column: keyof typeof WORKER_COLUMNS): Range {
    return {
      ...this.grid(this.workerRow),
      left: WORKER_COLUMNS[column],
      right: WORKER_COLUMNS[column]
    }
  }

  tasks(row: keyof typeof TASK_ROWS): Range {
    const top = this.taskRow + TASK_ROWS[row]
    return { ...this.grid(top), bottom: top }
  }

  grid(top: number): Range {
    const { workers, tasks } = this.table
    return {
      top,
      bottom: top + workers.length - 1,
      left: FIRST_TASK_COLUMN,
      right: FIRST_TASK_COLUMN + tasks.length - 1
    }
  }

  /** As a formula refers to it. */
  pairs(column: keyof typeof PAIR_COLUMNS): string {
    const bottom = this.pairRow + Math.max(this.plan.assignments.length, 1) - 1
    return absolute({
      top: this.pairRow,
      bottom,
      left: PAIR_COLUMNS[column],
      right: PAIR_COLUMNS[column]
    })
  }
}
