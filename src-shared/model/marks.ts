// A table's own way to write a cell: 0 to 4, I L U O, Expert, ○.
import { noteOf } from '../problem/row'
import { cellOf, nameKey, type Table } from '../table/table'

export interface Mark {
  /** As it is shown and typed. A number is its plain decimal, with a point. */
  text: string
  /** Null is "cannot". */
  value: number | null
  /** What the sheet's key says of it, such as "works alone". */
  label?: string
}

/** So that a mark's position fits in a byte of `CellNotes`. */
export const MOST_MARKS = 255

/** Marks that differ only in case, spacing or emoji style are one mark. */
export function markKey(text: string): string {
  return nameKey(text.replace(/\uFE0E|\uFE0F/g, ''))
}

/** The number that a mark is written as, whatever it means. Null for a word or a sign. */
export function writtenNumber({ text }: Pick<Mark, 'text'>): number | null {
  const number = Number(text)
  return Number.isFinite(number) && String(number) === text ? number : null
}

/** Such a mark needs no note in its cells. */
export function standsForItself(mark: Mark): boolean {
  return mark.value !== null && writtenNumber(mark) === mark.value
}

/** The mark that a cell is written as, also where it means "cannot". */
export function markAt(
  { rows, marks }: Pick<Table, 'rows' | 'marks'>,
  worker: number,
  task: number
): Mark | null {
  if (!marks) return null
  const noted = noteOf(rows[worker], task, 'marks')
  if (noted) return marks[noted - 1]
  const cell = cellOf(rows[worker], task)
  return marks.find((mark) => mark.value === cell && standsForItself(mark)) ?? null
}
