import type { Table } from '@shared/model/table'

const MOST_STEPS = 500
/** Cells that only the history keeps alive, at about ten bytes each. */
const MOST_CELLS = 30_000_000

/** The earlier and the undone states of one table. They share every row that did not change. */
export class History {
  private past: { table: Table; cells: number }[] = []
  private future: Table[] = []

  get previous(): Table | undefined {
    return this.past.at(-1)?.table
  }

  get next(): Table | undefined {
    return this.future.at(-1)
  }

  edited(before: Table, after: Table): void {
    this.future = []
    this.remember(before, after)
  }

  undone(before: Table): void {
    this.past.pop()
    this.future.push(before)
  }

  redone(before: Table): void {
    this.remember(before, this.future.pop()!)
  }

  private remember(before: Table, after: Table): void {
    const shared = new Set(after.rows)
    const cells = before.rows.reduce(
      (sum, row) => sum + (shared.has(row) ? 0 : row.values.length),
      0
    )
    this.past.push({ table: before, cells })
    let total = this.past.reduce((sum, step) => sum + step.cells, 0)
    while (this.past.length > MOST_STEPS || total > MOST_CELLS) total -= this.past.shift()!.cells
  }
}
