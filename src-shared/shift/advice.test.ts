import { expect, test } from 'vitest'
import { onDay } from '../problem/problem'
import { tableOf } from '../testing/tables'
import { adviceSentence } from '../words/advice'
import { adviceFor } from './advice'

const workers = ['Ana', 'Ben', 'Cy', 'Di']

/** Ana has the first task, and the others are empty. Workers are given by position. */
function advice(
  cells,
  { absent = [], sick = [], weeks = {}, learners = [], bars = [], places, obstacle }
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
  const free = absent.filter((at) => !sick.includes(at))
  const standIns = new Map(
    free.map((at) => [
      table.workers[at].id,
      { breaks: null, shifts: 1, minutes: null, ...weeks[at] }
    ])
  )
  return adviceFor(table, plan, shortfall, standIns).map((one) => adviceSentence(table, one))
}

const BORROW = 'Borrow someone from another team, or make do with fewer.'
const SKILLS = [
  [1, null],
  [1, null],
  [1, 5],
  [1, 2]
]

const hours = (before) => ({ minutes: { before: 60 * before, after: 60 * (before + 8) } })

test('the best at the empty task is called first, and of equals whoever has worked least', () => {
  expect(advice(SKILLS, { absent: [1, 2, 3] })).toEqual(['Call in Di, Cy or Ben.'])
  expect(
    advice(SKILLS.with(2, [1, 2]), { absent: [2, 3], weeks: { 2: hours(40), 3: hours(24) } })
  ).toEqual(['Call in Di (24 → 32 hours that week) or Cy (40 → 48 hours that week).'])
})

test('someone who needs their rest is not called in, and is named only if nobody else is left', () => {
  const weeks = { 3: { breaks: { kind: 'rest', hours: 11 } } }
  expect(advice(SKILLS, { absent: [2, 3], weeks })).toEqual(['Call in Cy.'])
  expect(advice(SKILLS, { absent: [3], weeks })).toEqual([
    'Not to be called in: Di (too little rest).',
    BORROW
  ])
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

test('training is on the kind of a listed task', () => {
  const tasks = [{ id: -1, name: '124', details: [['Kind', 'Deep clean']] }]
  const table = { workers: [{ name: 'Ana' }], tasks }
  expect(adviceSentence(table, { kind: 'train', workers: [0], task: 0 })).toBe(
    'Train Ana on Deep clean.'
  )
})
