import { tableOf } from '@shared/testing/tables'
import { readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { expect, onTestFinished, test, vi } from 'vitest'
import { FIRST_SCHEMA_TABLE, firstSchemaBytes } from '../testing/first-schema'
import { scratchPath } from '../testing/scratch'
import { MIGRATIONS, openDatabase, versionOf } from './database'
import { conditionOf } from './database-file'
import { explained } from './storage-errors'
import { TableStore } from './tables'
import { UserData } from './user-data'

async function open(path) {
  const userData = await UserData.open(dirname(path))
  onTestFinished(() => void userData.database.close())
  return userData
}
const add = (userData, name, cells = [[1]]) =>
  new TableStore(userData.database).add({ ...tableOf(cells), name })
const names = (userData) =>
  new TableStore(userData.database)
    .list()
    .map(({ name }) => name)
    .sort()

function onDay(day) {
  vi.setSystemTime(new Date(2030, 0, day, 6))
  onTestFinished(() => void vi.useRealTimers())
}

function damage(path) {
  writeFileSync(path, readFileSync(path).fill(0xab, 3 * 4096, 6 * 4096))
}

test('one backup is made a day, the last seven are kept, and none of an empty database', async () => {
  const userData = await open(scratchPath('shiftproof.db'))
  await userData.backUpDaily()
  expect(userData.backups.list()).toEqual([])
  add(userData, 'A')
  for (let day = 1; day <= 9; day++) {
    onDay(day)
    await Promise.all([userData.backUpDaily(), userData.backUpDaily()])
  }
  expect(userData.backups.list().map(({ at }) => new Date(at).getDate())).toEqual([
    9, 8, 7, 6, 5, 4, 3
  ])
})

test('a database of the first schema is backed up as it is, and then opens whole', async () => {
  const userData = await open(scratchPath('shiftproof.db', firstSchemaBytes()))
  const [{ file, reason }] = userData.backups.list()
  expect([reason, conditionOf(userData.backups.pathOf(file))]).toEqual([
    'upgrade',
    { isSound: true, version: 1 }
  ])
  expect(new TableStore(userData.database).load(1)).toEqual(FIRST_SCHEMA_TABLE)
})

test('a backup file moves the data to another computer, and the restore can be undone', async () => {
  const [here, there] = [
    await open(scratchPath('shiftproof.db')),
    await open(scratchPath('shiftproof.db'))
  ]
  const file = scratchPath('moved.db')
  add(here, 'Here')
  add(there, 'There')
  await here.backUpTo(file)
  await there.restore(file)
  expect([names(there), readdirSync(dirname(file))]).toEqual([['Here'], ['moved.db']])
  await there.restore(there.backups.pathOf(there.takeNews().undo.file))
  expect(names(there)).toEqual(['There'])
})

test('an old backup is migrated as it is restored, and itself stays as it was', async () => {
  const userData = await open(scratchPath('shiftproof.db'))
  const bytes = firstSchemaBytes()
  const file = scratchPath('old.db', bytes)
  await userData.restore(file)
  expect([names(userData), versionOf(userData.database)]).toEqual([['Test'], MIGRATIONS.length])
  expect(readFileSync(file).equals(bytes)).toBe(true)
})

test.each([
  ['is empty', 'not a Shiftproof backup', (path) => writeFileSync(path, '')],
  ['is text', 'not a Shiftproof backup', (path) => writeFileSync(path, 'Worker,Dock\n'.repeat(99))],
  [
    'is another program’s',
    'not a Shiftproof backup',
    (path) => openDatabase(path, ['CREATE TABLE a (x)']).close()
  ],
  ['is damaged', 'damaged', (path) => openDatabase(path).close() && damage(path)],
  [
    'is newer',
    'newer version',
    (path) => openDatabase(path, [...MIGRATIONS, 'CREATE TABLE a (x)']).close()
  ]
])('restoring a file that %s changes nothing', async (_, message, make) => {
  const userData = await open(scratchPath('shiftproof.db'))
  add(userData, 'Kept')
  const file = scratchPath('bad.db')
  make(file)
  await expect(userData.restore(file)).rejects.toThrow(message)
  expect([names(userData), userData.backups.list()]).toEqual([['Kept'], []])
})

test('a damaged database is set aside as it is, and the newest good backup is offered', async () => {
  const path = scratchPath('shiftproof.db')
  const before = await open(path)
  for (const day of [1, 2, 3]) {
    onDay(day)
    add(before, `Day ${day}`)
    await before.backUpDaily()
  }
  before.close()
  damage(path)
  damage(before.backups.pathOf(before.backups.list()[0].file))
  const bytes = readFileSync(path)

  const userData = await open(path)
  const { setAside, offer } = userData.takeNews()
  expect(readFileSync(join(setAside, 'shiftproof.db')).equals(bytes)).toBe(true)
  await userData.restore(userData.backups.pathOf(offer.file))
  expect([names(userData), userData.takeNews().undo]).toEqual([['Day 1', 'Day 2'], null])
})

test('damage that leaves the file’s time as it was is found by the backup, and set aside next', async () => {
  const path = scratchPath('shiftproof.db')
  const first = await open(path)
  add(first, 'A')
  const index = first.database
    .prepare("SELECT rootpage FROM sqlite_schema WHERE name = 'dispatch_log'")
    .pluck()
    .get()
  first.database.close()
  writeFileSync(path, readFileSync(path).fill(0xab, (index - 1) * 4096, index * 4096))
  first.close()

  const second = await open(path)
  expect(second.takeNews()).toBeNull()
  await expect(second.backUpDaily()).rejects.toThrow('damaged')
  expect(second.backups.list()).toEqual([])
  second.close()
  expect((await open(path)).takeNews().setAside).toContain('damaged-')
})

test('a backup is offered when the database has gone', async () => {
  const path = scratchPath('shiftproof.db')
  const before = await open(path)
  add(before, 'A')
  await before.backUpDaily()
  before.database.close()
  rmSync(path)
  expect((await open(path)).takeNews()).toEqual({
    kind: 'lost',
    setAside: null,
    offer: before.backups.list()[0]
  })
})

test('a newer database is neither opened nor set aside', async () => {
  const path = scratchPath('shiftproof.db')
  openDatabase(path, [...MIGRATIONS, 'CREATE TABLE later (x)']).close()
  const bytes = readFileSync(path)
  await expect(open(path)).rejects.toThrow('newer version of Shiftproof')
  expect(readFileSync(path).equals(bytes)).toBe(true)
})

test.each([
  ['max_page_count = 1', 'The disk is full'],
  ['query_only = ON', 'may not write']
])('with %s a write stores nothing, and says why', async (pragma, message) => {
  const userData = await open(scratchPath('shiftproof.db'))
  userData.database.pragma(pragma)
  const large = Array.from({ length: 150 }, () => Array(150).fill(1))
  const failure = await (async () => add(userData, 'Large', large))().catch(explained)
  expect([failure.name, names(userData)]).toEqual(['Refusal', []])
  expect(failure.message).toContain(message)
})
