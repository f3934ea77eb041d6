import { expect, test } from 'vitest'
import { tableOf } from '../testing/tables'
import { differences, updateTable } from './update'

const old = tableOf(
  [
    [1, 2],
    [3, 4]
  ],
  {
    workers: ['Ana Li', 'Ben'],
    tasks: ['Dock', 'Till'],
    capacities: [2, 1],
    places: [3, 1],
    fill: 'all'
  }
)
const fresh = tableOf(
  [
    [5, 6],
    [null, 1]
  ],
  { workers: ['Cy', 'ana  li'], tasks: ['Till', 'Dock'], places: [2, 3] }
)
const updated = updateTable(old, fresh, { capacities: false, places: true, rules: false })

test('names match across case and spaces, and keep their ids and what the file does not say', () => {
  expect(updated.workers).toEqual([
    { id: old.nextId, name: 'Cy', capacity: 1 },
    { id: old.workers[0].id, name: 'ana  li', capacity: 2 }
  ])
  expect(updated.rules.fill).toBe('all')
})

test('the differences follow the names, not the order', () => {
  expect(differences(old, updated)).toEqual({
    workers: { added: ['Cy'], removed: ['Ben'], counts: [] },
    tasks: { added: [], removed: [], counts: [{ name: 'Till', field: 'places', from: 1, to: 2 }] },
    cells: [{ worker: 'ana  li', task: 'Till', from: 2, to: null }],
    changedCells: 1,
    newGoal: null
  })
})
