// What typing and the clipboard do in the rota's grid. Row 0 is the first person, and column 0 the first date.
import type { DateRange } from '@shared/base/calendar'
import { formatDate } from '@shared/base/locale'
import { anyOf, nameKey, quoted } from '@shared/base/names'
import { Refusal } from '@shared/base/refusal'
import type { Range } from '@shared/cells/address'
import { joinClipboard } from '@shared/cells/clipboard-text'
import { guardFormula } from '@shared/cells/formula-guard'
import { AWAY_NAMES, readTypedDay, wishText, writtenOf, writtenText } from '@shared/rota/cell-text'
import type { RotaEdit } from '@shared/rota/edit'
import { GridCursor } from '../grid/cursor.svelte'
import { only, rangeOf, selectionOf, type Position } from '../grid/selection'
import { parseClipboard } from '../table/clipboard'
import { RotaSheet } from './rota-sheet'

export interface RotaHost {
  readonly sheet: RotaSheet
  edit(edit: RotaEdit): Promise<boolean>
  refuse(refusal: unknown): void
  importText(text: string): void
}

type Typed = Position & { text: string }

export class RotaGridState extends GridCursor {
  readonly first = { row: 0, column: 0 }

  constructor(
    private readonly host: RotaHost,
    start: Position
  ) {
    super(start)
  }

  get last(): Position {
    const { rows, dates } = this.host.sheet
    return { row: rows.length - 1, column: dates.length - 1 }
  }

  protected get end(): Position {
    return this.last
  }

  /** The ids of the first and the last person selected, and the dates. */
  get selected(): DateRange & { workers: [number, number] } {
    const { top, left, bottom, right } = this.range
    const { sheet } = this.host
    return {
      workers: [sheet.workerAt(top).id, sheet.workerAt(bottom).id],
      from: sheet.dates[left],
      to: sheet.dates[right]
    }
  }

  textAt(position: Position): string {
    const { sheet } = this.host
    const [written, wish] = [writtenOf(sheet.dutyAt(position)), sheet.wishAt(position)]
    return wish && !sheet.dutyAt(position).source
      ? wishText(sheet.settings, wish)
      : writtenText(sheet.settings, written)
  }

  describe({ row, column }: Position): string {
    const { sheet } = this.host
    return `${sheet.workerAt(row).name}, ${formatDate(sheet.dates[column])}`
  }

  startTyping(text?: string): void {
    const { active } = this.selection
    this.draft = { text: text ?? this.textAt(active), typedOver: text !== undefined }
    this.toReveal = { ...active }
  }

  commit(toWholeSelection = false): boolean {
    if (!this.draft) return true
    const { text } = this.draft
    const { active } = this.selection
    const isSame = !toWholeSelection && text === this.textAt(active)
    const done =
      isSame || this.write(spread(toWholeSelection ? this.range : rangeOf(only(active)), [[text]]))
    if (done) this.draft = null
    else this.refusals++
    return done
  }

  clear(): void {
    this.put('')
  }

  put(text: string): void {
    this.write(spread(this.range, [[text]]))
  }

  copy(): string {
    return joinClipboard(this.textsOf(this.range).map((line) => line.map(guardFormula)))
  }

  /** It fills a selection that is a multiple of its size. Rows that begin with a name go to that person. */
  paste(text: string): void {
    if (text === '') return
    const lines = parseClipboard(text)
    const { sheet } = this.host
    const { top, left, bottom, right } = this.range
    const names = sheet.rows.map((_, row) => nameKey(sheet.workerAt(row).name))
    const named = lines.map(([name]) => names.indexOf(nameKey(name)))
    if (named.every((row) => row >= 0) && lines[0].length > 1)
      return void this.write(
        lines.flatMap((line, at) =>
          line.slice(1).map((text, day) => ({ row: named[at], column: left + day, text }))
        )
      )
    // With its dates on top, it is a whole rota.
    if (named.some((row) => row >= 0)) return this.host.importText(text)

    const extent = (chosen: number, length: number): number =>
      chosen % length === 0 ? chosen : length
    const width = Math.max(...lines.map(({ length }) => length))
    const range = {
      top,
      left,
      bottom: top + extent(bottom - top + 1, lines.length) - 1,
      right: left + extent(right - left + 1, width) - 1
    }
    const even = lines.map((line) => Array.from({ length: width }, (_, at) => line[at] ?? ''))
    if (this.write(spread(range, even))) this.select(selectionOf(range), null)
  }

  protected repeat(source: Range): void {
    this.write(spread(this.range, this.textsOf(source)))
  }

  private textsOf({ top, left, bottom, right }: Range): string[][] {
    return Array.from({ length: bottom - top + 1 }, (_, down) =>
      Array.from({ length: right - left + 1 }, (_, across) =>
        this.textAt({ row: top + down, column: left + across })
      )
    )
  }

  /** All of them, or none. */
  private write(typed: Typed[]): boolean {
    const { sheet } = this.host
    const refuse = (message: string): false => (this.host.refuse(new Refusal(message)), false)
    const cells = []
    for (const { text, ...position } of typed) {
      if (position.column > this.last.column)
        return refuse(
          `That reaches past ${formatDate(sheet.view.range.to)}, so nothing was pasted. For more days at once, paste them with their names and dates.`
        )
      if (position.row > this.last.row)
        return refuse('That reaches past the last person, so nothing was pasted.')
      const written = readTypedDay(sheet.settings, text)
      if (written === undefined) {
        const codes = anyOf(
          [...sheet.settings.types.map(({ code }) => code), ...Object.values(AWAY_NAMES)],
          Infinity
        )
        return refuse(
          `${this.describe(position)}: ${quoted(text)} is no shift. Type ${codes}, or nothing for a day off. A wish ends in a question mark.`
        )
      }
      cells.push({ ...sheet.cellAt(position), written })
    }
    void this.host.edit({ kind: 'write', cells })
    return true
  }
}

function spread({ top, left, bottom, right }: Range, texts: string[][]): Typed[] {
  const typed: Typed[] = []
  for (let row = top; row <= bottom; row++)
    for (let column = left; column <= right; column++) {
      const line = texts[(row - top) % texts.length]
      typed.push({ row, column, text: line[(column - left) % line.length] })
    }
  return typed
}
