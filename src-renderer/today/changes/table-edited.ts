import { addDays, today } from '@shared/base/calendar'
import type { ShiftView } from '@shared/ipc/tables'

/** What the edited table breaks in a published plan that may still be worked, as last night's may. */
export function comingFaults({ shift, published }: ShiftView, now = today()): string[] {
  return shift.date < addDays(now, -1) ? [] : (published?.tableEdited?.faults ?? [])
}
