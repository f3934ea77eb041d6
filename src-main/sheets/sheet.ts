// A spreadsheet as it was opened, whatever its format, before any guess about what it means.
import type { DecimalMark } from '@shared/base/locale'
import { tidyName } from '@shared/base/names'
import type { Range } from '@shared/cells/address'
import { markKey } from '@shared/cells/marks'
import { readNumberText } from '@shared/cells/number-text'
import type { Question } from '@shared/import/report'
import { readDate, splitUntil } from '@shared/languages/dates'
import { once, remembering } from '@shared/languages/languages'
import { senseOf } from './words/marks'

/** A workbook's number format. Shared by all its cells, and asked for text only when needed. */
export interface NumberFormat {
  kind: 'number' | 'time' | 'date'
  unit: string
  isPercentage: boolean
  /** The places shown after the decimal mark, where the format fixes them: 1 for 0.0%. */
  decimals: number | undefined
  /** Whether a currency sign stands before the number. */
  signFirst: boolean
  show(value: number): string
  /** The day as YYYY-MM-DD, or '' for a number that is no day of the calendar. */
  dateOf(value: number): string
}

/** The formats of a cell that can carry meaning. Cells that look the same share one object. */
export interface Look {
  /** As RRGGBB. White is no fill. */
  fill?: string
  struck?: boolean
}

export interface Formatted {
  value: number
  format: NumberFormat
}

/** An error value, or a formula whose result the file does not hold. */
export interface Broken {
  text: string
  problem: string
  /** Set for a formula that was saved with no result, or with a 0 in place of one. */
  uncalculated?: true
}

/** A bare number is shown as it is written. Strings are trimmed and never empty. */
export type Cell = undefined | number | string | Formatted | Broken

export interface Sheet {
  name: string
  /** Either level may have holes. */
  rows: (Cell[] | undefined)[]
  /**
   * For long rows of numbers in a text file: each cell's number, or NaN. Such a row has only its first
   * few cells and its words in `rows`, and a table's row can share this memory.
   */
  packed: (Float64Array | undefined)[]
  /** By row and column, for the cells that have one, also empty cells. */
  looks: ((Look | undefined)[] | undefined)[]
  merges: Range[]
  hidden: boolean
  hiddenRows: Set<number>
  hiddenColumns: Set<number>
}

export interface Book {
  sheets: Sheet[]
  /** A workbook's defined names. */
  names: Map<string, { sheet: Sheet; range: Range }>
  /** Set for delimited text, where a stray separator shifts the rest of a row. */
  separator?: string
  /** The decimal mark that goes with the file's kind, when the cells do not tell. */
  usualDecimal: DecimalMark
  /** Whether delimited text ends in the middle of a row. */
  looksCutOff?: boolean
  encodingQuestion?: Question
  /** A workbook as SheetJS gives it, for what the cells leave out. It is too large to keep. */
  parseAgain?(): unknown
}

export function newSheet(name: string, rows: Sheet['rows']): Sheet {
  const hiding = { hidden: false, hiddenRows: new Set<number>(), hiddenColumns: new Set<number>() }
  return { name, rows, packed: [], looks: [], merges: [], ...hiding }
}

export function cellAt(sheet: Sheet, row: number, column: number): Cell {
  const cell = sheet.rows[row]?.[column]
  if (cell !== undefined) return cell
  const number = sheet.packed[row]?.[column]
  return Number.isNaN(number) ? undefined : number
}

/** A row's cells, whether or not it is packed. */
export function rowAt(sheet: Sheet, row: number): Cell[] {
  const packed = sheet.packed[row]
  return packed
    ? Array.from(packed, (_, column) => cellAt(sheet, row, column))
    : (sheet.rows[row] ?? [])
}

/** Text as a cell. Plain whole numbers become numbers, which is most of a large file. */
export function textCell(raw: string): Cell {
  let whole = raw.length > 0 && raw.length < 10 && (raw[0] !== '0' || raw.length === 1) ? 0 : NaN
  for (let at = 0; at < raw.length && whole >= 0; at++) {
    const digit = raw.charCodeAt(at) - 48
    whole = digit >= 0 && digit <= 9 ? 10 * whole + digit : NaN
  }
  if (whole >= 0) return whole
  return raw.replace(/[\u200B\u2060\uFEFF]/g, '').trim() || undefined
}

/** The cell as a spreadsheet shows it, on one line. */
export function textOf(cell: Cell): string {
  if (typeof cell !== 'object') return tidyName(String(cell ?? ''))
  return 'format' in cell ? tidyName(cell.format.show(cell.value)) : cell.text
}

export type Kind = 'blank' | 'number' | 'time' | 'date' | 'mark' | 'text'

const currencies = once(() => Intl.supportedValuesOf('currency'))

const kindOfText = remembering((text): Kind => {
  const number = readNumberText(text)
  // "USD 16" is a price, and "BIO 16" a name.
  const isCode = /^[A-Z]{3} ?\d+$/.test(text) && !currencies().includes(text.slice(0, 3))
  if (number && !isCode) return text.includes(':') ? 'time' : 'number'
  if (senseOf(markKey(text))) return 'mark'
  if (readDate(text)) return 'date'
  const dated = splitUntil(text)
  return dated ? kindOfText(dated.written) : 'text'
})

/** A broken cell counts as a number, since that is what a formula among numbers was meant to be. */
export function kindOf(cell: Cell): Kind {
  if (cell === undefined) return 'blank'
  if (typeof cell === 'number') return 'number'
  if (typeof cell === 'string') return kindOfText(cell)
  return 'format' in cell ? cell.format.kind : 'number'
}

export function isValue(cell: Cell): boolean {
  const kind = kindOf(cell)
  return kind === 'number' || kind === 'time' || kind === 'mark'
}

/** `from`, `from + 1`, … `to`. */
export function span(from: number, to: number): number[] {
  return Array.from({ length: Math.max(to - from + 1, 0) }, (_, at) => from + at)
}
