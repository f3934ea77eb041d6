// The edits that change rows. Each takes a cell's number, mark and date along together.
import { LIMITS } from '../base/limits'
import { counted } from '../base/names'
import { Refusal } from '../base/refusal'
import { standsForItself } from '../cells/marks'
import { blankRow, closeRow, dateNumber, openRow, pairCount, type Row } from '../problem/row'
import type { Table } from './table'

/** A rectangle of cells, over which `pattern` repeats. NaN is "cannot". */
export interface Block {
  worker: number
  task: number
  height: number
  width: number
  pattern: Float64Array[]
  /** As in `CellNotes`, in the shape of `pattern`. A cell with a mark gets that mark's value. */
  marks?: Uint8Array[]
  /** Likewise. Without it, a cell keeps its date unless it becomes "cannot". */
  until?: Uint32Array[]
  /** For a sorted or filtered view: the positions that the rectangle's rows and columns stand for. */
  among?: { workers: number[]; tasks: number[] }
}

/** The positions of the workers and of the tasks that a block reaches, in its order. */
export function reachOf(block: Block): { workers: number[]; tasks: number[] } {
  return {
    workers: positionsOf(block.worker, block.height, block.among?.workers),
    tasks: positionsOf(block.task, block.width, block.among?.tasks)
  }
}

export function positionsOf(first: number, count: number, among?: number[]): number[] {
  return among?.slice(first, first + count) ?? Array.from({ length: count }, (_, at) => first + at)
}

export function writeBlock({ rows, tasks, marks = [] }: Table, block: Block): Row[] {
  if (block.marks?.some((line) => line.some((note) => note > marks.length)))
    throw new Refusal('The marks changed in the meantime, so that was not done. Please try again.')
  const reach = reachOf(block)
  const notes = [0, ...marks.map((mark, at) => (standsForItself(mark) ? 0 : at + 1))]
  const written = [...rows]
  let pairs = pairCount(rows)
  reach.workers.forEach((worker, down) => {
    const row = openRow(rows[worker], tasks.length)
    const line = down % block.pattern.length
    reach.tasks.forEach((task, across) => {
      const at = across % block.pattern[line].length
      const note = block.marks?.[line]?.[at] ?? 0
      const value = note ? (marks[note - 1].value ?? NaN) : block.pattern[line][at]
      row.values[task] = value
      row.marks[task] = notes[note]
      row.until[task] = block.until?.[line]?.[at] ?? (Number.isNaN(value) ? 0 : row.until[task])
    })
    written[worker] = closeRow(row)
    pairs += written[worker].tasks.length - rows[worker].tasks.length
    requireRoom(pairs)
  })
  return written
}

export function requireRoom(pairs: number): void {
  if (pairs > LIMITS.cells)
    throw new Refusal(`A table holds at most ${counted(LIMITS.cells, 'filled cell')}.`)
}

/** A "cannot" gets no date. Null takes the dates away. */
export function writeUntil(
  table: Table,
  workers: number[],
  tasks: number[],
  date: string | null
): Row[] {
  const chosen = new Set(workers)
  const until = date === null ? 0 : dateNumber(date)
  return table.rows.map((old, worker) => {
    if (!chosen.has(worker)) return old
    const row = openRow(old, table.tasks.length)
    for (const task of tasks) if (!until || !Number.isNaN(row.values[task])) row.until[task] = until
    return closeRow(row)
  })
}

/** `moved` has each task's new position, or −1 for one that goes. The order stays. */
export function moveTasks(row: Row, moved: Int32Array, taskCount: number): Row {
  const stay = (tasks: Uint16Array): boolean => tasks.every((task) => moved[task] === task)
  const { notes } = row
  if (stay(row.tasks) && (!notes || stay(notes.tasks))) return row
  const open = blankRow(taskCount)
  row.tasks.forEach((task, at) => {
    if (moved[task] >= 0) open.values[moved[task]] = row.values[at]
  })
  notes?.tasks.forEach((task, at) => {
    if (moved[task] < 0) return
    open.marks[moved[task]] = notes.marks[at]
    open.until[moved[task]] = notes.until[at]
  })
  return closeRow(open)
}
