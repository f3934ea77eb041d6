// The reasons that are given for a pair that has run out.
import { onDay } from '@shared/problem/problem'
import { adviceFor } from '@shared/shift/advice'
import { onDate } from '@shared/table/expiry'
import { notedTable } from '@shared/testing/notes'
import { adviceSentence } from '@shared/words/advice'
import { moveSentence } from '@shared/words/changes'
import { whyEmpty } from '@shared/words/reasons'
import { expect, test } from 'vitest'
import { whyNot } from './explain/why-not'
import { makePlan } from './make-plan'

const RAN_OUT = 'Ana’s Weld ran out on Mar 3, 2027.'
const ENDED = [1, '2027-03-03']
const dated = (cells, options) =>
  onDate(
    notedTable(cells, { workers: ['Ana', 'Ben'], tasks: ['Weld', 'Pack'], ...options }),
    '2027-03-04'
  )
const table = dated([
  [ENDED, 1],
  [null, 2]
])
function said(table) {
  const { plan } = makePlan(table)
  return plan.shortfalls.map((one) => [
    whyEmpty(table, plan, one),
    adviceFor(table, plan, one).map((way) => adviceSentence(table, way))
  ])
}

test('a shortfall says what ran out, and advises no training', () => {
  expect(said(table)).toEqual([[`Nobody who is in can do it. ${RAN_OUT}`, []]])
})

test('what ran out is not blamed when its worker is out or barred', () => {
  for (const day of [{ absent: [0] }, { bars: [{ worker: 0, task: 0 }] }])
    expect(said(onDay(table, day))[0][0]).toBe('Nobody who is in can do it.')
})

test('what ran out is not blamed when there are simply too few people', () => {
  const short = dated(
    [
      [ENDED, 1],
      [1, 2]
    ],
    { places: [1, 2] }
  )
  expect(said(short)).toEqual([
    [
      '2 people are in for 3 places.',
      ['If one person can take several tasks, raise their Capacity.']
    ]
  ])
})

test('why not, a move and a pin each give the date', () => {
  const pair = { worker: 0, task: 0 }
  expect(whyNot(table, makePlan(table).plan, pair)).toEqual({ reason: RAN_OUT })
  expect(moveSentence(table, { worker: 0, from: [0], to: [1] })).toBe(
    `${RAN_OUT} Ana moves from Weld to Pack.`
  )
  expect(() => makePlan(onDay(table, { pins: [pair] }))).toThrow(RAN_OUT)
})
