// What a change of the table or of the rota brings with it, as one step that can be undone.
import { addDays, today } from '@shared/base/calendar'
import { Refusal } from '@shared/base/refusal'
import { periodNames } from '@shared/problem/period-match'
import { runningPeriod } from '@shared/problem/period-times'
import { applyRotaEdit, rangeOfEdit, type RotaEdit } from '@shared/rota/edit'
import { changesCrews, followNames, keptRange, withPastKept } from '@shared/rota/follow'
import type { Rota } from '@shared/rota/rota'
import type { ShiftType } from '@shared/rota/shift-types'
import type { Renamed } from '@shared/rota/type-edit'
import type { Edit } from '@shared/table/edit'
import type { Table } from '@shared/table/table'
import type { Stores } from '../store/stores'
import type { TableSource } from '../store/tables'
import { withRepairStart } from './as-published'
import { rotaStep, withPart, type State, type UndoStep } from './undo'
import { viewShift } from './view-shift'

/** The rota follows new names, and keeps the past of anyone who changes crew. */
export function tableStep(
  { rotas }: Stores,
  id: number,
  [old, table]: [Table, Table],
  { edit, types }: { edit?: Edit; types?: ShiftType[] } = {}
): UndoStep {
  const stored = rotas.load(id, null)
  const followed = followNames(stored.settings, old, table, edit)
  const settings = types && types !== followed.types ? { ...followed, types } : followed
  const keepsPast = changesCrews(
    { table: old, rota: stored },
    { table, rota: { ...stored, settings } }
  )
  const before = keepsPast ? rotas.load(id, keptRange(today()), stored.settings) : stored
  const after = { ...before, settings }
  const rota = keepsPast
    ? withPastKept({ table: old, rota: before }, { table, rota: after }, today())
    : after
  return withPart(rotaStep(before, rota), 'table', old, table)
}

export function rotaEditStep(stores: Stores, id: number, table: Table, edit: RotaEdit): UndoStep {
  const before = stores.rotas.load(id, rangeOfEdit(edit))
  const after = applyRotaEdit(table, before, edit)
  if (edit.kind !== 'types') return withRunningShifts(stores, id, table, before, after)

  const lost = before.settings.types.find(
    ({ name }) =>
      !edit.types.some((type) => type.name === name) && stores.shifts.isOnRecord(id, name)
  )
  if (lost)
    throw new Refusal(
      `${lost.name} has published plans or a dispatch log, which keep its name. To stop using it, untick its days.`
    )
  const back: Renamed = edit.renamed.map(([from, to]) => [to, from])
  return withPart(rotaStep(before, after), 'renamed', back, edit.renamed)
}

/** A published shift that is under way, and gets other people, is repaired from the period that is running. */
export function withRunningShifts(
  stores: Stores,
  id: number,
  table: Table,
  before: Rota,
  after: Rota
): UndoStep {
  const now = new Date()
  const running = stores.shifts
    .stored(id, { from: addDays(today(now), -1), to: today(now) })
    .filter((shift) => runningPeriod(periodNames(shift), shift.date, now) !== null)
    .filter(
      (shift) =>
        after.days.get(shift.date) !== before.days.get(shift.date) ||
        after.settings !== before.settings
    )
  const started = running.map((shift) =>
    withRepairStart(viewShift(stores, id, table, shift).view, shift, now)
  )
  return withPart(rotaStep(before, after), 'others', running, started)
}

/** In one transaction. `old` is the table as it is stored. */
export function store(
  stores: Stores,
  id: number,
  old: Table,
  state: State,
  source?: TableSource
): void {
  const { table, shift, others = [], settings, days, renamed = [] } = state
  stores.together(() => {
    if (table) stores.tables.update(id, old, table, source)
    for (const [from, to] of renamed) stores.shifts.rename(id, from, to)
    for (const one of shift ? [...others, shift] : others) stores.shifts.save(id, one)
    if (settings) stores.rotas.saveSettings(id, settings)
    if (days) stores.rotas.saveDays(id, days)
  })
}
