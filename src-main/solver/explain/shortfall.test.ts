import { placeCount } from '@shared/problem/periods'
import { bestPlan } from '@shared/testing/brute-force'
import { anyTable, cellsOf, tableOf } from '@shared/testing/tables'
import { whyEmpty } from '@shared/words/reasons'
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { makePlan } from '../make-plan'

const _ = null
const workers = ['Ana', 'Ben', 'Cy', 'Di', 'Ed']
const tasks = ['Forklift', 'Dock', 'Packing', 'Till']

function sentences(cells, options) {
  const table = tableOf(cells, { workers, tasks, ...options })
  const { plan } = makePlan(table)
  return plan.shortfalls.map((shortfall) => whyEmpty(table, plan, shortfall))
}

test('tasks that compete for the same people are one shortfall', () => {
  const cells = [
    [1, 1, _],
    [1, 1, _],
    [1, 1, _],
    [1, 1, _],
    [_, _, 1]
  ]
  expect(sentences(cells, { places: [2, 3, 1] })).toEqual([
    'Forklift and Dock need 5 people. Only Ana, Ben, Cy and Di can do them.'
  ])
})

test('unrelated shortfalls are told apart', () => {
  expect(
    sentences(
      [
        [1, _, _],
        [_, 1, _]
      ],
      { places: [2, 3, 1] }
    )
  ).toEqual([
    'Forklift needs 2 people. Only Ana can do it.',
    'Dock needs 3 people. Only Ben can do it.',
    'Nobody who is in can do it.'
  ])
})

test('a missing skill is told apart from a general lack of people', () => {
  expect(
    sentences(
      [
        [1, 5],
        [_, 1],
        [_, 1]
      ],
      { places: [2, 3] }
    )
  ).toEqual([
    'Forklift needs 2 people. Only Ana can do it.',
    'Dock needs 3 people. Only Ben and Cy can be spared. Ana is needed elsewhere.'
  ])
})

test('several tasks left to one worker are one shortfall', () => {
  expect(sentences([[1, 2, 3]])).toEqual([
    'Forklift, Dock and Packing need 3 people. Only Ana can do them.'
  ])
})

test('with capacities the sentence counts places', () => {
  expect(sentences([[1, 2, 3]], { capacities: [2] })).toEqual([
    'Forklift, Dock and Packing have 3 places. Ana can take only 2.'
  ])
})

test('shortfalls are disjoint, add up to what is missing, and cannot be bettered', () => {
  fc.assert(
    fc.property(
      anyTable().filter(({ settings }) => settings.fill !== 'worthwhile'),
      (table) => {
        const { shortfalls, proven } = makePlan(table).plan
        const named = shortfalls.flatMap((shortfall) => shortfall.tasks)
        expect(new Set(named).size).toBe(named.length)
        const missing = shortfalls.map(({ places, filled }) => places - filled)
        expect(missing.reduce((a, b) => a + b, 0)).toBe(placeCount(table) - proven.filled)
        expect(missing).not.toContain(0)

        // With every other task struck out, no plan fills more of the first so many shortfalls.
        shortfalls.forEach((_, last) => {
          const some = shortfalls.slice(0, last + 1)
          const kept = some.flatMap((shortfall) => shortfall.tasks)
          const alone = tableOf(cellsOf(table), {
            capacities: table.workers.map((worker) => worker.capacity),
            places: table.tasks.map((task, at) => (kept.includes(at) ? task.places : 0)),
            repeats: table.settings.repeats
          })
          expect(bestPlan(alone).filled).toBe(some.reduce((sum, { filled }) => sum + filled, 0))
        })
      }
    ),
    { numRuns: 1000 }
  )
})
