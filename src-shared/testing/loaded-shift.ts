import { onDay } from '../problem/problem'
import { tableOf } from './tables'

/** Workers and tasks are given by their details. Anyone can take any tasks, and later ones cost more. */
export function shiftWith(workers, tasks, ...rules) {
  const table = tableOf(
    workers.map((_, worker) => tasks.map((_, task) => 1 + worker + task)),
    { capacities: workers.map(() => 99) }
  )
  const detailed = (heads, all) =>
    heads.map((head, at) => ({ ...head, details: Object.entries(all[at]) }))
  return onDay(
    { ...table, workers: detailed(table.workers, workers), tasks: detailed(table.tasks, tasks) },
    { rules }
  )
}
