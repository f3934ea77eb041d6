import { onDay } from '@shared/problem/problem'
import { check } from '@shared/proof/check'
import { tableOf } from '@shared/testing/tables'
import { expect, test } from 'vitest'
import { boundLines, cutLines } from './argument'
import { priceLines } from './price-lines'

const pair = (worker, task, count = 1) => ({ worker, task, count })
const solved = (table, assignments, proof) => {
  const solution = { assignments, proof: { decimals: 0, placePrice: 0, cut: null, ...proof } }
  return { table, plan: { ...solution, proven: check(table, solution) } }
}
const shown = ({ lines, sum }) => [...lines.map((line) => [line.working, line.amount]), sum]

test('someone who is out counts for nothing, whatever their price, and is not marked', () => {
  const table = onDay(
    tableOf(
      [
        [1, 2],
        [1, 1]
      ],
      { capacities: [2, 1], places: [2, 1] }
    ),
    { absent: [1] }
  )
  const day = solved(table, [pair(0, 0), pair(0, 1)], {
    placePrice: 5,
    workerPrices: [3, 4],
    taskPrices: [0, 0],
    cut: { workers: [0, 1], tasks: [] }
  })
  expect(shown(priceLines(day, 'workers'))).toEqual([['2 × 3 =', '6'], ['out', '0'], '6'])
  expect(boundLines(day).map(([, amount]) => amount)).toEqual(['10', '-6', '0', '-1'])
  expect(priceLines(day, 'workers').lines.map(({ isMarked }) => isMarked)).toEqual([true, false])
  expect(cutLines(day)).toEqual([['The most that the 1 marked worker can take', '2']])
})

test('with a spread, a pin and a bar, the list shows what is taken off and still adds up', () => {
  const table = onDay(
    tableOf(
      [
        [1, 2],
        [1, 1]
      ],
      { capacities: [3, 1] }
    ),
    {
      spread: 4,
      pins: [pair(0, 0)],
      bars: [pair(1, 1)]
    }
  )
  const day = solved(table, [pair(0, 0), pair(0, 1)], {
    workerPrices: [5, 0],
    taskPrices: [0, -7],
    rank: { workerPrices: [0, 0], taskPrices: [3, 2] }
  })
  expect(shown(priceLines(day, 'workers'))).toEqual([['2 × 5 − 4 =', '6'], ['', '0'], '6'])
  expect(shown(priceLines(day, 'tasks'))).toEqual([['', '0'], ['', '-7'], '-7'])
  expect(boundLines(day).map(([, amount]) => amount)).toEqual(['-6', '7', '6'])
})
