// A table's rota and crews. The rota is stored by date, so that a shift reads only the days around it.
import { addDays, mondayOf } from '@shared/base/calendar'
import { groupBy } from '@shared/base/group-by'
import { CrewsSchema, type Crews } from '@shared/rota/crews'
import type { DayCodes, Rota, RotaOnDate } from '@shared/rota/rota'
import type { Database } from 'better-sqlite3'
import * as v from 'valibot'

export class RotaStore {
  constructor(private readonly database: Database) {}

  /** Empty if there is none. The entries come by date, and within a date as they were given. */
  load(tableId: number): Rota {
    const entries = this.database
      .prepare<[number], { date: string; codes: string }>(
        'SELECT date, codes FROM rota_dates WHERE table_id = ? ORDER BY date'
      )
      .all(tableId)
      .flatMap(({ date, codes }) =>
        (JSON.parse(codes) as DayCodes).map(([worker, code]) => ({ worker, date, code }))
      )
    const meanings = this.json('SELECT meanings FROM rotas WHERE table_id = ?', tableId)
    const names = this.json('SELECT names FROM rotas WHERE table_id = ?', tableId)
    return { entries, meanings: meanings ?? [], names: names ?? undefined } as Rota
  }

  /** Null if there is no rota. */
  onDate(tableId: number, date: string): RotaOnDate | null {
    const rota = this.json(
      "SELECT json_object('meanings', json(meanings), 'workers', json(workers)) FROM rotas WHERE table_id = ?",
      tableId
    ) as Pick<RotaOnDate, 'meanings' | 'workers'> | null
    if (!rota) return null
    const near = this.database
      .prepare<[number, string, string, string], { date: string; codes: string }>(
        `SELECT date, codes FROM rota_dates WHERE table_id = ? AND date BETWEEN ? AND ?
         ORDER BY abs(julianday(date) - julianday(?)), date`
      )
      .all(tableId, addDays(date, -6), addDays(date, 6), date)
    const monday = mondayOf(date)
    const codesOn = (isWanted: (other: string) => boolean): DayCodes =>
      near.flatMap((day) => (isWanted(day.date) ? JSON.parse(day.codes) : []))
    // A day on which nobody has a code, such as a weekend, is covered by the days around it.
    const isCovered = near.some((day) => day.date <= date) && near.some((day) => day.date >= date)
    return {
      ...rota,
      codes: isCovered ? codesOn((other) => other === date) : null,
      nearby: () => codesOn((other) => other !== date && mondayOf(other) === monday)
    }
  }

  save(tableId: number, { entries, meanings, names }: Rota): void {
    const { database } = this
    database.transaction(() => {
      database.prepare('DELETE FROM rotas WHERE table_id = ?').run(tableId)
      if (entries.length + meanings.length === 0) return
      const workers = [...new Set(entries.map(({ worker }) => worker))]
      database
        .prepare('INSERT INTO rotas VALUES (?, ?, ?, ?)')
        .run(tableId, ...[meanings, workers, names ?? null].map((part) => JSON.stringify(part)))

      const put = database.prepare('INSERT INTO rota_dates VALUES (?, ?, ?)')
      for (const [date, own] of groupBy(entries, ({ date }) => date))
        put.run(tableId, date, JSON.stringify(own.map(({ worker, code }) => [worker, code])))
    })()
  }

  crews(tableId: number): Crews | null {
    const settings = this.json('SELECT settings FROM crews WHERE table_id = ?', tableId)
    return v.parse(v.nullable(CrewsSchema), settings)
  }

  saveCrews(tableId: number, crews: Crews | null): void {
    const { database } = this
    if (crews)
      database.prepare('REPLACE INTO crews VALUES (?, ?)').run(tableId, JSON.stringify(crews))
    else database.prepare('DELETE FROM crews WHERE table_id = ?').run(tableId)
  }

  private json(sql: string, ...values: unknown[]): unknown {
    const query = this.database.prepare<unknown[], string>(sql).pluck()
    return JSON.parse(query.get(...values) ?? 'null')
  }
}
