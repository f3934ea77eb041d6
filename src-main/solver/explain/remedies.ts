// What would fill a place of a shortfall. Every task of a shortfall can pass a worker on towards an
// empty place, so one more able worker on any of its tasks fills one.
import { PLAIN_DAY, samePair, type Problem } from '@shared/problem/problem'
import { cellOf } from '@shared/problem/row'
import type { Grouped, Remedies } from '@shared/shift/plan'

const MOST_LEARNERS = 50

export function remediesFor(
  problem: Problem,
  { ofWorker, missing }: Grouped,
  tasks: number[]
): Remedies {
  const { workers, rows } = problem
  const { absent, offStaff, bars } = problem.day ?? PLAIN_DAY
  const isBarred = (worker: number, task: number): boolean =>
    bars.some((bar) => samePair(bar, { worker, task }))
  const returns = absent.filter(
    (worker) =>
      !offStaff?.includes(worker) &&
      workers[worker].capacity > 0 &&
      tasks.some((task) => cellOf(rows[worker], task) !== null && !isBarred(worker, task))
  )
  const skill = tasks.find((task) => missing[task] > 0)!
  const learners: number[] = []
  for (let worker = 0; worker < workers.length && learners.length < MOST_LEARNERS; worker++) {
    const isFree =
      ofWorker[worker].reduce((sum, { count }) => sum + count, 0) < workers[worker].capacity
    if (
      isFree &&
      cellOf(rows[worker], skill) === null &&
      !absent.includes(worker) &&
      !isBarred(worker, skill)
    )
      learners.push(worker)
  }
  return { returns, skill, learners }
}
