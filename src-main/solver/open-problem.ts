// What is left to decide once the day is applied: absent workers have no capacity, pinned places are
// taken out, and each cell is a whole cost with its surcharge for rotation.
import { toUnits } from '@shared/base/decimal'
import type { Day, Pair, Problem } from '@shared/problem/problem'
import type { Row } from '@shared/problem/row'
import { costOf, type Scale } from './scale'
import { keepOnly } from './usable'

export interface OpenProblem {
  problem: Problem
  scale: Scale
  /** For each worker, the tasks that they are pinned to. */
  pinned: Set<number>[]
}

/** The problem and the day are from `usableOnly`. The pins must not conflict. */
export function openProblem(
  { workers, tasks, rows, settings }: Problem,
  day: Day,
  scale: Scale
): OpenProblem {
  const byWorker = (pairs: Pair[]): Set<number>[] => {
    const sets = workers.map(() => new Set<number>())
    for (const { worker, task } of pairs) sets[worker].add(task)
    return sets
  }
  const pinned = byWorker(day.pins)
  const gone = byWorker(settings.repeats ? [] : day.pins)
  const recent = byWorker(day.recent)
  const absent = new Set(day.absent)
  const rotation = toUnits(day.rotation, scale.decimals)
  const places = tasks.map((task) => task.places)
  for (const own of pinned) for (const task of own) places[task]--

  const openRow = (row: Row, worker: number): Row => {
    const values = row.values.map((cell) => costOf(cell, scale.factor))
    if (recent[worker].size + gone[worker].size === 0) return { tasks: row.tasks, values }
    row.tasks.forEach((task, at) => recent[worker].has(task) && (values[at] += rotation))
    return keepOnly({ tasks: row.tasks, values }, (task) => !gone[worker].has(task))
  }
  return {
    pinned,
    scale: { ...scale, factor: 1, highest: scale.highest + rotation },
    problem: {
      workers: workers.map(({ name, capacity }, at) => ({
        name,
        capacity: absent.has(at) ? 0 : capacity - pinned[at].size
      })),
      tasks: tasks.map(({ name }, at) => ({ name, places: places[at] })),
      rows: rows.map(openRow),
      settings: { ...settings, goal: 'cost' }
    }
  }
}
