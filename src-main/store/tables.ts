import { Refusal } from '@shared/base/refusal'
import { ChoicesSchema, type Choices } from '@shared/import/choices'
import type { TableSummary } from '@shared/ipc/tables'
import type { FillRule, Goal } from '@shared/problem/problem'
import { withArchive } from '@shared/table/archive'
import type { Table, Task, Worker } from '@shared/table/table'
import type { Database } from 'better-sqlite3'
import * as v from 'valibot'
import { loadArchive, saveArchive } from './archive'
import { BLOB_COLUMNS, BLOB_PARAMETERS, fromBlobs, toBlobs, type RowBlobs } from './row-blobs'
import { ifWritable } from './storage-errors'

export const KEEP_REMOVED_MS = 30 * 24 * 60 * 60 * 1000

export interface TableSource {
  fileName: string
  choices: Choices
}

interface TableRecord {
  name: string
  unit: string
  goal: Goal
  fill: FillRule
  repeats: number
  nextId: number
  marks: string | null
  numberStyle: string | null
  detailNames: string | null
  rules: string | null
  remembered: string | null
}

/** Each method that writes is one transaction. */
export class TableStore {
  constructor(
    private readonly database: Database,
    private readonly now: () => number = Date.now
  ) {}

  /** The one that was opened last comes first. */
  list(): TableSummary[] {
    const records = this.database
      .prepare<[], Omit<TableSummary, 'removed'> & { removed: number }>(
        `SELECT id, name, removed_at IS NOT NULL AS removed,
           (SELECT count(*) FROM workers WHERE table_id = tables.id) AS workers,
           (SELECT count(*) FROM tasks WHERE table_id = tables.id) AS tasks
         FROM tables ORDER BY opened_at DESC, id DESC`
      )
      .all()
    return records.map((record) => ({ ...record, removed: record.removed === 1 }))
  }

  nameUnlessRemoved(id: number): string | undefined {
    return this.database
      .prepare<[number], string>('SELECT name FROM tables WHERE id = ? AND removed_at IS NULL')
      .pluck()
      .get(id)
  }

  heads(id: number): Pick<Table, 'workers' | 'tasks'> {
    const select = <T extends object>(sql: string): T[] =>
      this.database
        .prepare<[number], { details: string | null }>(
          `${sql} WHERE table_id = ? ORDER BY position`
        )
        .all(id)
        .map(({ details, ...head }) => ({ ...head, ...parsed({ details }) }) as T)
    return {
      workers: select<Worker>('SELECT id, name, capacity, details FROM workers'),
      tasks: select<Task>('SELECT id, name, places, details FROM tasks')
    }
  }

  load(id: number): Table {
    const record = this.database
      .prepare<[number], TableRecord>(
        `SELECT name, unit, goal, fill, repeats, next_id AS nextId,
           marks, number_style AS numberStyle, detail_names AS detailNames, rules, remembered
         FROM tables WHERE id = ?`
      )
      .get(id)
    if (!record) throw new Refusal('That table no longer exists.')
    const { name, unit, nextId, goal, fill, repeats, ...json } = record
    const heads = this.heads(id)
    const blobs = this.database.prepare<[number, number], RowBlobs>(
      `SELECT ${BLOB_COLUMNS} FROM worker_cells WHERE table_id = ? AND worker_id = ?`
    )
    const rows = heads.workers.map((worker) => fromBlobs(blobs.get(id, worker.id)!))
    const settings = { goal, fill, repeats: repeats === 1 }
    const table = { name, unit, nextId, settings, ...parsed(json), ...heads, rows }
    return withArchive(table, loadArchive(this.database, id))
  }

  add(table: Table, source?: TableSource): number {
    return this.database.transaction(() => {
      const { lastInsertRowid } = this.database
        .prepare(
          `INSERT INTO tables (name, unit, goal, fill, repeats, next_id, opened_at)
           VALUES (:name, :unit, :goal, :fill, :repeats, :nextId, :now)`
        )
        .run({ ...recordOf(table), now: this.now() })
      const id = Number(lastInsertRowid)
      this.update(id, { ...table, workers: [], tasks: [], rows: [], archive: [] }, table, source)
      return id
    })()
  }

  /** Writes only what differs from `before`, which must be what is stored. */
  update(id: number, before: Table, after: Table, source?: TableSource): void {
    const { database } = this
    database.transaction(() => {
      database
        .prepare(
          `UPDATE tables SET name = :name, unit = :unit, goal = :goal, fill = :fill, repeats = :repeats, next_id = :nextId,
             marks = :marks, number_style = :numberStyle, detail_names = :detailNames, rules = :rules,
           remembered = :remembered
           WHERE id = :id`
        )
        .run({ ...recordOf(after), id })
      this.updateHeads('workers', 'capacity', id, before.workers, after.workers)
      this.updateHeads('tasks', 'places', id, before.tasks, after.tasks)

      const stored = new Map(
        before.workers.map((worker, position) => [worker.id, before.rows[position]])
      )
      const put = database.prepare(
        `REPLACE INTO worker_cells VALUES (:id, :worker, ${BLOB_PARAMETERS})`
      )
      after.workers.forEach((worker, position) => {
        const row = after.rows[position]
        if (stored.get(worker.id) !== row) put.run({ id, worker: worker.id, ...toBlobs(row) })
      })
      saveArchive(database, id, before.archive, after.archive)
      if (source)
        database
          .prepare('REPLACE INTO sources VALUES (?, ?, ?)')
          .run(id, source.fileName, JSON.stringify(source.choices))
    })()
  }

  source(id: number): TableSource | undefined {
    const record = this.database
      .prepare<[number], { fileName: string; choices: string }>(
        'SELECT file_name AS fileName, choices FROM sources WHERE table_id = ?'
      )
      .get(id)
    return (
      record && {
        fileName: record.fileName,
        choices: v.parse(ChoicesSchema, JSON.parse(record.choices))
      }
    )
  }

  /** Also brings a removed table back. */
  markOpened(id: number): void {
    const { database } = this
    if (database.prepare('SELECT 1 FROM tables WHERE id = ? AND removed_at IS NOT NULL').get(id))
      database.prepare('UPDATE tables SET removed_at = NULL WHERE id = ?').run(id)
    ifWritable(() =>
      database.prepare('UPDATE tables SET opened_at = ? WHERE id = ?').run(this.now(), id)
    )
  }

  /** The table is kept for `KEEP_REMOVED_MS`. */
  remove(id: number): void {
    this.database.prepare('UPDATE tables SET removed_at = ? WHERE id = ?').run(this.now(), id)
  }

  forgetLongRemoved(): void {
    this.database
      .prepare('DELETE FROM tables WHERE removed_at < ?')
      .run(this.now() - KEEP_REMOVED_MS)
  }

  private updateHeads<T extends Worker | Task>(
    side: 'workers' | 'tasks',
    count: keyof T & string,
    tableId: number,
    before: T[],
    after: T[]
  ): void {
    const put = this.database.prepare(
      `INSERT INTO ${side} (table_id, id, position, name, ${count}, details) VALUES (?, ?, ?, ?, ?, ?)
       ON CONFLICT DO UPDATE SET ${['position', 'name', count, 'details'].map((field) => `${field} = excluded.${field}`).join()}`
    )
    after.forEach((head, position) => {
      if (before[position] !== head)
        put.run(tableId, head.id, position, head.name, head[count], toJson(head.details))
    })
    const kept = new Set(after.map(({ id }) => id))
    const drop = this.database.prepare(`DELETE FROM ${side} WHERE table_id = ? AND id = ?`)
    for (const { id } of before) if (!kept.has(id)) drop.run(tableId, id)
  }
}

function recordOf(table: Table): TableRecord {
  const { name, unit, nextId, settings } = table
  return {
    ...{ name, unit, nextId, ...settings, repeats: Number(settings.repeats) },
    marks: toJson(table.marks),
    numberStyle: toJson(table.numberStyle),
    detailNames: toJson(table.detailNames),
    rules: toJson(table.rules),
    remembered: toJson(table.remembered)
  }
}

function toJson(value: object | undefined): string | null {
  return value ? JSON.stringify(value) : null
}

/** Columns of JSON as fields. One that is NULL is left out. */
function parsed(columns: Record<string, string | null>): object {
  return Object.fromEntries(
    Object.entries(columns).flatMap(([field, json]) => (json ? [[field, JSON.parse(json)]] : []))
  )
}
