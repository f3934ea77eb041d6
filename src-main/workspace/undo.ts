import type { Crews } from '@shared/rota/crews'
import type { Rota } from '@shared/rota/rota'
import type { ShiftKey, ShiftSetup } from '@shared/shift/shift'
import type { Table } from '@shared/table/table'

const MOST_STEPS = 500
/** Cells that only the steps keep alive, at about ten bytes each. */
const MOST_CELLS = 30_000_000
/** An entry of a rota takes the memory of about this many cells. */
const CELLS_AN_ENTRY = 6

/** What one step changes. */
export type State =
  | { table: Table; setup?: ShiftSetup }
  | { setup: ShiftSetup }
  | { rota: Rota }
  | { crews: Crews | null }

export interface Step {
  before: State
  after: State
}

/** The done and the undone steps of one table and its shifts. States share all that did not change. */
export class UndoSteps {
  private readonly done: (Step & { cells: number })[] = []
  private undone: Step[] = []

  private readonly published = new WeakMap<object, ShiftKey[]>()

  /** The shifts that were published after the last step that is done. */
  get publishedSince(): ShiftKey[] {
    const last = this.done.at(-1) ?? this
    if (!this.published.has(last)) this.published.set(last, [])
    return this.published.get(last)!
  }

  get previous(): State | undefined {
    return this.done.at(-1)?.before
  }

  get next(): State | undefined {
    return this.undone.at(-1)?.after
  }

  add(step: Step): void {
    this.undone = []
    this.remember(step)
  }

  stepBack(): void {
    this.undone.push(this.done.pop()!)
  }

  stepForward(): void {
    this.remember(this.undone.pop()!)
  }

  private remember({ before, after }: Step): void {
    const [old, kept] = [before, after].map((state) => ('table' in state ? state.table.rows : []))
    const shared = new Set(kept)
    const entries = [before, after].map((state) =>
      'rota' in state ? state.rota.entries.length : 0
    )
    const ofRota = (entries[0] + entries[1]) * CELLS_AN_ENTRY
    this.done.push({
      before,
      after,
      cells: old.reduce((sum, row) => sum + (shared.has(row) ? 0 : row.values.length), ofRota)
    })
    let total = this.done.reduce((sum, step) => sum + step.cells, 0)
    while (this.done.length > MOST_STEPS || total > MOST_CELLS) total -= this.done.shift()!.cells
  }
}
