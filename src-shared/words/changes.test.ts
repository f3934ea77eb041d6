import { expect, test } from 'vitest'
import { onDay } from '../model/day'
import { movesBetween } from '../model/moves'
import { tableOf } from '../testing/tables'
import { moveSentence, whyNotSentence } from './changes'
import { statusParts } from './plan'

const table = tableOf([
  [1, 1],
  [1, 1],
  [1, 1]
])
const pairs = (...list) => list.map(([worker, task]) => ({ worker, task, count: 1 }))
const proven = { status: 'optimal', filled: 2, kept: 0, total: '0.3', surcharges: '0' }

test('moves are told as a chain that starts with whoever leaves', () => {
  const day = onDay(table, { absent: [2] })
  const moves = movesBetween(pairs([1, 1], [2, 0]), pairs([0, 1], [1, 0]))
  expect(moves.map((move) => moveSentence(day, move))).toEqual([
    'W3 is out, so comes off T1.',
    'W2 moves from T2 to T1.',
    'W1 takes T2.'
  ])
})

test('the difference between two plans is exact, and names a place that is lost', () => {
  const other = { proven: { ...proven, filled: 1, total: '0.1' }, emptied: [1], filled: [] }
  expect(whyNotSentence(table, proven, other, String)).toBe(
    'With that pair, the best plan fills 1 place fewer, costs 0.2 less and leaves T2 short.'
  )
})

test('the status says what was proved, with the surcharges apart', () => {
  const day = onDay(table, { pins: pairs([0, 0], [1, 1]), spread: 2 })
  expect(statusParts(day, { proven: { ...proven, surcharges: '2' } }, String).slice(1)).toEqual([
    'total 0.3, plus 2 for fairness',
    'proven best with your 2 pins and fairness'
  ])
})
