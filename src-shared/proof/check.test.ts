// A proof worked out on paper, and each way of spoiling it. The property tests, which need a solver,
// are in src-main/solver/checked.test.ts.
import { expect, test } from 'vitest'
import { tableOf } from '../testing/tables'
import { check } from './check'

const table = tableOf([
  [1, 4],
  [2, 6],
  [null, 9]
])
const pair = (worker, task, count = 1) => ({ worker, task, count })
const assignments = [pair(0, 1), pair(1, 0)]
const proof = {
  kind: 'cut',
  decimals: 0,
  placePrice: 5,
  workerPrices: [1, 0, 0],
  taskPrices: [3, 0],
  cut: { workers: [], tasks: [0, 1] }
}

test('the best plan meets the bound', () => {
  expect(check(table, { assignments, proof })).toEqual({
    holds: true,
    status: 'optimal',
    filled: 2,
    kept: 0,
    total: '6',
    surcharges: '0',
    bound: { places: '10', workers: '-1', tasks: '-3', pairs: '0', sum: '6' },
    rounded: false
  })
})

test.each([
  ['is worse', [pair(0, 0), pair(1, 1)], 'total is 7, but the prices leave room for 6'],
  ['fills fewer places', [pair(0, 0)], 'fills 1 places, but the proof leaves room for 2'],
  ['uses a "cannot"', [pair(2, 0), pair(0, 1)], 'W3 cannot do T1'],
  ['overloads a worker', [pair(0, 0), pair(0, 1)], 'W1 has more places'],
  ['overfills a task', [pair(0, 0), pair(1, 0)], 'T1 has more people'],
  ['names a stranger', [pair(3, 0)], 'not in the table'],
  ['takes half a place', [pair(0, 0, 0.5)], 'takes 0.5 places'],
  ['takes a negative place', [...assignments, pair(2, 1, -1)], 'takes -1 places']
])('a plan that %s is refused', (_, spoiled, reason) => {
  expect(check(table, { assignments: spoiled, proof }).reason).toContain(reason)
})

test.each([
  ['a price that is too low', { workerPrices: [0, 0, 0] }, 'leave room for 5'],
  ['a price on someone left out', { workerPrices: [1, 0, 1] }, 'leave room for 5'],
  ['a negative price', { taskPrices: [3, -1] }, 'negative'],
  ['a price that is no number', { placePrice: NaN }, 'whole number'],
  ['a price too large to add exactly', { placePrice: 2 ** 52 }, 'too large'],
  ['a price missing', { taskPrices: [3] }, 'one price for each'],
  ['no cut', { cut: null }, 'no plan fills more'],
  ['a cut outside the table', { cut: { workers: [7], tasks: [] } }, 'no plan fills more'],
  ['a loose cut', { cut: { workers: [0, 1, 2], tasks: [] } }, 'room for 3'],
  ['more decimals than add exactly', { decimals: 20 }, 'too many decimals']
])('a proof with %s is refused', (_, change, reason) => {
  expect(check(table, { assignments, proof: { ...proof, ...change } }).reason).toContain(reason)
})

test('rounding every cost to nothing proves nothing', () => {
  const blind = {
    ...proof,
    decimals: -3,
    placePrice: 0,
    workerPrices: [0, 0, 0],
    taskPrices: [0, 0]
  }
  expect(check(table, { assignments: [pair(0, 0), pair(2, 1)], proof: blind }).reason).toContain(
    'rounds the table more'
  )
})

test('without repeats, a pair is refused a second time', () => {
  const roomy = tableOf([[1]], { capacities: [2], places: [2] })
  for (const twice of [[pair(0, 0, 2)], [pair(0, 0), pair(0, 0)]]) {
    expect(check(roomy, { assignments: twice, proof }).reason).toContain('more than once')
  }
})

test('under "worthwhile" a place must have no price', () => {
  const worthwhile = { ...table, settings: { ...table.settings, fill: 'worthwhile' } }
  expect(check(worthwhile, { assignments, proof: { ...proof, cut: null } }).reason).toContain(
    'has no price'
  )
})
