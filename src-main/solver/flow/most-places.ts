// How many places can be filled, whatever they cost: a maximum flow by Dinic's method (Hopcroft and
// Karp's, when all capacities are 1), after a greedy start. O(m √n) with unit capacities.
//
// What is wanted of it is the minimum cut. Call a worker or task "reached" when an alternating path
// leads to it from a worker with capacity to spare. Every fullest plan fills the reached tasks, uses
// the other workers to the full, and uses each pair from a reached worker to another task.
import type { Problem } from '@shared/problem/problem'
import { pairCount, type Row } from '@shared/problem/row'
import { Flow, NO_LINK, sidesOf } from './flow'
import { slackOf } from './network'

export interface Reached {
  workers: boolean[]
  tasks: boolean[]
}

/** Distances from the workers with capacity to spare, or −1 where there is no path. */
interface Levels {
  workers: Int32Array
  tasks: Int32Array
  reachesRoom: boolean
}

export function minimumCut({ workers, tasks, rows, settings }: Problem): Reached {
  const capacities = workers.map((worker) => worker.capacity)
  const places = tasks.map((task) => task.places)
  const sides = sidesOf(capacities, places, settings.repeats)
  const hasOncePairs = sides.rowOnce.includes(1) && sides.columnOnce.includes(1)
  if (!hasOncePairs && pairCount(rows) === workers.length * tasks.length) {
    // Anyone can take any place, so the totals decide.
    const ample = slackOf(sides) < 0
    return { workers: workers.map(() => ample), tasks: tasks.map(() => ample) }
  }
  const flow = new Flow(sides)
  rows.forEach((row, worker) => fillGreedily(flow, worker, row.tasks))
  for (;;) {
    const levels = measureLevels(flow, rows)
    if (!levels.reachesRoom) {
      const reached = (level: number): boolean => level >= 0
      return {
        workers: Array.from(levels.workers, reached),
        tasks: Array.from(levels.tasks, reached)
      }
    }
    blockLevels(flow, rows, levels)
  }
}

function fillGreedily(flow: Flow, worker: number, tasks: Uint16Array): void {
  // Starting on the diagonal finds room at once in a full table.
  let at = worker % tasks.length
  for (let tried = 0; tried < tasks.length && flow.open[worker] > 0; tried++) {
    if (flow.room[tasks[at]] > 0) flow.take(worker, tasks[at], 0)
    if (++at === tasks.length) at = 0
  }
}

function measureLevels(flow: Flow, rows: Row[]): Levels {
  const workers = new Int32Array(flow.open.length).fill(-1)
  const tasks = new Int32Array(flow.room.length).fill(-1)
  const queue = rows.flatMap((_, worker) => (flow.open[worker] > 0 ? [worker] : []))
  for (const worker of queue) workers[worker] = 0
  let reachesRoom = false
  let unseen = tasks.length
  for (let next = 0; next < queue.length && unseen > 0; next++) {
    const worker = queue[next]
    const able = rows[worker].tasks
    for (let at = 0; at < able.length; at++) {
      const task = able[at]
      if (tasks[task] >= 0 || flow.isSaturated(worker, task)) continue
      tasks[task] = workers[worker]
      unseen--
      if (flow.room[task] > 0) reachesRoom = true
      for (let link = flow.firstLinks[task]; link !== NO_LINK; link = flow.nextLinks[link]) {
        const row = flow.linkRows[link]
        if (workers[row] >= 0) continue
        workers[row] = workers[worker] + 1
        queue.push(row)
      }
    }
  }
  return { workers, tasks, reachesRoom }
}

/** Augments along paths that climb the levels until none is left. Dead ends lose their level. */
function blockLevels(flow: Flow, rows: Row[], levels: Levels): void {
  const nextPair = new Int32Array(rows.length)
  for (let root = 0; root < rows.length; root++) {
    // The pairs in use that the path goes back along. Between them it uses new ones.
    let path: number[] = []
    while (levels.workers[root] === 0 && flow.open[root] > 0) {
      const worker = path.length > 0 ? flow.linkRows[path[path.length - 1]] : root
      const level = levels.workers[worker]
      const able = rows[worker].tasks
      let at = nextPair[worker]
      while (
        at < able.length &&
        (levels.tasks[able[at]] !== level || flow.isSaturated(worker, able[at]))
      )
        at++
      nextPair[worker] = at
      if (at === able.length) {
        levels.workers[worker] = -1
        path.pop()
      } else if (flow.room[able[at]] > 0) {
        augment(flow, root, path, able[at])
        path = []
      } else {
        let link = flow.firstLinks[able[at]]
        while (link !== NO_LINK && levels.workers[flow.linkRows[link]] !== level + 1)
          link = flow.nextLinks[link]
        if (link === NO_LINK) levels.tasks[able[at]] = -1
        else path.push(link)
      }
    }
  }
}

function augment(flow: Flow, root: number, path: number[], end: number): void {
  const workers = [root, ...path.map((link) => flow.linkRows[link])]
  const tasks = [...path.map((link) => flow.linkColumns[link]), end]
  const amount = workers.some((worker, at) => flow.isOnce(worker, tasks[at]))
    ? 1
    : Math.min(flow.open[root], flow.room[end], ...path.map((link) => flow.linkCounts[link]))
  for (const link of path) flow.release(link, amount)
  workers.forEach((worker, at) => flow.use(worker, tasks[at], 0, amount))
}
