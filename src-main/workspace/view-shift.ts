// Puts a shift together with what has been published, to give what is to be solved and shown.
import { nameKey } from '@shared/base/names'
import type { ShiftView } from '@shared/ipc/tables'
import { periodNames, planInPeriods } from '@shared/problem/period-match'
import { onDay, type Assignment } from '@shared/problem/problem'
import type { Solution } from '@shared/proof/proof'
import { isFree } from '@shared/rota/duties'
import type { ShiftKey } from '@shared/rota/shift-types'
import { rangeAround, Stretch, type RotaBreach, type StandIn } from '@shared/rota/stretch'
import { asOnShift } from '@shared/shift/as-on-shift'
import { attendanceBy } from '@shared/shift/attendance'
import { openDoubts } from '@shared/shift/doubts/doubts'
import { breachesOn } from '@shared/shift/doubts/rota'
import { heldPlan } from '@shared/shift/hand-move'
import { shiftTable } from '@shared/shift/make-problem'
import { pastPairs, withPastOf } from '@shared/shift/past-periods'
import { asOfType, occasionOf, pairsByPosition, type Shift } from '@shared/shift/shift'
import type { Table } from '@shared/table/table'
import { publishedFaults } from '@shared/words/published-faults'
import type { Stores } from '../store/stores'
import { asPublished } from './as-published'

export interface Viewed {
  view: ShiftView
  /** What the plan is of. While `view.published.tableEdited`, that is the table as it was published. */
  problem: Table
  /** The table as it is now, as the shift sees it. */
  draft: Table
  /** The published plan, unless the shift has been changed since. */
  stored?: Solution
}

export function viewShift(stores: Stores, tableId: number, table: Table, saved: Shift): Viewed {
  const { plans, rotas } = stores
  const { date, name } = saved
  const published = plans.latest(tableId, saved)
  const [settings, range] = [rotas.settings(tableId), { from: date, to: date }]
  const stretch = new Stretch(
    table,
    rotas.load(tableId, rangeAround(range, settings), settings),
    range
  )
  // An undo can bring back a published shift as it was before publishing settled it.
  const shift = published ? saved : asOfType(saved, settings)
  const days = new Map([[date, stretch.rota.days.get(date) ?? new Map()]])
  const setup = { shift, rota: { settings, days } }
  const attendance = attendanceBy(table, stretch.dutiesOn(date), name)
  const { rotation, lookBack } = shift.fairness
  const periods = periodNames(shift)
  const pairs = published
    ? planInPeriods(plans.pairs(published.id), periodNames(published.content.day), periods)
    : null
  const recent = rotation > 0 ? plans.recentPairs(tableId, shift, lookBack) : []
  const held = heldPlan(shift)
  const repaired = shift.replan ? pastPairs(pairs, shift.over) : pairs
  let draft = shiftTable(table, setup, { keep: repaired ?? held, recent }, attendance)
  if (held && !repaired) draft = { ...draft, isHeld: true }
  if (!published && !held && shift.fairness.keepsLast)
    draft = keepingLast(draft, plans.lastPairs(tableId, shift, periods))

  const state = published && asPublished(plans, published, table, { shift, attendance }, draft)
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
  const hasRota = Boolean(settings.crews?.turns.length) || rotas.hasShifts(tableId)
  const doubts = openDoubts({ table, problem: draft, seen, date, shift, stretch, hasRota })
  const view: ShiftView = {
    ...setup,
    ...peopleOn(stores, tableId, stretch, shift),
    hasRota,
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

function peopleOn(
  { rotas }: Stores,
  tableId: number,
  stretch: Stretch,
  shift: ShiftKey
): Pick<ShiftView, 'standIns' | 'awayUntil' | 'breaches'> {
  const { workers } = stretch.table
  const [standIns, awayUntil] = [new Map<number, StandIn>(), new Map<number, string>()]
  stretch.dutiesOn(shift.date).forEach((duty, at) => {
    const { id } = workers[at]
    if (isFree(duty, shift.name)) standIns.set(id, stretch.standIn(at, shift))
    else if (duty.away) awayUntil.set(id, rotas.absences(tableId, id, shift.date)[0].to)
  })
  const breaches = breachesOn(stretch, shift).map(([at, breach]): [number, RotaBreach] => [
    workers[at].id,
    breach
  ])
  return { standIns, awayUntil, breaches }
}
