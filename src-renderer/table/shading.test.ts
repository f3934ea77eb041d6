import { tableOf } from '@shared/testing/tables'
import { expect, test } from 'vitest'
import { heatScale } from './shading'

test('better cells are hotter, by rank, so that an outlier does not flatten the rest', () => {
  const cells = [1, 2, 3, 9999]
  expect(cells.map(heatScale(tableOf([cells])))).toEqual([0.875, 0.625, 0.375, 0.125])
  expect(cells.map(heatScale(tableOf([cells], { goal: 'score' })))).toEqual([
    0.125, 0.375, 0.625, 0.875
  ])
})
