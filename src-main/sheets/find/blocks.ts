// Where on a sheet a table may be: a row of headings with rows under it. What such a block is, and
// whether it is a table at all, is for the recognisers in ../layouts.
import { nameKey } from '@shared/base/names'
import type { Range } from '@shared/cells/address'
import { says, sideOf } from '@shared/languages/headings'
import { isDistinct, mostAre, variety } from '../measures'
import { mergeAt } from '../merges'
import { cellAt, isValue, kindOf, rowAt, span, textOf, type Sheet } from '../sheet'
import { cellsUnder, headingAt, isTextual, nameColumns } from './columns'

export interface Block {
  sheet: Sheet
  /** Its first row is the lowest row of headings. */
  range: Range
}

/** How many rows are looked at to judge a header, and the widest gap within a table. */
const SAMPLE_ROWS = 30
const GAP_ROWS = 2
const SAMPLE_COLUMNS = 50
/** A key or a title may stand beside the headings, so a block may start at a few places in a row. */
const MOST_STARTS = 3

export function isEmptyRow(sheet: Sheet, row: number): boolean {
  return !sheet.rows[row]?.some((cell) => cell !== undefined)
}

/**
 * The blocks whose header is the row `top`. Within a block that was found before, only a row that is
 * plainly a header starts another, or the first worker would become one.
 */
export function blocksAt(
  sheet: Sheet,
  top: number,
  isWithinAnother: boolean
): { block: Block; isBeside: boolean }[] {
  const below = sampleBelow(sheet, top)
  const cells = rowAt(sheet, top)
  const blocks = []
  let first = below.length === 0 ? -1 : cells.findIndex((cell) => cell !== undefined)
  for (let start = 0; first >= 0 && start < MOST_STARTS; start++) {
    const named = below.filter((row) => cellAt(sheet, row, first - 1) !== undefined)
    const left = named.length * 2 >= below.length ? first - 1 : first
    const edge = { top, left, bottom: below[below.length - 1], right: left }
    const sample = { ...edge, right: lastColumn(sheet, edge) }
    const mustBePlain = isWithinAnother || start > 0
    if (isHeader(sheet, sample, below) && (!mustBePlain || isPlainHeader(sheet, sample)))
      blocks.push({
        block: { sheet, range: { ...sample, bottom: lastRow(sheet, sample) } },
        isBeside: start > 0
      })
    const after = Math.max(sample.right, first)
    first = cells.findIndex((cell, column) => column > after && cell !== undefined)
  }
  return blocks
}

/** Whether the first row heads the values under it, and no lower row heads them better. */
function isHeader(sheet: Sheet, sample: Range, below: number[]): boolean {
  const { top, left, right } = sample
  if (right === left) return false
  const columns = span(left + 1, right)
  const titles = columns.map((column) => headingAt(sheet, top, column))
  const unheaded = columns.filter((_, at) => titles[at] === '')
  const isFilled = (column: number): boolean =>
    below.some((row) => cellAt(sheet, row, column) !== undefined)
  for (let column = right + 1; isFilled(column); column++) unheaded.push(column)
  const valuesIn = (some: number[]): number =>
    some.reduce(
      (sum, column) => sum + below.filter((row) => isValue(cellAt(sheet, row, column))).length,
      0
    )
  const headed = columns.filter((_, at) => titles[at] !== '')
  const [values, strays] = [valuesIn(headed), valuesIn(unheaded)]

  // A title stands over few of the values. A corner that names a side may have lost a heading or two.
  const corner = textOf(cellAt(sheet, top, left))
  const isSure = namesASide(corner)
  const mostStrays = isSure && headed.length > 1 ? 2 * values : values
  if (strays > 0 && strays >= mostStrays) return false
  const isComplete = strays === 0 && isDistinct(titles) && (isSure || corner === '')
  // Under "Name" may stand "Area", at the start of a row that labels each task.
  const namesAt = span(left, right).find((column) => namesASide(headingAt(sheet, top, column)))
  const label = textOf(cellAt(sheet, below[0], namesAt ?? left))
  const isOverDetails =
    says(label, 'taskDetail') ||
    (namesAt !== undefined &&
      strays === 0 &&
      isDistinct(titles) &&
      label !== '' &&
      !namesASide(label))
  return isComplete || isOverDetails || !labelsValues(sheet, { ...sample, top: below[0] })
}

export function isPlainHeader(sheet: Sheet, sample: Range): boolean {
  const titles = span(sample.left, sample.right).map((column) =>
    headingAt(sheet, sample.top, column)
  )
  const hasNumbers = titles.some((title) => kindOf(title) === 'number')
  return titles.some(namesASide) || (!hasNumbers && labelsValues(sheet, sample))
}

function namesASide(heading: string): boolean {
  return (sideOf(heading) !== null || says(heading, 'name')) && !heading.endsWith(':')
}

/** Whether the first row has different labels over columns in which the rows after it have values. */
function labelsValues(sheet: Sheet, range: Range): boolean {
  const sample = { ...range, bottom: Math.min(range.bottom, range.top + SAMPLE_ROWS) }
  const over = span(range.left + 1, Math.min(range.right, range.left + SAMPLE_COLUMNS)).flatMap(
    (column) => {
      const cell = cellAt(sheet, range.top, column)
      const kinds = cellsUnder(sheet, sample, column).map(kindOf)
      if (cell === undefined || !mostAre(kinds, (kind) => kind !== 'text')) return []
      const kind = kindOf(cell)
      const isWhen = (kind === 'date' || kind === 'time') && !kinds.includes(kind)
      // A time over numbers is as likely to be one of them.
      const isLabel = kind === 'text' || (isWhen && !(kind === 'time' && kinds.includes('number')))
      return isLabel ? textOf(cell) : ''
    }
  )
  const labels = over.filter(Boolean)
  const corner = textOf(cellAt(sheet, range.top, range.left))
  // Under a second header the same few words come round again. A row of units has only one.
  const isSubheader = corner === '' && new Set(labels).size > 1
  return mostAre(over, Boolean) && (isDistinct(labels) || isSubheader || namesASide(corner))
}

/** The next rows that hold anything, up to a gap that ends the block. */
function sampleBelow(sheet: Sheet, top: number): number[] {
  const rows: number[] = []
  for (let row = top + 1, gap = 0; rows.length < SAMPLE_ROWS && gap <= GAP_ROWS; row++) {
    const isEmpty = isEmptyRow(sheet, row)
    if (isEmpty && rows.length > 1) break
    gap = isEmpty ? gap + 1 : 0
    if (!isEmpty) rows.push(row)
  }
  return rows
}

/** Follows the headings to the right, over a single gap unless another block starts there. */
function lastColumn(sheet: Sheet, sample: Range): number {
  const title = (column: number): string => headingAt(sheet, sample.top, column)
  const endOf = (column: number): number => mergeAt(sheet, sample.top, column)?.right ?? column
  const seen = new Set<string>()
  let right = sample.left
  for (;;) {
    const end = endOf(right)
    if (title(end + 1) !== '') {
      right = end + 1
      seen.add(nameKey(title(right)))
      continue
    }
    const next = title(end + 2)
    const startsBlock = seen.has(nameKey(next)) || namesASide(next) || says(next, 'key', 'value')
    if (next === '' || (startsBlock && right > sample.left)) return right
    const [gap, after] = [1, 2].map((step) => cellsUnder(sheet, sample, end + step))
    // Past an empty column, a few values are more likely a remark than more of the table.
    const values = after.filter(isValue).length
    const isWellFilled = values > 1 && 4 * values > sample.bottom - sample.top
    const goesOn =
      gap.length === 0
        ? isWellFilled && !isTextual(after)
        : !isTextual(gap) || right === sample.left
    if (!goesOn) return right
    right = end + 1
  }
}

/** Follows the rows down, over a gap if what comes after it is more of the same table. */
export function lastRow(sheet: Sheet, sample: Range, widestGap = GAP_ROWS): number {
  const { top, left, right } = sample
  const columns = span(left, right)
  const [names] = nameColumns(sheet, sample)
  const cells = columns.filter((column) => column > names || (names === right && column < names))
  const hasNothing = (row: number): boolean =>
    columns.every((column) => cellAt(sheet, row, column) === undefined)
  // The heading of a group may stand alone, to the left of the names.
  const isEmpty = (row: number): boolean =>
    hasNothing(row) && (cellAt(sheet, row, left - 1) === undefined || hasNothing(row + 1))
  const nameOf = (row: number): string => nameKey(textOf(cellAt(sheet, row, names)))
  const repeatsHeader = (row: number): boolean =>
    cells.every(
      (column) => textOf(cellAt(sheet, row, column)) === textOf(cellAt(sheet, top, column))
    )
  const sides = new Set(columns.map((column) => sideOf(headingAt(sheet, top, column))))
  const namesRecur =
    (sides.has('workers') && sides.has('tasks')) ||
    variety(span(top + 1, sample.bottom).map(nameOf)) <= 0.5
  const isWorded = namesRecur || !cells.some((at) => cellsUnder(sheet, sample, at).some(isValue))
  const counts = (row: number, column: number): boolean => {
    const cell = cellAt(sheet, row, column)
    return isWorded ? cell !== undefined : isValue(cell)
  }

  const seen = new Set<string>()
  let bottom = top
  for (let end = top; ;) {
    let start = end + 1
    while (start <= end + widestGap && isEmpty(start)) start++
    if (isEmpty(start)) return bottom
    for (end = start; !isEmpty(end + 1);) end++
    const run = span(start, end)

    if (bottom > top) {
      const hasHeader = run
        .slice(0, 3)
        .some(
          (row) => repeatsHeader(row) || labelsValues(sheet, { ...sample, top: row, bottom: end })
        )
      // One name again is someone who signed up twice. Many are another table about the same people.
      const again = run.filter((row) => seen.has(nameOf(row))).length
      const isRepeat = 2 * again > run.length && (again > 1 || seen.size < SAMPLE_ROWS / 3)
      if (hasHeader || isRepeat) return bottom
      // "Hourly rate, 15" is a remark. It is a worker if more of the table follows.
      const further = cells.slice(cells.length > 1 ? 1 : 0)
      if (!run.some((row) => nameOf(row) !== '' && further.some((column) => counts(row, column))))
        continue
    }
    if (!namesRecur) for (const row of run) if (nameOf(row)) seen.add(nameOf(row))
    bottom = end
  }
}
