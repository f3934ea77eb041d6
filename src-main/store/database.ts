import { Refusal } from '@shared/base/refusal'
import Sqlite, { type Database } from 'better-sqlite3'
import { intoOneRecord } from './upgrade/one-record'

const files = import.meta.glob<string>('../../migrations/*.sql', {
  query: '?raw',
  import: 'default',
  eager: true
})

/** Migration n takes the schema from version n − 1 to n. A released one is never edited. */
export const MIGRATIONS = Object.keys(files)
  .sort()
  .map((path) => files[path])

/** What SQL cannot say, by the version that it completes. It runs in the same transaction. */
const CODE_STEPS = new Map([[16, intoOneRecord]])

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
        CODE_STEPS.get(version + step + 1)?.(database)
        database.pragma(`user_version = ${version + step + 1}`)
      })()
    })
    return database
  } catch (error) {
    database.close()
    throw error
  }
}
