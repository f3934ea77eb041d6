// What the keys, the mouse and the clipboard do in the grid. It knows nothing of the DOM.
import type { Range } from '@shared/cells/address'
import type { Edit, Side } from '@shared/model/edit'
import type { Table } from '@shared/model/table'
import { Refusal } from '@shared/refusal'
import { copyText, isForeignTable, parseClipboard, placePaste, textsOf } from './clipboard'
import { clamp, cycle, isSingle, jump, only, rangeOf, selectionOf } from './selection'
import type { Position, Selection } from './selection'
import { contentAt, FROZEN, isLabel, lastPosition, textAt } from './sheet-view'
import { clearEdit, withinTable, writeEdit } from './typed-edits'

export interface GridHost {
  readonly table: Table
  edit(edit: Edit): Promise<boolean>
  refuse(refusal: unknown): void
  importText(text: string): void
}

const MOST_COPIED_CELLS = 5_000_000

export class GridState {
  /** What is being typed. `typedOver` is false after F2, when the arrows move within the text. */
  draft = $state<{ text: string; typedOver: boolean } | null>(null)
  /** How often a draft was refused. The field then selects it, to be typed over. */
  refusals = $state(0)
  /** The cell to scroll to. A new object each time. */
  toReveal = $state.raw<Position | null>(null)

  private chosen = $state.raw(only({ row: FROZEN, column: FROZEN }))
  /** How far edits that are on their way will have grown the table. Typing does not wait for them. */
  private growing = $state.raw<Position[]>([])
  /** Where a run of Tabs began, which is where Enter goes back to. */
  private tabStart: number | null = null
  private lastCopy = ''

  constructor(private readonly host: GridHost) {}

  get last(): Position {
    const ends = [lastPosition(this.host.table), ...this.growing]
    return {
      row: Math.max(...ends.map(({ row }) => row)),
      column: Math.max(...ends.map(({ column }) => column))
    }
  }

  /** Always inside the grid, even after rows were removed under it. */
  readonly selection: Selection = $derived.by(() => {
    const { chosen, last } = this
    return {
      active: clamp(chosen.active, last),
      anchor: clamp(chosen.anchor, last),
      reach: clamp(chosen.reach, last)
    }
  })

  readonly range: Range = $derived(rangeOf(this.selection))

  select(selection: Selection, reveal: Position | null = selection.active): void {
    this.chosen = selection
    this.tabStart = null
    if (reveal) this.toReveal = clamp(reveal, this.last)
  }

  goTo(position: Position, extend = false): void {
    const to = clamp(position, this.last)
    const { anchor } = this.selection
    this.select(extend ? { active: anchor, anchor, reach: to } : only(to), to)
  }

  /** Where a move starts: the corner that moves when extending, or else the active cell. */
  origin(extend: boolean): Position {
    return extend ? this.selection.reach : this.selection.active
  }

  move(down: number, across: number, { extend = false, far = false } = {}): void {
    const from = this.origin(extend)
    const isFilled = (position: Position): boolean => contentAt(this.host.table, position) !== null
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
    const end = this.last.column + 1
    const wraps = column + step < 0 || column + step > end
    if (wraps && (row + step < 0 || row + step > this.last.row + 1)) return false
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

  /** With a text, typing over the cell. Without, editing what it holds. */
  startTyping(text?: string): void {
    const { active } = this.selection
    if (isLabel(active)) return
    this.draft = { text: text ?? textAt(this.host.table, active), typedOver: text !== undefined }
    this.toReveal = { ...active }
  }

  /** False if the text was refused, and is still there to be corrected. */
  commit(toWholeSelection = false): boolean {
    if (!this.draft) return true
    const { text } = this.draft
    const { active } = this.selection
    const isSame = !toWholeSelection && text === textAt(this.host.table, active)
    const done =
      isSame || this.write(toWholeSelection ? this.range : rangeOf(only(active)), [[text]])
    if (done) this.draft = null
    else this.refusals++
    return done
  }

  clear(): void {
    const range = withinTable(this.host.table, this.range)
    if (range.top <= range.bottom && range.left <= range.right)
      this.send(() => clearEdit(this.host.table, range))
  }

  /** Ctrl+D and Ctrl+R: from the selection's first row or column, or the one before a single one. */
  fill(direction: 'down' | 'right'): void {
    const { range } = this
    const { top, left, bottom, right } = range
    const [row, column] = [top === bottom ? top - 1 : top, left === right ? left - 1 : left]
    if ((direction === 'down' ? row : column) < FROZEN) return
    const source =
      direction === 'down'
        ? { ...range, top: row, bottom: row }
        : { ...range, left: column, right: column }
    this.write(range, textsOf(this.host.table, source))
  }

  copy(): string | null {
    const { top, left, bottom, right } = this.range
    if ((bottom - top + 1) * (right - left + 1) <= MOST_COPIED_CELLS)
      return (this.lastCopy = copyText(this.host.table, this.range))
    this.host.refuse(new Refusal('That is too much for the clipboard. Export the table instead.'))
    return null
  }

  paste(text: string): void {
    if (text === '') return
    const pasted = parseClipboard(text)
    if (isForeignTable(pasted, this.range)) return this.host.importText(text)
    const isOwnCopy = text.replaceAll('\r', '') === this.lastCopy.replaceAll('\r', '')
    const { range, texts } = placePaste(this.host.table, this.range, pasted, isOwnCopy)
    if (this.write(range, texts)) this.select(selectionOf(range), null)
  }

  /** The workers or tasks that the selection touches. */
  selected(side: Side): { at: number; count: number } {
    const { top, left, bottom, right } = withinTable(this.host.table, this.range)
    const [first, last] = side === 'workers' ? [top, bottom] : [left, right]
    const at = Math.max(first, FROZEN) - FROZEN
    return { at, count: Math.max(last - FROZEN - at + 1, 0) }
  }

  /** Selects the first new name, ready to be typed over. */
  insert(side: Side, at: number, count: number): void {
    void this.host.edit({ kind: 'insert', side, at, count })
    this.goTo(
      side === 'workers' ? { row: FROZEN + at, column: 0 } : { row: 0, column: FROZEN + at }
    )
  }

  remove(side: Side): void {
    void this.host.edit({ kind: 'remove', side, ...this.selected(side) })
    this.goTo({ row: this.range.top, column: this.range.left })
  }

  private write(range: Range, texts: (string | null)[][]): boolean {
    return this.send(() => writeEdit(this.host.table, range, texts), {
      row: range.bottom,
      column: range.right
    })
  }

  private send(make: () => Edit, end: Position = { row: 0, column: 0 }): boolean {
    try {
      const edit = make()
      this.growing = [...this.growing, end]
      void this.host
        .edit(edit)
        .then(() => (this.growing = this.growing.filter((other) => other !== end)))
      return true
    } catch (error) {
      this.host.refuse(error)
      return false
    }
  }
}
