import { expect, test } from 'vitest'
import { findTasks } from './names'

test('a task is found by its start, unless one is called exactly that', () => {
  const names = ['Packing', 'Pack', 'Picking']
  expect(['pi', 'p', 'PACK ', 'king'].map((typed) => findTasks(names, typed))).toEqual([
    [2],
    [0, 1, 2],
    [1],
    []
  ])
})
