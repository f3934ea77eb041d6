// What was published in a range of dates.
import type { DateRange } from '@shared/base/calendar'
import { groupBy } from '@shared/base/group-by'
import type { PastPair, PlanSummary, Tally } from '@shared/ipc/history'
import type { PublishedTasks } from '@shared/shift/staffing'
import type { Table } from '@shared/table/table'
import { markOfPair } from '@shared/words/amounts'
import type { Database } from 'better-sqlite3'
import { SUMMARY_COLUMNS } from './plans'
import { loadSnapshot } from './snapshots'

export class HistoryStore {
  constructor(private readonly database: Database) {}

  /** Every version, the newest first. */
  list(tableId: number, { from, to }: DateRange): PlanSummary[] {
    return this.database
      .prepare<
        [number, string, string],
        PlanSummary & { style: string | null; unproven: number | null }
      >(
        `SELECT ${SUMMARY_COLUMNS}, (SELECT heads -> '$.numberStyle' FROM snapshots WHERE id = snapshot_id) AS style,
           content ->> '$.isUnproven' AS unproven
         FROM plans WHERE table_id = ? AND date BETWEEN ? AND ? ORDER BY date DESC, id DESC`
      )
      .all(tableId, from, to)
      .map(({ style, unproven, ...plan }) => ({
        ...plan,
        ...(style && { numberStyle: JSON.parse(style) }),
        ...(unproven && { isUnproven: true })
      }))
  }

  pastPairs(tableId: number, { from, to }: DateRange): PastPair[] {
    type Ids = Record<'snapshotId' | 'workerId' | 'taskId', number>
    let last: { id: number; written: ReturnType<typeof writtenIn> } | undefined
    return this.database
      .prepare<
        [number, string, string],
        Omit<PastPair, 'period'> & Ids & { period: string | null }
      >(
        `SELECT date, shift, period_name AS period, worker, task, count, cell, snapshot_id AS snapshotId, worker_id AS workerId, task_id AS taskId
         FROM latest_plans AS plans JOIN plan_pairs ON plan_id = plans.id
         WHERE table_id = ? AND date BETWEEN ? AND ? ORDER BY date, plans.id, plan_pairs.period, task_id, worker_id`
      )
      .all(tableId, from, to)
      .map(({ snapshotId: id, workerId, taskId, period, ...pair }) => {
        if (last?.id !== id) last = { id, written: writtenIn(loadSnapshot(this.database, id)) }
        return { ...pair, ...(period !== null && { period }), ...last.written(workerId, taskId) }
      })
  }

  /** Of the latest versions: each of a person's tasks once, in the order in which they first have it. */
  tasksIn(tableId: number, { from, to }: DateRange): PublishedTasks[] {
    const pairs = this.database
      .prepare<[number, string, string], Omit<PublishedTasks, 'tasks'> & { task: string }>(
        `SELECT date, shift, worker_id AS worker, task FROM latest_plans AS plans JOIN plan_pairs ON plan_id = plans.id
         WHERE table_id = ? AND date BETWEEN ? AND ? GROUP BY plan_id, worker_id, task_id ORDER BY min(period), task_id`
      )
      .all(tableId, from, to)
    return [
      ...groupBy(pairs, ({ date, shift, worker }) => `${date} ${worker} ${shift}`).values()
    ].map((own) => {
      const [{ date, shift, worker }] = own
      return { date, shift, worker, tasks: own.map(({ task }) => task) }
    })
  }

  /** The tasks of lists count under their kinds, since there can be hundreds and they change daily. */
  tally(tableId: number, { from, to }: DateRange): Tally {
    // Beside max(), SQLite takes the other columns from the row that has it.
    const groups = this.database
      .prepare<
        [number, string, string],
        { workerId: number; taskId: number; worker: string; task: string; shifts: number }
      >(
        `SELECT worker_id AS workerId, worker,
           iif(task_id < 0, coalesce(kind_id, ${Number.MAX_SAFE_INTEGER}), task_id) AS taskId,
           iif(task_id < 0, coalesce(kind, 'Tasks from lists'), task) AS task,
           count(DISTINCT plan_id) AS shifts, max(plan_id) AS last
         FROM latest_plans AS plans JOIN plan_pairs ON plan_id = plans.id
         WHERE table_id = ? AND date BETWEEN ? AND ? GROUP BY worker_id, taskId ORDER BY last`
      )
      .all(tableId, from, to)
    const inOrder = (named: [number, string][]): [number, string][] =>
      [...new Map(named)].sort((a, b) => a[0] - b[0])
    const workers = inOrder(groups.map(({ workerId, worker }) => [workerId, worker]))
    const tasks = inOrder(groups.map(({ taskId, task }) => [taskId, task]))
    const taskAt = new Map(tasks.map(([id], at) => [id, at]))
    const counts = new Map(workers.map(([id]): [number, [number, number][]] => [id, []]))
    for (const { workerId, taskId, shifts } of groups)
      counts.get(workerId)!.push([taskAt.get(taskId)!, shifts])
    return {
      workers: workers.map(([, name]) => name),
      tasks: tasks.map(([, name]) => name),
      counts: [...counts.values()]
    }
  }
}

/** How a table writes the cell of a worker and a task, which are given by id. */
function writtenIn(
  table: Table
): (worker: number, task: number) => Pick<PastPair, 'mark' | 'style'> {
  const [workerAt, taskAt] = [table.workers, table.tasks].map(
    (heads) => new Map(heads.map(({ id }, at) => [id, at]))
  )
  const { unit, numberStyle } = table
  return (worker, task) => {
    const mark = markOfPair(table, { worker: workerAt.get(worker)!, task: taskAt.get(task)! })
    return mark ? { mark } : numberStyle ? { style: { unit, numberStyle } } : {}
  }
}
