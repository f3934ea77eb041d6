import { USUAL_SHIFTS } from '@shared/rota/shift-types'
import { carriedPeriods } from '@shared/shift/period-edit'
import {
  CARRIED,
  newShift,
  ShiftSchema,
  type Leave,
  type Shift,
  type ShiftSetup
} from '@shared/shift/shift'
import type { Database } from 'better-sqlite3'
import * as v from 'valibot'
import { withCarriedTasks } from './carried-tasks'
import { ifWritable } from './storage-errors'

export class ShiftStore {
  constructor(private readonly database: Database) {}

  /** What the shift has not settled comes from the last one that did: of its name, or for fairness any. */
  load(tableId: number, date: string, name: string): ShiftSetup {
    let shift = this.first('date = ? AND name = ?', tableId, date, name) ?? newShift(date, name)
    const settles = "EXISTS (SELECT 1 FROM json_each(settings, '$.settled') WHERE value = ?)"
    for (const part of CARRIED.filter((one) => !shift.settled.includes(one))) {
      if (part === 'places' || part === 'priorities') continue
      // An undo can bring back a shift as it was before publishing settled it.
      if (part === 'periods' && this.isPublished(tableId, date, name)) continue
      const isSource = part === 'periods' ? "settings ->> 'setsPeriods' AND" : ''
      const [where, ...values] =
        part === 'fairness'
          ? [`date <= ? AND ${settles} ORDER BY date DESC, rowid DESC`, date]
          : [`name = ? AND date < ? AND ${isSource} ${settles} ORDER BY date DESC`, name, date]
      const earlier = this.first(where, tableId, ...values, part)
      shift = { ...shift, [part]: (earlier ?? newShift(date, name))[part] }
    }
    if (!shift.settled.includes('periods')) shift = { ...shift, periods: carriedPeriods(shift) }
    shift = withCarriedTasks(this.database, tableId, shift)
    const leave = this.database
      .prepare<[number], Leave>(
        'SELECT worker_id AS worker, first_date AS "from", last_date AS "to" FROM leave WHERE table_id = ?'
      )
      .all(tableId)
    return { shift, leave }
  }

  save(tableId: number, { shift, leave }: ShiftSetup): void {
    const { database } = this
    database.transaction(() => {
      database
        .prepare('REPLACE INTO shifts VALUES (?, ?, ?, ?)')
        .run(tableId, shift.date, shift.name, JSON.stringify(shift))
      database.prepare('DELETE FROM leave WHERE table_id = ?').run(tableId)
      const put = database.prepare('INSERT INTO leave VALUES (?, ?, ?, ?)')
      for (const { worker, from, to } of leave) put.run(tableId, worker, from, to)
    })()
  }

  names(tableId: number): string[] {
    const used = this.database
      .prepare<[number], string>('SELECT DISTINCT name FROM shifts WHERE table_id = ?')
      .pluck()
      .all(tableId)
    return [...new Set([...USUAL_SHIFTS, ...used])]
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

  private isPublished(tableId: number, date: string, name: string): boolean {
    const found = this.database
      .prepare('SELECT 1 FROM standing_plans WHERE (table_id, date, shift) = (?, ?, ?)')
      .get(tableId, date, name)
    return found !== undefined
  }

  private first(where: string, ...values: unknown[]): Shift | undefined {
    const settings = this.database
      .prepare<unknown[], string>(
        `SELECT settings FROM shifts WHERE table_id = ? AND ${where} LIMIT 1`
      )
      .pluck()
      .get(...values)
    return settings === undefined ? undefined : v.parse(ShiftSchema, JSON.parse(settings))
  }
}
