import { expect, test } from 'vitest'
import { movedSinceLast } from './repair'

const pair = (worker, task) => ({ worker, task, count: 1 })

test('someone who had no task last time has not been moved', () => {
  const table = { day: { keep: [pair(0, 0)] } }
  const plan = { assignments: [pair(0, 1), pair(1, 0)] }
  expect(movedSinceLast({ table, plan })).toEqual([{ worker: 0, from: [0], to: [1] }])
})
