import { minutesOf, onClock } from '@shared/base/clock'
import { expect, test } from 'vitest'
import { hoursAmong, isWithin, offDuring } from './hours'

const workerOf = (From, To) => ({
  name: 'Ana',
  details: Object.entries({ From, To }).filter(([, time]) => time)
})
const spanOf = (text) => {
  const [from, to] = text.split('-').map(minutesOf)
  return { from, to: from + onClock(to - from) }
}

test.each([
  ['', '22:00', '6-7 8-10', 'yes yes'],
  ['', '22:00', '6-7 20-21 21-23', 'yes yes no'],
  ['', '12:00', '6-7 20-21', 'yes no'],
  ['', '12:00', '14-15 22-23', 'no no'],
  ['', '00:00', '6-7 22-24', 'yes yes'],
  ['', '02:00', '18-19 22-23', 'yes yes'],
  ['', '02:00', '22-23 1-2 4-5', 'yes yes no'],
  ['', '23:00', '1-2 4-5', 'no no'],
  ['05:00', '', '18-19 22-23', 'yes yes'],
  ['12:00', '', '6-7 20-21', 'no yes'],
  ['14:00', '', '6-7 8-10', 'no no'],
  ['22:00', '', '1-2 4-5', 'yes yes'],
  ['01:00', '', '22-23 1-2', 'no yes'],
  ['08:00', '', '0-8 8-16 16-1', 'no yes yes'],
  ['08:00', '08:00', '10-11 23-1 7-9', 'yes yes no']
])('from %j to %j, of the tasks %s: %s', (from, to, tasks, expected) => {
  const spans = tasks.split(' ').map(spanOf)
  const [hours] = hoursAmong([workerOf(from, to)], spans)
  expect(spans.map((span) => (isWithin(span, hours) ? 'yes' : 'no')).join(' ')).toBe(expected)
})

test.each([
  ['09:00', '14:00', ['12:00', '13:00', '14:00'], [[], [], [0]]],
  ['', '14:00', ['11:00', '13:00'], [[], [0]]],
  ['', '14:00', ['11:00–13:00', '13:00–14:00'], [[], []]],
  ['00:00', '', ['22:00', '00:00', '02:00'], [[0], [], []]],
  ['09:00', '10:00', ['Morning', 'Afternoon'], [[], []]]
])('from %j to %j, who is off in %j', (from, to, names, off) => {
  expect(offDuring([workerOf(from, to)], names)).toEqual(off)
})
