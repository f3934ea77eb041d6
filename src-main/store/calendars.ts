// The events that calendar files have had.
import type { DateRange } from '@shared/base/calendar'
import type { Database } from 'better-sqlite3'
import type { CalendarEvent } from '../sheets/write/calendar-files'

export type SentEvent = Omit<CalendarEvent, 'shift'>

export class CalendarStore {
  constructor(private readonly database: Database) {}

  sent(tableId: number, { from, to }: DateRange): SentEvent[] {
    return this.database
      .prepare<[number, string, string], SentEvent>(
        'SELECT date, worker_id AS worker, slot, uid, sequence FROM calendar_events WHERE table_id = ? AND date BETWEEN ? AND ?'
      )
      .all(tableId, from, to)
  }

  note(tableId: number, events: SentEvent[]): void {
    const put = this.database.prepare('REPLACE INTO calendar_events VALUES (?, ?, ?, ?, ?, ?)')
    this.database.transaction(() => {
      for (const { date, worker, slot, uid, sequence } of events)
        put.run(tableId, date, worker, slot, uid, sequence)
    })()
  }
}
