// What a cell holds beside its number: the mark that it was written as, and a last valid day.
import {
  firstPositions,
  indexOfTask,
  packRow,
  sharedStarts,
  unpackRow,
  type Inputs,
  type Row
} from '../table/table'

/** For the cells of a row that have a mark or a date, by ascending position of the task. */
export interface CellNotes {
  tasks: Uint16Array
  /**
   * One more than the mark's position in the table's `marks`, or 0. The cell's number is always the
   * mark's value. A mark that is a number and stands for itself needs no note.
   */
  marks: Uint8Array
  /** The last day on which the worker may do the task, as 20270301, or 0. */
  until: Uint32Array
}

/** A row with one entry for each task. NaN is "cannot"; the rest is as in `CellNotes`. */
export interface OpenRow {
  values: Float64Array
  marks: Uint8Array
  until: Uint32Array
}

export function blankRow(taskCount: number): OpenRow {
  return {
    values: new Float64Array(taskCount).fill(NaN),
    marks: new Uint8Array(taskCount),
    until: new Uint32Array(taskCount)
  }
}

/** `until` for notes that have no date. Such rows share this memory. */
export const noDates = sharedStarts<Uint32Array>((length) => new Uint32Array(length))

export function openRow(row: Row, taskCount: number): OpenRow {
  const open = {
    values: unpackRow(row, taskCount),
    marks: new Uint8Array(taskCount),
    until: new Uint32Array(taskCount)
  }
  const { notes } = row
  notes?.tasks.forEach((task, at) => {
    open.marks[task] = notes.marks[at]
    open.until[task] = notes.until[at]
  })
  return open
}

export function closeRow({ values, marks, until }: OpenRow): Row {
  let [count, isDated] = [0, false]
  for (let task = 0; task < values.length; task++) {
    if (marks[task] || until[task]) count++
    if (until[task]) isDated = true
  }
  if (count === 0) return packRow(values)
  const isFull = count === values.length
  const notes = {
    tasks: isFull ? firstPositions(count) : new Uint16Array(count),
    marks: new Uint8Array(count),
    until: isDated ? new Uint32Array(count) : noDates(count)
  }
  for (let task = 0, at = 0; at < count; task++) {
    if (!marks[task] && !until[task]) continue
    if (!isFull) notes.tasks[at] = task
    if (isDated) notes.until[at] = until[task]
    notes.marks[at++] = marks[task]
  }
  return { ...packRow(values), notes }
}

/** One part of a cell's note, or 0. */
export function noteOf({ notes }: Row, task: number, part: 'marks' | 'until'): number {
  return notes?.[part][indexOfTask(notes.tasks, task)] ?? 0
}

/** The last day on which the worker may do the task, as 2027-03-01, if there is one. */
export function untilAt(
  { rows }: Pick<Inputs, 'rows'>,
  worker: number,
  task: number
): string | null {
  const until = noteOf(rows[worker], task, 'until')
  return until ? dateOfNumber(until) : null
}

const dated = new WeakMap<CellNotes, boolean>()

/** Remembered, since each edit asks it of every row, and a table of marks has a note in every cell. */
export function hasDates({ notes }: Row): boolean {
  if (!notes) return false
  if (!dated.has(notes)) {
    let at = 0
    while (at < notes.until.length && notes.until[at] === 0) at++
    dated.set(notes, at < notes.until.length)
  }
  return dated.get(notes)!
}

/** 2027-03-01 as 20270301. */
export function dateNumber(date: string): number {
  return Number(date.replaceAll('-', ''))
}

export function dateOfNumber(number: number): string {
  return String(number).replace(/^(\d{4})(\d\d)/, '$1-$2-')
}
