import { tableOf } from '@shared/testing/tables'
import { expect, test } from 'vitest'
import { chosenCounts, heatScale } from './shading'

test('better cells are hotter, by rank, so that an outlier does not flatten the rest', () => {
  const cells = [1, 2, 3, 9999]
  expect(cells.map(heatScale(tableOf([cells])))).toEqual([0.875, 0.625, 0.375, 0.125])
  expect(cells.map(heatScale(tableOf([cells], { goal: 'score' })))).toEqual([
    0.125, 0.375, 0.625, 0.875
  ])
})

test('a pair’s mark counts its places in all periods', () => {
  const table = tableOf([[1]])
  const assignments = [0, 1, 3].map((period) => ({ worker: 0, task: 0, count: 1, period }))
  const chosen = chosenCounts({ table, plan: { assignments, proven: { status: 'optimal' } } })
  expect(chosen(table.workers[0].id, table.tasks[0].id)).toBe(3)
})
