// Whether those on a shift have the skills for its places, for a month of shifts at a glance. It is a
// largest matching by augmenting paths, and knows nothing of costs, pins or rules: it is no plan.
import { eachPeriod } from '../problem/periods'
import { PLAIN_DAY, type Problem } from '../problem/problem'

export interface Cover {
  /** Of the period that is shortest. Optional tasks do not count. */
  places: number
  filled: number
  /** Positions: the tasks that are left short, and all for which one more able person would fill a place. */
  short: number[]
  wanted: number[]
}

export function coverOf(problem: Problem): Cover {
  return eachPeriod(problem)
    .map(coverOfPeriod)
    .reduce((worst, one) =>
      shortBy(one) > shortBy(worst) || (shortBy(worst) === 0 && one.places > worst.places)
        ? one
        : worst
    )
}

export function shortBy({ places, filled }: Cover): number {
  return places - filled
}

function coverOfPeriod({ workers, tasks, rows, settings, day = PLAIN_DAY }: Problem): Cover {
  const absent = new Set(day.absent)
  const barred = new Set(day.bars.map(({ worker, task }) => worker * tasks.length + task))
  const able = tasks.map((): number[] => [])
  const room = workers.map(({ capacity }, at) => (absent.has(at) ? 0 : capacity))
  rows.forEach((row, worker) => {
    if (room[worker] === 0) return
    for (const task of row.tasks)
      if (!barred.has(worker * tasks.length + task)) able[task].push(worker)
  })
  const held = workers.map((): number[] => [])
  // No path from one of these reaches anyone with room, and none ever will.
  const wanted = new Set<number>()

  function fillOne(start: number): boolean {
    /** How each task was reached: this worker would leave it for that other task. */
    const reached = new Map<number, { worker: number; to: number } | null>([[start, null]])
    for (const task of reached.keys())
      for (const worker of able[task]) {
        if (!settings.repeats && held[worker].includes(task)) continue
        if (held[worker].length < room[worker]) {
          held[worker].push(task)
          for (let left = task, step; (step = reached.get(left)); left = step.to)
            held[step.worker][held[step.worker].indexOf(left)] = step.to
          return true
        }
        for (const other of held[worker])
          if (!reached.has(other) && !wanted.has(other)) reached.set(other, { worker, to: task })
      }
    for (const task of reached.keys()) wanted.add(task)
    return false
  }

  // A task that is filled stays filled, so those that many can do come last: where a nurse is doing a
  // carer's work, it is a carer who is missing.
  const [must, optional] = [new Set(day.must), new Set(day.optional)]
  const order = [...tasks.keys()]
    .filter((task) => !optional.has(task))
    .sort((a, b) => Number(must.has(b)) - Number(must.has(a)) || able[a].length - able[b].length)
  const cover: Cover = { places: 0, filled: 0, short: [], wanted: [] }
  for (const task of order) {
    let filled = 0
    while (filled < tasks[task].places && fillOne(task)) filled++
    cover.places += tasks[task].places
    cover.filled += filled
    if (filled < tasks[task].places) cover.short.push(task)
  }
  return { ...cover, wanted: [...wanted] }
}
