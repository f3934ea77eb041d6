import { expect, test } from 'vitest'
import { stopAfter } from './table-arrows'

/** The second row is a heading across the table. */
const COUNTS = [[1, 2, 0, 1], [0], [1, 0, 1, 3], [1, 1, 1, 0]]
const after = ([row, column, line], key) => {
  const stop = stopAfter(COUNTS, { row, column, line }, key)
  return stop && [stop.row, stop.column, stop.line]
}

test('Up and Down go through a cell’s buttons, and stay in the column past empty cells', () => {
  expect(after([0, 1, 0], 'ArrowDown')).toEqual([0, 1, 1])
  expect(after([0, 1, 1], 'ArrowDown')).toEqual([3, 1, 0])
  expect(after([3, 1, 0], 'ArrowUp')).toEqual([0, 1, 1])
})

test('Left and Right stay in the row, on the nearest line', () => {
  expect(after([0, 1, 1], 'ArrowRight')).toEqual([0, 3, 0])
  expect(after([2, 3, 2], 'ArrowLeft')).toEqual([2, 2, 0])
})

test('Home and End go to the ends of the column, and an edge leads nowhere', () => {
  expect([after([2, 3, 1], 'Home'), after([0, 3, 0], 'End')]).toEqual([
    [0, 3, 0],
    [2, 3, 2]
  ])
  expect([after([0, 0, 0], 'ArrowLeft'), after([0, 0, 0], 'ArrowUp')]).toEqual([
    undefined,
    undefined
  ])
})
