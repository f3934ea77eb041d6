// Some days of the rota, for the window and for its files.
import type { DateRange } from '@shared/base/calendar'
import { Refusal } from '@shared/base/refusal'
import type { ExportKind } from '@shared/ipc/files'
import { rangeAround } from '@shared/rota/stretch'
import type { RotaView } from '@shared/shift/staffing'
import type { Table } from '@shared/table/table'
import type { ExportJob } from '../sheets/write/export'
import type { Stores } from '../store/stores'
import { calendarsOf } from './calendar-events'

export function viewRota(
  { rotas, shifts, history }: Stores,
  id: number,
  { from, to }: DateRange
): RotaView {
  const [range, settings] = [{ from, to }, rotas.settings(id)]
  return {
    range,
    rota: rotas.load(id, rangeAround(range, settings), settings),
    shifts: shifts.stored(id, range),
    published: history.tasksIn(id, range)
  }
}

/** The job is null for a PDF, which the window prints itself. */
export function rotaExport(
  stores: Stores,
  id: number,
  table: Table,
  kind: ExportKind,
  source: DateRange & { worker?: number }
): { job: ExportJob | null; name: string; whenSaved?: () => void } {
  const view = viewRota(stores, id, source)
  const worker = table.workers.find(({ id }) => id === source.worker)
  const name = `${worker?.name ?? table.name} ${source.from}`
  if (kind === 'rota') return { job: { kind, table, view }, name }
  if (kind !== 'calendar' && kind !== 'calendars') return { job: null, name }

  const calendars = calendarsOf(table, view, stores.calendars.sent(id, source), worker && [worker])
  if (calendars.length === 0)
    throw new Refusal(`${worker ? `${worker.name} has no` : 'Nobody has a'} shift in those days.`)
  return {
    job: { kind, calendars },
    name,
    whenSaved: () =>
      stores.calendars.note(
        id,
        calendars.flatMap(({ events }) => events)
      )
  }
}
