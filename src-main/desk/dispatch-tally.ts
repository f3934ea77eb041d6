import type { DateRange } from '@shared/base/calendar'
import type { Tally } from '@shared/ipc/history'
import { detailOf } from '@shared/problem/details'
import { isListed, KIND_DETAIL } from '@shared/shift/task-list'
import type { Table } from '@shared/table/table'
import { setImmediate } from 'node:timers/promises'
import type { RunStore } from '../store/runs'
import { pastRun } from './past-runs'

const OTHER = { id: Number.MAX_SAFE_INTEGER, name: 'Other tasks' }

/**
 * How many tasks of each kind each worker finished or still has, under their latest names. One that
 * was handed over counts in the shift that took it.
 */
export async function dispatchTally(
  store: RunStore,
  tableId: number,
  range: DateRange
): Promise<Tally> {
  const [workers, tasks] = [new Map<number, string>(), new Map<number, string>()]
  const counts = new Map<number, Map<number, number>>()
  for (const { id } of store.list(tableId, range)) {
    // A year of logs takes seconds to replay, and the window must be answered meanwhile.
    await setImmediate()
    const { start, dispatcher } = pastRun(store, id).run
    for (const { state, worker, demand } of dispatcher.jobs) {
      if (worker === null || state === 'handed over') continue
      const [who, what] = [start.table.workers[worker], kindOf(start.table, demand.task)]
      workers.set(who.id, who.name)
      tasks.set(what.id, what.name)
      const own = counts.get(who.id) ?? new Map<number, number>()
      counts.set(who.id, own.set(what.id, (own.get(what.id) ?? 0) + 1))
    }
  }
  const [workerIds, taskIds] = [workers, tasks].map((names) =>
    [...names.keys()].sort((a, b) => a - b)
  )
  const taskAt = new Map(taskIds.map((id, at) => [id, at]))
  return {
    workers: workerIds.map((id) => workers.get(id)!),
    tasks: taskIds.map((id) => tasks.get(id)!),
    counts: workerIds.map((id) =>
      [...counts.get(id)!].map(([task, count]) => [taskAt.get(task)!, count])
    )
  }
}

function kindOf({ tasks }: Table, position: number | undefined): { id: number; name: string } {
  if (position === undefined) return OTHER
  const task = tasks[position]
  if (!isListed(task.id)) return task
  const kind = detailOf(task, KIND_DETAIL)
  return tasks.find(({ name }) => name === kind) ?? OTHER
}
