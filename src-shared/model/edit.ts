// Every change that a user can make to a table. An edit gives a new table that shares its untouched
// rows with the old one, which is what makes undo, storing and sending a change cheap.
import { Refusal } from '../refusal'
import { counted } from '../words/lists'
import { EMPTY_ROW, LIMITS, nameKey, packRow, pairCount, unpackRow } from './table'
import type { Row, Rules, Table, Task, Worker } from './table'

export type Side = 'workers' | 'tasks'

/** A new name, or a new capacity or number of places, for the worker or task at a position. */
export interface HeadChange {
  at: number
  name?: string
  count?: number
}

/** A rectangle of cells, over which `pattern` repeats. NaN is "cannot". */
export interface Block {
  worker: number
  task: number
  height: number
  width: number
  pattern: Float64Array[]
}

export type Edit =
  /** Adds workers and tasks where it reaches past the table's end. */
  | { kind: 'write'; workers: HeadChange[]; tasks: HeadChange[]; block?: Block }
  | { kind: 'insert' | 'remove'; side: Side; at: number; count: number }
  /** Null takes the amount away. */
  | { kind: 'amounts'; field: 'weight' | 'budget' | 'size'; at: number[]; amount: number | null }
  | { kind: 'settings'; name?: string; unit?: string; rules?: Partial<Rules> }

const NOUNS = { workers: 'worker', tasks: 'task' }

export function applyEdit(table: Table, edit: Edit): Table {
  switch (edit.kind) {
    case 'write':
      return write(table, edit.workers, edit.tasks, edit.block)
    case 'insert':
      return insert(table, edit.side, Math.min(edit.at, table[edit.side].length), edit.count)
    case 'remove':
      return remove(table, edit.side, edit.at, edit.count)
    case 'amounts': {
      const side = edit.field === 'size' ? 'tasks' : 'workers'
      const chosen = new Set(edit.at)
      const heads = table[side].map((head, at) =>
        chosen.has(at) ? { ...head, [edit.field]: edit.amount ?? undefined } : head
      )
      return { ...table, [side]: heads }
    }
    case 'settings': {
      const { name = table.name, unit = table.unit } = edit
      if (name.trim() === '') throw new Refusal('A table needs a name.')
      const rules = { ...table.rules, ...edit.rules }
      return { ...table, name: name.trim(), unit: unit.trim(), rules }
    }
  }
}

function write(before: Table, workers: HeadChange[], tasks: HeadChange[], block?: Block): Table {
  let table = grown(before, 'workers', workers, block ? block.worker + block.height : 0)
  table = grown(table, 'tasks', tasks, block ? block.task + block.width : 0)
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
  return block ? { ...written, rows: writeBlock(written, block) } : written
}

function grown(table: Table, side: Side, changes: HeadChange[], blockEnd: number): Table {
  const length = table[side].length
  const end = changes.reduce((most, { at }) => Math.max(most, at + 1), blockEnd)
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

function writeBlock({ rows, tasks }: Table, block: Block): Row[] {
  const written = [...rows]
  let pairs = pairCount(rows)
  for (let down = 0; down < block.height; down++) {
    const worker = block.worker + down
    const cells = unpackRow(rows[worker], tasks.length)
    const line = block.pattern[down % block.pattern.length]
    for (let across = 0; across < block.width; across++) {
      cells[block.task + across] = line[across % line.length]
    }
    written[worker] = packRow(cells)
    pairs += written[worker].tasks.length - rows[worker].tasks.length
    if (pairs > LIMITS.cells) {
      throw new Refusal(`A table holds at most ${counted(LIMITS.cells, 'filled cell')}.`)
    }
  }
  return written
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
  const rows = table.rows.map((row) => spliceTasks(row, at, 0, count))
  return { ...longer, tasks: table.tasks.toSpliced(at, 0, ...tasks), rows }
}

function remove(table: Table, side: Side, at: number, count: number): Table {
  if (side === 'workers') {
    const rows = table.rows.toSpliced(at, count)
    return { ...table, workers: table.workers.toSpliced(at, count), rows }
  }
  const rows = table.rows.map((row) => spliceTasks(row, at, count, 0))
  return { ...table, tasks: table.tasks.toSpliced(at, count), rows }
}

/** Takes `removed` tasks out at a position, and puts `added` ones in that the worker cannot do. */
function spliceTasks(row: Row, at: number, removed: number, added: number): Row {
  const first = row.tasks.findIndex((task) => task >= at)
  if (first < 0) return row
  let rest = first
  while (row.tasks[rest] < at + removed) rest++
  const tasks = new Uint16Array(row.tasks.length - (rest - first))
  const values = new Float64Array(tasks.length)
  tasks.set(row.tasks.subarray(0, first))
  values.set(row.values.subarray(0, first))
  values.set(row.values.subarray(rest), first)
  for (let to = first; to < tasks.length; to++) {
    tasks[to] = row.tasks[to + rest - first] - removed + added
  }
  return { tasks, values }
}
