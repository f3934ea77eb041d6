import { expect, test } from 'vitest'
import { spanOf } from '../problem/details'
import { clockText, dayStart, minutesOf } from './clock'

test.each([
  ['8:20', '08:20'],
  ['08:20:00', '08:20'],
  ['8h20', '08:20'],
  ['06.30', '06:30'],
  ['8h', '08:00'],
  ['0820', '08:20'],
  [820, '08:20'],
  [14, '14:00'],
  ['2:30 PM', '14:30'],
  ['12 a.m.', '00:00'],
  ['12:15pm', '12:15'],
  ['24:00', '00:00']
])('%s is %s', (given, time) => expect(clockText(minutesOf(given))).toBe(time))

test.each([8.2, 8.25, '8.2', '25:00', '8:60', '13 pm', 45, 'noon', '2027-03-01 08:20', ''])(
  '%s is no time',
  (given) => expect(minutesOf(given)).toBeNull()
)

test('a span that ends before it starts passes midnight', () => {
  expect(
    spanOf({
      details: [
        ['Start', '23:30'],
        ['end', '1:00']
      ]
    })
  ).toEqual({ from: 1410, to: 1500 })
})

test('the working day begins in the middle of its longest rest', () => {
  expect(
    clockText(
      dayStart([
        { from: 1320, to: 1470 },
        { from: 60, to: 360 }
      ])
    )
  ).toBe('14:00')
  expect(
    dayStart([
      { from: 0, to: 800 },
      { from: 700, to: 1450 }
    ])
  ).toBeNull()
})
