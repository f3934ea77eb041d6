import { expect, test } from 'vitest'
import { onDay } from '../problem/problem'
import { tableOf } from '../testing/tables'
import { planStatus, statusLine } from './status'

const table = tableOf(
  [
    [1, 2],
    [3, 4]
  ],
  { workers: ['Ana', 'Cy'], tasks: ['Dock', 'Till'] }
)
const proven = { status: 'optimal', filled: 2, kept: 0, total: '5', surcharges: '0' }
const [anaTill, cyDock] = [
  { worker: 0, task: 1 },
  { worker: 1, task: 0 }
]

test.each([
  [{}, 'proven best'],
  [{ keep: [] }, 'proven best repair'],
  [{ bars: [cyDock] }, 'proven best plan that keeps Cy off Dock'],
  [
    { pins: [anaTill], must: [0] },
    'proven best plan that keeps Ana on Till and follows your priorities'
  ],
  [
    { pins: [anaTill], bars: [cyDock], keep: [] },
    'proven best repair that follows your 1 pin and 1 bar'
  ]
])('with %j the plan is "%s"', (day, phrase) => {
  expect(planStatus(onDay(table, day), { proven }, String).proven).toBe(phrase)
})

test('fairness is named, and its surcharges are not shown as if someone had to work them', () => {
  const plan = { proven: { ...proven, surcharges: '1260' } }
  expect(statusLine(onDay(table, { spread: 2 }), plan, String)).toBe(
    '2 of 2 places filled · total 5 · proven best plan that follows your fairness settings'
  )
})

test('a table of ticks has no total, but says how many places can be filled at most', () => {
  const ticks = tableOf([[0, 0]])
  const line = (status) => statusLine(ticks, { proven: { ...proven, status, filled: 1 } }, String)
  expect(line('optimal')).toBe('1 of 2 places filled · proven best')
  expect(line('infeasible')).toBe('No plan fills every place · at most 1 of 2 places · proven')
})

test('a plan that keeps people where they were last time is not called a repair', () => {
  const problem = { ...onDay(table, { keep: [{ ...anaTill, count: 1 }] }), keepsLast: true }
  expect(planStatus(problem, { proven }, String).proven).toBe(
    'proven best plan that keeps people in place'
  )
})
