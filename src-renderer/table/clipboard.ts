// Copying and pasting in the form that Excel uses: tabs between cells, and a line for each row.
import type { Range } from '@shared/cells/address'
import { joinClipboard, splitClipboard } from '@shared/cells/clipboard-text'
import { guardFormula, unguardFormula } from '@shared/cells/formula-guard'
import { readNumberText } from '@shared/cells/number-text'
import { OWN_HEADINGS } from '@shared/cells/own-layout'
import { FROZEN } from '../grid/selection'
import { placeAt, textAt, type SheetView } from './sheet-view'

export function textsOf(view: SheetView, { top, left, bottom, right }: Range): string[][] {
  return Array.from({ length: bottom - top + 1 }, (_, down) =>
    Array.from({ length: right - left + 1 }, (_, across) =>
      textAt(view, { row: top + down, column: left + across })
    )
  )
}

export function copyText(view: SheetView, range: Range): string {
  const guard = (text: string, row: number, column: number): string => {
    const guarded = guardFormula(text)
    if (guarded === text || row === 0 || column === 0) return guarded
    // A negative number is no formula, and nor is a mark such as - or ++.
    const isSign = placeAt(view, { row, column }).kind === 'pair' && /^[-+]+$/.test(text)
    return isSign || readNumberText(text) ? text : guarded
  }
  const guarded = textsOf(view, range).map((line, down) =>
    line.map((text, across) => guard(text, range.top + down, range.left + across))
  )
  return joinClipboard(guarded)
}

export function parseClipboard(text: string): string[][] {
  return splitClipboard(text).map((line) => line.map(unguardFormula))
}

/** A table from elsewhere or with other details, pasted on the corner, is for the import screen. */
export function isForeignTable(view: SheetView, texts: string[][], { top, left }: Range): boolean {
  const hasDetails = (names: string[], counts: string[], wanted: string[]): boolean =>
    wanted.slice(0, names.length - FROZEN).join('\n') ===
    names.filter((_, at) => counts[at] === OWN_HEADINGS.detail).join('\n')
  const [names, counts] = [0, 1].map((column) => texts.map((line) => line[column]))
  const isOwn =
    counts[0] === OWN_HEADINGS.capacity &&
    names[1] === OWN_HEADINGS.places &&
    hasDetails(texts[0], texts[1], view.workers.details) &&
    hasDetails(names, counts, view.tasks.details)
  return top === 0 && left === 0 && texts.length > 1 && texts[0].length > 1 && !isOwn
}

/**
 * Where a paste lands. It fills a selection that is a multiple of its size, as in Excel.
 *
 * A name and values copied from another sheet have no capacity between them, so the paste steps over
 * that column, unless it was copied from here or is exactly as wide as the grid. It steps over the
 * details too if it has just one value for each task. Likewise for rows.
 */
export function placePaste(
  view: SheetView,
  selected: Range,
  pasted: string[][],
  isOwnCopy: boolean
): { range: Range; texts: (string | null)[][] } {
  const { first, last } = view
  const widthOf = (lines: unknown[][]): number =>
    lines.reduce((most, line) => Math.max(most, line.length), 0)
  const { top, left } = selected
  const gap = (start: number, length: number, firstCell: number, lastCell: number): number => {
    if (start > 0 || top + left < FROZEN || length === 1 || length === lastCell + 1 || isOwnCopy)
      return 0
    return length - 1 === lastCell - firstCell + 1 ? firstCell - 1 : 1
  }
  const nulls = (count: number): null[] => new Array<null>(count).fill(null)

  const across = nulls(gap(left, widthOf(pasted), first.column, last.column))
  const spread = pasted.map((line): (string | null)[] => [line[0], ...across, ...line.slice(1)])
  const down = nulls(gap(top, pasted.length, first.row, last.row))
  const texts = spread.toSpliced(1, 0, ...down.map(() => nulls(widthOf(spread))))

  const extent = (chosen: number, length: number): number =>
    chosen % length === 0 ? chosen : length
  const height = extent(selected.bottom - top + 1, texts.length)
  const width = extent(selected.right - left + 1, widthOf(texts))
  return { range: { top, left, bottom: top + height - 1, right: left + width - 1 }, texts }
}
