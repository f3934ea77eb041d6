import { onDay } from '@shared/problem/problem'
import { tableOf } from '@shared/testing/tables'
import { expect, test } from 'vitest'
import { paperGrids } from '../../paper/paper'
import { cardsOf, notPlanned } from '../board/cards'
import { isBlank, periodGrid, searchGrid } from './period-grid'

const [ZOE, BEN, CY, DI] = [0, 1, 2, 3]
const [DOCK, TILL] = [0, 1]
const table = tableOf(
  [
    [1, 2, 1],
    [3, 4, 1],
    [5, 6, 1],
    [7, 8, 1]
  ],
  { workers: ['Zoë', 'Ben', 'Cy', 'Di'], tasks: ['Dock', 'Till', 'Yard'], places: [1, 1, 0] }
)
const period = (name, own) => ({ name, absent: [], places: [], ...own })
const solvedOn = (day, ...pairs) => ({
  table: onDay(table, day),
  others: [],
  plan: {
    proof: { decimals: 0 },
    proven: {},
    assignments: pairs.map(([worker, task, period]) => ({ worker, task, period, count: 1 }))
  }
})

/** Di is out all shift. At 08:00 Ben is out and Till is closed, and at 10:00 Dock needs three. */
const solved = solvedOn(
  {
    absent: [DI],
    pins: [{ worker: ZOE, task: DOCK, period: 2 }],
    periods: [
      period('06:00'),
      period('08:00', { absent: [BEN], places: [[TILL, 0]] }),
      period('10:00', { places: [[DOCK, 3]] })
    ]
  },
  [ZOE, DOCK, 2],
  [ZOE, DOCK, 1],
  [ZOE, TILL, 0],
  [BEN, DOCK, 0],
  [BEN, TILL, 2]
)

const written = ({ rows }) =>
  rows.map(({ name, cards }) => [
    name,
    ...cards.map(
      (card) => card && card.lines.map((line) => line.name + (line.isPinned ? '!' : '')).join()
    )
  ])

test('by worker, a period out differs from one with no task, and a pin shows in its period only', () => {
  const grid = periodGrid(solved, 'worker')
  expect(written(grid)).toEqual([
    ['Zoë', 'Till', 'Dock', 'Dock!'],
    ['Ben', 'Dock', null, 'Till'],
    ['Cy', '', '', '']
  ])
  expect(grid.remarks).toMatchObject([{ label: 'Unfilled', names: [[], [], ['2 × Dock']] }])
})

test('by task, each period has its own places, and says who is free or out in it', () => {
  const grid = periodGrid(solved, 'task')
  expect(written(grid)).toEqual([
    ['Dock', 'Ben', 'Zoë', 'Zoë!'],
    ['Till', 'Zoë', null, 'Ben']
  ])
  expect(grid.rows[0].cards.map(({ missing }) => missing)).toEqual([0, 0, 2])
  expect(grid.columns.map(({ filled, places }) => `${filled}/${places}`)).toEqual([
    '2/2',
    '1/1',
    '2/4'
  ])
  expect(grid.remarks).toMatchObject([
    { label: 'Without a task', names: [['Cy'], ['Cy'], ['Cy']] },
    { label: 'Out', names: [[], ['Ben'], []] }
  ])
})

test('someone who drops out keeps what they did in the periods that are over', () => {
  const keep = [{ worker: BEN, task: DOCK, count: 1, period: 0 }]
  const periods = [period('06:00'), period('08:00')]
  const repaired = solvedOn({ absent: [BEN], periods, over: 1, keep }, [BEN, DOCK, 0])
  const grid = periodGrid(repaired, 'worker')
  expect(written(grid)[1]).toEqual(['Ben', 'Dock', null])
  expect(grid.columns.map(({ isOver }) => isOver)).toEqual([true, false])
  expect(notPlanned(repaired).missing).toEqual([])
})

test('someone who is out in every period is out, and not without a task', () => {
  const periods = ['06:00', '08:00'].map((name) => period(name, { absent: [CY] }))
  expect(notPlanned(solvedOn({ periods }, [ZOE, DOCK, 0], [BEN, DOCK, 1]))).toEqual({
    free: ['Di'],
    missing: ['Cy']
  })
})

test('a search shows only whom it finds, also where they have no task', () => {
  const found = (query) => searchGrid(periodGrid(solved, 'task'), query)
  expect(written(found('zoe'))).toEqual([
    ['Dock', '', 'Zoë', 'Zoë!'],
    ['Till', 'Zoë', null, '']
  ])
  expect(found('cy')).toMatchObject({ rows: [], remarks: [{ label: 'Without a task' }] })
  expect([isBlank(found('cy')), isBlank(found('Eve'))]).toEqual([false, true])
})

test('a card of the whole shift names each task once, in period order', () => {
  expect(cardsOf(solved, 'worker')[0]).toMatchObject({
    used: 3,
    of: 3,
    lines: [
      { name: 'Till', count: 1 },
      { name: 'Dock', count: 2 }
    ]
  })
  expect(cardsOf(solved, 'task')[0]).toMatchObject({ used: 3, of: 5, missing: 2 })
})

test('paper has people by the alphabet, and only their tasks', () => {
  const [{ rows }] = paperGrids(solved, 'worker')
  expect(rows.map(({ name }) => name)).toEqual(['Ben', 'Cy', 'Zoë'])
  expect(rows[0].cards[0].lines).toMatchObject([{ name: 'Dock', cell: null }])
})

test('periods that do not fit across a page go on in a second grid', () => {
  const periods = Array.from({ length: 11 }, (_, at) => period(`P${at}`))
  const grids = paperGrids(solvedOn({ periods }, [ZOE, TILL, 6]), 'task')
  expect(grids.map(({ columns }) => columns.length)).toEqual([6, 5])
  expect([grids[1].columns[0].name, written(grids[1])[1][1]]).toEqual(['P6', 'Zoë'])
})

test('a shift without periods has no grid', () => {
  expect(periodGrid(solvedOn({ absent: [DI] }), 'task')).toBeNull()
})
