import { expect, test } from 'vitest'
import { findByStart, matches, splitEnding } from './names'

test('a name is found by its start, unless one is called exactly that', () => {
  const names = ['Packing', 'Pack', 'Picking']
  expect(['pi', 'p', 'PACK ', 'king'].map((typed) => findByStart(names, typed))).toEqual([
    [2],
    [0, 1, 2],
    [1],
    []
  ])
})

test('a long name keeps a short ending apart, and a word is never cut', () => {
  expect(
    ['Inbound quality inspection, line 2', 'Inbound quality inspection', 'Line 2'].map(splitEnding)
  ).toEqual([
    ['Inbound quality inspection,', ' line 2'],
    ['Inbound quality inspection', ''],
    ['Line 2', '']
  ])
})

test.each([
  ['Łucja Weiß', 'lucja weiss'],
  ["Hamid O'Brien", 'O’Brien'],
  ['Zoë', 'ZOE']
])('%s is found as %s', (name, typed) => {
  expect(matches(name, typed)).toBe(true)
})
