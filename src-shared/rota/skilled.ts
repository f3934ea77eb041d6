import { ROTA_LIMITS, type RotaProblem } from '../problem/rota/schema'
import { untilAt } from '../problem/row'
import type { Table } from '../table/table'

/** A table's people as a rota's problem has them. Someone with a capacity of 0 can do nothing. */
export function skilledWorkers(table: Table): RotaProblem['workers'] {
  const { workers, tasks, rows } = table
  return workers.map(({ name, details, capacity }, worker) => {
    const can = capacity > 0 ? [...rows[worker].tasks] : []
    const until = can.flatMap((task): [string, string][] => {
      const last = untilAt(table, worker, task)
      return last ? [[tasks[task].name, last]] : []
    })
    return {
      ...{ name, can: can.map((task) => tasks[task].name) },
      ...(details && { details }),
      ...(until.length > 0 && { until }),
      ...(capacity > 1 && { capacity: Math.min(capacity, ROTA_LIMITS.tasks) })
    }
  })
}
