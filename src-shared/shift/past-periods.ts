// The periods that are over when a published plan is changed.
import { matchPeriods, periodNames } from '../problem/period-match'
import { inPeriod, isOver } from '../problem/periods'
import { onDay, type Assignment, type Day, type Period } from '../problem/problem'
import type { Table } from '../table/table'

/** What even a plan made afresh must keep. Null if no period is over. */
export function pastPairs(plan: Assignment[] | null, over = 0): Assignment[] | null {
  return plan && over > 0 ? plan.filter(({ period = 0 }) => period < over) : null
}

/** Whether the plan keeps to an earlier one in the periods to come, and so was not made afresh. */
export function keepsAhead(day: Day | undefined): boolean {
  return Boolean(day?.keep && day.keep.length !== pastPairs(day.keep, day.over)?.length)
}

/** Gives the periods that are over the places and the people that they had in `published`. */
export function withPastOf(published: Table, draft: Table): Table {
  const { day } = draft
  if (!day?.periods || !day.over) return draft
  const match = matchPeriods(periodNames(published.day), periodNames(day))
  const isOut = new Set(day.absent)
  const periods = day.periods.map((period, at): Period => {
    const was = published.day?.periods ? match[at] : 0
    if (!isOver(draft, at) || was === null) return period
    const then = inPeriod(published, was)
    const wasOut = new Set(then.day?.absent)
    const wasIn = new Set(then.workers.flatMap(({ id }, worker) => (wasOut.has(worker) ? [] : id)))
    const placesThen = new Map(then.tasks.map(({ id, places }) => [id, places]))
    return {
      name: period.name,
      absent: draft.workers.flatMap(({ id }, worker) =>
        wasIn.has(id) || isOut.has(worker) ? [] : worker
      ),
      places: draft.tasks.flatMap(({ id, places }, task): Period['places'] => {
        const own = placesThen.get(id) ?? 0
        return own === places ? [] : [[task, own]]
      })
    }
  })
  return onDay(draft, { periods })
}
