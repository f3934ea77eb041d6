import type { DateRange } from '@shared/base/calendar'
import { USUAL_SHIFTS } from '@shared/rota/shift-types'
import { newShift, ShiftSchema, type Shift } from '@shared/shift/shift'
import type { Database } from 'better-sqlite3'
import * as v from 'valibot'
import { ifWritable } from './storage-errors'

export class ShiftStore {
  constructor(private readonly database: Database) {}

  /** Unless it has settled its fairness, it takes that of the last shift that did. */
  load(tableId: number, date: string, name: string): Shift {
    const [shift = newShift(date, name)] = this.where('date = ? AND name = ?', tableId, date, name)
    if (shift.settled.includes('fairness')) return shift
    const [earlier = newShift(date, name)] = this.where(
      `date <= ? AND 'fairness' IN (SELECT value FROM json_each(settings, '$.settled'))
       ORDER BY date DESC, rowid DESC LIMIT 1`,
      tableId,
      date
    )
    return { ...shift, fairness: earlier.fairness }
  }

  /** Those that have been changed or published. */
  stored(tableId: number, { from, to }: DateRange): Shift[] {
    return this.where('date BETWEEN ? AND ?', tableId, from, to)
  }

  save(tableId: number, shift: Shift): void {
    this.database
      .prepare('REPLACE INTO shifts VALUES (?, ?, ?, ?)')
      .run(tableId, shift.date, shift.name, JSON.stringify(shift))
  }

  rename(tableId: number, from: string, to: string): void {
    this.database
      .prepare(
        `UPDATE OR REPLACE shifts SET name = :to, settings = json_set(settings, '$.name', :to)
         WHERE table_id = :tableId AND name = :from`
      )
      .run({ tableId, from, to })
  }

  /** Whether a published plan or a dispatch log, which never change, is stored under a name. */
  isOnRecord(tableId: number, name: string): boolean {
    const found = this.database
      .prepare(
        `SELECT 1 FROM standing_plans WHERE table_id = :tableId AND shift = :name
         UNION ALL SELECT 1 FROM dispatch_runs WHERE table_id = :tableId AND shift = :name LIMIT 1`
      )
      .get({ tableId, name })
    return found !== undefined
  }

  lastOpened(tableId: number): string {
    return (
      this.database
        .prepare<[number], string | null>('SELECT shift FROM tables WHERE id = ?')
        .pluck()
        .get(tableId) ?? USUAL_SHIFTS[0]
    )
  }

  markOpened(tableId: number, name: string): void {
    ifWritable(() =>
      this.database.prepare('UPDATE tables SET shift = ? WHERE id = ?').run(name, tableId)
    )
  }

  private where(condition: string, ...values: unknown[]): Shift[] {
    return this.database
      .prepare<unknown[], string>(`SELECT settings FROM shifts WHERE table_id = ? AND ${condition}`)
      .pluck()
      .all(...values)
      .map((settings) => v.parse(ShiftSchema, JSON.parse(settings)))
  }
}
