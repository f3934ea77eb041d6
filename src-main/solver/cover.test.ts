// The rota's quick count of places, against the proven plan.
import { placeCount } from '@shared/problem/periods'
import { onDay } from '@shared/problem/problem'
import { packRow } from '@shared/problem/row'
import { coverOf } from '@shared/shift/cover'
import { anyTable, tableOf } from '@shared/testing/tables'
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { makePlan } from './make-plan'

test('it fills as many places as the plan, and wants exactly the tasks on which one more person helps', () => {
  fc.assert(
    fc.property(anyTable({ side: 6 }), (drawn) => {
      const table = { ...drawn, settings: { ...drawn.settings, fill: 'most' } }
      const filledBy = (problem) => makePlan(problem).plan.proven.filled
      const { places, filled, wanted } = coverOf(table)
      expect([places, filled]).toEqual([placeCount(table), filledBy(table)])
      const helped = [...table.tasks.keys()].filter((task) => {
        const row = packRow(table.tasks.map((_, at) => (at === task ? 1 : NaN)))
        return (
          filledBy({
            ...table,
            workers: [...table.workers, { name: 'More', capacity: 1 }],
            rows: [...table.rows, row]
          }) > filled
        )
      })
      expect(wanted.toSorted()).toEqual(helped)
    }),
    { seed: 2, numRuns: 400 }
  )
})

test('the task that many can do is the one named, unless it must be filled, and an optional one is never short', () => {
  const table = tableOf(
    [
      [1, 1, 1],
      [null, 1, 1],
      [null, 1, 1]
    ],
    { places: [1, 2, 1] }
  )
  const short = (day) => coverOf(onDay(table, day)).short
  expect([short({}), short({ must: [1, 2] }), short({ optional: [2] })]).toEqual([[2], [0], []])
})
