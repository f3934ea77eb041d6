// Copying and pasting in the form that Excel uses: tabs between cells, and a line for each row.
import type { Range } from '@shared/cells/address'
import { guardFormula, unguardFormula } from '@shared/cells/formula-guard'
import { OWN_HEADINGS } from '@shared/cells/own-layout'
import type { Table } from '@shared/model/table'
import Papa from 'papaparse'
import { FROZEN, lastPosition, textAt } from './sheet-view'

export function textsOf(table: Table, { top, left, bottom, right }: Range): string[][] {
  return Array.from({ length: bottom - top + 1 }, (_, down) =>
    Array.from({ length: right - left + 1 }, (_, across) =>
      textAt(table, { row: top + down, column: left + across })
    )
  )
}

export function copyText(table: Table, range: Range): string {
  const isName = (down: number, across: number): boolean =>
    range.top + down === 0 || range.left + across === 0
  const guarded = textsOf(table, range).map((line, down) =>
    line.map((text, across) => (isName(down, across) ? guardFormula(text) : text))
  )
  return `${Papa.unparse(guarded, { delimiter: '\t', newline: '\r\n' })}\r\n`
}

export function parseClipboard(text: string): string[][] {
  // Excel ends the last row with a line break too, which is no further row.
  const lines = text.replace(/\r\n?/g, '\n').replace(/\n$/, '')
  const { data } = Papa.parse<string[]>(lines, { delimiter: '\t', newline: '\n' })
  return data.length > 0 ? data.map((line) => line.map(unguardFormula)) : [['']]
}

/** A table from elsewhere, pasted on the corner, is for the import screen to make sense of. */
export function isForeignTable(texts: string[][], { top, left }: Range): boolean {
  const isOwn = texts[0][1] === OWN_HEADINGS.capacity && texts[1]?.[0] === OWN_HEADINGS.places
  return top === 0 && left === 0 && texts.length > 1 && texts[0].length > 1 && !isOwn
}

/**
 * Where a paste lands. It fills a selection that is a multiple of its size, as in Excel.
 *
 * A name and values copied from another sheet have no capacity between them, so the paste steps over
 * that column, unless it was copied from here or is exactly as wide as the grid. Likewise for rows.
 */
export function placePaste(
  table: Table,
  selected: Range,
  pasted: string[][],
  isOwnCopy: boolean
): { range: Range; texts: (string | null)[][] } {
  const last = lastPosition(table)
  const widthOf = (lines: unknown[][]): number =>
    lines.reduce((most, line) => Math.max(most, line.length), 0)
  const { top, left } = selected
  const stepsOver = (start: number, length: number, whole: number): boolean =>
    start === 0 && top + left >= FROZEN && length > 1 && length !== whole && !isOwnCopy

  let texts: (string | null)[][] = pasted
  if (stepsOver(left, widthOf(pasted), last.column + 1))
    texts = texts.map((line) => line.toSpliced(1, 0, null))
  if (stepsOver(top, pasted.length, last.row + 1))
    texts = texts.toSpliced(1, 0, new Array<null>(widthOf(texts)).fill(null))

  const extent = (chosen: number, length: number): number =>
    chosen % length === 0 ? chosen : length
  const height = extent(selected.bottom - top + 1, texts.length)
  const width = extent(selected.right - left + 1, widthOf(texts))
  return { range: { top, left, bottom: top + height - 1, right: left + width - 1 }, texts }
}
