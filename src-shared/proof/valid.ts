// Whether a plan is valid, whatever its proof. Each function gives the first fault, or null.
import { doneIn, duringText, inPeriod, isOver, ofPeriod, periodPositions } from '../problem/periods'
import { PLAIN_DAY, type Assignment, type Problem } from '../problem/problem'
import { cellOf } from '../problem/row'
import { loadsOf } from '../problem/rules/load'
import { ruleFault } from '../problem/rules/rule'
import { ONE_EVEN_RULE } from '../problem/rules/schema'
import { PricedProblem } from './priced-problem'

export function dayFault({ workers, tasks, rows, day }: Problem): string | null {
  if (!day) return null
  const { periods = [], over = 0 } = day
  const timed = [...day.pins, ...(day.keep ?? [])]
  const pairs = [...timed, ...day.bars, ...day.recent]
  const places = periods.flatMap((period) => period.places)
  const inTable =
    [day.absent, periods.flatMap(({ absent }) => absent), pairs.map(({ worker }) => worker)]
      .flat()
      .every((worker) => isPosition(worker, workers)) &&
    [day.must, day.optional, places.map(([task]) => task), pairs.map(({ task }) => task)]
      .flat()
      .every((task) => isPosition(task, tasks))
  if (!inTable) return 'The day names a worker or task that is not in the table.'
  const inShift =
    day.periods?.length !== 0 &&
    (over === 0 || isPosition(over, periods)) &&
    timed.every(({ period }) => period === undefined || isPosition(period, periods))
  if (!inShift) return 'The day names a period that the shift does not have.'
  if (day.pins.some(({ worker, task }) => cellOf(rows[worker], task) === null))
    return 'A pin is on a pair that is "cannot".'
  const isSound =
    day.rotation >= 0 &&
    day.spread >= 0 &&
    (day.keep ?? []).every(({ count }) => Number.isSafeInteger(count) && count > 0)
  if (!isSound) return 'A surcharge or a kept count is out of range.'
  if ((day.rules ?? []).filter(({ kind }) => kind === 'even').length > 1) return `${ONE_EVEN_RULE}.`
  const keepsTwice = periods.some((_, period) => {
    const kept = ofPeriod(day.keep ?? [], period)
    return new Set(kept.map(({ worker, task }) => worker * tasks.length + task)).size < kept.length
  })
  return keepsTwice ? 'The plan to keep has a pair twice in one period.' : null
}

/** The day must have no fault. */
export function planFault(problem: Problem, assignments: Assignment[]): string | null {
  const { periods } = problem.day ?? PLAIN_DAY
  if (
    assignments.some(({ period }) =>
      periods ? !isPosition(period, periods) : period !== undefined
    )
  )
    return 'The plan names a period that the shift does not have, or names none.'
  for (const period of periodPositions(problem)) {
    const own = periods ? ofPeriod(assignments, period) : assignments
    const fault = isOver(problem, period)
      ? changeFault(doneIn(problem, period), own)
      : periodFault(inPeriod(problem, period), own)
    if (fault) return `${fault}${duringText(problem, period)}.`
  }
  return pastLoadFault(problem, assignments) ?? ruleFault(problem, assignments)
}

function pastLoadFault(problem: Problem, assignments: Assignment[]): string | null {
  if (!isOver(problem)) return null
  const past = assignments.filter(({ period }) => isOver(problem, period))
  const loads = (problem.day!.rules ?? []).flatMap((rule) =>
    'load' in rule ? loadsOf(rule.load, problem, past) : []
  )
  return loads.every(Number.isSafeInteger)
    ? null
    : 'A load in the periods that are over is too large to be counted exactly.'
}

function changeFault(done: Assignment[], planned: Assignment[]): string | null {
  const [before, after] = [done, planned].map((pairs) =>
    pairs
      .map(({ worker, task, count }) => `${worker} ${task} ${count}`)
      .sort()
      .join()
  )
  return before === after ? null : 'The plan changes what has already been done'
}

function periodFault(problem: Problem, assignments: Assignment[]): string | null {
  const { workers, tasks, rows } = problem
  const priced = new PricedProblem(problem, 0)
  const spare = [...priced.capacities]
  const open = tasks.map((task) => task.places)
  const seen = new Set<number>()
  for (const pair of assignments) {
    const { worker, task, count } = pair
    if (!isPosition(worker, workers) || !isPosition(task, tasks)) {
      return 'The plan names a worker or task that is not in the table'
    }
    const who = workers[worker].name
    const what = tasks[task].name
    if (!Number.isInteger(count) || count < 1) return `${who} takes ${count} places of ${what}`
    if (cellOf(rows[worker], task) === null) return `${who} cannot do ${what}`
    if (priced.factsOf(pair).barred) return `${who} is barred from ${what}`
    if ((spare[worker] -= count) < 0) {
      return priced.day.absent.includes(worker)
        ? `${who} is absent`
        : `${who} has more places than their capacity`
    }
    if ((open[task] -= count) < 0) return `${what} has more people than places`
    if (seen.has(worker * tasks.length + task) || count > priced.limit(pair))
      return `${who} is on ${what} more than once`
    seen.add(worker * tasks.length + task)
  }
  const ignored = priced.day.pins.find(
    ({ worker, task }) => !seen.has(worker * tasks.length + task)
  )
  return ignored
    ? `${workers[ignored.worker].name} is pinned to ${tasks[ignored.task].name}, but is not on it`
    : null
}

export function isPosition(position: number | undefined, list: unknown[]): boolean {
  return Number.isInteger(position) && position! >= 0 && position! < list.length
}
