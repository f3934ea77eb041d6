// Puts a shift together with what has been published, to give what is to be solved and shown.
import { nameKey } from '@shared/base/names'
import type { ShiftView } from '@shared/ipc/tables'
import { periodNames, planInPeriods } from '@shared/problem/period-match'
import { onDay, type Assignment } from '@shared/problem/problem'
import type { Solution } from '@shared/proof/proof'
import { asOnShift } from '@shared/shift/as-on-shift'
import { openDoubts, rotaDoubts } from '@shared/shift/doubts/doubts'
import { heldPlan } from '@shared/shift/hand-move'
import { shiftTable } from '@shared/shift/make-problem'
import { pastPairs, withPastOf } from '@shared/shift/past-periods'
import { occasionOf, pairsByPosition, type ShiftSetup } from '@shared/shift/shift'
import type { Table } from '@shared/table/table'
import { publishedFaults } from '@shared/words/published-faults'
import type { Stores } from '../store/stores'
import { asPublished } from './as-published'
import { attend } from './attendance'

export interface Viewed {
  view: ShiftView
  /** What the plan is of. While `view.published.tableEdited`, that is the table as it was published. */
  problem: Table
  /** The table as it is now, as the shift sees it. */
  draft: Table
  /** The published plan, unless the shift has been changed since. */
  stored?: Solution
}

export function viewShift(
  stores: Stores,
  tableId: number,
  table: Table,
  saved: ShiftSetup
): Viewed {
  const { plans } = stores
  const published = plans.latest(tableId, saved.shift)
  const { setup, attendance, names } = attend(stores, tableId, table, saved, Boolean(published))
  const { shift } = setup
  const { rotation, lookBack } = shift.fairness
  const periods = periodNames(shift)
  const pairs = published
    ? planInPeriods(plans.pairs(published.id), periodNames(published.content.day), periods)
    : null
  const recent = rotation > 0 ? plans.recentPairs(tableId, shift, lookBack) : []
  const held = heldPlan(shift)
  const repaired = shift.replan ? pastPairs(pairs, shift.over) : pairs
  let draft = shiftTable(table, setup, { keep: repaired ?? held, recent })
  if (held && !repaired) draft = { ...draft, isHeld: true }
  if (!published && !held && shift.fairness.keepsLast)
    draft = keepingLast(draft, plans.lastPairs(tableId, shift, periods))

  const state = published && asPublished(plans, published, table, setup, draft)
  if (published && state?.kind === 'changed' && draft.day?.over)
    draft = withPastOf(plans.tablesOf(published).problem, draft)
  let problem = draft
  let stored: Solution | undefined
  let tableEdited: { faults: string[] } | null = null
  if (state && state.kind !== 'changed') {
    const { assignments, proof } = published.content
    problem = state.problem
    stored = { assignments, proof }
    if (state.kind === 'table-edited')
      tableEdited = { faults: publishedFaults(problem, assignments, draft) }
  }
  const shown = tableEdited ? draft : problem

  const occasion = `${occasionOf(shift)}, ${stored ? `version ${published!.version}` : 'draft'}`
  const idOf = new Map(table.workers.map(({ id, name }) => [nameKey(name), id]))
  const elsewhere = plans.plannedElsewhere(tableId, shift).flatMap((other): [number, string][] => {
    const id = other.workerId ?? idOf.get(nameKey(other.worker))
    return id === undefined
      ? []
      : [[id, other.table === null ? other.shift : `${other.shift} in ${other.table}`]]
  })
  const seen = asOnShift(table, { ...draft, shift })
  const doubts = [
    ...openDoubts({ table, problem: draft, seen, date: shift.date, shift, shiftNames: names }),
    ...(attendance.rota || attendance.crews ? rotaDoubts(table, shift) : [])
  ]
  const view: ShiftView = {
    ...setup,
    names,
    attendance,
    tasks: shown.tasks,
    day: shown.day,
    keepsLast: shown.keepsLast,
    isHeld: shown.isHeld,
    occasion,
    elsewhere,
    doubts,
    nextVersion: plans.nextVersion(tableId, shift),
    published:
      published && pairs
        ? {
            version: published.version,
            publishedAt: published.publishedAt,
            pairs: pairsByPosition(draft, pairs),
            lost: plans.lostPairs(tableId, published.id, draft.tasks),
            isCurrent: stored !== undefined,
            tableEdited
          }
        : null
  }
  return { view, problem: tableEdited ? problem : { ...problem, occasion }, draft, stored }
}

/** Whoever is not in has no place to keep. `last` is by id. */
function keepingLast(draft: Table, last: Assignment[]): Table {
  const absent = new Set(draft.day?.absent)
  const keep = pairsByPosition(draft, last).filter(
    ({ worker, period = 0 }) =>
      !absent.has(worker) && !draft.day?.periods?.[period].absent.includes(worker)
  )
  return keep.length > 0 ? { ...onDay(draft, { keep }), keepsLast: true } : draft
}
