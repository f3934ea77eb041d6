import { onDay } from '@shared/problem/problem'
import { check } from '@shared/proof/check'
import { pinConflict } from '@shared/shift/pins'
import { anyDay, FEATURES } from '@shared/testing/days'
import { tableOf } from '@shared/testing/tables'
import fc from 'fast-check'
import { expect, test, vi } from 'vitest'
import { busyShift, withSpread } from '../../bench/shifts'
import { FAMILIES, generate } from '../../bench/tables'
import { placeConvex } from './flow/convex'
import { makePlan } from './make-plan'
import { solve } from './solve'

vi.mock('./flow/convex', { spy: true })

const sized = (family, capacity) =>
  generate({
    family,
    workers: 60,
    tasks: 20,
    capacity: [capacity, capacity],
    places: [capacity / 2, capacity],
    settings: { repeats: true }
  })

test('a million places are shared out as evenly as the costs make worthwhile', () => {
  const table = {
    ...tableOf([[0], [0], [300]], { repeats: true }),
    workers: ['Ana', 'Ben', 'Cy'].map((name) => ({ name, capacity: 1e6 })),
    tasks: [{ name: 'Pack', places: 999_999 }]
  }
  const { assignments } = makePlan(withSpread(table)).plan
  expect(assignments.map(({ count }) => count)).toEqual([333_433, 333_433, 333_133])
})

test.each(Object.keys(FAMILIES))('on %s, capacities add no columns and little work', (family) => {
  for (const shift of [withSpread, busyShift]) {
    const [few, many] = [480, 1e6].map((capacity) => {
      makePlan(shift(sized(family, capacity)))
      const { calls, results } = vi.mocked(placeConvex).mock
      return { columns: calls.at(-1)[0].capacities.length, work: results.at(-1).value.work }
    })
    expect(many.columns).toBe(few.columns)
    expect(many.work).toBeLessThan(5 * few.work)
    expect(many.work).toBeLessThan(2000 * 60 * 20)
  }
})

test('any shift with a spread is proven, whatever its counts and digits', () => {
  fc.assert(
    fc.property(
      anyDay({ features: FEATURES, side: 30, count: 6 }).filter((day) => !pinConflict(day)),
      fc.constantFrom(1, 37, 100_003),
      fc.constantFrom(1, 7, 1e-6),
      fc.boolean(),
      (table, times, divisor, isRepair) => {
        const large = {
          ...onDay(table, isRepair ? {} : { keep: null }),
          workers: table.workers.map((own) => ({ ...own, capacity: own.capacity * times })),
          tasks: table.tasks.map((own) => ({ ...own, places: own.places * times })),
          rows: table.rows.map((row) => ({ ...row, values: row.values.map((c) => c / divisor) }))
        }
        expect(check(large, solve(large))).toMatchObject({ holds: true })
      }
    ),
    { numRuns: 300 }
  )
})
