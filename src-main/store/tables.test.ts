import { applyEdit } from '@shared/table/edit'
import { anyEdit } from '@shared/testing/edits'
import { anyTable, tableOf } from '@shared/testing/tables'
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { openDatabase } from './database'
import { KEEP_REMOVED_MS, TableStore } from './tables'

test('after any edits, and after going back, the store holds exactly the table', () => {
  const store = new TableStore(openDatabase(':memory:'))
  fc.assert(
    fc.property(anyTable(), fc.array(anyEdit(), { maxLength: 5 }), (first, edits) => {
      const id = store.add(first)
      let table = first
      for (const edit of edits) {
        const after = applyEdit(table, edit)
        store.update(id, table, after)
        expect(store.load(id)).toEqual((table = after))
      }
      store.update(id, table, first)
      expect(store.load(id)).toEqual(first)
    })
  )
})

test('a change that cannot be stored whole is not stored at all', () => {
  const store = new TableStore(openDatabase(':memory:'))
  const table = tableOf([[1]])
  const id = store.add(table)
  const broken = { ...table, name: 'Other', tasks: [{ ...table.tasks[0], places: -1 }] }
  expect(() => store.update(id, table, broken)).toThrow('CHECK')
  expect(store.load(id)).toEqual(table)
})

test('a removed table is kept for 30 days, and then goes with all its cells', () => {
  let now = 0
  const database = openDatabase(':memory:')
  const store = new TableStore(database, () => now)
  store.remove(store.add(tableOf([[1, 2]])))
  now = KEEP_REMOVED_MS
  store.forgetLongRemoved()
  expect(store.list()).toMatchObject([{ removed: true, workers: 1, tasks: 2 }])
  now++
  store.forgetLongRemoved()
  expect(database.prepare('SELECT count(*) FROM worker_cells').pluck().get()).toBe(0)
})

test('the style of the numbers is kept', () => {
  const store = new TableStore(openDatabase(':memory:'))
  const table = { ...tableOf([[0.85]]), numberStyle: { kind: 'percent', decimals: 1 } }
  expect(store.load(store.add(table))).toEqual(table)
})
