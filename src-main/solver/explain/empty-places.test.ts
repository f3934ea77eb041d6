import { tableOf } from '@shared/testing/tables'
import { shortfallText } from '@shared/words/shortfall'
import { expect, test } from 'vitest'
import { makePlan } from '../make-plan'

function told(cells) {
  const table = tableOf(cells)
  const { plan } = makePlan(table)
  return plan.shortfalls.map((one) => shortfallText(table, plan, one))
}

/** Everyone can do every task, and the later tasks cost more. */
const allRound = (people, tasks) =>
  Array.from({ length: people }, () => Array.from({ length: tasks }, (_, task) => task + 1))

test('of a long chain of tasks, only those with an empty place are named', () => {
  expect(told(allRound(11, 12))).toEqual(['T12 is 1 person short. 11 people are in for 12 places.'])
  expect(told([...allRound(10, 12), Array(12).fill(null)])).toEqual([
    '2 places are empty, on T11 and T12. Everyone who could do this work already has a task, and nobody is free to take that over.'
  ])
})

test('a task that nobody can do is named once', () => {
  expect(told([[1, null]])).toEqual(['T2 is 1 person short. Nobody who is in can do it.'])
})
