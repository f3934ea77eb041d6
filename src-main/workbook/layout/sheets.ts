// The sheets of an exported plan, and where things stand on all but the Proof sheet.
import type { Range } from '@shared/cells/address'
import { isTickTable, type Problem } from '@shared/problem/problem'
import { FIRST_CELL } from '../../sheets/write/table-rows'

export const SHEETS = {
  people: 'People by period',
  stations: 'Tasks by period',
  byTask: 'By task',
  byWorker: 'By worker',
  table: 'Table',
  /** These three have the Table sheet's rows and columns. */
  shift: 'Shift',
  recent: 'Recent',
  before: 'Before',
  rules: 'Rules',
  periods: 'Periods',
  proof: 'Proof',
  workings: 'Workings',
  record: 'Record',
  notes: 'Marks and dates',
  log: 'Dispatch'
} as const

/** On By task and By worker. */
export const PLAN_ROWS = { title: 0, headline: 1, rounding: 2, header: 3, firstPair: 4 }
/** On By task. By worker has the first two the other way round. */
export const PLAN_COLUMNS = { task: 0, worker: 1, count: 2, cell: 3 }

/** Ticks have no cost or total. Workbooks without rules are released with both, and keep them. */
export function showsCosts(problem: Problem): boolean {
  return !problem.day?.rules?.length || !isTickTable(problem)
}

export function periodColumnOf(problem: Problem): number {
  return PLAN_COLUMNS.cell + Number(showsCosts(problem))
}

/** In the lists of pins and of kept pairs that a shift with periods has. */
export const LIST_COLUMNS = { worker: 0, task: 1, period: 2, count: 3 }

/** The rows of a plan's pairs. A named range needs one even when nobody is assigned. */
export function pairRows(pairs: number): Pick<Range, 'top' | 'bottom'> {
  return { top: PLAN_ROWS.firstPair, bottom: PLAN_ROWS.firstPair + Math.max(pairs, 1) - 1 }
}

export function costsRange({ workers, tasks }: Problem): Range {
  return {
    top: FIRST_CELL,
    left: FIRST_CELL,
    bottom: FIRST_CELL + workers.length - 1,
    right: FIRST_CELL + tasks.length - 1
  }
}

/** What stands before the rows of a grid of pairs, and above its columns. */
export function edgesOf(
  costs: Range
): Record<'workers' | 'ofWorkers' | 'tasks' | 'ofTasks', Range> {
  return {
    workers: { ...costs, left: 0, right: 0 },
    ofWorkers: { ...costs, left: 1, right: 1 },
    tasks: { ...costs, top: 0, bottom: 0 },
    ofTasks: { ...costs, top: 1, bottom: 1 }
  }
}
