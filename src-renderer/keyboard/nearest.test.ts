import { expect, test } from 'vitest'
import { nearest } from './nearest'

//  0 1
//    2
//  3 4
const BOXES = [
  [0, 0],
  [0, 1],
  [1, 1],
  [2, 0],
  [2, 1]
].map(([row, column]) => ({
  top: 20 * row,
  bottom: 20 * row + 21,
  left: 50 * column,
  right: 50 * column + 40
}))

test.each([
  [0, 'down', 3],
  [1, 'down', 2],
  [4, 'up', 2],
  [3, 'right', 4],
  [4, 'down', -1],
  [0, 'left', -1]
])('from box %i, %s is box %i', (from, direction, to) => {
  expect(nearest(BOXES[from], BOXES, direction)).toBe(to)
})
