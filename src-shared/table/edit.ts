// Every change that a user can make to a table. An edit gives a new table that shares its untouched
// rows with the old one, which is what makes undo, storing and sending a change cheap.
import { LIMITS } from '../base/limits'
import { counted, nameKey, type Side } from '../base/names'
import { Refusal } from '../base/refusal'
import type { DetailChanges } from '../problem/details'
import type { Settings } from '../problem/problem'
import { EMPTY_ROW, type Row } from '../problem/row'
import type { Rule } from '../problem/rules/schema'
import { archiveWorkers, bringBack, changeArchive } from './archive'
import { linkDateColumn } from './date-columns'
import { moveTasks, positionsOf, reachOf, writeBlock, writeUntil, type Block } from './edit-cells'
import { changeDetail, writeDetails } from './edit-details'
import { changeMarks, type MarkChange } from './edit-marks'
import { followEdit } from './follow-names'
import { withFine, type Table, type Task, type Worker } from './table'
import { removeRule, setRule } from './table-rules'

/** A new name, capacity or number of places, or new details, for the worker or task at a position. */
export interface HeadChange {
  at: number
  name?: string
  count?: number
  details?: DetailChanges
}

export type Edit =
  /** Adds workers and tasks where it reaches past the table's end. New `marks` are set first. */
  | {
      kind: 'write'
      workers: HeadChange[]
      tasks: HeadChange[]
      block?: Block
      marks?: MarkChange[]
    }
  | { kind: 'insert'; side: Side; at: number; count: number }
  /** `among` is as in `Block`. */
  | { kind: 'remove'; side: Side; at: number; count: number; among?: number[] }
  | { kind: 'bringBack'; id: number }
  | { kind: 'until'; workers: number[]; tasks: number[]; date: string | null }
  | { kind: 'marks'; marks: MarkChange[] }
  | { kind: 'detail'; side: Side; from: string | null; to: string | null }
  /** Makes a detail of the workers the last valid day of some tasks. */
  | { kind: 'dateColumn'; detail: string; tasks: number[] }
  | { kind: 'fine'; key: string }
  /** A rule without an id is added. */
  | { kind: 'rule'; rule: Rule }
  | { kind: 'removeRule'; id: number }
  | { kind: 'settings'; name?: string; unit?: string; settings?: Partial<Settings> }

const NOUNS = { workers: 'worker', tasks: 'task' }

export function applyEdit(table: Table, edit: Edit): Table {
  switch (edit.kind) {
    case 'write': {
      const marked = edit.marks ? changeMarks(table, edit.marks) : table
      return followEdit(table, write(marked, edit.workers, edit.tasks, edit.block))
    }
    case 'insert':
      return insert(table, edit.side, Math.min(edit.at, table[edit.side].length), edit.count)
    case 'remove':
      return remove(table, edit.side, new Set(positionsOf(edit.at, edit.count, edit.among)))
    case 'bringBack':
      return bringBack(table, edit.id)
    case 'until':
      return { ...table, rows: writeUntil(table, edit.workers, edit.tasks, edit.date) }
    case 'marks':
      return changeMarks(table, edit.marks)
    case 'detail':
      return changeDetail(table, edit.side, edit.from, edit.to)
    case 'dateColumn':
      return linkDateColumn(table, edit.detail, edit.tasks)
    case 'fine':
      return withFine(table, [edit.key])
    case 'rule':
      return setRule(table, edit.rule)
    case 'removeRule':
      return removeRule(table, edit.id)
    case 'settings': {
      const { name = table.name, unit = table.unit } = edit
      if (name.trim() === '') throw new Refusal('A table needs a name.')
      const settings = { ...table.settings, ...edit.settings }
      return { ...table, name: name.trim(), unit: unit.trim(), settings }
    }
  }
}

function write(before: Table, workers: HeadChange[], tasks: HeadChange[], block?: Block): Table {
  const reach = block && reachOf(block)
  let table = grown(before, 'workers', workers, reach?.workers)
  table = grown(table, 'tasks', tasks, reach?.tasks)
  const written = { ...table, workers: [...table.workers], tasks: [...table.tasks] }
  for (const { at, name, count } of workers) {
    const old = table.workers[at]
    written.workers[at] = { ...old, name: name ?? old.name, capacity: count ?? old.capacity }
  }
  for (const { at, name, count } of tasks) {
    const old = table.tasks[at]
    written.tasks[at] = { ...old, name: name ?? old.name, places: count ?? old.places }
  }
  requireDistinctNames(written, 'workers', workers)
  requireDistinctNames(written, 'tasks', tasks)
  table = writeDetails(writeDetails(written, 'workers', workers), 'tasks', tasks)
  return block ? { ...table, rows: writeBlock(table, block) } : table
}

function grown(table: Table, side: Side, changes: HeadChange[], reached: number[] = []): Table {
  const length = table[side].length
  const end = [...changes.map(({ at }) => at), ...reached].reduce(
    (most, at) => Math.max(most, at + 1),
    0
  )
  if (end <= length) return table
  const reserved = changes.flatMap(({ name }) => name ?? [])
  return insert(table, side, length, end - length, reserved)
}

function requireDistinctNames(table: Table, side: Side, changes: HeadChange[]): void {
  if (changes.every(({ name }) => name === undefined)) return
  const seen = new Set<string>()
  for (const { name } of table[side]) {
    const key = nameKey(name)
    if (key === '') throw new Refusal(`Every ${NOUNS[side]} needs a name.`)
    if (seen.has(key)) throw new Refusal(`There is already a ${NOUNS[side]} called “${name}”.`)
    seen.add(key)
  }
}

function insert(
  table: Table,
  side: Side,
  at: number,
  count: number,
  reserved: string[] = []
): Table {
  if (table[side].length + count > LIMITS.side) {
    throw new Refusal(`A table holds at most ${counted(LIMITS.side, NOUNS[side])}.`)
  }
  const taken = new Set([...table[side].map(({ name }) => name), ...reserved].map(nameKey))
  const stem = side === 'workers' ? 'Worker' : 'Task'
  let number = table[side].length
  const added = Array.from({ length: count }, (_, index) => {
    do number++
    while (taken.has(nameKey(`${stem} ${number}`)))
    return { id: table.nextId + index, name: `${stem} ${number}` }
  })
  const longer = { ...table, nextId: table.nextId + count }
  if (side === 'workers') {
    const workers = added.map((head): Worker => ({ ...head, capacity: 1 }))
    const rows = table.rows.toSpliced(at, 0, ...added.map(() => EMPTY_ROW))
    return { ...longer, workers: table.workers.toSpliced(at, 0, ...workers), rows }
  }
  const tasks = added.map((head): Task => ({ ...head, places: 1 }))
  const moved = Int32Array.from(table.tasks, (_, task) => (task < at ? task : task + count))
  return withTasks(longer, table.tasks.toSpliced(at, 0, ...tasks), moved)
}

function remove(table: Table, side: Side, gone: Set<number>): Table {
  if (side === 'workers') return archiveWorkers(table, gone)
  let count = 0
  const moved = Int32Array.from(table.tasks, (_, task) => (gone.has(task) ? -1 : count++))
  return withTasks(
    table,
    table.tasks.filter((_, at) => !gone.has(at)),
    moved
  )
}

/** `moved` is as for `moveTasks`. */
function withTasks(table: Table, tasks: Task[], moved: Int32Array): Table {
  const move = (row: Row): Row => moveTasks(row, moved, tasks.length)
  return changeArchive({ ...table, tasks, rows: table.rows.map(move) }, ({ row }) => ({
    row: move(row)
  }))
}
