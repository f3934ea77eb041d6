// Whether a shift is still as it was published. Only a change to the shift itself ends that: an edit of
// the table does not, and neither does what is published or withdrawn before it.
import type { ShiftView } from '@shared/ipc/tables'
import { periodNames } from '@shared/problem/period-match'
import { runningPeriod } from '@shared/problem/period-times'
import { isRuled, onDay, type Period } from '@shared/problem/problem'
import type { Attendance } from '@shared/shift/attendance'
import { onShift } from '@shared/shift/make-problem'
import { keepsAhead } from '@shared/shift/past-periods'
import { FairnessSchema, type Shift } from '@shared/shift/shift'
import { withList } from '@shared/shift/task-list'
import { isTemp, outsideDays } from '@shared/table/staff'
import type { Table, Worker } from '@shared/table/table'
import { publishedFaults } from '@shared/words/published-faults'
import { isDeepStrictEqual } from 'node:util'
import * as v from 'valibot'
import type { PlanStore, Published } from '../store/plans'
import { digestOf } from '../store/snapshots'

export type AsPublished =
  | { kind: 'changed' }
  /** `problem` are those that the published plan was proven for. */
  | { kind: 'same' | 'table-edited'; problem: Table }

/** `draft` is `table` as the shift sees it now. */
export function asPublished(
  plans: PlanStore,
  published: Published,
  table: Table,
  on: { shift: Shift; attendance: Attendance },
  draft: Table
): AsPublished {
  const { shift } = on
  const {
    places,
    day,
    fairness,
    keepsLast,
    isHeld,
    list,
    kinds = [],
    isAsMeant
  } = published.content
  if (!isDeepStrictEqual(list, shift.list)) return { kind: 'changed' }
  // To plan afresh is no change to a version that was itself planned afresh.
  if (shift.replan && keepsAhead(day)) return { kind: 'changed' }
  if (fairness && !isSameFairness(fairness, shift.fairness)) return { kind: 'changed' }

  const past = { keep: day?.keep ?? null, recent: day?.recent ?? [], over: day?.over }
  // What is set for a period that was over at the time has no effect.
  const periodsOf = ({ day: own }: Table): Period[] | undefined =>
    own?.periods?.map((period, at) =>
      at < (past.over ?? 0) ? { ...day!.periods![at], name: period.name } : period
    )
  const matches = (problem: Table): boolean =>
    isDeepStrictEqual([problem.day, problem.tasks.map((task) => task.places)], [day, places])

  const isSameTable = published.digest === digestOf(withList(table, shift.list))
  if (isSameTable && (isAsMeant || (!isRuled({ day }) && !isRuled(draft)))) {
    const problem = { ...onDay(draft, { ...past, periods: periodsOf(draft) }), keepsLast, isHeld }
    if (matches(problem)) return { kind: 'same', problem }
  }
  if (shift.revises === published.version) return { kind: 'changed' }

  const { whole, problem } = plans.tablesOf(published)
  const seen = onShift(whole, new Map(kinds.map(([task, id]) => [task, { id }])), on, {
    keep: null,
    recent: []
  })
  // That someone has left the table, or got other days in it, is an edit of the table and not of the shift.
  const standing = (worker: Worker): string =>
    `${isTemp(worker)} ${!outsideDays(worker, shift.date)}`
  const now = new Map(table.workers.map((worker) => [worker.id, standing(worker)]))
  const gone = new Set(
    whole.workers.flatMap((worker) => (now.get(worker.id) === standing(worker) ? [] : worker.id))
  )

  const asPlanned = (part: 'absent' | 'offStaff'): number[] => {
    const [is, was] = [seen.day, day].map((one) => new Set(one?.[part]))
    return whole.workers.flatMap(({ id }, at) => ((gone.has(id) ? was : is).has(at) ? at : []))
  }
  const [absent, offStaff] = [asPlanned('absent'), asPlanned('offStaff')]
  if (
    !matches(
      onDay(seen, {
        ...past,
        absent,
        offStaff,
        periods: periodsOf(seen)
      })
    )
  )
    return { kind: 'changed' }
  // A plan of an earlier release may break a rule as it is read now.
  const stands =
    isSameTable &&
    !isAsMeant &&
    publishedFaults(problem, published.content.assignments, draft).length === 0
  return { kind: stands ? 'same' : 'table-edited', problem }
}

/**
 * Notes that a published shift was changed while its table is not as it was published. The old table
 * could not tell, since the change may be about a worker or a task that it does not have.
 */
export function withRevision(
  plans: PlanStore,
  { id, table, view }: { id: number; table: Table; view: ShiftView },
  shift: Shift
): Shift {
  const published = plans.latest(id, shift)
  if (!published) return shift
  const isSame = published.digest === digestOf(withList(table, published.content.list))
  return isSame && !view.published?.tableEdited ? shift : { ...shift, revises: published.version }
}

/**
 * The first change to a published plan starts with the period that is running, and never before the
 * one that the plan itself started with. That is stored with the change, so no plan reads the clock.
 */
export function withRepairStart(view: ShiftView, shift: Shift, now: Date): Shift {
  if (!view.published?.isCurrent) return shift
  const running = runningPeriod(periodNames(shift), shift.date, now) ?? 0
  return { ...shift, over: Math.max(running, view.day?.over ?? 0) }
}

/** A setting that was added after a plan was stored counts as its default. */
function isSameFairness(a: Shift['fairness'], b: Shift['fairness']): boolean {
  return isDeepStrictEqual(v.parse(FairnessSchema, a), v.parse(FairnessSchema, b))
}
