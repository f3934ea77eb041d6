import { expect, test } from 'vitest'
import { applyEdit } from '../table/edit'
import { notedTable, withWorkerDetails } from '../testing/notes'
import { cellsOf, namesOf, tableOf } from '../testing/tables'
import { differences } from './differences'
import { updateTable } from './update'

const STATED = { capacities: false, places: false, settings: false, id: 'Clock no' }
const file = (workers, details = {}) =>
  withWorkerDetails(
    tableOf(
      workers.map((_, at) => [at + 1, at + 5]),
      { workers }
    ),
    details
  )
const update = (old, fresh) => updateTable(old, fresh, STATED)

test('someone whom one file leaves out and the next has again is the same person', () => {
  const first = file(['Ana', 'Ben'], { Team: ['A', 'B'] })
  const without = update(first, file(['Ana']))
  const again = update(without, file(['Ana', 'Ben']))
  expect(again.workers).toEqual(first.workers)
  expect(again.archive).toBeUndefined()
  expect(differences(without, again).returned).toEqual(['Ben'])
})

test.each([
  ['Ben Ode', 41, true],
  ['Ode, Ben', 41, true],
  ['Ben Ode', 77, false],
  ['Cy Park', 41, false]
])('%s with the number %d is the removed Ben Ode, 41: %s', (name, number, isSame) => {
  const without = update(file(['Ana', 'Ben Ode'], { 'Clock no': [30, 41] }), file(['Ana']))
  const again = update(without, file(['Ana', name], { 'Clock no': [30, number] }))
  expect(again.workers[1].id === 2).toBe(isSame)
})

test('a temp stays, with their cells under the same tasks', () => {
  const old = file(['Tia', 'Ana'], { 'Only when added': ['yes'] })
  const after = update(old, tableOf([[7, 8]], { workers: ['Ana'], tasks: ['T2', 'T1'] }))
  expect([namesOf(after.workers), cellsOf(after)[1]]).toEqual([
    ['Ana', 'Tia'],
    [5, 1]
  ])
})

test('ticks do not come back as times of 0', () => {
  const after = update(
    tableOf([
      [0, 0],
      [0, 0]
    ]),
    file(['W1'])
  )
  expect(after.archive[0].row.tasks).toHaveLength(0)
})

test('the cells of a removed worker follow their marks, in an edit and in an import', () => {
  const marked = (value, cells) => notedTable(cells, { marks: [{ text: 'Expert', value }] })
  const back = (table) => cellsOf(applyEdit(table, { kind: 'bringBack', id: 2 }))[1]
  const without = applyEdit(marked(4, [['Expert'], ['Expert']]), {
    kind: 'remove',
    side: 'workers',
    at: 1,
    count: 1
  })
  const marks = [{ text: 'Pro', value: 6, was: 0 }]
  expect(back(applyEdit(without, { kind: 'marks', marks }))).toEqual([6])
  expect(back(update(without, marked(9, [['Expert']])))).toEqual([9])
})
