// What the columns of a range hold, and which of them name its rows.
import type { Range } from '@shared/cells/address'
import { isHeading, isOverNames, says, sideOf } from '@shared/languages/headings'
import { mostAre, shareOf, variety } from '../measures'
import { mergeAt } from '../merges'
import { cellAt, isValue, kindOf, span, textOf, type Cell, type Sheet } from '../sheet'
import { isEmail, isPersonName } from '../words/names'

const SAMPLE_ROWS = 200
/** Names that no heading points out are looked for among so many columns from the left. */
const LEADING_COLUMNS = 7

/** The filled cells under a heading. In a long table, of the first rows. */
export function cellsUnder(sheet: Sheet, { top, bottom }: Range, column: number): Cell[] {
  return span(top + 1, Math.min(bottom, top + SAMPLE_ROWS))
    .map((row) => cellAt(sheet, row, column))
    .filter((cell) => cell !== undefined)
}

export function isTextual(cells: Cell[]): boolean {
  return mostAre(cells, (cell) => !isValue(cell))
}

/** A column's heading. "Name" or "Capacity" may stand higher up, in a cell that spans the header. */
export function headingAt(sheet: Sheet, top: number, column: number): string {
  const own = textOf(cellAt(sheet, top, column))
  if (own !== '') return own
  const merge = mergeAt(sheet, top, column)
  if (merge) return merge.left === column ? textOf(cellAt(sheet, merge.top, column)) : ''
  const above = textOf(cellAt(sheet, top - 1, column))
  return above !== '' && isHeading(above) && isValue(cellAt(sheet, top + 1, column)) ? above : ''
}

/** Whether a row is labelled like "Needed", with a number beside that. */
export function isCountsRow(sheet: Sheet, row: number, column: number): boolean {
  return (
    says(textOf(cellAt(sheet, row, column)), 'capacity', 'places') &&
    kindOf(cellAt(sheet, row, column + 1)) === 'number'
  )
}

/** The two of the columns that hold a first and a last name, if there are such. */
export function nameParts(columns: number[], title: (column: number) => string): number[] | null {
  const parts = columns.filter((column) => {
    const heading = title(column)
    // Beside "Vorname", "Name" is the last name.
    return says(heading, 'namePart') || /^na(me|am)$|^(\w+ )(first|last) ?name$/i.test(heading)
  })
  const [first, second] = parts
  const isPair = parts.length === 2 && parts.some((column) => says(title(column), 'namePart'))
  const isFullName = (column: number): boolean => !says(title(column), 'namePart')
  return isPair && (second === first + 1 || !parts.some(isFullName)) ? parts : null
}

/** The columns that name the rows of a grid: one, or first and last name. */
export function nameColumns(sheet: Sheet, range: Range): number[] {
  const title = (column: number): string => headingAt(sheet, range.top, column)
  const candidates = span(range.left, range.right).filter(
    (column) => column < range.left + LEADING_COLUMNS || isOverNames(title(column), 'workers')
  )
  const textual = candidates.filter((column) => isTextual(cellsUnder(sheet, range, column)))
  const parts = nameParts(textual, title)
  if (parts) return parts
  const fits = candidates.map((column) => fitAsNames(sheet, range, column))
  return [candidates[fits.indexOf(Math.max(...fits))]]
}

/** Higher for a column that is headed like names, and has another text in each row. */
function fitAsNames(sheet: Sheet, range: Range, column: number): number {
  const title = headingAt(sheet, range.top, column)
  const cells = cellsUnder(sheet, range, column)
  const texts = cells.map(textOf)
  const isFirst = column === range.left
  const overPeople = isOverNames(title, 'workers')
  const isHeaded = overPeople || (isOverNames(title, 'tasks') && !says(title, 'role'))
  const isText = isTextual(cells)
  // Numbers name the rows only where nothing else can, and only from the left or under "Name".
  if (cells.length === 0 || !(isText || isFirst || (overPeople && variety(texts) === 1))) return -10
  const rows = Math.min(range.bottom - range.top, SAMPLE_ROWS)
  const uniqueness = variety(texts) * (cells.length / rows)
  const isOtherFact =
    !isHeaded &&
    !says(title, 'when') &&
    says(title, 'id', 'timestamp', 'detail', 'workerDetail', 'taskDetail', 'remark')
  const isStamp = says(title, 'timestamp')
  return (
    4 * uniqueness +
    (isText ? 1.5 : 0) +
    (overPeople ? 3 : isHeaded ? 2 : sideOf(title) ? 0.5 : 0) +
    (isFirst ? 1 : 0) +
    shareOf(texts, (text) => isPersonName(text) && !isEmail(text)) -
    (isOtherFact ? 2 : 0) -
    (isStamp ? 4 : 0) -
    shareOf(texts, (text) => isEmail(text) || text.length > 80) -
    0.1 * Math.min(column - range.left, LEADING_COLUMNS)
  )
}
