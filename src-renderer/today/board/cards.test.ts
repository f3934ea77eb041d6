import { notedTable } from '@shared/testing/notes'
import { tableOf } from '@shared/testing/tables'
import { expect, test } from 'vitest'
import { areasOf, cardsOf, lineAmount, search } from './cards'

const solved = {
  table: tableOf(
    [
      [1.5, 2],
      [3, 4],
      [5, 6]
    ],
    { workers: ['Zoë', 'Ben', 'Cy'], tasks: ['Dock', 'Till'], capacities: [3], places: [4, 0] }
  ),
  plan: {
    proof: { decimals: 1 },
    proven: {},
    assignments: [
      { worker: 0, task: 0, count: 2 },
      { worker: 1, task: 0, count: 1 }
    ]
  }
}

test('a task misses its empty places, but a worker does not miss their spare capacity', () => {
  expect(cardsOf(solved, 'task')[0]).toMatchObject({ name: 'Dock', used: 3, of: 4, missing: 1 })
  expect(cardsOf(solved, 'worker')[0]).toMatchObject({
    name: 'Zoë',
    used: 2,
    of: 3,
    missing: 0,
    lines: [{ name: 'Dock', count: 2, cell: '1.5' }]
  })
})

test('a card shows a cell as its mark, and a number in the table’s style', () => {
  const table = {
    ...notedTable([['◎'], [0.85]], { marks: [{ text: '◎', value: 1 }], places: [3] }),
    numberStyle: { kind: 'percent', decimals: 0 }
  }
  const plan = { ...solved.plan, proof: { decimals: 2 } }
  expect(cardsOf({ table, plan }, 'task')[0].lines.map(lineAmount)).toEqual(['2 × ◎', '85%'])
})

test('a search finds a person without their accents, and shows only them', () => {
  expect(search(cardsOf(solved, 'task'), ' ZOE')).toMatchObject([
    { name: 'Dock', lines: [{ name: 'Zoë' }] }
  ])
})

test('a closed task has no card', () => {
  expect(cardsOf(solved, 'task').map(({ name }) => name)).toEqual(['Dock'])
})

test('cards are grouped by Area however it is spelt, and tasks without one come last', () => {
  const grouped = (...areas) => {
    const table = tableOf([areas.map(() => 1)])
    const tasks = table.tasks.map((task, at) => ({
      ...task,
      details: areas[at] ? [['area', areas[at]]] : []
    }))
    const cards = cardsOf({ table: { ...table, tasks }, plan: { assignments: [] } }, 'task')
    return areasOf(cards).map((area) => [area.name, ...area.cards.map(({ name }) => name)])
  }
  expect(grouped(null, 'Yard', 2, 'YARD')).toEqual([
    ['Yard', 'T2', 'T4'],
    ['2', 'T3'],
    ['Other tasks', 'T1']
  ])
  expect(grouped(null, null)).toEqual([['', 'T1', 'T2']])
})
