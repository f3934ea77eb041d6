// Changing a table's marks. The cells that are written with a mark follow it.
import { counted, quoted } from '../base/names'
import { Refusal } from '../base/refusal'
import { markKey, MOST_MARKS, standsForItself, writtenNumber, type Mark } from '../cells/marks'
import { isTickTable } from '../problem/problem'
import { closeRow, openRow, pairCount, type Row } from '../problem/row'
import { changeArchive } from './archive'
import { requireRoom } from './edit-cells'
import type { Table } from './table'

export interface MarkChange extends Mark {
  /** Its position among the table's marks until now. A new mark has none. */
  was?: number
}

/**
 * A cell whose mark is removed keeps its number, or stays "cannot". A cell without a mark takes a
 * new one that is written as its number, or in a table of ticks the first that means "can".
 */
export function changeMarks(table: Table, changes: MarkChange[]): Table {
  requireDistinct(changes)
  const old = table.marks ?? []
  const marks = changes.map(({ text, value, label }): Mark => ({
    text,
    value,
    ...(label && { label })
  }))
  // By a cell's note, and by the number of a cell that has none: one more than the new position.
  const byNote = [0, ...old.map((_, at) => changes.findIndex(({ was }) => was === at) + 1)]
  const byNumber = new Map<number, number>()
  const hasTicks = isTickTable(table)
  changes.forEach((mark, at) => {
    const number = writtenNumber(mark)
    const isNew = mark.was === undefined || old[mark.was]?.text !== mark.text
    if (number !== null && isNew && !hasTicks) byNumber.set(number, at + 1)
  })
  if (hasTicks) byNumber.set(0, changes.findIndex(({ value }) => value === 0) + 1)
  old.forEach((mark, at) => {
    if (standsForItself(mark) && byNote[at + 1]) byNumber.set(mark.value!, byNote[at + 1])
  })

  const notes = [0, ...marks.map((mark, at) => (standsForItself(mark) ? 0 : at + 1))]
  const follow = (before: Row): Row => {
    const row = openRow(before, table.tasks.length)
    let isChanged = false
    row.values.forEach((value, task) => {
      const note = row.marks[task]
      const now = note ? byNote[note] : (byNumber.get(value) ?? 0)
      const meaning = now ? (marks[now - 1].value ?? NaN) : value
      if (notes[now] === note && Object.is(meaning, value)) return
      if (!now && !hasTicks) requireReadable(old[note - 1], marks)
      row.values[task] = meaning
      row.marks[task] = notes[now]
      isChanged = true
    })
    return isChanged ? closeRow(row) : before
  }
  const rows = table.rows.map(follow)
  requireRoom(pairCount(rows))
  const marked = { ...table, marks: marks.length > 0 ? marks : undefined, rows }
  return changeArchive(marked, ({ row }) => ({ row: follow(row) }))
}

function requireDistinct(marks: Mark[]): void {
  if (marks.length > MOST_MARKS)
    throw new Refusal(`A table holds at most ${counted(MOST_MARKS, 'mark')}.`)
  const seen = new Set<string>()
  for (const { text } of marks) {
    const key = markKey(text)
    if (key === '')
      throw new Refusal('A mark cannot be empty. An empty cell always means “cannot”.')
    if (seen.has(key)) throw new Refusal(`There is already a mark ${quoted(text)}.`)
    seen.add(key)
  }
}

/** The cells of a removed mark show its number, which must not be a mark for something else. */
function requireReadable({ text, value }: Mark, marks: Mark[]): void {
  if (value !== null && marks.some((mark) => mark.text === String(value) && mark.value !== value)) {
    throw new Refusal(
      `Without ${quoted(text)}, its cells would read ${value}, and that mark means something else. Change those cells first.`
    )
  }
}
