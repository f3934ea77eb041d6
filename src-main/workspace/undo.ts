import type { Rota, RotaSettings } from '@shared/rota/rota'
import type { ShiftKey } from '@shared/rota/shift-types'
import type { Renamed } from '@shared/rota/type-edit'
import type { Shift } from '@shared/shift/shift'
import type { Table } from '@shared/table/table'

const MOST_STEPS = 500
/** Cells that only the steps keep alive, at about ten bytes each. */
const MOST_CELLS = 30_000_000
/** An entry of a rota takes the memory of about this many cells. */
const CELLS_AN_ENTRY = 6

/** What one step changes. All that it leaves out stays. */
export interface State {
  table?: Table
  /** The shift that is then open, and others that change with it. */
  shift?: Shift
  others?: Shift[]
  settings?: RotaSettings
  days?: Rota['days']
  /** The shift types whose stored shifts get another name. */
  renamed?: Renamed
}

export interface UndoStep {
  before: State
  after: State
}

/** Of the parts that are not the same object. `after` has all the dates that `before` has. */
export function rotaStep(before: Rota, after: Rota): UndoStep {
  const dates = [...after.days.keys()].filter(
    (date) => after.days.get(date) !== before.days.get(date)
  )
  const [was, now] = [before, after].map(({ settings, days }): State => ({
    ...(before.settings !== after.settings && { settings }),
    days: new Map(dates.map((date) => [date, days.get(date) ?? new Map()]))
  }))
  return { before: was, after: now }
}

/** With one more part, as it was and as it is. */
export function withPart<Part extends keyof State>(
  step: UndoStep,
  part: Part,
  was: State[Part],
  now: State[Part]
): UndoStep {
  return { before: { ...step.before, [part]: was }, after: { ...step.after, [part]: now } }
}

/** The done and the undone steps of one table and its shifts. States share all that did not change. */
export class UndoSteps {
  private readonly done: (UndoStep & { cells: number })[] = []
  private undone: UndoStep[] = []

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

  add(step: UndoStep): void {
    this.undone = []
    this.remember(step)
  }

  stepBack(): void {
    this.undone.push(this.done.pop()!)
  }

  stepForward(): void {
    this.remember(this.undone.pop()!)
  }

  private remember({ before, after }: UndoStep): void {
    const [old, kept] = [before, after].map((state) => state.table?.rows ?? [])
    const shared = new Set(kept)
    const days = [before, after].flatMap((state) => [...(state.days?.values() ?? [])])
    const ofRota = days.reduce((sum, { size }) => sum + size, 0) * CELLS_AN_ENTRY
    this.done.push({
      before,
      after,
      cells: old.reduce((sum, row) => sum + (shared.has(row) ? 0 : row.values.length), ofRota)
    })
    let total = this.done.reduce((sum, step) => sum + step.cells, 0)
    while (this.done.length > MOST_STEPS || total > MOST_CELLS) total -= this.done.shift()!.cells
  }
}
