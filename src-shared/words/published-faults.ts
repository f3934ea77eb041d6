// What an edit of the table has broken in a published plan.
import { counted } from '../base/names'
import { periodNames } from '../problem/period-match'
import { inPeriod, inPeriodsText, isOver, ofPeriod } from '../problem/periods'
import { onDay, type Assignment } from '../problem/problem'
import { cellOf } from '../problem/row'
import { breachesOf, breachSentence } from '../problem/rules/rule'
import { pairsByPosition } from '../shift/shift'
import { expiredPair, ranOutSentence } from '../table/expiry'
import type { Table } from '../table/table'

/** `then` and `now` are the table as the shift sees it, and the assignments are by position in `then`. */
export function publishedFaults(then: Table, assignments: Assignment[], now: Table): string[] {
  return [...faultsByPeriod(then, assignments, now), ...brokenRules(then, assignments, now)]
}

function faultsByPeriod(then: Table, assignments: Assignment[], now: Table): string[] {
  const names = periodNames(then.day)
  if (names.length === 0) return faultsInPeriod(then, assignments, now)
  const periodsOf = new Map<string, string[]>()
  names.forEach((name, at) => {
    if (isOver(then, at)) return
    const [before, after] = [inPeriod(then, at), inPeriod(onDay(now, { over: 0 }), at)]
    for (const fault of faultsInPeriod(before, ofPeriod(assignments, at), after))
      periodsOf.set(fault, [...(periodsOf.get(fault) ?? []), name])
  })
  return [...periodsOf].map(([fault, own]) =>
    own.length === names.length ? fault : `${fault} That is${inPeriodsText(own)}.`
  )
}

function faultsInPeriod(then: Table, assignments: Assignment[], now: Table): string[] {
  const [workerAt, taskAt] = [now.workers, now.tasks].map(
    (heads) => new Map(heads.map(({ id }, at) => [id, at]))
  )
  const absent = new Set(now.day?.absent)
  const ofPairs = assignments.flatMap((pair) => {
    const [who, what] = [then.workers[pair.worker], then.tasks[pair.task]]
    const [worker, task] = [workerAt.get(who.id), taskAt.get(what.id)]
    const planned = `${who.name} is planned on ${what.name}`
    if (worker === undefined) return `${planned}, but is no longer in the table.`
    if (task === undefined) return `${planned}, which is no longer in the table.`
    if (absent.has(worker)) return `${planned}, but no longer works this shift.`
    const expired = expiredPair(now, { worker, task })
    if (expired) return `${planned}, but ${ranOutSentence(now, expired)}`
    if (cellOf(now.rows[worker], task) === null) return `${planned}, but can no longer do it.`
    return pair.count > 1 && !now.settings.repeats
      ? `${planned} more than once, which the table no longer allows.`
      : []
  })

  const [taken, filled] = [now.workers.map(() => 0), now.tasks.map(() => 0)]
  for (const { worker, task, count } of pairsNow(then, assignments, now)) {
    taken[worker] += count
    filled[task] += count
  }
  const ofWorkers = now.workers.flatMap(({ name, capacity }, at) =>
    taken[at] > capacity
      ? `${name} has ${counted(taken[at], 'place')}, but now a capacity of ${capacity}.`
      : []
  )
  const placesThen = new Map(then.tasks.map(({ id, places }) => [id, places]))
  const ofTasks = now.tasks.flatMap(({ id, name, places }, at) =>
    filled[at] > places || places > (placesThen.get(id) ?? 0)
      ? `${name} now needs ${counted(places, 'person')}, and the plan has ${filled[at]}.`
      : []
  )
  return [...ofPairs, ...ofWorkers, ...ofTasks]
}

/** Of the whole shift, since a rule can reach across periods. */
function brokenRules(then: Table, assignments: Assignment[], now: Table): string[] {
  const plan = pairsNow(then, assignments, now)
  return (now.day?.rules ?? []).flatMap((rule) =>
    breachesOf(rule, now, plan).map((breach) => breachSentence(rule, now, breach))
  )
}

function pairsNow({ workers, tasks }: Table, plan: Assignment[], now: Table): Assignment[] {
  const byId = plan.map((one) => ({
    ...one,
    worker: workers[one.worker].id,
    task: tasks[one.task].id
  }))
  return pairsByPosition(now, byId)
}
