// Puts a shift together with its table's rota and crews.
import type { Attendance } from '@shared/ipc/tables'
import { shiftNames, shiftNamesOf } from '@shared/rota/rota'
import { dueOn, dueOncePublished, tickChanges, withDue } from '@shared/shift/due'
import type { ShiftSetup } from '@shared/shift/shift'
import type { Table } from '@shared/table/table'
import type { Stores } from '../store/stores'

export interface Attended {
  setup: ShiftSetup
  attendance: Attendance
  /** Of all the table's shifts, those of the rota and the crews included. */
  names: string[]
}

/** With `keepsDue`, as for a published shift, a change of rota or crews is offered and not made. */
export function attend(
  { rotas, shifts }: Stores,
  tableId: number,
  table: Table,
  stored: ShiftSetup,
  keepsDue: boolean
): Attended {
  const { shift } = stored
  const [rota, crews] = [rotas.onDate(tableId, shift.date), rotas.crews(tableId)]
  const now = dueOn(table, shift, rota, crews)
  const setup = withDue(stored, keepsDue ? dueOncePublished(table, stored, now) : now)

  const rotaShifts = rota ? shiftNamesOf(rota) : []

  const attendance: Attendance = {
    crews,
    rota: rota?.workers.length ? { coversDate: rota.codes !== null, shifts: rotaShifts } : null,
    unfollowed: setup.shift.due === now ? null : tickChanges(table, setup, now)
  }
  return {
    setup,
    attendance,
    names: shiftNames([...shifts.names(tableId), shift.name], rota, crews)
  }
}
