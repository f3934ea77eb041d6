// The heat map, and the marks on the chosen cells.
import type { Table, Task } from '@shared/table/table'
import type { Solved } from '../app/table-state.svelte'

const SAMPLE_SIZE = 2000

/** For a cell, the share of cells that are worse. By rank, so that one 9999 does not wash out the rest. */
export function heatScale({ rows, settings }: Table): (cell: number) => number {
  const stride = Math.ceil(rows.length / 50)
  const sampled = rows.filter((_, worker) => worker % stride === 0)
  const sample = Float64Array.from(
    sampled.flatMap(({ values }) => {
      const step = Math.ceil((values.length * sampled.length) / SAMPLE_SIZE)
      return [...values.filter((_, at) => at % step === 0)]
    })
  ).sort()
  const countUnder = (isUnder: (value: number) => boolean): number => {
    let [low, high] = [0, sample.length]
    while (low < high) {
      const middle = (low + high) >> 1
      if (isUnder(sample[middle])) low = middle + 1
      else high = middle
    }
    return low
  }
  return (cell) => {
    const rank =
      (countUnder((value) => value < cell) + countUnder((value) => value <= cell)) /
      (2 * sample.length || 1)
    return settings.goal === 'score' ? rank : 1 - rank
  }
}

/** How many places of a task a worker takes, in all periods. By id, so that the marks stay put while rows move. A listed task counts for its kind. */
export function chosenCounts(
  solved: Solved | null,
  kinds = new Map<number, Task>()
): (workerId: number, taskId: number) => number {
  const counts = new Map<string, number>()
  if (solved?.plan.proven.status === 'optimal') {
    const { workers, tasks } = solved.table
    for (const { worker, task, count } of solved.plan.assignments) {
      const key = `${workers[worker].id} ${(kinds.get(tasks[task].id) ?? tasks[task]).id}`
      counts.set(key, count + (counts.get(key) ?? 0))
    }
  }
  return (workerId, taskId) => counts.get(`${workerId} ${taskId}`) ?? 0
}
