import { expect, test } from 'vitest'
import { onDay } from '../problem/problem'
import { tableOf } from '../testing/tables'
import { adviceSentence } from '../words/advice'
import { adviceFor, availabilityOn } from './advice'
import { newShift } from './shift'

const workers = ['Ana', 'Ben', 'Cy', 'Di']

/** Ana has the first task, and the others are empty. Workers are given by position. */
function advice(
  cells,
  { absent = [], sick = [], working = [], learners = [], bars = [], places, obstacle }
) {
  const table = onDay(tableOf(cells, { workers: workers.slice(0, cells.length), places }), {
    absent,
    bars
  })
  const plan = { assignments: [{ worker: 0, task: 0, count: 1 }], proven: { filled: 1 } }
  const shortfall = {
    tasks: [...table.tasks.keys()],
    workers: [0],
    empty: [...table.tasks.keys()].filter((task) => task > 0 || places),
    periods: null,
    reason: obstacle ? { kind: 'rules', chain: [] } : { kind: 'too-few', neededElsewhere: [] },
    remedies: [
      ...absent.map((worker) => ({ kind: 'call', worker })),
      ...learners.map((worker) => ({ kind: 'train', worker, task: 1 }))
    ]
  }
  const ids = (positions) => new Set(positions.map((at) => table.workers[at].id))
  return adviceFor(table, plan, shortfall, {
    unavailable: ids(sick),
    working: ids(working)
  }).map((one) => adviceSentence(table, one))
}

const BORROW = 'Borrow someone from another team, or make do with fewer.'
const SKILLS = [
  [1, null],
  [1, null],
  [1, 5],
  [1, 2]
]

test('the best at the empty task is called first, unless they work another shift that day', () => {
  expect(advice(SKILLS, { absent: [1, 2, 3] })).toEqual(['Call in Di, Cy or Ben.'])
  expect(advice(SKILLS, { absent: [1, 2, 3], working: [3] })).toEqual(['Call in Cy, Ben or Di.'])
})

test('someone who is sick or on leave is never to be called in', () => {
  expect(advice(SKILLS, { absent: [1, 2, 3], sick: [3] })).toEqual(['Call in Cy or Ben.'])
  expect(advice(SKILLS, { absent: [2, 3], sick: [2, 3], learners: [1] })).toEqual([
    'Train Ben on T2.'
  ])
  expect(advice(SKILLS, { absent: [1, 2, 3], sick: [1, 2, 3] })).toEqual([BORROW])
})

test('far more tasks than people point to Capacity, but only where more of it would fill a place', () => {
  expect(
    advice(
      [
        [1, 1, 1],
        [1, 1, 1]
      ],
      { absent: [1] }
    )
  ).toEqual(['If one person can take several tasks, raise their Capacity.', 'Call in Ben.'])
  expect(advice([[1]], { places: [3] })).toEqual([BORROW])
  expect(advice([[1, 1]], { bars: [{ worker: 0, task: 1 }] })).toEqual([BORROW])
  expect(
    advice(
      [
        [1, 1],
        [null, null]
      ],
      {}
    )
  ).toEqual([BORROW])
})

test('where a rule needs someone who is sick, the advice names them', () => {
  expect(advice(SKILLS, { absent: [3], sick: [3], obstacle: {} })).toEqual([
    'Borrow someone to stand in for Di, who is out.'
  ])
})

test('leave makes someone of another crew unavailable too, and a day off does not', () => {
  const due = ['off', 'leave', 'elsewhere', 'off'].map((as, at) => ({
    worker: at + 1,
    as,
    isOwn: false
  }))
  const shift = { ...newShift('2027-03-02', 'Early'), out: [5], due: { workers: due } }
  const leave = [
    { worker: 4, from: '2027-03-01', to: '2027-03-02' },
    { worker: 1, from: '2027-03-03', to: '2027-03-04' }
  ]
  expect(availabilityOn({ shift, leave, elsewhere: [[6, 'Late']] })).toEqual({
    unavailable: new Set([2, 4, 5]),
    working: new Set([3, 6])
  })
})

test('training is on the kind of a listed task', () => {
  const tasks = [{ id: -1, name: '124', details: [['Kind', 'Deep clean']] }]
  const table = { workers: [{ name: 'Ana' }], tasks }
  expect(adviceSentence(table, { kind: 'train', workers: [0], task: 0 })).toBe(
    'Train Ana on Deep clean.'
  )
})
