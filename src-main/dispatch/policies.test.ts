import { POLICIES } from '@shared/dispatch/policies'
import { amountOf } from '@shared/problem/details'
import { anyTable, tableOf } from '@shared/testing/tables'
import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { hindsightOf, valueOf } from './dispatcher'
import { seededDraws } from './draws'
import { growth } from './room'
import { DECIMALS } from './run-table'
import { mean, play, withAmounts } from './testing'

const UNIT = 10 ** DECIMALS
const GUARANTEE = 1 - 1 / Math.E

const orders = (items) =>
  items.length === 0
    ? [[]]
    : items.flatMap((item, at) => orders(items.toSpliced(at, 1)).map((rest) => [item, ...rest]))

/** RANKING's exact expectation: the draws matter only by their order, and all orders are equally likely. */
function expectedServed(table, tasks) {
  const copies = table.workers.flatMap(({ capacity }, worker) => new Array(capacity).fill(worker))
  return mean(
    orders(copies).map((order) => {
      const draws = (worker, taken) =>
        [...order.keys()].filter((at) => order[at] === worker)[taken] / order.length
      return Number(valueOf(play(table, tasks, { policy: 'ranking', draws })))
    })
  )
}

/** The best value of any way to give out the arrivals. `worth` values a list of each worker's cells. */
function bestOffline(table, tasks, worth, given = table.workers.map(() => [])) {
  if (tasks.length === 0) return worth(given)
  const options = table.rows.flatMap((row, worker) => {
    const at = row.tasks.indexOf(tasks[0])
    return at < 0 ? [] : [given.with(worker, [...given[worker], row.values[at]])]
  })
  return Math.max(
    ...[given, ...options].map((next) => bestOffline(table, tasks.slice(1), worth, next))
  )
}

const arrivalsFor = (table, most) =>
  fc.tuple(fc.constant(table), fc.array(fc.nat(table.tasks.length - 1), { maxLength: most }))
const small = anyTable({ side: 4, count: 2 })
  .filter(
    ({ workers, tasks }) =>
      tasks.length > 0 && workers.reduce((sum, { capacity }) => sum + capacity, 0) <= 5
  )
  .chain((table) => arrivalsFor(table, 5))

describe('fewest', () => {
  const takers = (run) => run.jobs.map(({ worker }) => worker)

  test('counts finished tasks, so a desk of five gets six of thirty each', () => {
    const run = play(tableOf([[1], [2], [3], [4], [5]]), [], { policy: 'fewest' })
    for (let arrival = 0; arrival < 30; arrival++) {
      run.apply({ kind: 'arrive', task: 0 })
      run.apply({ kind: 'finish', arrival })
    }
    expect(run.given.map(({ size }) => size)).toEqual([6, 6, 6, 6, 6])
  })

  test.each([
    ['cost', [1, 2, 0, 3, 1]],
    ['score', [3, 0, 1, 2, 3]]
  ])('gives a tie to the better %s, and then to the earlier worker', (goal, expected) => {
    const table = tableOf([[5], [2], [2], [9]], { goal, capacities: [2, 2, 2, 2] })
    expect(takers(play(table, [0, 0, 0, 0, 0], { policy: 'fewest' }))).toEqual(expected)
  })

  test('passes over whoever is busy or unable, and does not count a voided task', () => {
    const run = play(tableOf([[null], [1], [2]], { capacities: [9, 1, 9] }), [0, 0, 0], {
      policy: 'fewest'
    })
    run.apply({ kind: 'void', arrival: 1 })
    run.apply({ kind: 'void', arrival: 2 })
    run.apply({ kind: 'finish', arrival: 0 })
    expect(run.apply({ kind: 'arrive', task: 0 }).worker).toBe(2)
    expect(takers(play(run.runTable.table, [0, 0, 0], { policy: 'fewest' }))).toEqual([1, 2, 2])
  })
})

describe('RANKING', () => {
  test('on the triangle, its worst case, serves exactly what was worked out on paper', () => {
    const triangle = (size) =>
      tableOf(
        Array.from({ length: size }, (_, i) =>
          Array.from({ length: size }, (_, j) => (j <= i ? 0 : null))
        )
      )
    expect(expectedServed(triangle(2), [0, 1])).toBe(3 / 2)
    expect(expectedServed(triangle(3), [0, 1, 2])).toBe(13 / 6)
  })

  test('over all orders, serves at least 1 − 1/e of the best, and hindsight is that best', () => {
    fc.assert(
      fc.property(small, ([table, tasks]) => {
        const best = bestOffline(table, tasks, (given) =>
          given.reduce((sum, own, at) => sum + Math.min(own.length, table.workers[at].capacity), 0)
        )
        expect(hindsightOf(play(table, tasks, { policy: 'ranking' }))).toEqual({
          value: String(best),
          exact: true
        })
        expect(expectedServed(table, tasks)).toBeGreaterThanOrEqual(GUARANTEE * best)
      })
    )
  })

  test('the seeded draws of three copies are the sorted draws of three uniform numbers', () => {
    const all = Array.from({ length: 20_000 }, (_, seed) => seededDraws(seed, [1, 3]))
    for (const taken of [0, 1, 2])
      expect(Math.abs(mean(all.map((draws) => draws(1, taken))) - (taken + 1) / 4)).toBeLessThan(
        0.01
      )
    expect(
      Math.abs(mean(all.map((draws) => Number(draws(0, 0) < draws(1, 0)))) - 1 / 4)
    ).toBeLessThan(0.01)
  })

  test('with weights, gets 1 − 1/e of the best weight on average', () => {
    fc.assert(
      fc.property(
        small,
        fc.array(fc.constantFrom(1, 2.5, 30), { minLength: 4, maxLength: 4 }),
        ([plain, tasks], weights) => {
          const table = withAmounts(plain, 'weight', weights)
          const best = bestOffline(table, tasks, (given) =>
            given.reduce(
              (sum, own, at) =>
                sum + weights[at] * Math.min(own.length, table.workers[at].capacity),
              0
            )
          )
          expect(hindsightOf(play(table, tasks, { policy: 'weighted' })).value).toBe(String(best))
          const values = Array.from({ length: 200 }, (_, seed) =>
            Number(valueOf(play(table, tasks, { policy: 'weighted', seed })))
          )
          expect(mean(values)).toBeGreaterThanOrEqual(GUARANTEE * best)
        }
      ),
      { numRuns: 100 }
    )
  })
})

describe('Adwords', () => {
  const bid = fc.option(fc.integer({ min: 1, max: 8 }).map((halves) => halves / 2))
  const runTables = (most, budget) =>
    fc
      .tuple(
        fc.array(fc.array(bid, { minLength: 3, maxLength: 3 }), { minLength: 1, maxLength: 3 }),
        fc.array(budget, { minLength: 3, maxLength: 3 })
      )
      .chain(([cells, budgets]) =>
        arrivalsFor(withAmounts(tableOf(cells, { goal: 'score' }), 'budget', budgets), most)
      )

  test('its dual is feasible, and it earns (1 − 1/c)(1 − R) of that dual', () => {
    fc.assert(
      fc.property(runTables(150, fc.integer({ min: 5, max: 60 })), ([table, tasks]) => {
        const run = play(table, [], { policy: 'budget', overrun: true })
        const gains = (task) =>
          table.rows.map(
            (row, worker) => (row.values[row.tasks.indexOf(task)] ?? 0) * (1 - run.prices[worker])
          )
        const ofArrivals = tasks.map((task) => {
          const before = gains(task)
          const { worker } = run.apply({ kind: 'arrive', task })
          return worker === null ? 0 : before[worker]
        })
        tasks.forEach((task, at) =>
          expect(Math.max(...gains(task))).toBeLessThanOrEqual(ofArrivals[at] + 1e-9)
        )
        const dual = [
          ...ofArrivals,
          ...table.workers.map((head, worker) => amountOf(head, 'budget') * run.prices[worker])
        ].reduce((a, b) => a + b, 0)
        const { ratio } = run.runTable
        expect(Number(valueOf(run)) + 1e-9).toBeGreaterThanOrEqual(
          (1 - 1 / growth(ratio)) * (1 - ratio) * dual
        )
        expect(Number(hindsightOf(run).value)).toBeLessThanOrEqual(dual + 1e-3)
      }),
      { size: 'max' }
    )
  })

  test('the bound is never under the true best, and by default no budget is overrun', () => {
    fc.assert(
      fc.property(runTables(6, fc.integer({ min: 0, max: 8 })), ([table, tasks]) => {
        const best = bestOffline(table, tasks, (given) =>
          given.reduce(
            (sum, own, at) =>
              sum +
              Math.min(
                own.reduce((a, b) => a + b, 0),
                amountOf(table.workers[at], 'budget')
              ),
            0
          )
        )
        const run = play(table, tasks, { policy: 'budget' })
        expect(Number(hindsightOf(run).value)).toBeGreaterThanOrEqual(best)
        expect(
          table.workers.every((head, at) => run.spent[at] <= amountOf(head, 'budget') * UNIT)
        ).toBe(true)
      })
    )
  })

  test('in a table of costs the bid is the size, and a tie goes to the quicker worker', () => {
    const table = withAmounts(
      { ...tableOf([[9], [2]]), tasks: [{ name: 'Call', places: 1, details: [['Size', 1]] }] },
      'budget',
      [5, 5]
    )
    expect(play(table, [0, 0], { policy: 'budget' }).jobs.map(({ worker }) => worker)).toEqual([
      1, 0
    ])
  })
})

test.each(POLICIES)('under %s, no decision depends on a later arrival', (policy) => {
  const tables = anyTable({ side: 5 }).filter(({ tasks }) => tasks.length > 0)
  fc.assert(
    fc.property(
      tables,
      fc.array(fc.nat()),
      fc.array(fc.nat()),
      fc.array(fc.nat()),
      fc.nat(),
      (plain, past, one, other, seed) => {
        const table = withAmounts(
          {
            ...plain,
            tasks: plain.tasks.map((task, at) => ({ ...task, details: [['Size', at + 1]] }))
          },
          'budget',
          [9, 4, 7, 20, 5]
        )
        const decided = (future) =>
          play(
            table,
            [...past, ...future].map((task) => task % table.tasks.length),
            { policy, seed }
          )
            .jobs.slice(0, past.length)
            .map(({ worker }) => worker)
        expect(decided(one)).toEqual(decided(other))
      }
    ),
    { numRuns: 100 }
  )
})
