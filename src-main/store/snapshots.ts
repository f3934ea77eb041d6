// Frozen copies of a table, each stored once.
import { nameKey } from '@shared/base/names'
import type { Details } from '@shared/problem/details'
import { hasDates } from '@shared/problem/row'
import { detailsUsed } from '@shared/problem/rules/mentions'
import type { Table } from '@shared/table/table'
import { plainRule } from '@shared/table/table-rules'
import type { Database } from 'better-sqlite3'
import { createHash } from 'node:crypto'
import { BLOB_COLUMNS, BLOB_PARAMETERS, fromBlobs, toBlobs, type RowBlobs } from './row-blobs'

const digests = new WeakMap<Table, string>()

/** Stored digests are of this text, so its fields and their order must stay. */
function headsOf(table: Table, isWhole: boolean): string {
  const { name, unit, settings, workers, tasks, marks, numberStyle, detailNames } = table
  const rules = table.rules?.map(plainRule)
  const [ofWorkers, ofTasks] = [
    detailsUsed(rules ?? [], 'workers'),
    detailsUsed(rules ?? [], 'tasks')
  ]
  const kept = (used: Set<string>, details?: Details): object => {
    if (isWhole) return { details }
    const ruled = used.size > 0 ? details?.filter(([name]) => used.has(nameKey(name))) : undefined
    // An import or an edit may list the same details in another order.
    return ruled?.length ? { details: ruled.toSorted(([a], [b]) => (a < b ? -1 : 1)) } : {}
  }
  return JSON.stringify({
    name,
    unit,
    rules: { goal: settings.goal, fill: settings.fill, repeats: settings.repeats },
    workers: workers.map(({ id, name, capacity, details }) => ({
      id,
      name,
      capacity,
      ...kept(ofWorkers, details)
    })),
    tasks: tasks.map(({ id, name, places, details }) => ({
      id,
      name,
      places,
      ...kept(ofTasks, details)
    })),
    tableRules: rules,
    ...(isWhole && { marks, numberStyle, detailNames })
  })
}

/** Equal for tables that differ only in details that no rule uses, or in how their cells are written. */
export function digestOf(table: Table): string {
  const known = digests.get(table)
  if (known) return known
  const hash = createHash('sha256').update(headsOf(table, false))
  for (const row of table.rows) {
    hash.update(`${row.tasks.length};`).update(row.tasks).update(row.values)
    if (!hasDates(row)) continue
    const { tasks, until } = row.notes!
    const isDated = (_: number, at: number): boolean => until[at] > 0
    const dated = tasks.filter(isDated)
    hash.update(`until ${dated.length};`).update(dated).update(until.filter(isDated))
  }
  const digest = hash.digest('hex')
  digests.set(table, digest)
  return digest
}

/** Of all that a snapshot holds. It is `digestOf` where a table has nothing more. */
function wholeDigestOf(table: Table, heads: string): string {
  if (heads === headsOf(table, false)) return digestOf(table)
  const hash = createHash('sha256').update(digestOf(table)).update(heads)
  for (const { notes } of table.rows) {
    hash.update(`${notes?.tasks.length ?? 0};`)
    if (notes) hash.update(notes.tasks).update(notes.marks)
  }
  return hash.digest('hex')
}

export function saveSnapshot(database: Database, tableId: number, table: Table): number {
  const heads = headsOf(table, true)
  const digest = wholeDigestOf(table, heads)
  const known = database
    .prepare<[number, string], number>('SELECT id FROM snapshots WHERE table_id = ? AND digest = ?')
    .pluck()
    .get(tableId, digest)
  if (known !== undefined) return known
  const id = Number(
    database
      .prepare('INSERT INTO snapshots (table_id, digest, plan_digest, heads) VALUES (?, ?, ?, ?)')
      .run(tableId, digest, digestOf(table), heads).lastInsertRowid
  )
  const put = database.prepare(
    `INSERT INTO snapshot_cells VALUES (:id, :position, ${BLOB_PARAMETERS})`
  )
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
      `SELECT ${BLOB_COLUMNS} FROM snapshot_cells WHERE snapshot_id = ? ORDER BY position`
    )
    .all(id)
  const { rules: settings, tableRules: rules, ...rest } = JSON.parse(heads)
  return { ...rest, ...(rules && { rules }), settings, rows: blobs.map(fromBlobs), nextId: 0 }
}
