// Which columns hold the names, in a grid and in a list of pairs.
import type { Range } from '@shared/cells/address'
import { OWN_HEADINGS } from '@shared/cells/own-layout'
import { cellAt, kindOf, span, textOf, type Kind, type Sheet } from '../sheet'
import { headingOf, partyOf, type Heading } from './headings'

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

export interface ListColumns {
  worker: number
  task: number
  /** Without one, each row says that the worker can do the task. */
  value?: number
  capacity?: number
  places?: number
}

/** The columns of a list of pairs. Unless `insist`, null if the range does not look like one. */
export function listColumns(sheet: Sheet, range: Range, insist = false): ListColumns | null {
  if (!insist && (range.right - range.left > 12 || isOwnLayout(sheet, range))) return null
  const columns = span(range.left, range.right)
  const title = (column: number): string => textOf(cellAt(sheet, range.top, column))
  const headed = (heading: Heading): number | undefined =>
    columns.find((column) => headingOf(title(column)) === heading)
  const textual = (column: number): boolean => isTextual(tallyColumn(sheet, range, column))
  const [worker, task] = (['workers', 'tasks'] as const).map(
    (party) => headed(party) ?? columns.find((column) => partyOf(title(column)) === party)
  )
  const counts = { capacity: headed('capacity'), places: headed('places') }

  if (worker !== undefined && task !== undefined) {
    const rest = columns.filter(
      (column) => ![worker, task, counts.capacity, counts.places].includes(column)
    )
    const values = rest.filter((column) => {
      const heading = headingOf(title(column))
      return heading === 'value' || (heading === null && !textual(column))
    })
    const value = rest.length === 1 && headingOf(title(rest[0])) !== 'remark' ? rest[0] : values[0]
    // "Name, Role, Picking, Packing" is a grid with a remark, not a list.
    if (values.length <= 1 || insist) return { worker, task, value, ...counts }
  }

  const [first, second, third] = columns
  const repeats = (column: number): boolean => {
    const names = span(range.top + 1, Math.min(range.bottom, range.top + 20_001))
      .map((row) => textOf(cellAt(sheet, row, column)))
      .filter(Boolean)
    return new Set(names).size < names.length
  }
  const looksLikeList =
    columns.length === 3 &&
    textual(second) &&
    !textual(third) &&
    repeats(first) &&
    headingOf(title(second)) !== 'remark'
  if (!looksLikeList && !(insist && columns.length >= 2)) return null
  const turned = task === first || worker === second
  return { worker: turned ? second : first, task: turned ? first : second, value: third }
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
  const parts = named.filter((column) => /first|last|given|family|surname/i.test(title(column)))
  if (parts.length === 2) return parts
  const heading = headingOf(title(range.left))
  if (heading === 'tasks') return [range.left]
  if (named.length > 0) return [named[0]]
  const further = span(range.left, range.right).find(
    (column) =>
      headingOf(title(column)) === 'workers' && isTextual(tallyColumn(sheet, range, column))
  )
  if (further !== undefined) return [further]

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
