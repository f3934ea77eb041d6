// Whether those on a shift have the skills for its places, for a month of shifts at a glance. It
// knows nothing of costs, pins or rules: it is no plan.
import { eachPeriod } from '../problem/periods'
import { PLAIN_DAY, type Problem } from '../problem/problem'
import { matched } from '../problem/rota/matching'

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
  // Those that many can do come last: where a nurse is doing a carer's work, it is a carer who is missing.
  const [must, optional] = [new Set(day.must), new Set(day.optional)]
  const order = [...tasks.keys()]
    .filter((task) => !optional.has(task))
    .sort((a, b) => Number(must.has(b)) - Number(must.has(a)) || able[a].length - able[b].length)
  const places = tasks.map((task) => task.places)
  const each = settings.repeats ? room : room.map(() => 1)
  const { filled, wanted } = matched({ able, room, each }, places, order)
  const sumOf = (counts: number[]): number => order.reduce((sum, task) => sum + counts[task], 0)
  return {
    places: sumOf(places),
    filled: sumOf(filled),
    short: order.filter((task) => filled[task] < places[task]),
    wanted
  }
}
