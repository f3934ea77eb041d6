// What a text typed into a cell means in this table: one of its marks, a number, or "cannot".
import type { DecimalMark } from '@shared/base/locale'
import { listed, quoted } from '@shared/base/names'
import { Refusal } from '@shared/base/refusal'
import { markKey, meansCan, meansCannot, MOST_MARKS, writtenNumber } from '@shared/cells/marks'
import { pairCount } from '@shared/problem/row'
import type { MarkChange } from '@shared/table/edit-marks'
import type { SheetView } from './sheet-view'
import { cellsAreMarks, marksToChange, markWithMeaning } from './table-marks'
import { splitUntil } from './typed-dates'
import { FOR_CANNOT, readAmount } from './typed-numbers'

/** NaN is "cannot", and `note` is as in `CellNotes`. */
export interface Meant {
  value: number
  note: number
}

export interface TypedCell {
  /** Null where a date stands alone. */
  meant: Meant | null
  until: string | null
}

const CANNOT: Meant = { value: NaN, note: 0 }
const LISTED_MARKS = 12
const REMEMBERED_TEXTS = 1000

/** Reads the cells of one edit. Numbers that are no marks are read as new ones, and listed in `added`. */
export class CellReader {
  readonly added: MarkChange[] = []

  private readonly marks: MarkChange[]
  /** By position in `marks`. Null for a number, which is known by its value however it is typed. */
  private readonly keys: (string | null)[]
  private readonly takesOnlyMarks: boolean
  private readonly isBlank: boolean
  private readonly known = new Map<string, TypedCell>()

  constructor(
    private readonly view: SheetView,
    private readonly decimal: DecimalMark
  ) {
    this.marks = marksToChange(view.table)
    this.keys = this.marks.map((mark) =>
      writtenNumber(mark) === null && mark.was !== undefined ? markKey(mark.text) : null
    )
    this.takesOnlyMarks = cellsAreMarks(view.table)
    this.isBlank =
      pairCount(view.table.rows) === 0 && this.marks.every(({ value }) => value === null)
  }

  get changedMarks(): MarkChange[] {
    return [...this.marks, ...this.added]
  }

  /** "Its marks are 0 = cannot, 1 and 2." */
  get markList(): string {
    const { table, hasTicks } = this.view
    return `Its marks are ${listed(
      this.marks.map((mark) => markWithMeaning(table, hasTicks, mark)),
      LISTED_MARKS
    )}.`
  }

  /** Null where the table is not one of ticks, and cannot become one. */
  get tick(): Meant | null {
    if (!this.view.hasTicks && !this.isBlank) return null
    const at = this.view.table.marks?.findIndex(({ value }) => value === 0) ?? -1
    return { value: 0, note: at + 1 }
  }

  read(written: string): TypedCell {
    let typed = this.known.get(written)
    if (typed) return typed
    const text = written.trim()
    const isMark = this.keys.length > 0 && this.keys.includes(markKey(text))
    const { cell, until } = isMark ? { cell: text, until: null } : splitUntil(text)
    typed = { meant: cell !== '' ? this.meaningOf(cell) : until ? null : CANNOT, until }
    if (this.known.size < REMEMBERED_TEXTS) this.known.set(written, typed)
    return typed
  }

  private meaningOf(text: string): Meant {
    const exact = this.keys.length > 0 ? this.keys.indexOf(markKey(text)) : -1
    if (exact >= 0) return this.meant(exact)
    const number = readAmount(this.view.table, text, this.decimal)
    return number === null ? this.word(text) : this.number(number, text)
  }

  private number(value: number, text: string): Meant {
    const { hasTicks } = this.view
    const plain = { value, note: 0 }
    if (this.marks.length === 0) return plain
    const at = this.changedMarks.findIndex((mark) => mark.text === String(value))
    if (at >= 0) return this.meant(at)
    // Ticks that have no marks may be the first zeros of a table of costs, so other numbers pass.
    if (!this.takesOnlyMarks && !(hasTicks && value === 0)) return plain
    const key = markKey(text)
    const starting = this.where(
      (own) => own.startsWith(key) && /^[^\d.,]/.test(own.slice(key.length))
    )
    if (starting.length === 1) return this.meant(starting[0])

    if (this.changedMarks.length >= MOST_MARKS)
      throw new Refusal(
        `${quoted(text)} is not a mark of this table. To use any number, remove its marks under “Marks”.`
      )
    const meaning = hasTicks && value === 0 ? null : hasTicks && value === 1 ? 0 : value
    this.added.push({ text: String(value), value: meaning })
    return this.meant(this.changedMarks.length - 1)
  }

  private word(text: string): Meant {
    const key = markKey(text)
    const alike = this.where((own) => keyboardSign(own) === keyboardSign(key))
    const labelled = this.marks.flatMap(({ label }, at) =>
      label && markKey(label) === key ? at : []
    )
    const named = [...new Set([...alike, ...labelled])]
    if (named.length === 1) return this.meant(named[0])

    // As on import, an x is a tick among ticks. A first real tick starts a table of them.
    const isTick = meansCan(key) && (this.view.hasTicks || !meansCannot(key))
    const usual = (isTick ? this.tick : null) ?? (meansCannot(key) ? CANNOT : null)
    // "no" is not the start of Novice, nor "can" of Cannot. One letter could be either.
    const starting = this.where((own) => own.startsWith(key)).filter(
      (at) =>
        key.length === 1 ||
        !(meansCan(key) || meansCannot(key)) ||
        meansCan(key) === (this.marks[at].value !== null)
    )
    const agrees = (at: number): boolean =>
      !usual || Number.isNaN(usual.value) === (this.marks[at].value === null)
    if (starting.length === 1 && agrees(starting[0])) return this.meant(starting[0])
    if (usual && starting.every(agrees)) return usual
    if (starting.length > 0) {
      const choices = starting.map((at) => quoted(this.marks[at].text))
      if (usual) choices.push(usual === CANNOT ? '“cannot”' : '“can”')
      throw new Refusal(`${quoted(text)} fits ${listed(choices)}. Type more of the mark.`)
    }
    if (this.takesOnlyMarks)
      throw new Refusal(`${quoted(text)} is not a mark of this table. ${this.markList}`)
    throw new Refusal(`${quoted(text)} is not a number. ${FOR_CANNOT}`)
  }

  private where(fits: (key: string) => boolean): number[] {
    return this.keys.flatMap((key, at) => (key !== null && fits(key) ? at : []))
  }

  private meant(at: number): Meant {
    const { value } = this.marks[at] ?? this.added[at - this.marks.length]
    return { value: value ?? NaN, note: at + 1 }
  }
}

/** A keyboard has no × or ○, so x and o stand for them. */
function keyboardSign(key: string): string {
  return key
    .replace(/^[×✗✘✕✖❌]$/, 'x')
    .replace(/^[○◯〇⭕]$/, 'o')
    .replace(/^[–—−]$/, '-')
}
