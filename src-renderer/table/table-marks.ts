// What kind of table its marks make it, and how they are put in words.
import { standsForItself, type Mark } from '@shared/cells/marks'
import { pairCount, type Row } from '@shared/problem/row'
import type { MarkChange } from '@shared/table/edit-marks'
import type { Table } from '@shared/table/table'
import { amountText, markText } from '@shared/words/cells'

/** How a tick that has no mark is written. */
export const CAN = 'can'

/** Whether the table says only who can do what, or has marks that will. */
export function hasOnlyTicks({ rows, marks = [] }: Table): boolean {
  const allowing = marks.filter(({ value }) => value !== null)
  return (
    allowing.every(({ value }) => value === 0) &&
    (allowing.length > 0 || pairCount(rows) > 0) &&
    rows.every(({ values }) => values.every((value) => value === 0))
  )
}

/** Not so in a table of minutes, whose marks are only a few ways to write "cannot" or "free". */
export function cellsAreMarks(table: Table): boolean {
  const { rows, marks = [] } = table
  if (marks.every(({ value }) => value === null)) return false
  const numbers = new Set(marks.filter(standsForItself).map(({ value }) => value))
  const isMarked = ({ tasks, values, notes }: Row): boolean => {
    for (let at = 0, note = 0; at < tasks.length; at++) {
      while (notes && notes.tasks[note] < tasks[at]) note++
      const isNoted = notes?.tasks[note] === tasks[at] && notes.marks[note] > 0
      if (!isNoted && !numbers.has(values[at])) return false
    }
    return true
  }
  return hasOnlyTicks(table) || rows.every(isMarked)
}

/** The marks as they are, to be changed. Ticks that have no mark get one, so that they can follow. */
export function marksToChange(table: Table): MarkChange[] {
  const marks = (table.marks ?? []).map((mark, was) => ({ ...mark, was }))
  const needsTick = hasOnlyTicks(table) && marks.every(({ value }) => value === null)
  return needsTick ? [...marks, { text: CAN, value: 0 }] : marks
}

export function meaningText(table: Table, hasTicks: boolean, value: number | null): string {
  return value === null ? 'cannot' : hasTicks && value === 0 ? CAN : amountText(table, value)
}

/** "3", "0 = cannot", "Expert = 4". */
export function markWithMeaning(table: Table, hasTicks: boolean, mark: Mark): string {
  const [text, meaning] = [markText(table, mark), meaningText(table, hasTicks, mark.value)]
  const isPlain = text === meaning
  return isPlain ? text : `${text} = ${meaning}`
}
