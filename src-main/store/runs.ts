// Dispatch runs and their logs. Entries are only ever added.
import type { DateRange } from '@shared/base/calendar'
import type { ShiftKey } from '@shared/rota/shift-types'
import { onDate, withExpired } from '@shared/table/expiry'
import type { Database } from 'better-sqlite3'
import type { Entry } from '../dispatch/run'
import type { Start } from '../dispatch/run-state'
import { loadSnapshot, saveSnapshot } from './snapshots'

export interface RunHead extends ShiftKey {
  id: number
}

interface StoredStart {
  snapshot: number
  start: string
}

export class RunStore {
  constructor(private readonly database: Database) {}

  add(tableId: number, { date, name }: ShiftKey, { table, ...start }: Start): number {
    const { database } = this
    return database.transaction(() => {
      const insert = database.prepare(
        'INSERT INTO dispatch_runs (table_id, date, shift, snapshot_id, start) VALUES (?, ?, ?, ?, ?)'
      )
      const snapshot = saveSnapshot(database, tableId, withExpired(table))
      return Number(
        insert.run(tableId, date, name, snapshot, JSON.stringify(start)).lastInsertRowid
      )
    })()
  }

  latest(tableId: number, { date, name }: ShiftKey): number | null {
    return this.database
      .prepare<[number, string, string], number | null>(
        'SELECT max(id) FROM dispatch_runs WHERE (table_id, date, shift) = (?, ?, ?)'
      )
      .pluck()
      .get(tableId, date, name)!
  }

  /** Those that have entries, the oldest first. */
  list(tableId: number, { from, to }: DateRange): RunHead[] {
    return this.database
      .prepare<[number, string, string], RunHead>(
        `SELECT id, date, shift AS name FROM dispatch_runs
         WHERE table_id = ? AND date BETWEEN ? AND ?
           AND EXISTS (SELECT 1 FROM dispatch_log WHERE run_id = id) ORDER BY date, id`
      )
      .all(tableId, from, to)
  }

  /** With each table as it was on the date of its shift. */
  load(id: number): { start: Start; entries: Entry[] } {
    const { database } = this
    const { date, ...origin } = database
      .prepare<[number], StoredStart & { date: string }>(
        'SELECT snapshot_id AS snapshot, start, date FROM dispatch_runs WHERE id = ?'
      )
      .get(id)!
    const startOf = ({ snapshot, start }: StoredStart): Start => ({
      ...JSON.parse(start),
      table: onDate(loadSnapshot(database, snapshot), date)
    })
    const entries = database
      .prepare<[number], Omit<Entry, 'event'> & StoredStart & { event: string }>(
        `SELECT at, event, worker, snapshot_id AS snapshot, start
         FROM dispatch_log LEFT JOIN dispatch_changes USING (run_id, position)
         WHERE run_id = ? ORDER BY position`
      )
      .all(id)
      .map((row): Entry => {
        const event = JSON.parse(row.event)
        if (event.kind === 'change') event.start = startOf(row)
        return { at: row.at, event, worker: row.worker }
      })
    return { start: startOf(origin), entries }
  }

  append(id: number, position: number, entries: Entry[]): void {
    const insert = this.database.prepare('INSERT INTO dispatch_log VALUES (?, ?, ?, ?, ?)')
    this.together(() => {
      entries.forEach(({ at, event, worker }, next) => {
        if (event.kind === 'change') this.addChange(id, position + next, event.start)
        insert.run(id, position + next, at, JSON.stringify({ ...event, start: undefined }), worker)
      })
    })
  }

  declined(id: number): Set<number> {
    return new Set(
      this.database
        .prepare<[number], number>('SELECT arrival FROM dispatch_declined WHERE run_id = ?')
        .pluck()
        .all(id)
    )
  }

  decline(id: number, arrival: number): void {
    this.database.prepare('INSERT OR IGNORE INTO dispatch_declined VALUES (?, ?)').run(id, arrival)
  }

  /** Makes one transaction of writes to several runs. */
  together(writes: () => void): void {
    this.database.transaction(writes)()
  }

  private addChange(id: number, position: number, { table, ...start }: Start): void {
    const { database } = this
    const tableId = database
      .prepare<[number], number>('SELECT table_id FROM dispatch_runs WHERE id = ?')
      .pluck()
      .get(id)!
    database
      .prepare('INSERT INTO dispatch_changes VALUES (?, ?, ?, ?)')
      .run(id, position, saveSnapshot(database, tableId, withExpired(table)), JSON.stringify(start))
  }
}
