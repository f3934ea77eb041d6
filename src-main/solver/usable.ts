// What can be in a plan. The rest of a table must have no say in the unit, and may be of any size.
import { PLAIN_DAY, type Problem } from '@shared/problem/problem'
import { cellOf, EMPTY_ROW, type Row } from '@shared/problem/row'

/**
 * The same problem with "cannot" for every pair that is barred, or whose worker is out or has no
 * capacity, or whose task has no places, and with 0 for a surcharge that no plan can incur.
 */
export function usableOnly(problem: Problem): Problem {
  const { workers, tasks, day } = problem
  const { absent, bars } = day ?? PLAIN_DAY
  const out = new Set(absent)
  const barred = workers.map(() => new Set<number>())
  for (const { worker, task } of bars) barred[worker].add(task)
  const anyClosed = tasks.some(({ places }) => places === 0)
  const rows = problem.rows.map((row, worker): Row => {
    if (out.has(worker) || workers[worker].capacity === 0) return EMPTY_ROW
    if (!anyClosed && barred[worker].size === 0) return row
    return keepOnly(row, (task) => tasks[task].places > 0 && !barred[worker].has(task))
  })
  if (!day) return { ...problem, rows }
  const recent = day.recent.filter(({ worker, task }) => cellOf(rows[worker], task) !== null)
  const rotation = recent.length > 0 ? day.rotation : 0
  const spread = day.spread > 0 && mostPlacesOfAnyone({ ...problem, rows }) > 1 ? day.spread : 0
  return { ...problem, rows, day: { ...day, bars: [], recent, rotation, spread } }
}

export function mostPlacesOfAnyone({ workers, tasks, rows, settings }: Problem): number {
  return rows.reduce((most, row, worker) => {
    const offered = settings.repeats
      ? row.tasks.reduce((sum, task) => sum + tasks[task].places, 0)
      : row.tasks.length
    return Math.max(most, Math.min(offered, workers[worker].capacity))
  }, 0)
}

export function keepOnly({ tasks, values }: Row, stays: (task: number) => boolean): Row {
  const kept = { tasks: new Uint16Array(tasks.length), values: new Float64Array(tasks.length) }
  let size = 0
  for (let at = 0; at < tasks.length; at++) {
    if (!stays(tasks[at])) continue
    kept.tasks[size] = tasks[at]
    kept.values[size++] = values[at]
  }
  return { tasks: kept.tasks.subarray(0, size), values: kept.values.subarray(0, size) }
}
