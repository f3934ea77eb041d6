// A table's rota: its settings, and a row for each person and date of which something is stored.
import { addDays, type DateRange } from '@shared/base/calendar'
import {
  awayOf,
  NO_ROTA,
  RotaSettingsSchema,
  type Absence,
  type RotaEntry,
  type Rota,
  type RotaSettings
} from '@shared/rota/rota'
import type { Database } from 'better-sqlite3'
import * as v from 'valibot'

export class RotaStore {
  constructor(private readonly database: Database) {}

  settings(tableId: number): RotaSettings {
    const json = this.database
      .prepare<[number], string>('SELECT settings FROM rota_settings WHERE table_id = ?')
      .pluck()
      .get(tableId)
    return json === undefined ? NO_ROTA : v.parse(RotaSettingsSchema, JSON.parse(json))
  }

  /** Equal entries are one object, since a month has thousands and few that differ. */
  load(tableId: number, range: DateRange | null, settings = this.settings(tableId)): Rota {
    const days: Rota['days'] = new Map()
    const parsed = new Map<string, RotaEntry>()
    for (const [date, worker, json] of range ? this.rows(tableId, range) : []) {
      if (!parsed.has(json)) parsed.set(json, JSON.parse(json))
      if (!days.has(date)) days.set(date, new Map())
      days.get(date)!.set(worker, parsed.get(json)!)
    }
    return { settings, days }
  }

  /** Whether any shifts were imported or typed. Ticks and leave alone make no rota. */
  hasShifts(tableId: number): boolean {
    const found = this.database
      .prepare(
        `SELECT 1 FROM rota_entries WHERE table_id = ? AND instr(entry, '"shifts":["') LIMIT 1`
      )
      .get(tableId)
    return found !== undefined
  }

  /** One worker's, from a date on. */
  absences(tableId: number, worker: number, from: string): Absence[] {
    const rows = this.database
      .prepare<[number, number, string], { date: string; entry: string }>(
        `SELECT date, entry FROM rota_entries INDEXED BY rota_absences
         WHERE table_id = ? AND worker_id = ? AND date >= ? AND instr(entry, '"away":') ORDER BY date`
      )
      .all(tableId, worker, from)
    const absences: Absence[] = []
    for (const { date, entry } of rows) {
      const [away, last] = [awayOf(JSON.parse(entry)), absences.at(-1)]
      if (last && last.away === away && addDays(last.to, 1) === date) last.to = date
      else if (away) absences.push({ from: date, to: date, away })
    }
    return absences
  }

  saveSettings(tableId: number, settings: RotaSettings): void {
    this.database
      .prepare('REPLACE INTO rota_settings VALUES (?, ?)')
      .run(tableId, JSON.stringify(settings))
  }

  /** Each date gets exactly these entries. Only those that differ are written. */
  saveDays(tableId: number, days: Rota['days']): void {
    const { database } = this
    const put = database.prepare('REPLACE INTO rota_entries VALUES (?, ?, ?, ?)')
    const drop = database.prepare(
      'DELETE FROM rota_entries WHERE (table_id, date, worker_id) = (?, ?, ?)'
    )
    database.transaction(() => {
      for (const [date, entries] of days) {
        const stored = new Map(
          this.rows(tableId, { from: date, to: date }).map(([, worker, json]) => [worker, json])
        )
        for (const worker of stored.keys())
          if (!entries.has(worker)) drop.run(tableId, date, worker)
        for (const [worker, entry] of entries) {
          const json = JSON.stringify(entry)
          if (json !== stored.get(worker)) put.run(tableId, date, worker, json)
        }
      }
    })()
  }

  private rows(tableId: number, { from, to }: DateRange): Row[] {
    return this.database
      .prepare<[number, string, string], Row>(
        'SELECT date, worker_id, entry FROM rota_entries WHERE table_id = ? AND date BETWEEN ? AND ?'
      )
      .raw()
      .all(tableId, from, to)
  }
}

type Row = [date: string, worker: number, json: string]
