import { standsForItself, type Mark } from '../cells/marks'
import type { Problem } from '../problem/problem'
import { cellOf, noteOf, type Row } from '../problem/row'
import type { Rule } from '../problem/rules/schema'

/** Ids are unique within a table and outlive renames and moves. */
export type Worker = Problem['workers'][number] & { id: number }
export type Task = Problem['tasks'][number] & { id: number }

/** How the numbers of a table looked in its sheet. The sign of money is the table's unit. */
export type NumberStyle =
  { kind: 'percent'; decimals: number } | { kind: 'money'; decimals: number; signFirst: boolean }

export interface Table extends Problem {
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
  remembered?: Remembered
  /** On a table as one shift sees it, that shift's date and name. */
  occasion?: string
}

/** Makes a table of a problem by giving its workers and tasks their ids. */
export function createTable(name: string, problem: Problem, unit = ''): Table {
  let nextId = 1
  const workers = problem.workers.map((worker) => ({ ...worker, id: nextId++ }))
  const tasks = problem.tasks.map((task) => ({ ...task, id: nextId++ }))
  return { name, unit, workers, tasks, rows: problem.rows, settings: problem.settings, nextId }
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

export interface Archived {
  worker: Worker
  row: Row
}

export type TableRule = Rule & {
  /** From the table's `nextId`, so that a shift's switch never comes to mean another rule. */
  id: number
  /** Of a rule that goes by cells: what the cells meant when it was set. No plan depends on it. */
  scale?: string
}

/** What the user has told us once, and should not be asked again. No plan depends on it. */
export interface Remembered {
  /** The keys of doubts that are fine, and of the values that rules have met. */
  fine?: string[]
  /** The workers' details that were made a task's last valid day by hand, with that task's id. */
  dateColumns?: [detail: string, task: number][]
  /** What each column of a list of tasks is, by its heading. */
  listColumns?: [heading: string, role: string][]
}

export function withRemembered(table: Table, more: Remembered): Table {
  return { ...table, remembered: { ...table.remembered, ...more } }
}

export function withFine(table: Table, keys: string[]): Table {
  if (keys.length === 0) return table
  return withRemembered(table, { fine: [...new Set([...(table.remembered?.fine ?? []), ...keys])] })
}
