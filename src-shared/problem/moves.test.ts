import { expect, test } from 'vitest'
import { movesBetween } from './moves'

const on = (task, period) => ({ worker: 0, task, count: 1, period })

test('swapping two periods is a move in each', () => {
  expect(movesBetween([on(0, 0), on(1, 1)], [on(1, 0), on(0, 1)])).toEqual([
    { worker: 0, from: [0], to: [1], period: 0 },
    { worker: 0, from: [1], to: [0], period: 1 }
  ])
})

test('a kept pair without a period is left in a last period that stays empty', () => {
  expect(movesBetween([on(0)], [on(0, 0)], 2)).toEqual([
    { worker: 0, from: [0], to: [], period: 1 }
  ])
})

test('a move has its tasks in the order of the table', () => {
  const before = [2, 0, 1].map((task) => ({ worker: 0, task, count: 1 }))
  expect(movesBetween(before, [])).toEqual([{ worker: 0, from: [0, 1, 2], to: [] }])
})
