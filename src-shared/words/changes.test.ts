import { expect, test } from 'vitest'
import { movesBetween } from '../problem/moves'
import { onDay } from '../problem/problem'
import { notedTable } from '../testing/notes'
import { tableOf } from '../testing/tables'
import { coverSentences, moveSentence, standInSentence, whyNotSentence } from './changes'
import { planStatus } from './status'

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

test('the status says what was proved, and gives the total without surcharges', () => {
  const day = onDay(table, { pins: pairs([0, 0], [1, 1]), spread: 2 })
  expect(
    Object.values(planStatus(day, { proven: { ...proven, surcharges: '2' } }, String)).slice(1)
  ).toEqual(['total 0.3', 'proven best plan that follows your 2 pins and fairness settings'])
})

test('a stand-in’s level is given for the task that they take, unless all marks are ticks', () => {
  const marks = [
    { text: 'Expert', value: 4 },
    { text: '2', value: 2 }
  ]
  const levels = notedTable(
    [
      ['Expert', 2],
      ['Expert', 'Expert']
    ],
    { marks }
  )
  const moves = [
    { worker: 0, from: [0], to: [1] },
    { worker: 1, from: [], to: [0] }
  ]
  expect(coverSentences(levels, 2, { moves, emptied: [] })).toEqual([
    'W1 moves from T1 to T2 (level 2).',
    'W2 takes T1 (Expert).'
  ])
  expect(moveSentence(levels, moves[1])).toBe('W2 takes T1.')
  const ticks = notedTable([['✓'], ['✓']], { marks: [{ text: '✓', value: 0 }] })
  expect(standInSentence(ticks, moves[1])).toBe('W2 takes T1.')
})

test('a difference in surcharges is told as fairness, with no amount', () => {
  const other = { proven: { ...proven, surcharges: '1260' }, emptied: [], filled: [] }
  expect(whyNotSentence(onDay(table, { spread: 2 }), proven, other, String)).toBe(
    'With that pair, the best plan is less fair.'
  )
})
