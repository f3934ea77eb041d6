import { expect, test } from 'vitest'
import { untilAt } from '../problem/row'
import { markAt } from '../table/table'
import { notedTable, withWorkerDetails } from '../testing/notes'
import { tableOf } from '../testing/tables'
import { differences } from './differences'
import { updateTable } from './update'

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
const updated = updateTable(old, fresh, { capacities: false, places: true, settings: false })

test('names match across case and spaces, and keep their ids and what the file does not say', () => {
  expect(updated.workers).toEqual([
    { id: old.nextId, name: 'Cy', capacity: 1 },
    { id: old.workers[0].id, name: 'ana  li', capacity: 2 }
  ])
  expect(updated.settings.fill).toBe('all')
})

test('the differences follow the names, not the order', () => {
  expect(differences(old, updated)).toEqual({
    returned: [],
    workers: { added: ['Cy'], removed: ['Ben'], renamed: [], newDetails: [], fields: [] },
    tasks: {
      added: [],
      removed: [],
      renamed: [],
      newDetails: [],
      fields: [{ name: 'Till', field: 'places', from: '1', to: '2' }]
    },
    cells: [{ worker: 'ana  li', task: 'Till', from: '2', to: 'cannot' }],
    changedCells: 1,
    dates: [],
    changedDates: 0,
    marks: [],
    newGoal: null
  })
})

const STATED = { capacities: true, places: true, settings: false, id: 'Clock no' }
const crew = (workers, details) =>
  withWorkerDetails(
    tableOf(
      workers.map(() => [1]),
      { workers }
    ),
    details
  )

test('details come from the file, and those that it does not have stay', () => {
  const before = crew(['Ana', 'Ben'], { Team: ['A', 'B'], Weight: [2, 3] })
  const after = updateTable(before, crew(['Ben', 'Ana'], { team: ['C'] }), STATED)
  expect(after.workers.map(({ details }) => details)).toEqual([
    [
      ['team', 'C'],
      ['Weight', 3]
    ],
    [['Weight', 2]]
  ])
  expect(after.detailNames).toEqual({ workers: ['team', 'Weight'], tasks: [] })
})

test.each([
  ['is the same', [17, 42, 9], [17, 42, 9], true],
  ['has lost its zeros', ['017', '042', '009'], [17, 42, 9], true],
  ['is missing for someone else', [17, 42, 9], [undefined, 42, 9], true],
  ['is another', [17, 42, 9], [17, 43, 9], false],
  ['is missing for them', [17, undefined, 9], [17, undefined, 9], false],
  ['is a dash', [17, '-', 9], [17, '-', 9], false],
  ['is repeated', [17, 42, 17], [17, 42, 17], false],
  ['disagrees for someone matched by name', [17, 42, 9], [18, 42, 9], false],
  ['only counts the rows', [1, 2, 3], [1, 2, 3], false]
])('a new name is the same person, or not, when the id %s', (_, oldIds, ids, isSame) => {
  const before = crew(['Ana', 'Ben Li', 'Cy'], { 'Clock no': oldIds })
  const after = updateTable(before, crew(['Ana', 'Ben Ng', 'Cy'], { 'Clock no': ids }), STATED)
  expect(after.workers.map(({ id }) => id)).toEqual([1, isSame ? 2 : before.nextId, 3])
})

test('an id never takes a person who is matched by name', () => {
  const before = crew(['Ana'], { 'Clock no': [17] })
  const after = updateTable(before, crew(['Ana', 'Ben'], { 'Clock no': [undefined, 17] }), STATED)
  expect(after.workers.map(({ id }) => id)).toEqual([1, before.nextId])
})

test('typed dates follow their pair where the file has none, and give way where it has any', () => {
  const before = notedTable([[[1, '2027-03-01'], 2]])
  const dates = (cells) => {
    const after = updateTable(before, notedTable([cells], { tasks: ['T2', 'T1'] }), STATED)
    return [untilAt(after, 0, 0), untilAt(after, 0, 1)]
  }
  expect(dates([2, 5])).toEqual([null, '2027-03-01'])
  expect(dates([[2, '2028-01-01'], 5])).toEqual(['2028-01-01', null])
})

const EXPERT = { text: 'Expert', value: 4 }
const ZERO = { text: '0', value: null }

test('the file’s marks and style come first, and marks that were added stay', () => {
  const added = { text: 'Coach', value: 5 }
  const before = notedTable([['Coach']], { marks: [added, { ...EXPERT, value: 3 }, ZERO] })
  const numberStyle = { kind: 'percent', decimals: 0 }
  const file = { ...notedTable([['Expert']], { marks: [EXPERT] }), numberStyle }
  const after = updateTable(before, file, STATED)
  expect(after).toMatchObject({ marks: [EXPERT, added, ZERO], numberStyle })
  expect(markAt(after, 0, 0)).toEqual(EXPERT)
})

test('a mark that the file contradicts, or that is of another scale, does not stay', () => {
  const before = notedTable([['Expert', '0']], { marks: [EXPERT, ZERO] })
  const marksAfter = (cells, options) =>
    updateTable(before, tableOf([cells], options), STATED).marks
  expect(marksAfter([4, null])).toEqual([EXPERT, ZERO])
  expect(marksAfter([12.5, 30])).toEqual([ZERO])
  expect(marksAfter([4, null], { goal: 'score' })).toEqual([ZERO])
  expect(marksAfter([4, 0])).toBeUndefined()
})
