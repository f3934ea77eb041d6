import { counted, listed } from '../base/names'
import { duringText, eachPeriod } from '../problem/periods'
import { samePair, type Problem } from '../problem/problem'
import { cellOf } from '../problem/row'
import { expiredPair, ranOutSentence } from '../table/expiry'

/** Why the day's pins cannot all hold, naming them. Null if they can. */
export function pinConflict(problem: Problem): string | null {
  if (!problem.day?.periods) return conflictInPeriod(problem)
  const conflicts = eachPeriod(problem).map(conflictInPeriod)
  const first = conflicts.findIndex(Boolean)
  if (first < 0 || conflicts.every(Boolean)) return conflicts[0]
  return `${conflicts[first]!.slice(0, -1)}${duringText(problem, first)}.`
}

function conflictInPeriod(problem: Problem): string | null {
  const { workers, tasks, rows, day } = problem
  if (!day) return null
  for (const pin of day.pins) {
    const [who, what] = [workers[pin.worker], tasks[pin.task]]
    const pinned = `${who.name} is pinned to ${what.name}`
    if (day.absent.includes(pin.worker)) return `${pinned}, but is out.`
    const expired = expiredPair(problem, pin)
    if (expired) return `${pinned}, but ${ranOutSentence(problem, expired)}`
    if (cellOf(rows[pin.worker], pin.task) === null) return `${pinned}, but cannot do it.`
    if (day.bars.some((bar) => samePair(bar, pin))) return `${pinned}, but is also barred from it.`

    const own = new Set(
      day.pins.filter(({ worker }) => worker === pin.worker).map(({ task }) => tasks[task].name)
    )
    if (own.size > who.capacity)
      return `${who.name} is pinned to ${listed([...own], 12)}, but has a capacity of ${who.capacity}.`
    const crew = new Set(
      day.pins.filter(({ task }) => task === pin.task).map(({ worker }) => workers[worker].name)
    )
    if (crew.size > what.places) {
      return `${listed([...crew], 12)} ${crew.size > 1 ? 'are' : 'is'} pinned to ${what.name}, which has ${counted(what.places, 'place')}.`
    }
  }
  return null
}
