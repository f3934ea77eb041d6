// What would fill a place of a shortfall. Every task of a shortfall can pass a worker on towards an
// empty place, so one more able worker on any of its tasks fills one.
import { isBarred, placesIn, PLAIN_DAY, type Problem } from '@shared/problem/problem'
import { cellOf } from '@shared/problem/row'
import type { Grouped } from '@shared/shift/plan'
import type { Remedy } from '@shared/shift/shortfall'

const MOST_LEARNERS = 50

/** Those who are out, and could be called in. */
export function returnsOf({ day = PLAIN_DAY }: Problem): Remedy[] {
  return day.absent.flatMap((worker) =>
    day.offStaff?.includes(worker) ? [] : { kind: 'call', worker }
  )
}

export function returnsFor(problem: Problem, tasks: number[]): Remedy[] {
  const { workers, rows } = problem
  return returnsOf(problem).filter(
    ({ worker }) =>
      workers[worker].capacity > 0 &&
      tasks.some(
        (task) => cellOf(rows[worker], task) !== null && !isBarred(problem, { worker, task })
      )
  )
}

export function learnersFor(problem: Problem, { ofWorker }: Grouped, task: number): Remedy[] {
  const { workers, rows, day } = problem
  const learners: Remedy[] = []
  for (let worker = 0; worker < workers.length && learners.length < MOST_LEARNERS; worker++) {
    const isFree =
      placesIn(ofWorker[worker]) < workers[worker].capacity && !day?.absent.includes(worker)
    if (isFree && cellOf(rows[worker], task) === null && !isBarred(problem, { worker, task }))
      learners.push({ kind: 'train', worker, task })
  }
  return learners
}
