import { onDay } from '@shared/problem/problem'
import { tableOf } from '@shared/testing/tables'
import { coverSentences, smallerChangeSentence, whyNotSentence } from '@shared/words/changes'
import { beforeAll, expect, test } from 'vitest'
import { makePlan } from '../make-plan'
import { loadHighs } from '../search/highs'
import { comparisonsOf } from './comparisons'
import { cover } from './questions'
import { whyNot } from './why-not'

beforeAll(loadHighs)

const period = (name, absent = []) => ({ name, absent, places: [] })
const names = (...list) => ({ names: list })
const MENTOR = { kind: 'supervised', who: names('W1'), by: names('W2'), tasks: names('T1') }
const asked = (table, pair) => whyNot(table, makePlan(table).plan, pair)
const CROSSED = [
  [1, 5],
  [5, 1]
]

test('a pair that a rule forbids names that rule alone', () => {
  const rules = [{ kind: 'apart', who: names('W1', 'W2'), tasks: names('T2') }, MENTOR]
  expect(asked(onDay(tableOf(CROSSED), { rules }), { worker: 0, task: 0 })).toEqual({
    reason: 'No plan with that pair meets the rule “On T1, W1 works only with W2.”'
  })
})

test('a pair that needs a mentor brings the mentor along', () => {
  const table = onDay(tableOf([[1], [9], [2], [2]], { places: [2] }), { rules: [MENTOR] })
  const { moves, proven } = asked(table, { worker: 0, task: 0 })
  expect(moves.flatMap(({ worker, to }) => (to.length > 0 ? worker : [])).sort()).toEqual([0, 1])
  expect(proven.total).toBe('10')
})

test('with periods, it is asked of the best one to come, or of a given one', () => {
  const cells = [...CROSSED, [2, null]]
  const table = onDay(tableOf(cells), {
    periods: [period('a'), period('b', [0]), period('c', [2])]
  })
  expect(asked(table, { worker: 2, task: 0 }).reason).toBe('W3 is on T1 already in period b.')
  expect(asked(table, { worker: 2, task: 0, period: 2 }).reason).toBe('W3 is out in period c.')
  // In a, W3 can take T1 from W2. In c, W2 has to.
  const { moves } = asked(table, { worker: 0, task: 1 })
  expect(new Set(moves.map((move) => move.period))).toEqual(new Set([0]))
})

test('ties in other periods are left as they are', () => {
  const table = onDay(tableOf([[1], [1], [1]]), { periods: [period('a'), period('b')] })
  const before = [0, 1].map((at) => ({ worker: 1, task: 0, count: 1, period: at }))
  const plan = { ...makePlan(table).plan, assignments: before }
  expect(whyNot(table, plan, { worker: 2, task: 0, period: 1 }).moves).toEqual([
    { worker: 1, from: [0], to: [], period: 1 },
    { worker: 2, from: [], to: [0], period: 1 }
  ])
})

test('cover takes the trainee off when the mentor drops out', () => {
  const table = onDay(tableOf([[1], [1]], { places: [2] }), { rules: [MENTOR] })
  expect(coverSentences(table, 1, cover(table, makePlan(table).plan, 1))).toEqual([
    'W1 comes off T1.',
    'T1 would be short.'
  ])
})

test('an answer with an open aim claims no proof', () => {
  const table = tableOf(CROSSED)
  const { proven } = makePlan(table).plan
  const answer = { proven, moves: [], emptied: [0], filled: [], isUnproven: true }
  expect(coverSentences(table, 0, answer).join(' ')).toBe(
    'No cover was found: T1 would be short. A longer search may find a better way.'
  )
  expect(whyNotSentence(table, proven, answer, String)).toContain('There may be a better one.')
})

test('a full replan leaves the periods that are over alone', () => {
  const keep = [0, 1].map((at) => ({ worker: 1, task: 0, count: 1, period: at }))
  const table = onDay(tableOf([[1], [5]]), { periods: [period('a'), period('b')], over: 1, keep })
  const { replan } = comparisonsOf(table, makePlan(table).plan)
  expect(replan.moves.map((move) => move.period)).toEqual([1, 1])
})

test('cover says that there would be no plan where a pin needs the one who drops out', () => {
  const day = { rules: [MENTOR], pins: [{ worker: 0, task: 0 }] }
  const table = onDay(tableOf([[1], [1]], { places: [2] }), day)
  const { plan } = makePlan(table)
  expect(() => cover(table, plan, 1)).toThrow(/^There would be no plan. W1 is pinned to T1/)
})

test('where the best plan with a pair moves everyone, a small change is given with its own cost', () => {
  // Each can do their own task and the next. W2 can also do T1, but dearly.
  const cells = Array.from({ length: 10 }, (_, worker) =>
    Array.from({ length: 10 }, (_, task) => [1, 2][(task - worker + 10) % 10] ?? null)
  )
  cells[1][0] = 50
  const table = onDay(tableOf(cells), { periods: [period('a'), period('b')] })
  const { plan } = makePlan(table)
  const answer = whyNot(table, plan, { worker: 0, task: 1 })
  expect(whyNotSentence(table, plan.proven, answer, String)).toContain('costs 10 more')
  expect(answer.smaller.moves.map(({ worker }) => worker).sort()).toEqual([0, 1])
  expect(smallerChangeSentence(table, plan.proven, answer, String)).toBe(
    'That takes 10 moves. With only the moves below, the plan costs 50 more.'
  )
})
