import { expect, test } from 'vitest'
import { onDay } from '../problem/problem'
import { tableOf } from '../testing/tables'
import { publishedFaults } from './published-faults'

test('a published plan is held against a new rule over all its periods together', () => {
  const periods = ['06:00', '08:00'].map((name) => ({ name, absent: [], places: [] }))
  const then = onDay(tableOf([[1]]), { periods })
  const plan = [0, 1].map((period) => ({ worker: 0, task: 0, count: 1, period }))
  const now = onDay(then, { rules: [{ kind: 'rotate', each: true, running: 1 }] })
  expect(publishedFaults(then, plan, now)).toEqual([
    expect.stringContaining('Having W1 on T1 breaks the rule “Nobody stays')
  ])
})
