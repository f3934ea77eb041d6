import { expect, test } from 'vitest'
import { readTyped, waitedFor } from './tickets'

test('a last word with a digit is a reference, unless it may be part of a name', () => {
  const names = ['Laptop', 'Room 1', 'New starter']
  expect(readTyped(names, 'lap INC-4471')).toEqual({ matches: [0], reference: 'INC-4471' })
  expect(readTyped(names, 'Room 1 77')).toEqual({ matches: [1], reference: '77' })
  expect(readTyped(names, 'Room 1')).toEqual({ matches: [1] })
  for (const text of ['Room 13', 'Laptop bag', '4471'])
    expect(readTyped(names, text)).toEqual({ matches: [] })
})

test('a wait is told in the units that matter', () => {
  expect([-1, 0.9, 59, 60, 135, 3000].map((minutes) => waitedFor(0, minutes * 60_000))).toEqual([
    'just now',
    'just now',
    '59 min',
    '1 h',
    '2 h 15 min',
    '2 days'
  ])
})
