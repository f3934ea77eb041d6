import { onDay } from '@shared/problem/problem'
import { tableOf } from '@shared/testing/tables'
import { ruleCostText } from '@shared/words/rule-cost'
import { beforeAll, expect, test } from 'vitest'
import { makePlan } from './make-plan'
import { ruleCost } from './rule-cost'
import { prepareFor } from './search/highs'

const apart = (id, ...names) => ({ kind: 'apart', id, who: { names } })
const RULES = [apart(1, 'W1', 'W2'), apart(2, 'W2', 'W9')]
const minutes = (amount) => `${amount} min`

beforeAll(() => prepareFor({ day: { rules: RULES } }))

/** The first task takes two. */
function costText(cells, { day = {}, id = 1, proven = {}, ...options } = {}) {
  const problem = onDay(tableOf(cells, { places: [2], ...options }), { rules: RULES, ...day })
  const { plan } = makePlan(problem)
  const cost = ruleCost(problem, { ...plan, proven: { ...plan.proven, ...proven } }, id)
  return ruleCostText(problem, cost, minutes)
}

test('a rule costs what the total would gain without it, and its neighbour nothing', () => {
  expect(costText([[1], [2], [14.5]])).toBe('costs 12.5 min')
  expect(costText([[1], [2], [14.5]], { id: 2 })).toBe('costs nothing today')
  expect(costText([[9], [8], [5]], { goal: 'score' })).toBe('lowers the score by 3 min')
})

test('an empty place is named before any total, unless places are filled only where worthwhile', () => {
  expect(costText([[1], [2]])).toBe('leaves 1 place empty')
  expect(costText([[3], [2]], { goal: 'score', fill: 'worthwhile' })).toBe(
    'lowers the score by 2 min'
  )
})

test('a must-fill place is missed even though as many places are filled', () => {
  const cells = [
    [1, 1],
    [1, 1]
  ]
  expect(costText(cells, { day: { must: [0] } })).toBe('leaves 1 must-fill place empty')
})

test('in a repair, a rule costs the places that it changes', () => {
  const keep = [0, 1].map((worker) => ({ worker, task: 0, count: 1 }))
  expect(costText([[5], [5], [1]], { day: { keep } })).toBe('changes 1 more place')
})

test('a rule that only stands in the way of rotation makes the plan less fair', () => {
  const day = { rotation: 4, recent: [{ worker: 2, task: 0 }] }
  expect(costText([[2], [2], [1]], { day })).toBe('makes the plan less fair')
})

test('beside a plan that is not proven best, no cost is stated as a fact', () => {
  const proven = { open: { aim: 'total' } }
  expect(costText([[1], [2], [14]], { proven })).toBe('seems to cost 12 min')
  expect(costText([[1], [2], [14]], { proven, id: 2 })).toBe('no cost found, but not proven')
})
