// Shifts for the tables of `tables.ts`.
import { onDay, type Problem } from '@shared/problem/problem'

export function withSpread(problem: Problem, spread = 1): Problem {
  return onDay(problem, { spread })
}

/** A spread with priorities, pins, someone out, and a plan to repair. The table must be full. */
export function busyShift(problem: Problem, spread = 1): Problem {
  const { workers, tasks, settings } = problem
  const pairs = Array.from({ length: Math.max(workers.length, tasks.length) }, (_, at) => ({
    worker: at % workers.length,
    task: at % tasks.length
  }))
  const share = (task: number): number =>
    Math.ceil((tasks[task].places * tasks.length) / pairs.length / 4)
  return onDay(problem, {
    spread,
    absent: [0],
    pins: pairs.slice(1, 4),
    must: [...tasks.keys()].filter((task) => task % 5 === 0),
    optional: [...tasks.keys()].filter((task) => task % 5 === 1),
    keep: pairs.map((pair) => ({ ...pair, count: settings.repeats ? share(pair.task) : 1 }))
  })
}
