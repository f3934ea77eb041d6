// What the keys, the mouse and the clipboard do in any grid. It knows nothing of the DOM.
import type { Selection } from './selection'
import type { Position } from './selection'
import type { Range } from '@shared/cells/address'
import { clamp, cycle, isSingle, jump, only, rangeOf, selectionOf } from './selection'

export abstract class GridCursor {
  /** What is being typed. `typedOver` is false after F2, when the arrows move within the text. */
  draft = $state<{ text: string; typedOver: boolean } | null>(null)
  /** How often a draft was refused. The field then selects it, to be typed over. */
  refusals = $state(0)
  /** The cell to scroll to. A new object each time. */
  toReveal = $state.raw<Position | null>(null)

  private chosen = $state.raw(only({ row: 0, column: 0 }))
  /** Where a run of Tabs began, which is where Enter goes back to. */
  private tabStart: number | null = null

  constructor(start: Position) {
    this.chosen = only(start)
  }

  /** The first and the last cell of the data, and the last that can be reached. */
  abstract get first(): Position
  abstract get last(): Position
  protected abstract get end(): Position
  abstract textAt(position: Position): string
  abstract describe(position: Position): string
  /** With a text, typing over the cell. Without, editing what it holds. */
  abstract startTyping(text?: string): void
  /** False if the text was refused, and is still there to be corrected. */
  abstract commit(toWholeSelection?: boolean): boolean
  abstract clear(): void
  abstract copy(): string | null
  abstract paste(text: string): void
  /** Writes those cells over the selection, again and again. */
  protected abstract repeat(source: Range): void

  /** Always inside the grid, even after rows were removed under it. */
  readonly selection: Selection = $derived.by(() => {
    const { chosen, end } = this
    return {
      active: clamp(chosen.active, end),
      anchor: clamp(chosen.anchor, end),
      reach: clamp(chosen.reach, end)
    }
  })

  readonly range: Range = $derived(rangeOf(this.selection))

  select(selection: Selection, reveal: Position | null = selection.active): void {
    this.chosen = selection
    this.tabStart = null
    if (reveal) this.toReveal = clamp(reveal, this.end)
  }

  goTo(position: Position, extend = false): void {
    const to = clamp(position, this.end)
    const { anchor } = this.selection
    this.select(extend ? { active: anchor, anchor, reach: to } : only(to), to)
  }

  /** Where a move starts: the corner that moves when extending, or else the active cell. */
  origin(extend: boolean): Position {
    return extend ? this.selection.reach : this.selection.active
  }

  move(down: number, across: number, { extend = false, far = false } = {}): void {
    const from = this.origin(extend)
    const isFilled = (position: Position): boolean => this.textAt(position) !== ''
    this.goTo(
      far
        ? jump({ last: this.last, isFilled }, from, down, across)
        : { row: from.row + down, column: from.column + across },
      extend
    )
  }

  /** False at either end of the grid, where Tab should leave it. */
  tab(step: 1 | -1): boolean {
    if (!isSingle(this.range)) {
      this.select(cycle(this.selection, 'row', step))
      return true
    }
    const { row, column } = this.selection.active
    const start = this.tabStart ?? column
    const end = this.end.column
    const wraps = column + step < 0 || column + step > end
    if (wraps && (row + step < 0 || row + step > this.end.row)) return false
    this.goTo(
      wraps ? { row: row + step, column: step > 0 ? 0 : end } : { row, column: column + step }
    )
    this.tabStart = wraps ? null : start
    return true
  }

  enter(step: 1 | -1): void {
    const { row, column } = this.selection.active
    if (isSingle(this.range)) this.goTo({ row: row + step, column: this.tabStart ?? column })
    else this.select(cycle(this.selection, 'column', step))
  }

  /** Widens the selection to whole rows, whole columns, or with both to the whole table. */
  selectWhole(rows: boolean, columns: boolean): void {
    const { range, last } = this
    const wider = {
      ...range,
      ...(rows && { left: 0, right: last.column }),
      ...(columns && { top: 0, bottom: last.row })
    }
    this.select({ ...selectionOf(wider), active: this.selection.active }, null)
  }

  /** Ctrl+D and Ctrl+R: from the selection's first row or column, or the one before a single one. */
  fill(direction: 'down' | 'right'): void {
    const { range, first } = this
    const { top, left, bottom, right } = range
    const [row, column] = [top === bottom ? top - 1 : top, left === right ? left - 1 : left]
    if (direction === 'down' ? row < first.row : column < first.column) return
    this.repeat(
      direction === 'down'
        ? { ...range, top: row, bottom: row }
        : { ...range, left: column, right: column }
    )
  }
}
