// Hours, times and budgets that are kept, and that the plan does not go by.
import type { Span } from '../../base/clock'
import { groupBy } from '../../base/group-by'
import { amountOf, spanOf, timeOf } from '../../problem/details'
import { hasHours, hoursAmong, isWithin } from '../../problem/hours'
import { periodNames } from '../../problem/period-match'
import { periodSpans } from '../../problem/period-times'
import { isOver } from '../../problem/periods'
import { priorityOf } from '../../problem/problem'
import { timeDoubts } from '../../problem/rules/doubt'
import { sizeOf } from '../../problem/rules/load'
import { detailsUsed } from '../../problem/rules/mentions'
import { clash } from '../../problem/rules/no-overlap'
import { allRules, atWork, keyOf, type Doubt, type Given } from './doubt'

export function hourDoubts(given: Given): Doubt[] {
  const { problem, shift } = given
  const workers = atWork(given, 'workers').map((at) => problem.workers[at])
  const open = atWork(given, 'tasks')
  const rules = allRules(given)
  const periods = periodSpans(periodNames(problem.day))
  const spans = open.flatMap((at) => spanOf(problem.tasks[at]) ?? [])
  const takeSeveral = workers.some(({ capacity }) => capacity > 1)
  const doubts: Doubt[] = []

  if (periods) doubts.push(...open.flatMap((task) => timesInPeriods(given, task, periods)))
  else if (spans.length > 0 && !rules.some(({ kind }) => kind === 'no-overlap')) {
    const isLeftOut = hoursAmong(workers, spans).some(
      (own) => own && spans.some((span) => !isWithin(span, own))
    )
    const inOrder = spans.toSorted((a, b) => a.from - b.from)
    const clashes =
      inOrder.length > 1 && inOrder.some((span, at) => clash(span, inOrder.at(at - 1)!))
    if (isLeftOut || (takeSeveral && clashes))
      doubts.push({
        kind: 'unused-times',
        key: keyOf('times'),
        fix: { kind: 'add-rule', rule: { kind: 'no-overlap' } }
      })
  }

  const isRead = detailsUsed(rules, 'workers').has('from')
  if (!isRead)
    for (const why of timeDoubts(periods || spans.length > 0 ? workers : [], false))
      doubts.push({
        kind: 'unread-hours',
        why,
        key: keyOf('unread-hours', ...Object.values(why)),
        fix: { kind: 'table' }
      })
  const byHours = [
    ...groupBy(workers, (one) => [timeOf(one, 'from'), timeOf(one, 'to')].join()).values()
  ]
  const isShared = rules.some(
    (rule) =>
      ('most' in rule && rule.most === 'hours') || ('share' in rule && rule.share === 'hours')
  )
  if (!periods && spans.length === 0 && !isShared && byHours.length > 1) {
    // Those with the most usual hours are not worth naming.
    const usual = byHours.reduce((a, b) => (b.length > a.length ? b : a))
    const timed = workers.filter(hasHours)
    const unusual = timed.filter((one) => !usual.includes(one))
    const names = (unusual.length > 0 ? unusual : timed).map(({ name }) => name)
    doubts.push({
      kind: 'unused-hours',
      names,
      key: keyOf('hours', shift?.name),
      fix: { kind: 'periods' }
    })
  }

  const hasBudgets = workers.some((one) => amountOf(one, 'budget') !== undefined)
  const isSized = open.some((at) => sizeOf(problem.tasks[at]) !== undefined)
  if (hasBudgets && isSized && takeSeveral && !detailsUsed(rules, 'workers').has('budget'))
    doubts.push({
      kind: 'unused-budgets',
      key: keyOf('budgets'),
      fix: { kind: 'add-rule', rule: { kind: 'limit', load: 'size', most: 'budget' } }
    })
  return doubts
}

/** A task with times of its own is staffed in periods that lie outside them. */
function timesInPeriods({ problem, shift }: Given, task: number, periods: Span[]): Doubt[] {
  const { id, name, places } = problem.tasks[task]
  const span = spanOf(problem.tasks[task])
  if (!span) return []
  const own = problem.day!.periods!.map((period) => new Map(period.places).get(task) ?? null)
  const outside = [...periods.keys()].filter(
    (at) => (own[at] ?? places) > 0 && !isOver(problem, at) && !clash(span, periods[at])
  )
  if (outside.length === 0) return []
  const isOnward = !shift?.taskChanges.some((change) => change.task === id)
  const byPeriod = own.map((count, at) => (outside.includes(at) ? 0 : count))
  const shiftEdit = {
    kind: 'task',
    task: id,
    places,
    byPeriod,
    priority: priorityOf(problem.day!, task),
    isOnward
  } as const
  const names = outside.map((at) => problem.day!.periods![at].name)
  return [
    {
      kind: 'times-in-periods',
      task: name,
      periods: names,
      key: keyOf('task-times', name, shift?.name),
      fix: { kind: 'close-periods', shiftEdit }
    }
  ]
}
