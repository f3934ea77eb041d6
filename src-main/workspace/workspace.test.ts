import { tableOf } from '@shared/testing/tables'
import { expect, test } from 'vitest'
import { openDatabase } from '../store/database'
import { storesOf } from '../store/stores'
import { Workspace } from './workspace'

function opened() {
  const database = openDatabase(':memory:')
  const stores = storesOf(database)
  const store = stores.tables
  const solved = []
  const workspace = new Workspace(stores, {
    solve: (revision) => solved.push(revision),
    cancel() {}
  })
  return { database, store, workspace, solved, ...workspace.add(tableOf([[1]])) }
}

const rename = (name) => ({ kind: 'settings', name })

test('undo and redo are stored and solved like any edit, and a new edit ends the redo', () => {
  const { store, workspace, solved, id, revision } = opened()
  workspace.edit(revision, rename('Second'))
  expect(workspace.undo(revision + 1)).toMatchObject({ canUndo: false, canRedo: true })
  expect(store.load(id).name).toBe('Test')
  workspace.redo(revision + 2)
  expect(store.load(id).name).toBe('Second')
  workspace.undo(revision + 3)
  expect(workspace.edit(revision + 4, rename('Third')).canRedo).toBe(false)
  expect(solved).toHaveLength(6)
})

test('an edit of an earlier revision is refused', () => {
  const { workspace, revision } = opened()
  workspace.edit(revision, rename('Second'))
  expect(() => workspace.edit(revision, rename('Third'))).toThrow('changed in the meantime')
})

test('an edit that cannot be stored changes nothing', () => {
  const { database, workspace, revision } = opened()
  database.pragma('query_only = ON')
  expect(() => workspace.edit(revision, rename('Second'))).toThrow('readonly')
  expect(workspace.tablesAt(revision).table.name).toBe('Test')
  expect(() => workspace.undo(revision)).toThrow('nothing to undo')
})

test('an id is not given out again after an undo', () => {
  const { workspace, revision } = opened()
  const insert = { kind: 'insert', side: 'workers', at: 0, count: 1 }
  const first = workspace.edit(revision, insert).patch.workers[0].id
  workspace.undo(revision + 1)
  expect(workspace.edit(revision + 2, insert).patch.workers[0].id).toBe(first + 1)
})

test('a second table of the same name is numbered, and the first keeps its undo steps', () => {
  const { workspace, id, revision } = opened()
  workspace.edit(revision, { kind: 'settings', unit: 'min' })
  expect(workspace.add(tableOf([[2]])).table.name).toBe('Test (2)')
  expect(workspace.open(id).canUndo).toBe(true)
})

test('when nothing can be stored, a table and its shifts still open, but a removed one is not back', () => {
  const { database, workspace, id } = opened()
  const removed = workspace.add(tableOf([[2]])).id
  workspace.remove(removed)
  database.pragma('query_only = ON')
  const { revision } = workspace.open(id)
  expect(workspace.goToShift(revision, '2030-01-02', 'Late').view.shift.name).toBe('Late')
  expect(() => workspace.open(removed)).toThrow('readonly')
})
