// Shifts with sizes or times, in which anyone can do anything.
import { onDay } from '../problem/problem'
import { tableOf } from './tables'

/** Workers and tasks are objects from a name to its details. */
export function loadTable(workers, tasks, day = {}) {
  const [who, what] = [workers, tasks].map((heads) => Object.keys(heads))
  const table = tableOf(
    who.map(() => what.map(() => 0)),
    { workers: who, tasks: what, capacities: who.map(() => what.length) }
  )
  const detailed = (heads, details) =>
    heads.map((head) => ({ ...head, details: Object.entries(details[head.name]) }))
  return onDay(
    { ...table, workers: detailed(table.workers, workers), tasks: detailed(table.tasks, tasks) },
    day
  )
}

/** From each task's worker, or null. */
export const planOf = (...workers) =>
  workers.flatMap((worker, task) => (worker === null ? [] : { worker, task, count: 1 }))
