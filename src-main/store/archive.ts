// The removed workers of a table.
import type { Archived } from '@shared/table/table'
import type { Database } from 'better-sqlite3'
import { BLOB_COLUMNS, BLOB_PARAMETERS, fromBlobs, toBlobs, type RowBlobs } from './row-blobs'

export function loadArchive(database: Database, tableId: number): Archived[] {
  return database
    .prepare<[number], RowBlobs & { worker: string }>(
      `SELECT worker, ${BLOB_COLUMNS} FROM archived_workers WHERE table_id = ? ORDER BY position`
    )
    .all(tableId)
    .map((record) => ({ worker: JSON.parse(record.worker), row: fromBlobs(record) }))
}

/** Writes only what differs from `before`, which must be what is stored. */
export function saveArchive(
  database: Database,
  tableId: number,
  before: Archived[] = [],
  after: Archived[] = []
): void {
  const put = database.prepare(
    `REPLACE INTO archived_workers VALUES (:tableId, :position, :worker, ${BLOB_PARAMETERS})`
  )
  after.forEach((entry, position) => {
    if (before[position] !== entry)
      put.run({ tableId, position, worker: JSON.stringify(entry.worker), ...toBlobs(entry.row) })
  })
  database
    .prepare('DELETE FROM archived_workers WHERE table_id = ? AND position >= ?')
    .run(tableId, after.length)
}
