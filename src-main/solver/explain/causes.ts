// Which pin, bar, zero capacity or expiry keeps a place empty. Lifting one adds a single step to the
// ways in which people can be passed along. It fills a place exactly if a spare person can get to the
// start of that step, and its end leads on to an empty place. Someone on a task of lower priority
// than that place counts as spare.
import { placesIn, PLAIN_DAY, type Pair, type Problem } from '@shared/problem/problem'
import { cellOf } from '@shared/problem/row'
import type { Grouped } from '@shared/shift/plan'
import type { Cause } from '@shared/shift/shortfall'
import { expiredPairs } from '@shared/table/expiry'
import { urgencyOf } from './chains'

/** How people can be passed along in a plan. */
export interface Ways {
  /** For each task, those who can do it and are not barred from it. */
  able: Uint16Array[]
  /** For each worker, the tasks that no pin keeps them on. */
  movable: Pair[][]
}

/** For each task, what alone would bring it one more person, and so fill an empty place. */
export function causesByTask(problem: Problem, grouped: Grouped, ways: Ways): Cause[][] {
  const { workers, tasks, rows, settings } = problem
  const day = problem.day ?? PLAIN_DAY
  const found = tasks.map((): Cause[] => [])
  const absent = new Set(day.absent)
  const expired = expiredPairs(problem)
  const idle = [...workers.keys()].filter((at) => workers[at].capacity === 0 && !absent.has(at))
  if (day.pins.length + day.bars.length + expired.length + idle.length === 0) return found

  const keyOf = ({ worker, task }: Pair): number => worker * tasks.length + task
  const barred = new Set(day.bars.map(keyOf))
  const full = new Set(settings.repeats ? [] : grouped.ofWorker.flat().map(keyOf))
  const canJoin = (pair: Pair): boolean => !barred.has(keyOf(pair)) && !full.has(keyOf(pair))
  const levels = tasks.map((_, task) => urgencyOf(problem, task))
  const empty = [...tasks.keys()].filter((task) => grouped.missing[task] > 0 && levels[task] > 0)

  const named = new Set<string>()
  for (const level of [3, 2, 1]) {
    const goals = empty.filter((task) => levels[task] === level)
    if (goals.length === 0) continue
    const short = tasksLeadingTo(goals, ways, canJoin)
    const lower = [...tasks.keys()].filter((task) => levels[task] < level)
    const spare = spareFrom(problem, grouped, ways, lower, canJoin)
    const name = (task: number | undefined, cause: Cause): void => {
      const key = JSON.stringify(cause)
      if (task === undefined || !short.has(task) || named.has(key)) return
      named.add(key)
      found[task].push(cause)
    }
    const shortTaskFor = (worker: number): number | undefined => {
      const own = rows[worker].tasks.filter((task) => short.has(task) && canJoin({ worker, task }))
      return own.find((task) => grouped.missing[task] > 0) ?? own[0]
    }
    for (const { worker, task } of day.bars) {
      if (spare.workers.has(worker) && cellOf(rows[worker], task) !== null)
        name(task, { kind: 'bar', worker, task })
    }
    for (const { worker, task } of day.pins)
      if (spare.tasks.has(task)) name(shortTaskFor(worker), { kind: 'pin', worker, task })
    for (const worker of idle) name(shortTaskFor(worker), { kind: 'capacity', worker })
    for (const pair of expired) {
      if (spare.workers.has(pair.worker) && !barred.has(keyOf(pair)))
        name(pair.task, { kind: 'expiry', ...pair })
    }
  }
  return found
}

/** The tasks on which one more person lets someone move on to one of the goals. */
function tasksLeadingTo(
  goals: number[],
  { able, movable }: Ways,
  canJoin: (pair: Pair) => boolean
): Set<number> {
  const short = new Set(goals)
  const followed = new Uint8Array(movable.length)
  for (const task of short) {
    for (const worker of able[task]) {
      if (followed[worker] || !canJoin({ worker, task })) continue
      followed[worker] = 1
      for (const busy of movable[worker]) short.add(busy.task)
    }
  }
  return short
}

/** The workers who could take one more place, and the tasks that could do with one person fewer. */
function spareFrom(
  { workers, rows, day }: Problem,
  { ofWorker, ofTask }: Grouped,
  { movable }: Ways,
  lower: number[],
  canJoin: (pair: Pair) => boolean
): { workers: Set<number>; tasks: Set<number> } {
  const spare = { workers: new Set<number>(), tasks: new Set<number>() }
  const absent = new Set(day?.absent)
  workers.forEach(({ capacity }, worker) => {
    const taken = placesIn(ofWorker[worker])
    if (taken < capacity && !absent.has(worker)) spare.workers.add(worker)
  })
  const relieve = (task: number): void => {
    spare.tasks.add(task)
    for (const pair of ofTask[task])
      if (movable[pair.worker].includes(pair)) spare.workers.add(pair.worker)
  }
  lower.forEach(relieve)
  for (const worker of spare.workers) {
    for (const task of rows[worker].tasks)
      if (!spare.tasks.has(task) && canJoin({ worker, task })) relieve(task)
  }
  return spare
}
