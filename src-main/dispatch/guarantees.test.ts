// The promises are read from the sentence that the user sees, and held against the worst cases.
import { withDetails } from '@shared/problem/details'
import { anyTable, tableOf } from '@shared/testing/tables'
import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { hindsightOf, valueOf } from './dispatcher'
import { mean, play, withAmounts } from './testing'
import { promiseOf } from './words'

const F = 1 - 1 / Math.E

const upTo = (count) => [...Array(count).keys()]
const sum = (values) => values.reduce((a, b) => a + b, 0)
const promised = (run) => Number(/at least (\d+)%/.exec(promiseOf(run))[1]) / 100

/**
 * Each task can be done by one worker fewer than the task before, so all can be served. But the
 * first worker, whom ties favour, is the one to keep for last.
 */
const triangle = (size, options = {}) =>
  tableOf(
    upTo(size).map((worker) => upTo(size).map((task) => (worker + task < size ? 1 : null))),
    options
  )

/** The mean share of hindsight. */
function shareOf(table, tasks, rule, seeds = 1) {
  const runs = upTo(seeds).map((seed) => play(table, tasks, { ...rule, seed }))
  return mean(runs.map((run) => Number(valueOf(run)))) / Number(hindsightOf(runs[0]).value)
}

describe('on the triangle', () => {
  const SIZE = 60
  // Enough to lead a greedy choice by weight astray.
  const weights = upTo(SIZE).map((worker) => 1 + (SIZE - worker) / 10_000)
  const table = withAmounts(triangle(SIZE), 'weight', weights)

  test.each(['fewest', 'cheapest', 'round-robin'])(
    '%s serves half, and promises nothing',
    (policy) => {
      expect(shareOf(table, upTo(SIZE), { policy })).toBe(1 / 2)
      expect(promiseOf(play(table, [], { policy }))).toContain('no guarantee')
    }
  )

  test.each(['ranking', 'weighted'])('%s keeps its promise, with little to spare', (policy) => {
    const spare =
      shareOf(table, upTo(SIZE), { policy }, 300) - promised(play(table, [], { policy }))
    expect(spare).toBeGreaterThan(0)
    expect(spare).toBeLessThan(0.015)
  })

  test('with small bids, budget keeps its promise where the best bid first gets half', () => {
    const [size, each] = [20, 100]
    const amounts = upTo(size).map(() => each)
    const table = withAmounts(
      triangle(size, { goal: 'score', capacities: amounts }),
      'budget',
      amounts
    )
    const tasks = upTo(size * each).map((at) => Math.floor(at / each))
    const rule = { policy: 'budget', overrun: true }
    const spare = shareOf(table, tasks, rule) - promised(play(table, [], rule))
    expect(spare).toBeGreaterThan(0)
    expect(spare).toBeLessThan(0.04)
    expect(shareOf(table, tasks, { policy: 'cheapest' })).toBe(1 / 2)
  })
})

test('weighted finds the one heavy worker whom ranking mostly misses', () => {
  const table = withAmounts(triangle(10), 'weight', [1, 1, 1, 1, 1, 1, 1, 1, 1, 100])
  const found = (policy) =>
    mean(upTo(200).map((seed) => play(table, [0], { policy, seed }).given[9].size))
  expect(found('weighted')).toBeGreaterThan(0.9)
  expect(found('ranking')).toBeLessThan(0.2)
})

describe.each(['ranking', 'weighted'])('the prices behind the promise of %s', (policy) => {
  const SEEDS = 400
  const cases = [
    { table: triangle(2), weights: [1.01, 1] },
    { table: triangle(6), weights: [1.05, 1.04, 1.03, 1.02, 1.01, 1] },
    { table: triangle(3), weights: [1, 2, 30] },
    ...fc.sample(
      fc.record({
        table: anyTable({ side: 4, count: 2 }).filter(({ rows }) =>
          rows.some((row) => row.tasks.length > 1)
        ),
        weights: fc.array(fc.constantFrom(1, 1.5, 4), { minLength: 4, maxLength: 4 })
      }),
      { seed: 1, numRuns: 10 }
    )
  ].map(({ table, weights }) => {
    const used = policy === 'weighted' ? weights : weights.map(() => 1)
    return { table: withAmounts(table, 'weight', used), weights: used }
  })

  /** Every task arrives once. A worker's price is the sum over their copies, one for each place. */
  function pricesOf({ table, weights }, seed) {
    const run = play(table, [], { policy, seed })
    const ofWorkers = table.workers.map(() => 0)
    const ofArrivals = upTo(table.tasks.length).map((task) => {
      const { worker } = run.apply({ kind: 'arrive', task })
      if (worker === null) return 0
      const part = Math.exp(run.draws(worker, run.loads[worker] - 1) - 1)
      ofWorkers[worker] += (weights[worker] * part) / F
      return (weights[worker] * (1 - part)) / F
    })
    return { ofWorkers, ofArrivals, value: Number(valueOf(run)) }
  }

  test('sum to the value ÷ F', () => {
    for (const one of cases)
      for (const seed of upTo(10)) {
        const { ofWorkers, ofArrivals, value } = pricesOf(one, seed)
        expect(sum(ofWorkers) + sum(ofArrivals)).toBeCloseTo(value / F, 9)
      }
  })

  test('on average come to the weight or more, for each allowed pair', () => {
    for (const one of cases) {
      const all = upTo(SEEDS).map((seed) => pricesOf(one, seed))
      one.table.workers.forEach(({ capacity }, worker) => {
        for (const task of capacity > 0 ? one.table.rows[worker].tasks : []) {
          const pairs = all.map(
            ({ ofWorkers, ofArrivals }) => ofWorkers[worker] / capacity + ofArrivals[task]
          )
          // Some pairs meet the bound exactly, so the mean is allowed three standard errors.
          const average = mean(pairs)
          const error = Math.sqrt(mean(pairs.map((pair) => (pair - average) ** 2)) / SEEDS)
          expect(average + 3 * error).toBeGreaterThanOrEqual(one.weights[worker])
        }
      })
    }
  })
})

describe('the promise of budget', () => {
  const rule = { policy: 'budget', overrun: true }
  /** One worker with a budget of 100, so R is the size in hundredths. */
  const desk = (size) => {
    const table = withAmounts(tableOf([[1]]), 'budget', [100])
    return { ...table, tasks: [withDetails(table.tasks[0], [['Size', size]])] }
  }

  test.each([
    [1, 0.62],
    [10, 0.55],
    [50, 0.27]
  ])('for bids of %d in 100 is %d, as worked out on paper', (size, share) => {
    expect(promised(play(desk(size), [], rule))).toBe(share)
  })

  test('allows for the part of a last task that overruns, and so counts for nothing', () => {
    const run = play(desk(90), [0], rule)
    const ofArrivals = 90 + 90 * (1 - run.prices[0])
    run.apply({ kind: 'arrive', task: 0 })
    expect(valueOf(run)).toBe('100')
    expect(promised(run) * (ofArrivals + 100 * run.prices[0])).toBeLessThanOrEqual(100)
  })

  test('is not made without overruns, or where one task can take a whole budget', () => {
    expect(promiseOf(play(desk(10), [], { policy: 'budget' }))).toMatch(/^No guarantee, because/)
    expect(promiseOf(play(desk(100), [], rule))).toMatch(/^No guarantee: one task/)
  })

  test.each([
    { kind: 'arrive', task: 0 },
    { kind: 'one-off', name: 'Spill', able: [0] }
  ])('is withdrawn by a bid above the table’s largest ($kind)', (arrival) => {
    const run = play(desk(10), [], rule)
    run.apply({ ...arrival, size: 10 })
    expect(promised(run)).toBe(0.55)
    run.apply({ ...arrival, size: 10.5 })
    expect(promiseOf(run)).toContain('any more, because a task was larger')
  })

  test('outlasts a finished task, which ends that of ranking', () => {
    const [budget, ranking] = [rule, { policy: 'ranking' }].map((one) => play(desk(10), [0], one))
    for (const run of [budget, ranking]) run.apply({ kind: 'finish', arrival: 0 })
    expect(promised(budget)).toBe(0.55)
    expect(promiseOf(ranking)).toContain('any more, because someone finished')
  })
})
