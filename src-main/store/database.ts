import { Refusal } from '@shared/base/refusal'
import Sqlite, { type Database } from 'better-sqlite3'

const files = import.meta.glob<string>('../../migrations/*.sql', {
  query: '?raw',
  import: 'default',
  eager: true
})

/** Migration n takes the schema from version n − 1 to n. A released one is never edited. */
export const MIGRATIONS = Object.keys(files)
  .sort()
  .map((path) => files[path])

export function versionOf(database: Database): number {
  return database.pragma('user_version', { simple: true }) as number
}

export function openDatabase(path: string, migrations = MIGRATIONS): Database {
  const database = new Sqlite(path)
  try {
    const version = versionOf(database)
    if (version > migrations.length) {
      throw new Refusal(
        'Your data was stored by a newer version of Shiftproof, and has been left as it is. Install that version to open it.'
      )
    }
    database.pragma('journal_mode = WAL')
    // With less, a power cut could take back an edit that the screen had shown as stored.
    database.pragma('synchronous = FULL')
    database.pragma('foreign_keys = ON')
    migrations.slice(version).forEach((sql, step) => {
      database.transaction(() => {
        database.exec(sql)
        database.pragma(`user_version = ${version + step + 1}`)
      })()
    })
    return database
  } catch (error) {
    database.close()
    throw error
  }
}
