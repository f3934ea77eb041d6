import { tableOf } from '@shared/testing/tables'
import { readFileSync } from 'node:fs'

/** A database of schema version 1, which every later version must open. It is never made again. */
export const firstSchemaBytes = () => readFileSync(new URL('schema-1.db', import.meta.url))

export const FIRST_SCHEMA_TABLE = tableOf(
  [
    [1 / 3, null],
    [null, null]
  ],
  { workers: ["O'Neil; --", '__proto__'], places: [0, 2] }
)
