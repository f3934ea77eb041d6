// Ways to bring a task one more person in a plain shift, whatever the rules say: someone joins it,
// someone else takes over what they leave, and so on, until a person who is free.
import {
  placesIn,
  PLAIN_DAY,
  priorityOf,
  samePair,
  type Assignment,
  type Problem
} from '@shared/problem/problem'
import { cellOf } from '@shared/problem/row'
import type { Step } from '@shared/shift/shortfall'

/** How much an empty place of a task matters. At 0 it may be empty by choice. */
export function urgencyOf({ day = PLAIN_DAY, settings }: Problem, task: number): number {
  const priority = priorityOf(day, task)
  if (priority === 'must') return 3
  return settings.fill === 'worthwhile' ? 0 : priority === 'normal' ? 2 : 1
}

/**
 * The shortest chain from each person who could start one, the shortest first. With `mayStrip`,
 * someone on a task that is less urgent counts as free.
 */
export function* chainsTo(
  problem: Problem,
  plan: Assignment[],
  goal: number,
  mayStrip: boolean
): Generator<Step[]> {
  const { workers, tasks, rows, settings, day = PLAIN_DAY } = problem
  const ofWorker = workers.map((): Assignment[] => [])
  for (const pair of plan) ofWorker[pair.worker].push(pair)
  const barred = new Set(day.bars.map(({ worker, task }) => worker * tasks.length + task))
  const isDone = new Uint8Array(workers.length)
  for (const worker of day.absent) isDone[worker] = 1
  const urgency = mayStrip ? urgencyOf(problem, goal) : 0

  const chains = new Map<number, Step[]>([[goal, []]])
  for (const [to, chain] of chains) {
    for (const [worker, own] of ofWorker.entries()) {
      if (isDone[worker] || cellOf(rows[worker], to) === null) continue
      if (barred.has(worker * tasks.length + to)) continue
      if (!settings.repeats && own.some(({ task }) => task === to)) continue
      isDone[worker] = 1
      if (placesIn(own) < workers[worker].capacity) yield [...chain, { worker, to }]
      for (const busy of own) {
        if (chains.has(busy.task)) continue
        if (busy.count === 1 && day.pins.some((pin) => samePair(pin, busy))) continue
        const longer = [...chain, { worker, from: busy.task, to }]
        if (urgencyOf(problem, busy.task) < urgency) yield longer
        else chains.set(busy.task, longer)
      }
    }
  }
}

/** The plan with a chain's moves made in one period. */
export function withChain(plan: Assignment[], chain: Step[], period?: number): Assignment[] {
  const changed = [...plan]
  const add = (worker: number, task: number, count: number): void => {
    const at = changed.findIndex((one) => samePair(one, { worker, task }) && one.period === period)
    if (at >= 0) changed[at] = { ...changed[at], count: changed[at].count + count }
    else changed.push({ worker, task, count, ...(period !== undefined && { period }) })
  }
  for (const { worker, from, to } of chain) {
    add(worker, to, 1)
    if (from !== undefined) add(worker, from, -1)
  }
  return changed.filter(({ count }) => count > 0)
}
