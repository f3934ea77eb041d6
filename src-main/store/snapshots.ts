// Frozen copies of a table, each stored once.
import type { Table } from '@shared/model/table'
import type { Database } from 'better-sqlite3'
import { createHash } from 'node:crypto'
import { fromBlobs, toBlobs, type RowBlobs } from './row-blobs'

const digests = new WeakMap<Table, string>()

function headsOf({ name, unit, rules, workers, tasks }: Table): string {
  return JSON.stringify({
    name,
    unit,
    rules: { goal: rules.goal, fill: rules.fill, repeats: rules.repeats },
    workers: workers.map(({ id, name, capacity }) => ({ id, name, capacity })),
    tasks: tasks.map(({ id, name, places }) => ({ id, name, places }))
  })
}

/** Equal for tables that differ in nothing that a plan depends on or shows. */
export function digestOf(table: Table): string {
  const known = digests.get(table)
  if (known) return known
  const hash = createHash('sha256').update(headsOf(table))
  for (const { tasks, values } of table.rows)
    hash.update(`${tasks.length};`).update(tasks).update(values)
  const digest = hash.digest('hex')
  digests.set(table, digest)
  return digest
}

export function saveSnapshot(database: Database, tableId: number, table: Table): number {
  const digest = digestOf(table)
  const known = database
    .prepare<[number, string], number>('SELECT id FROM snapshots WHERE table_id = ? AND digest = ?')
    .pluck()
    .get(tableId, digest)
  if (known !== undefined) return known
  const id = Number(
    database
      .prepare('INSERT INTO snapshots (table_id, digest, heads) VALUES (?, ?, ?)')
      .run(tableId, digest, headsOf(table)).lastInsertRowid
  )
  const put = database.prepare('INSERT INTO snapshot_cells VALUES (:id, :position, :tasks, :cells)')
  table.rows.forEach((row, position) => put.run({ id, position, ...toBlobs(row) }))
  return id
}

/** A snapshot takes no new workers or tasks, so its `nextId` means nothing. */
export function loadSnapshot(database: Database, id: number): Table {
  const heads = database
    .prepare<[number], string>('SELECT heads FROM snapshots WHERE id = ?')
    .pluck()
    .get(id)!
  const blobs = database
    .prepare<[number], RowBlobs>(
      'SELECT tasks, cells FROM snapshot_cells WHERE snapshot_id = ? ORDER BY position'
    )
    .all(id)
  return { ...JSON.parse(heads), rows: blobs.map(fromBlobs), nextId: 0 }
}
