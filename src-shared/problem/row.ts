// One worker's cells: their numbers, and beside each the mark that it was written as and a last valid day.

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
export function untilAt({ rows }: { rows: Row[] }, worker: number, task: number): string | null {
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

/**
 * The tasks that one worker can do, by ascending position, and the cell for each. A task that is
 * not listed is "cannot". Rows are never changed in place, so tables and rows can share arrays.
 */
export interface Row {
  tasks: Uint16Array
  values: Float64Array
  notes?: CellNotes
  /** Only from `onDate`: the cells that it took out. They keep their notes. */
  expired?: Pick<Row, 'tasks' | 'values'>
}

export const EMPTY_ROW: Row = { tasks: new Uint16Array(), values: new Float64Array() }

/**
 * Gives the starts of arrays that many rows share. There is one for each power of two, because the
 * bridge to the window copies the whole buffer under each row's part of it.
 */
export function sharedStarts<T extends Uint16Array | Uint32Array>(
  make: (length: number) => T
): (count: number) => T {
  const made: T[] = []
  return (count) => {
    const power = 32 - Math.clz32(count)
    return (made[power] ??= make(2 ** power)).subarray(0, count) as T
  }
}

/** The positions 0, 1, … count − 1. Full rows share this memory. */
export const firstPositions = sharedStarts<Uint16Array>((length) =>
  Uint16Array.from({ length }, (_, position) => position)
)

/** Packs one value a task, with NaN for "cannot". */
export function packRow(cells: ArrayLike<number>): Row {
  let filled = 0
  for (let task = 0; task < cells.length; task++) if (!Number.isNaN(cells[task])) filled++
  if (filled === cells.length) {
    return { tasks: firstPositions(filled), values: new Float64Array(cells) }
  }
  const row = { tasks: new Uint16Array(filled), values: new Float64Array(filled) }
  for (let task = 0, at = 0; at < filled; task++) {
    if (Number.isNaN(cells[task])) continue
    row.tasks[at] = task
    row.values[at++] = cells[task]
  }
  return row
}

export function unpackRow(row: Row, taskCount: number): Float64Array {
  const cells = new Float64Array(taskCount).fill(NaN)
  for (let at = 0; at < row.tasks.length; at++) cells[row.tasks[at]] = row.values[at]
  return cells
}

/** Where a task stands in an ascending list of positions, or −1. */
export function indexOfTask(tasks: Uint16Array, task: number): number {
  let low = 0
  let high = tasks.length
  while (low < high) {
    const middle = (low + high) >> 1
    if (tasks[middle] < task) low = middle + 1
    else high = middle
  }
  return tasks[low] === task ? low : -1
}

/** The cell of a task, or null for "cannot". */
export function cellOf(row: Row, task: number): number | null {
  const at = indexOfTask(row.tasks, task)
  return at < 0 ? null : row.values[at]
}

export function pairCount(rows: Row[]): number {
  return rows.reduce((sum, row) => sum + row.tasks.length, 0)
}

/** `until` for notes that have no date. Such rows share this memory. */
export const noDates = sharedStarts<Uint32Array>((length) => new Uint32Array(length))
