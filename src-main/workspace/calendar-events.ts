// A person's shifts as the events of a calendar. An event keeps its UID whichever shift it becomes, and
// one that an earlier file had is cancelled when its shift has gone.
import { datesIn } from '@shared/base/calendar'
import { groupBy } from '@shared/base/group-by'
import { dutiesOver, isIn, type Duty } from '@shared/rota/duties'
import { workedOn } from '@shared/rota/hours'
import { typeOf, type RotaCell } from '@shared/rota/rota'
import type { RotaView } from '@shared/shift/staffing'
import type { Table, Worker } from '@shared/table/table'
import { randomUUID } from 'node:crypto'
import type { Calendar, CalendarEvent } from '../sheets/write/calendar-files'
import type { SentEvent } from '../store/calendars'

/** SEQUENCE goes by the clock as well, so that it still rises after a backup was restored. */
const FIRST_MINUTE = Date.UTC(2026, 0, 1) / 60_000

export function calendarsOf(
  table: Table,
  view: RotaView,
  sent: SentEvent[],
  workers = table.workers
): Calendar[] {
  const { range, rota, published } = view
  const keyOf = ({ worker, date }: RotaCell): string => `${worker} ${date}`
  const [earlier, tasks] = [groupBy(sent, keyOf), groupBy(published, keyOf)]
  const minute = Math.max(0, Math.floor(Date.now() / 60_000 - FIRST_MINUTE))
  const dates = datesIn(range)
  const duties = dutiesOver({ workers }, rota, dates)

  const eventsOn = (worker: Worker, date: string, works: string[]): CalendarEvent[] => {
    const cell = { worker: worker.id, date }
    const [old = [], own = []] = [earlier.get(keyOf(cell)), tasks.get(keyOf(cell))]
    const shifts = works.map((name) => {
      const planned = own.find(({ shift }) => shift === name)
      const { times } = workedOn(typeOf(rota.settings, name), date, worker)
      return { summary: planned ? `${name}: ${planned.tasks.join(', ')}` : name, times }
    })
    return Array.from({ length: Math.max(shifts.length, old.length) }, (_, slot) => {
      const was = old.find((one) => one.slot === slot)
      const sequence = Math.max(minute, (was?.sequence ?? -1) + 1)
      return { ...cell, slot, uid: was?.uid ?? randomUUID(), sequence, shift: shifts[slot] ?? null }
    })
  }
  // Without a rota, a published plan is all that says who works.
  const worksOf = (worker: Worker, date: string, duty: Duty): string[] => {
    const planned = (tasks.get(keyOf({ worker: worker.id, date })) ?? []).map(({ shift }) => shift)
    return [...new Set([...duty.works, ...planned.filter((shift) => isIn(duty, shift))])]
  }
  return workers.flatMap((worker, at) => {
    const events = dates.flatMap((date, day) =>
      eventsOn(worker, date, worksOf(worker, date, duties[day][at]))
    )
    return events.length > 0 ? { table: table.name, worker: worker.name, events } : []
  })
}
