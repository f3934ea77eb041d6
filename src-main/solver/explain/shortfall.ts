// Why places stay empty. From a task with an empty place, follow each worker who could take one more
// place of it to the tasks that keep them busy, and so on. In a fullest plan that search never
// finds anyone free, so the tasks that it meets need more than their workers can give.
//
// The smallest such sets are taken out first, so that "Forklift lacks a driver" is told apart from
// "the whole shift is two people short". The shortfalls are disjoint, and add up to all that is
// missing.
import { PLAIN_DAY, samePair, type Assignment, type Problem } from '@shared/problem/problem'
import { cellOf, pairCount } from '@shared/problem/row'
import { groupAssignments } from '@shared/shift/plan'
import type { Shortfall, TooFew } from '@shared/shift/shortfall'
import { rowsByTask } from '../flow/network'
import { causesByTask } from './causes'
import { learnersFor, returnsFor } from './remedies'

/** Past this many pairs read, the number of able workers stands in for the size of a set. */
const SIZING_WORK = 20_000_000

export function findShortfalls(
  problem: Problem,
  assignments: Assignment[]
): (Shortfall & { reason: TooFew })[] {
  const { workers, tasks, rows, settings } = problem
  const { absent, must, bars, pins } = problem.day ?? PLAIN_DAY
  const grouped = groupAssignments(problem, assignments)
  const { ofWorker, ofTask, missing } = grouped
  // Under `worthwhile` an empty place is a choice, unless it must be filled.
  const unfilled = [...missing.keys()].filter(
    (task) => missing[task] > 0 && (settings.fill !== 'worthwhile' || must.includes(task))
  )
  if (unfilled.length === 0) return []
  const able = rowsByTask(rows, [...workers.keys()], [...tasks.keys()]).map((row) => row.tasks)
  for (const bar of bars) able[bar.task] = able[bar.task].filter((worker) => worker !== bar.worker)
  const canMove = (busy: Assignment): boolean =>
    busy.count > 1 || !pins.some((pin) => samePair(pin, busy))
  const movable = ofWorker.map((own) => own.filter(canMove))

  /** Which shortfall each task is in, or −1. */
  const owners = new Int32Array(tasks.length).fill(-1)
  const search = (start: number): { found: number[]; touched: Set<number> } => {
    const found = new Set([start])
    const touched = new Set<number>()
    const followed = new Uint8Array(workers.length)
    for (const task of found) {
      const onTask = new Set(settings.repeats ? [] : ofTask[task].map(({ worker }) => worker))
      for (const worker of able[task]) {
        if (followed[worker] || onTask.has(worker)) continue
        followed[worker] = 1
        for (const busy of movable[worker]) {
          if (owners[busy.task] < 0) found.add(busy.task)
          else touched.add(owners[busy.task])
        }
      }
    }
    return { found: [...found], touched }
  }

  const affordable = unfilled.length * (pairCount(rows) + workers.length) <= SIZING_WORK
  const sizes = new Map(
    unfilled.map((task) => [task, affordable ? search(task).found.length : able[task].length])
  )
  const groups: number[][] = []
  for (const start of unfilled.sort((a, b) => sizes.get(a)! - sizes.get(b)!)) {
    if (owners[start] >= 0) continue
    const { found, touched } = search(start)
    // One more task that competes for the very same people is the same shortfall.
    const joins = touched.size === 1 && found.every((task) => ofTask[task].length === 0)
    const owner = joins ? [...touched][0] : groups.push([]) - 1
    for (const task of found) {
      owners[task] = owner
      groups[owner].push(task)
    }
  }

  const causes = causesByTask(problem, grouped, { able, movable })
  const out = new Set(absent)
  return groups.map((group) => {
    const own = group.flatMap((task) => causes[task])
    const unpinned = new Set(own.flatMap(({ kind, worker }) => (kind === 'pin' ? worker : [])))
    let isRestricted = bars.some(
      ({ worker, task }) =>
        group.includes(task) && !out.has(worker) && cellOf(rows[worker], task) !== null
    )
    const working = new Set(group.flatMap((task) => ofTask[task].map(({ worker }) => worker)))
    const others = new Set<number>()
    for (const task of group) {
      for (const worker of able[task]) {
        if (working.has(worker) || out.has(worker)) continue
        if (workers[worker].capacity === 0 || unpinned.has(worker)) isRestricted = true
        else if (ofWorker[worker].length > 0) others.add(worker)
      }
    }
    const places = group.reduce((sum, task) => sum + tasks[task].places, 0)
    const empty = ascending(group).filter((task) => missing[task] > 0)
    return {
      ...{ tasks: ascending(group), empty, workers: ascending(working), places },
      ...{
        filled: group.reduce((sum, task) => sum - missing[task], places),
        periods: null,
        isFurther: false
      },
      reason: { kind: 'too-few', neededElsewhere: ascending(others), isRestricted, obstacle: null },
      remedies: [...own, ...returnsFor(problem, group), ...learnersFor(problem, grouped, empty[0])]
    }
  })
}

function ascending(positions: Iterable<number>): number[] {
  return [...positions].sort((a, b) => a - b)
}
