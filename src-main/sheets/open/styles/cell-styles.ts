// What every format's styles come to: the looks of a sheet, and signs in place of symbol letters.
import { LIMITS } from '@shared/base/limits'
import type { Range } from '@shared/cells/address'
import { textCell, type Look, type Sheet } from '../../sheet'
import { inSigns, type SymbolFont } from './symbol-fonts'

export interface CellStyle extends Look {
  font?: SymbolFont
  /** What a cell of several fonts shows. */
  shown?: string
}

/** A stretch of a cell's text in one font. */
export interface Run extends Pick<CellStyle, 'struck' | 'font'> {
  text: string
}

/** A later style replaces an earlier one, and `undefined` is the plain style. */
export interface Painter {
  cell(row: number, column: number, style: CellStyle | undefined): void
  range(range: Range, style: CellStyle | undefined): void
}

/** How far from a row or column with values a look is kept: a key's swatch stands beside its word. */
const MARGIN = 2

/** The style, or `undefined` if nothing in it can carry meaning. */
export function meaningful(style: CellStyle): CellStyle | undefined {
  const fill = style.fill === 'FFFFFF' ? undefined : style.fill
  return fill || style.struck || style.font || style.shown ? { ...style, fill } : undefined
}

/** The style of a cell whose text has fonts of its own. It is struck only if all of it is. */
export function styleOfRuns(fill: string | undefined, runs: Run[]): CellStyle | undefined {
  const visible = runs.filter(({ text }) => text.trim())
  return meaningful({
    fill,
    struck: visible.length > 0 && visible.every(({ struck }) => struck),
    shown: visible.some(({ font }) => font)
      ? runs.map(({ text, font }) => inSigns(text, font)).join('')
      : undefined
  })
}

/** Gives the sheet the styles that `paint` lays on it, as far as they are near its values. */
export function applyStyles(sheet: Sheet, paint: (painter: Painter) => void): void {
  const { rows, columns } = linesNearValues(sheet)
  const [rowList, columnList] = [rows, columns].map((near) => Object.keys(near).map(Number))
  // No table is this large, so its empty cells are no marks, and colouring them could fill the memory.
  const isVast = (rowList.length - 2 * MARGIN) * (columnList.length - 2 * MARGIN) > LIMITS.cells
  const styles: (CellStyle | undefined)[][] = []
  const cell: Painter['cell'] = (row, column, style) => {
    if (!style) {
      if (styles[row]?.[column]) styles[row][column] = undefined
    } else if (rows[row] && columns[column]) (styles[row] ??= [])[column] = style
  }
  paint({
    cell,
    range({ top, left, bottom, right }, style) {
      if (isVast && (bottom - top + 1) * (right - left + 1) > LIMITS.side) return
      const across = between(columnList, left, right)
      for (const row of between(rowList, top, bottom)) {
        if (style || styles[row]) for (const column of across) cell(row, column, style)
      }
    }
  })

  const lookOf = sharedLooks()
  styles.forEach((line, row) =>
    line.forEach((style, column) => {
      if (!style) return
      if (style.fill || style.struck) (sheet.looks[row] ??= [])[column] = lookOf(style)
      const value = style.font || style.shown ? sheet.rows[row]?.[column] : undefined
      if (value === undefined || typeof value === 'object') return
      const shown = style.shown ?? inSigns(String(value), style.font)
      if (shown !== String(value)) sheet.rows[row]![column] = textCell(shown)
    })
  )
}

function linesNearValues(sheet: Sheet): { rows: true[]; columns: true[] } {
  const [rows, columns]: true[][] = [[], []]
  sheet.rows.forEach((cells, row) =>
    cells?.forEach((cell, column) => {
      if (cell !== undefined) rows[row] = columns[column] = true
    })
  )
  const widened = (lines: true[]): true[] => {
    const near: true[] = []
    lines.forEach((_, line) => {
      for (let at = Math.max(line - MARGIN, 0); at <= line + MARGIN; at++) near[at] = true
    })
    return near
  }
  return { rows: widened(rows), columns: widened(columns) }
}

/** The part of an ascending list from `first` to `last`. */
function between(sorted: number[], first: number, last: number): number[] {
  const countBelow = (limit: number): number => {
    let [low, high] = [0, sorted.length]
    while (low < high) {
      const middle = (low + high) >> 1
      if (sorted[middle] < limit) low = middle + 1
      else high = middle
    }
    return low
  }
  return sorted.slice(countBelow(first), countBelow(last + 1))
}

function sharedLooks(): (style: CellStyle) => Look {
  const [plain, crossed] = [0, 1].map(() => new Map<string | undefined, Look>())
  return ({ fill, struck }) => {
    const looks = struck ? crossed : plain
    if (!looks.has(fill)) looks.set(fill, { ...(fill && { fill }), ...(struck && { struck }) })
    return looks.get(fill)!
  }
}
