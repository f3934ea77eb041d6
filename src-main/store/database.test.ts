import Sqlite from 'better-sqlite3'
import { readFileSync } from 'node:fs'
import { expect, test } from 'vitest'
import { FIRST_SCHEMA_TABLE, firstSchemaBytes } from '../testing/first-schema'
import { scratchPath } from '../testing/scratch'
import { MIGRATIONS, openDatabase } from './database'
import { storesOf } from './stores'

test('a new database has the newest schema, a write-ahead log and foreign keys', () => {
  const database = openDatabase(scratchPath('new.db'))
  const pragmas = ['user_version', 'journal_mode', 'foreign_keys'].map((name) =>
    database.pragma(name, { simple: true })
  )
  expect(pragmas).toEqual([MIGRATIONS.length, 'wal', 1])
  database.close()
})

test('a migration that fails leaves nothing of itself behind', () => {
  const path = scratchPath('half.db')
  expect(() =>
    openDatabase(path, ['CREATE TABLE a (x)', 'CREATE TABLE b (x); no such statement'])
  ).toThrow('syntax')
  const database = new Sqlite(path)
  expect(database.pragma('user_version', { simple: true })).toBe(1)
  expect(database.prepare('SELECT name FROM sqlite_schema').pluck().all()).toEqual(['a'])
  database.close()
})

test('a database of a newer version is refused untouched', () => {
  const path = scratchPath('newer.db')
  openDatabase(path, [...MIGRATIONS, 'CREATE TABLE later (x)']).close()
  const bytes = readFileSync(path)
  expect(() => openDatabase(path)).toThrow('newer version of Shiftproof')
  expect(readFileSync(path)).toEqual(bytes)
})

test('a table stored under the first schema opens whole, at a plain shift', () => {
  const database = openDatabase(scratchPath('first.db', firstSchemaBytes()))
  const { tables, shifts } = storesOf(database)
  expect([tables.load(1), shifts.lastOpened(1)]).toEqual([FIRST_SCHEMA_TABLE, 'Early'])
  database.close()
})
