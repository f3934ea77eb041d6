import { check } from '@shared/proof/check'
import { makeLesson } from '@shared/steps/lesson'
import { bestPlan } from '@shared/testing/brute-force'
import { anyTable, tableOf } from '@shared/testing/tables'
import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { FAMILIES, generate } from '../../bench/tables'
import { solve } from './solve'

const STARTS = ['cold', 'auction']

function proven(table, start) {
  const verdict = check(table, solve(table, { start }))
  expect(verdict).toMatchObject({ holds: true })
  return verdict
}

/** The primal-dual method of "Show the steps", as a solver. */
function byLesson(table, decimals) {
  const lesson = makeLesson(table, decimals)
  if (!lesson.applies) return null
  const gains = lesson.steps
    .at(-1)
    .matched.flatMap((task, worker) =>
      task < 0 ? [] : [lesson.weights[worker][task] - lesson.shift]
    )
  const gain = gains.reduce((a, b) => a + b, 0) / 10 ** decimals
  return { filled: gains.length, total: table.settings.goal === 'score' ? gain : 0 - gain }
}

function expectSameResult(table, found, wanted) {
  expect(Number(found.total)).toBe(Number(wanted.total))
  if (table.settings.fill !== 'worthwhile') expect(found.filled).toBe(wanted.filled)
}

describe('over all rules, directions, shapes and capacities', () => {
  test('every engine finds what brute force finds', () => {
    let lessons = 0
    const property = fc.property(anyTable(), (table) => {
      const best = bestPlan(table)
      for (const start of STARTS) expectSameResult(table, proven(table, start), best)
      const lesson = byLesson(table, 2)
      if (lesson) expectSameResult(table, lesson, best)
      if (lesson) lessons++
    })
    fc.assert(property, { numRuns: 3000 })
    expect(lessons).toBeGreaterThan(2000)
  })

  test.each([
    { side: 12, count: 1 },
    { side: 30, count: 6 },
    { side: 8, count: 400 }
  ])('the engines agree on up to $side a side with counts up to $count', (size) => {
    fc.assert(
      fc.property(anyTable(size), (table) => {
        const cold = proven(table, 'cold')
        expectSameResult(table, proven(table, 'auction'), cold)
        const lesson = byLesson(table, 2)
        if (lesson) expectSameResult(table, lesson, cold)
      })
    )
  })

  test.each(Object.keys(FAMILIES))(
    'the engines agree on %s, with rows long enough for shortlists',
    (family) => {
      const shapes = [
        { workers: 120, tasks: 120 },
        { workers: 150, tasks: 90, settings: { goal: 'score' } },
        { workers: 40, tasks: 160, capacity: [0, 7] },
        { workers: 160, tasks: 70, capacity: [1, 2], places: [0, 4], pairsPerWorker: 55 },
        {
          workers: 90,
          tasks: 90,
          capacity: [1, 300],
          places: [1, 300],
          settings: { repeats: true }
        },
        { workers: 100, tasks: 110, settings: { goal: 'score', fill: 'worthwhile' } }
      ]
      for (const shape of shapes) {
        const table = generate({ family, ...shape })
        const cold = proven(table, 'cold')
        for (const start of ['auction', undefined])
          expectSameResult(table, proven(table, start), cold)
      }
    }
  )

  test('any doubles at all get a proof, however their sizes differ', () => {
    const cell = fc.option(fc.double({ min: -9.99e14, max: 9.99e14, noNaN: true }))
    const row = fc.array(cell, { minLength: 5, maxLength: 5 })
    fc.assert(
      fc.property(fc.array(row, { maxLength: 6 }), fc.constantFrom(...STARTS), (cells, start) => {
        proven(tableOf(cells), start)
      })
    )
  })
})

test('a constant table gives the diagonal', () => {
  const { assignments } = solve(tableOf(Array.from({ length: 50 }, () => new Array(50).fill(7))))
  expect(assignments).toEqual(
    Array.from({ length: 50 }, (_, i) => ({ worker: i, task: i, count: 1 }))
  )
})

test('equal inputs give equal plans', () => {
  const shape = { family: 'wage × hours', workers: 300, tasks: 300 }
  expect(solve(generate(shape))).toEqual(solve(generate(shape)))
})

test('a worker takes a task twice only where the table allows repeats', () => {
  const options = { capacities: [2, 1], places: [2] }
  expect(proven(tableOf([[1], [9]], options)).total).toBe('10')
  expect(proven(tableOf([[1], [9]], { ...options, repeats: true })).total).toBe('2')
})

test('filling a place comes before any saving', () => {
  const table = tableOf([
    [1, 1e9],
    [1e9, null]
  ])
  expect(proven(table)).toMatchObject({ filled: 2, total: '2000000000' })
})

test('"worthwhile" leaves out a pair that changes nothing', () => {
  const table = tableOf(
    [
      [0, null],
      [null, 3]
    ],
    { goal: 'score', fill: 'worthwhile' }
  )
  expect(solve(table).assignments).toEqual([{ worker: 1, task: 1, count: 1 }])
})

test('"all" is proved impossible when a place must stay empty', () => {
  expect(
    proven(
      tableOf(
        [
          [1, null],
          [2, null]
        ],
        { fill: 'all' }
      )
    )
  ).toMatchObject({ status: 'infeasible', filled: 1 })
})

test('decimals add up exactly', () => {
  expect(
    proven(
      tableOf([
        [0.1, null],
        [null, 0.2]
      ])
    )
  ).toMatchObject({ total: '0.3', rounded: false })
})

test('a third is rounded as finely as fits, and the verdict says so', () => {
  expect(proven(tableOf([[1 / 3]]))).toMatchObject({ total: '0.33333333333333', rounded: true })
})

test('a total past 2^53 is still exact', () => {
  const table = tableOf([[9999999999999]], {
    capacities: [999999],
    places: [999999],
    repeats: true
  })
  expect(proven(table).total).toBe(String(9999999999999n * 999999n))
})

test('the longest chain of swaps at the largest costs keeps its prices in range', () => {
  const size = 200
  const cost = Math.floor(2 ** 47 / (size + 1))
  const cells = Array.from({ length: size }, (_, i) =>
    Array.from({ length: size }, (_, j) => (j === i ? cost : j === i + 1 ? -cost : null))
  )
  for (const start of STARTS) {
    expect(proven(tableOf(cells), start)).toMatchObject({
      total: String(cost * size),
      rounded: false
    })
  }
})
