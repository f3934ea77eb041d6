import type { Mark } from '../model/marks'
import type { Details } from '../problem/details'
import type { Day } from '../problem/problem'
import type { CellNotes } from '../problem/row'
import type { Archived } from './archive'
import type { TableRule } from './table-rules'

/** Whether the cells are costs, where less is better, or scores, where more is. */
export const GOALS = ['cost', 'score'] as const
export type Goal = (typeof GOALS)[number]

export const FILL_RULES = ['most', 'all', 'worthwhile'] as const
export type FillRule = (typeof FILL_RULES)[number]

export interface Settings {
  goal: Goal
  fill: FillRule
  /** Whether a worker may take several places of one task. */
  repeats: boolean
}

export const DEFAULT_SETTINGS: Settings = { goal: 'cost', fill: 'most', repeats: false }

export const LIMITS = {
  /** Workers, and likewise tasks. `Row.tasks` relies on this fitting in 16 bits. */
  side: 10_000,
  cells: 10_000_000,
  /** A capacity, or a task's places. */
  count: 1_000_000,
  /** A weight, a budget or a size. */
  amount: 1e9,
  nameLength: 500,
  /** A number of this size or more is somebody's infinity, and means "cannot". */
  infinity: 1e15
} as const

/** Ids are unique within a table and outlive renames and moves. */
export interface Worker {
  id: number
  name: string
  capacity: number
  details?: Details
}

export interface Task {
  id: number
  name: string
  places: number
  details?: Details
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

/** Everything that a plan is made from, and all that the checker needs beside plan and proof. */
export interface Inputs {
  workers: Omit<Worker, 'id'>[]
  tasks: Omit<Task, 'id'>[]
  rows: Row[]
  settings: Settings
  day?: Day
  /** `day.keep` is where people were last time, and not a published version of the shift. */
  keepsLast?: boolean
  /** `day.keep` is the plan as a move by hand left it. This changes only how the plan is worded. */
  isHeld?: boolean
}

/** How the numbers of a table looked in its sheet. The sign of money is the table's unit. */
export type NumberStyle =
  { kind: 'percent'; decimals: number } | { kind: 'money'; decimals: number; signFirst: boolean }

export interface Table extends Inputs {
  name: string
  /** What the cells count, such as "min" or "€". Only for show. */
  unit: string
  numberStyle?: NumberStyle
  marks?: Mark[]
  /** The details of each side in the order in which they are shown, also those that nobody has yet. */
  detailNames?: { workers: string[]; tasks: string[] }
  workers: Worker[]
  tasks: Task[]
  nextId: number
  /** All of them, and never empty. A plan goes by `day.rules`, which are those that are on. */
  rules?: TableRule[]
  /** The removed workers, the latest last. No plan or export knows of them. */
  archive?: Archived[]
  /** On a table as one shift sees it, that shift's date and name. */
  occasion?: string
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

/** Whether the table says only who can do what: every pair that is allowed costs 0. */
export function isTickTable({ rows }: Inputs): boolean {
  return pairCount(rows) > 0 && rows.every((row) => row.values.every((value) => value === 0))
}

/** A name on one line, with ordinary spaces and none at its ends. */
export function tidyName(text: string): string {
  return text.replace(/\s*[\n\r\t]\s*|[\u00A0\u202F]/g, ' ').trim()
}

/** Names that differ only in case, stray spaces or Unicode form are the same name. */
export function nameKey(name: string): string {
  return name.normalize('NFKC').trim().replace(/\s+/g, ' ').toLowerCase()
}

export function isAmount(value: number): boolean {
  return value >= 0 && value <= LIMITS.amount
}

export function isCount(value: number): boolean {
  return Number.isInteger(value) && value >= 0 && value <= LIMITS.count
}

/** Makes a table of inputs by giving its workers and tasks their ids. */
export function createTable(name: string, inputs: Inputs, unit = ''): Table {
  let nextId = 1
  const workers = inputs.workers.map((worker) => ({ ...worker, id: nextId++ }))
  const tasks = inputs.tasks.map((task) => ({ ...task, id: nextId++ }))
  return { name, unit, workers, tasks, rows: inputs.rows, settings: inputs.settings, nextId }
}

/** A cell times this is a cost: the smaller, the better. */
export function costSign(goal: Goal): 1 | -1 {
  return goal === 'cost' ? 1 : -1
}
