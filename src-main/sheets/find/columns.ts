// What the columns of a range hold, and which of them name its rows.
import type { Range } from '@shared/cells/address'
import { OWN_HEADINGS } from '@shared/cells/own-layout'
import { cellAt, isValue, kindOf, span, textOf, type Kind, type Sheet } from '../sheet'
import { headingOf } from './headings'

const SAMPLE_ROWS = 200

export type Tally = Record<Kind, number>

/** The kinds of cell under a heading. In a long table, of the first rows. */
export function tallyColumn(sheet: Sheet, { top, bottom }: Range, column: number): Tally {
  const tally = { blank: 0, number: 0, mark: 0, text: 0 }
  for (let row = top + 1; row <= Math.min(bottom, top + SAMPLE_ROWS); row++) {
    tally[kindOf(cellAt(sheet, row, column))]++
  }
  return tally
}

export function isTextual({ text, number, mark }: Tally): boolean {
  return text > number + mark
}

export function isOwnLayout(sheet: Sheet, { top, left }: Range): boolean {
  return (
    cellAt(sheet, top, left) === OWN_HEADINGS.corner &&
    cellAt(sheet, top, left + 1) === OWN_HEADINGS.capacity &&
    cellAt(sheet, top + 1, left) === OWN_HEADINGS.places
  )
}

/** A column's heading. "Capacity" may stand a row higher, in a cell that is merged over both. */
export function headingAt(sheet: Sheet, top: number, column: number): string {
  const [own, above] = [top, top - 1].map((row) => textOf(cellAt(sheet, row, column)))
  const isOverValues =
    own === '' && headingOf(above) !== null && isValue(cellAt(sheet, top + 1, column))
  return isOverValues ? above : own
}

/** Whether a row is labelled like "Needed", with a number beside that. */
export function isCountsRow(sheet: Sheet, row: number, column: number): boolean {
  const heading = headingOf(textOf(cellAt(sheet, row, column)))
  return (
    (heading === 'capacity' || heading === 'places') &&
    kindOf(cellAt(sheet, row, column + 1)) === 'number'
  )
}

/** The two of the columns that hold a first and a last name, if there are such. */
export function nameParts(columns: number[], title: (column: number) => string): number[] | null {
  const parts = columns.filter((column) => /first|last|given|family|surname/i.test(title(column)))
  return parts.length === 2 ? parts : null
}

/** The columns that name the rows of a grid: one, or first and last name. */
export function nameColumns(sheet: Sheet, range: Range): number[] {
  if (isOwnLayout(sheet, range)) return [range.left]
  const leading = span(range.left, Math.min(range.left + 6, range.right - 1))
  const title = (column: number): string => textOf(cellAt(sheet, range.top, column))
  const textual = leading.filter((column) => isTextual(tallyColumn(sheet, range, column)))

  const named = textual.filter(
    (column) => headingOf(title(column)) === 'workers' || /\bname\b/i.test(title(column))
  )
  const parts = nameParts(named, title)
  if (parts) return parts
  const workers = span(range.left, range.right).find(
    (column) =>
      headingOf(title(column)) === 'workers' && isTextual(tallyColumn(sheet, range, column))
  )
  const heading = headingOf(title(range.left))
  if (workers !== undefined) return [workers]
  if (heading === 'tasks') return [range.left]
  if (named.length > 0) return [named[0]]

  // A column of ids or times gives way to the names beside it.
  const first = textual.find(
    (column) => !['fact', 'timestamp'].includes(headingOf(title(column)) ?? '')
  )
  const givesWay =
    heading === 'fact' ||
    heading === 'timestamp' ||
    (heading === null && first === range.left + 1 && title(range.left) === '')
  return [givesWay && first !== undefined ? first : range.left]
}
