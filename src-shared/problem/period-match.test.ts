import { expect, test } from 'vitest'
import { matchPeriods, planInPeriods } from './period-match'

test.each([
  ['06:00 08:00', '05:30 07:30', [0, 1]],
  ['A B C', 'c a', [2, 0]],
  ['A B', 'A New B', [0, null, 1]],
  ['A B', 'A Lunch C', [0, 1, null]],
  ['06:00 08:00', '06:00 07:00 08:00 09:00 10:00', [0, 0, 1, 1, null]],
  ['06:00 08:00 10:00', '08:00 10:00 12:00', [1, 2, null]]
])('the periods %s are continued by %s', (before, after, match) => {
  expect(matchPeriods(before.split(' '), after.split(' '))).toEqual(match)
})

test('a pair of several periods is once in a shift without any', () => {
  const plan = [1, 2, 1].map((count, period) => ({ worker: 0, task: 0, count, period }))
  expect(planInPeriods(plan, ['A', 'B', 'C'], [])).toEqual([{ worker: 0, task: 0, count: 2 }])
})
