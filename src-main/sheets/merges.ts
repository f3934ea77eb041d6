// A merged cell keeps its content in its first cell, and shows it over all the others.
import { LIMITS } from '@shared/base/limits'
import type { Range } from '@shared/cells/address'
import { cellAt, span, type Cell, type Sheet } from './sheet'

/** By row and column. Mended copies of a sheet share their list of merges. */
const indexes = new WeakMap<Range[], Range[][]>()

function indexOf(merges: Range[]): Range[][] {
  const index: Range[][] = []
  let room: number = LIMITS.cells
  for (const merge of merges) {
    const area = (merge.bottom - merge.top + 1) * (merge.right - merge.left + 1)
    // One that is larger than any side of a table is a backdrop.
    if (area > LIMITS.side || (room -= area) < 0) continue
    for (const row of span(merge.top, merge.bottom))
      for (const column of span(merge.left, merge.right)) (index[row] ??= [])[column] = merge
  }
  indexes.set(merges, index)
  return index
}

export function mergeAt({ merges }: Sheet, row: number, column: number): Range | undefined {
  return merges.length === 0 ? undefined : (indexes.get(merges) ?? indexOf(merges))[row]?.[column]
}

/** What is seen at a position, also where it is a part of a merged cell. */
export function shownAt(sheet: Sheet, row: number, column: number): Cell {
  const own = cellAt(sheet, row, column)
  const merge = own === undefined ? mergeAt(sheet, row, column) : undefined
  return merge ? cellAt(sheet, merge.top, merge.left) : own
}
