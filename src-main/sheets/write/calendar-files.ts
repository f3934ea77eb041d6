// Calendars as iCalendar files (RFC 5545).
import type { Span } from '@shared/base/clock'
import { fileStem, nameKey } from '@shared/base/names'
import type { RotaCell } from '@shared/rota/rota'
import { zipSync } from 'fflate'
import ical, { ICalCalendarMethod, ICalEventStatus, type ICalEventData } from 'ical-generator'

export interface CalendarEvent extends RotaCell {
  /** Counts a person's shifts on one date. */
  slot: number
  uid: string
  sequence: number
  /** Null if it is cancelled. */
  shift: { summary: string; times: Span | null } | null
}

export interface Calendar {
  table: string
  worker: string
  events: CalendarEvent[]
}

/** Times are in UTC, and so need no rules for any zone. A shift without hours lasts its whole day. */
export function calendarFile({ table, events }: Calendar): string {
  const written = events.map(({ uid, sequence, date, shift }): ICalEventData => ({
    id: uid,
    sequence,
    ...(shift?.times
      ? { start: new Date(60_000 * shift.times.from), end: new Date(60_000 * shift.times.to) }
      : { start: new Date(date), allDay: true }),
    summary: shift?.summary ?? 'Cancelled: no shift',
    status: shift ? ICalEventStatus.CONFIRMED : ICalEventStatus.CANCELLED,
    description: table
  }))
  const prodId = { company: 'Shiftproof', product: 'Shiftproof' }
  return `${ical({ prodId, method: ICalCalendarMethod.PUBLISH, events: written }).toString()}\r\n`
}

/** A file for each person. */
export function calendarFolder(calendars: Calendar[]): Buffer {
  const files = new Map<string, [name: string, content: Uint8Array]>()
  for (const calendar of calendars) {
    const stem = fileStem(calendar.worker)
    let name = `${stem} shifts.ics`
    for (let number = 2; files.has(nameKey(name)); number++) name = `${stem} (${number}) shifts.ics`
    files.set(nameKey(name), [name, Buffer.from(calendarFile(calendar))])
  }
  return Buffer.from(zipSync(Object.fromEntries(files.values())))
}
