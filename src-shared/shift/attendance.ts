// Who is in on one shift, as the rota has it.
import { dutiesOn, isIn, isOwn, type Duty } from '../rota/duties'
import type { Rota } from '../rota/rota'
import type { ShiftKey } from '../rota/shift-types'
import { isTemp } from '../table/staff'
import type { Table } from '../table/table'

/** By id. */
export interface Attendance {
  absent: Set<number>
  /** Not the shift's own people: off, or of another shift. Some may be ticked in. */
  others: Set<number>
  /** No part of the shift at all: outside their first and last day, or temps who are not on it. */
  offStaff: Set<number>
}

export function attendanceOf(
  table: Pick<Table, 'workers'>,
  { shift, rota }: { shift: ShiftKey; rota: Rota }
): Attendance {
  return attendanceBy(table, dutiesOn(table, rota, shift.date), shift.name)
}

export function attendanceBy(
  { workers }: Pick<Table, 'workers'>,
  duties: Duty[],
  shift: string
): Attendance {
  const attendance: Attendance = { absent: new Set(), others: new Set(), offStaff: new Set() }
  workers.forEach((worker, at) => {
    const duty = duties[at]
    const isAdded = duty.unticked.includes(shift) || duty.ticked.includes(shift)
    if (!isIn(duty, shift)) attendance.absent.add(worker.id)
    if (isOwn(duty, shift)) return
    const isOfTemp = worker.details !== undefined && isTemp(worker)
    if (duty.lacking === 'not-on-staff' || (isOfTemp && !isAdded))
      attendance.offStaff.add(worker.id)
    else if (!isOfTemp) attendance.others.add(worker.id)
  })
  return attendance
}
