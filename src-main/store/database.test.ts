import { tableOf } from '@shared/testing/tables'
import Sqlite from 'better-sqlite3'
import { readFileSync } from 'node:fs'
import { expect, test } from 'vitest'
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
  const path = scratchPath('first.db')
  const table = tableOf(
    [
      [1 / 3, null],
      [null, null]
    ],
    { workers: ["O'Neil; --", '__proto__'], places: [0, 2] }
  )
  const old = openDatabase(path, MIGRATIONS.slice(0, 1))
  const id = 1
  old.exec(`
    INSERT INTO tables VALUES (1, 'Test', '', 'cost', 'most', 0, 5, 0, NULL);
    INSERT INTO workers VALUES (1, 1, 0, 'O''Neil; --', 1), (1, 2, 1, '__proto__', 1);
    INSERT INTO tasks VALUES (1, 3, 0, 'T1', 0), (1, 4, 1, 'T2', 2);
    INSERT INTO worker_cells VALUES (1, 1, NULL, x'555555555555d53f'), (1, 2, NULL, x'');`)
  old.close()
  const database = openDatabase(path)
  const { tables, shifts } = storesOf(database)
  expect([tables.load(id), shifts.lastOpened(id)]).toEqual([table, 'Early'])
  database.close()
})
