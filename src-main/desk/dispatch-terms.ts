// What the open shift means for dispatch: who is in, who may do what, and what is left aside.
import type { DispatchEvent } from '@shared/dispatch/events'
import { offDuring } from '@shared/problem/hours'
import { periodNames } from '@shared/problem/period-match'
import { runningPeriod, startsOf } from '@shared/problem/period-times'
import type { Pair } from '@shared/problem/problem'
import { cellOf } from '@shared/problem/row'
import { ruleSentence } from '@shared/problem/rules/rule'
import { attendanceOf } from '@shared/shift/attendance'
import { pairsByPosition } from '@shared/shift/shift'
import { barsWithKinds, kindsById, withListAndTasks } from '@shared/shift/task-list'
import { onDate } from '@shared/table/expiry'
import type { Table } from '@shared/table/table'
import { positionsIn, withHolders } from '../dispatch/carry-over'
import type { Run, RunEvent } from '../dispatch/run'
import type { Start } from '../dispatch/run-state'
import { termsOf } from '../dispatch/run-table'
import { digestOf } from '../store/snapshots'
import type { Workspace } from '../workspace/workspace'

type OpenShift = ReturnType<Workspace['now']>

export function startOf(open: OpenShift, rule: Start['rule']): Start {
  const { view, draft } = open
  const table = onDate(withListAndTasks(open.table, view.shift.list), view.shift.date)
  const tasks = positionsIn(table.tasks, draft.tasks)
  const plan = rule.usePlan ? (view.published?.pairs ?? []) : []
  const present = presentIds(open)
  const terms = {
    ...termsOf(
      table,
      plan.map((pair) => ({ ...pair, task: tasks[pair.task]! }))
    ),
    absent: table.workers.flatMap(({ id }, at) => (present.has(id) ? [] : at)),
    bars: barsIn(table, open)
  }
  return { table, terms, rule }
}

/** What a run would go on with now, or null if that is what it has. */
export function nextStart(open: OpenShift, run: Run, rule: Start['rule']): Start | null {
  const next = startOf(open, rule)
  if (gistOf(next) === gistOf(run.start)) return null
  return withHolders(next, run.start.table, run.dispatcher)
}

/** Who is in and the bars follow the shift by themselves. Whoever is no longer in the table has left. */
export function shiftEvents(open: OpenShift, { start, dispatcher }: Run): RunEvent[] {
  const present = presentIds(open)
  const moves = start.table.workers.flatMap(({ id }, worker): DispatchEvent | [] =>
    present.has(id) === (dispatcher.isIn[worker] || dispatcher.onBreak.has(worker))
      ? []
      : { kind: present.has(id) ? 'join' : 'leave', worker }
  )
  const bars = barsIn(start.table, open)
  if (JSON.stringify(bars) === JSON.stringify(start.terms.bars ?? [])) return moves
  const terms = { ...start.terms, bars }
  return [...moves, { kind: 'change', cause: 'bars', start: { ...start, terms } }]
}

/** Rules are about a whole plan, so none can be kept to one arrival at a time. */
export function notApplied({ draft, view: { shift } }: OpenShift): string[] {
  const rules = (draft.day?.rules ?? []).map((rule) => ruleSentence(rule, draft))
  return shift.outDuring.length > 0 && !startsOf(periodNames(shift))
    ? [...rules, 'Who is out for a period, because the periods are not named by times.']
    : rules
}

function presentIds({ table, view }: OpenShift): Set<number> {
  const { shift } = view
  const period = runningPeriod(periodNames(shift), shift.date, new Date())
  const absent = new Set([
    ...attendanceOf(table, view).absent,
    ...shift.outDuring.flatMap((out) => (out.period === period ? out.worker : [])),
    ...(offDuring(table.workers, periodNames(shift))[period ?? -1] ?? []).map(
      (at) => table.workers[at].id
    )
  ])
  return new Set(table.workers.flatMap(({ id }) => (absent.has(id) ? [] : id)))
}

function barsIn(runTable: Table, { table, view: { shift } }: OpenShift): Pair[] {
  if (shift.bars.length === 0) return []
  return pairsByPosition(runTable, barsWithKinds(shift.bars, kindsById(table, shift.list)))
    .filter(({ worker, task }) => cellOf(runTable.rows[worker], task) !== null)
    .sort((one, other) => one.worker - other.worker || one.task - other.task)
}

/** All that decisions depend on, but for what follows the shift by itself. */
function gistOf({ table, terms, rule, departed = 0 }: Start): string {
  const staying = <T>(items: T[]): T[] => items.slice(0, items.length - departed)
  const cells = digestOf({
    ...table,
    name: '',
    unit: '',
    rules: undefined,
    workers: staying(table.workers),
    rows: staying(table.rows),
    tasks: table.tasks.map((task) => ({ ...task, places: 0 }))
  })
  const amounts = [terms.capacities, terms.weights, terms.budgets].map(staying)
  return JSON.stringify([cells, amounts, terms.sizes, rule.policy, rule.overrun, rule.usePlan])
}
