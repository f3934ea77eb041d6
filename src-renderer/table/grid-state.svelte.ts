// What the keys, the mouse and the clipboard do in the grid. It knows nothing of the DOM.
import type { Side } from '@shared/base/names'
import { Refusal } from '@shared/base/refusal'
import type { Range } from '@shared/cells/address'
import { cellOf, untilAt } from '@shared/problem/row'
import type { Edit } from '@shared/table/edit'
import type { Table } from '@shared/table/table'
import { GridCursor } from '../grid/cursor.svelte'
import { FROZEN, only, rangeOf, selectionOf, type Position } from '../grid/selection'
import {
  sortOf,
  UNARRANGED,
  withFilter,
  type Arrangement,
  type SideArrangement
} from './arrangement'
import { copyText, isForeignTable, parseClipboard, placePaste, textsOf } from './clipboard'
import { describe, FEW_DETAILS, placeAt, sheetView, textAt, type SheetView } from './sheet-view'
import { clearEdit, headsIn, isEmpty, withinTable, writeEdit, type Written } from './typed-edits'

export interface GridHost {
  readonly table: Table
  edit(edit: Edit): Promise<boolean>
  refuse(refusal: unknown): void
  /** Says why nothing was stored, and offers to `run` it all the same. */
  query(text: string, label: string, run: () => void): void
  importText(text: string): void
}

const MOST_COPIED_CELLS = 5_000_000

export class GridState extends GridCursor {
  arrangement = $state.raw(UNARRANGED)

  /** How far edits that are on their way will have grown the table. Typing does not wait for them. */
  private growing = $state.raw<Position[]>([])

  private lastCopy = ''
  /** Whether the draft began as what the cell holds, so that a date missing from it was taken out. */
  private isEditing = false
  private viewed: { view: SheetView; arrangement: Arrangement } | undefined

  constructor(private readonly host: GridHost) {
    super({ row: FROZEN, column: FROZEN })
  }

  get view(): SheetView {
    const { arrangement } = this
    const { table } = this.host
    if (this.viewed?.view.table !== table || this.viewed.arrangement !== arrangement)
      this.viewed = { view: sheetView(table, arrangement), arrangement }
    return this.viewed.view
  }

  get last(): Position {
    const ends = [this.view.last, ...this.growing]
    return {
      row: Math.max(...ends.map(({ row }) => row)),
      column: Math.max(...ends.map(({ column }) => column))
    }
  }

  /** One more row and column follow the table, for adding to it. */
  protected get end(): Position {
    return { row: this.last.row + 1, column: this.last.column + 1 }
  }

  get first(): Position {
    return this.view.first
  }

  textAt(position: Position): string {
    return textAt(this.view, position)
  }

  describe(position: Position): string {
    return describe(this.view, position)
  }

  startTyping(text?: string): void {
    const { active } = this.selection
    const { kind } = placeAt(this.view, active)
    if (kind === 'label' || kind === 'filter') return
    this.isEditing = text === undefined
    this.draft = { text: text ?? textAt(this.view, active), typedOver: text !== undefined }
    this.toReveal = { ...active }
  }

  commit(toWholeSelection = false): boolean {
    if (!this.draft) return true
    const { text } = this.draft
    const { active } = this.selection
    const place = placeAt(this.view, active)
    const isSame = !toWholeSelection && text === textAt(this.view, active)
    const done =
      isSame ||
      (place.kind === 'heading'
        ? this.send(() => ({
            edit: { kind: 'detail', side: place.side, from: place.detail, to: text }
          }))
        : this.write(
            toWholeSelection ? this.range : rangeOf(only(active)),
            [[text]],
            this.isEditing && !toWholeSelection
          ))
    if (done) this.draft = null
    else this.refusals++
    return done
  }

  clear(): void {
    const range = withinTable(this.view, this.range)
    if (!isEmpty(range)) this.send(() => clearEdit(this.view, range))
  }

  protected repeat(source: Range): void {
    this.write(this.range, textsOf(this.view, source), true)
  }

  copy(): string | null {
    const { top, left, bottom, right } = this.range
    if ((bottom - top + 1) * (right - left + 1) <= MOST_COPIED_CELLS)
      return (this.lastCopy = copyText(this.view, this.range))
    this.host.refuse(new Refusal('That is too much for the clipboard. Export the table instead.'))
    return null
  }

  paste(text: string): void {
    if (text === '') return
    const pasted = parseClipboard(text)
    if (isForeignTable(this.view, pasted, this.range)) return this.host.importText(text)
    const isOwnCopy = text.replaceAll('\r', '') === this.lastCopy.replaceAll('\r', '')
    const { range, texts } = placePaste(this.view, this.range, pasted, isOwnCopy)
    if (this.write(range, texts, isOwnCopy)) this.select(selectionOf(range), null)
  }

  /** The positions in the table of the workers or tasks that the selection touches. */
  selected(side: Side): number[] {
    return headsIn(this.view, withinTable(this.view, this.range), side)
  }

  add(side: Side): void {
    const { table, last } = this.view
    this.insertAt(side, table[side].length, 1, { row: last.row + 1, column: last.column + 1 })
  }

  /** As many as are selected, before them. */
  insert(side: Side): void {
    const { first } = this.view
    const heads = this.selected(side)
    const corner = {
      row: Math.max(this.range.top, first.row),
      column: Math.max(this.range.left, first.column)
    }
    this.insertAt(side, heads[0], heads.length, corner)
  }

  remove(side: Side): void {
    const among = this.selected(side)
    void this.host.edit({ kind: 'remove', side, at: 0, count: among.length, among })
    this.goTo({ row: this.range.top, column: this.range.left })
  }

  get activeUntil(): string | null {
    const { table } = this.view
    const place = placeAt(this.view, this.selection.active)
    return place.kind === 'pair' && table.rows[place.worker]
      ? untilAt(table, place.worker, place.task)
      : null
  }

  async setUntil(date: string | null): Promise<boolean> {
    const [workers, tasks] = [this.selected('workers'), this.selected('tasks')]
    const { rows } = this.host.table
    if (workers.some((worker) => tasks.some((task) => cellOf(rows[worker], task) !== null)))
      return this.host.edit({ kind: 'until', workers, tasks, date })
    this.host.refuse(
      new Refusal('The selected cells are all “cannot”, so there is nothing to give a date.')
    )
    return false
  }

  /** Adds or renames one. A new one is shown, with its first value ready to be typed. */
  async nameDetail(side: Side, from: string | null, to: string): Promise<boolean> {
    if (!(await this.host.edit({ kind: 'detail', side, from, to }))) return false
    if (from !== null) return true
    if (this.view[side].allDetails.length > FEW_DETAILS) this.showAllDetails(true)
    const { row, column } = this.view.first
    this.goTo(side === 'workers' ? { row, column: column - 1 } : { row: row - 1, column })
    return true
  }

  removeDetail(side: Side, detail: string): void {
    void this.host.edit({ kind: 'detail', side, from: detail, to: null })
  }

  sort(side: Side, detail: string | null, descending: boolean): void {
    const sort = sortOf(this.host.table, side, detail, descending)
    this.arrange(side, { sort, filters: this.view[side].filters })
  }

  unsort(side: Side): void {
    this.arrange(side, { sort: null, filters: this.view[side].filters })
  }

  filter(side: Side, detail: string, values: string[] | null): void {
    this.arrange(side, withFilter(this.view[side], this.host.table[side], detail, values))
  }

  showAllDetails(allDetails: boolean): void {
    this.rearrange({ ...this.arrangement, allDetails })
    this.goTo({ row: this.view.first.row, column: FROZEN })
  }

  private arrange(side: Side, arranged: SideArrangement): void {
    this.rearrange({ ...this.arrangement, [side]: arranged })
    const { row, column } = this.view.first
    this.goTo({ ...this.selection.active, ...(side === 'workers' ? { row } : { column }) })
  }

  /** A refused draft goes, since another cell would come to lie under it. */
  private rearrange(arrangement: Arrangement): void {
    this.draft = null
    this.arrangement = arrangement
  }

  /** Selects the first new name, ready to be typed over. */
  private insertAt(side: Side, at: number, count: number, { row, column }: Position): void {
    void this.host.edit({ kind: 'insert', side, at, count })
    this.goTo(side === 'workers' ? { row, column: 0 } : { row: 0, column })
  }

  private write(range: Range, texts: (string | null)[][], isExact: boolean): boolean {
    const end = { row: range.bottom, column: range.right }
    return this.send(() => writeEdit(this.view, range, texts, isExact), end)
  }

  private send(make: () => Written, end: Position = { row: 0, column: 0 }): boolean {
    try {
      const { edit, query } = make()
      if (query) this.ask(edit, query)
      else {
        this.growing = [...this.growing, end]
        void this.host
          .edit(edit)
          .then(() => (this.growing = this.growing.filter((other) => other !== end)))
      }
      return !query
    } catch (error) {
      this.host.refuse(error)
      return false
    }
  }

  private ask(edit: Edit, { text, answer }: NonNullable<Written['query']>): void {
    const { workers, tasks, marks } = this.host.table
    const shape = JSON.stringify([workers, tasks, marks])
    this.host.query(text, answer, () => {
      const now = this.host.table
      if (JSON.stringify([now.workers, now.tasks, now.marks]) !== shape)
        return this.host.refuse(new Refusal('The table changed in the meantime. Please try again.'))
      this.draft = null
      void this.host.edit(edit)
    })
  }
}
