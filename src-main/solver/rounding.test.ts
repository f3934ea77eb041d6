// Huge numbers among ordinary ones, against every plan in exact arithmetic.
import { onDay } from '@shared/problem/problem'
import { cellOf, packRow } from '@shared/problem/row'
import { check } from '@shared/proof/check'
import { pinConflict } from '@shared/shift/pins'
import { isProvenBest } from '@shared/shift/plan'
import { allPlans, comparePlans } from '@shared/testing/brute-force'
import { anyDay } from '@shared/testing/days'
import { cellsOf, tableOf } from '@shared/testing/tables'
import { roundingNote } from '@shared/words/rounding'
import { planStatus } from '@shared/words/status'
import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { makePlan } from './make-plan'
import { solve } from './solve'

const GIANT = 99_999_999_999_999
const names = { workers: ['Ana', 'Ben', 'Cy'], tasks: ['Dock', 'Till', 'Safe'] }
const cyOnSafe = { worker: 2, task: 2 }
const withSafe = (cell, options = {}) =>
  tableOf(
    [
      [1.4, 1.01, null],
      [1.01, 1.4, null],
      [null, null, cell]
    ],
    { ...names, ...options }
  )

describe('the rest stays exact beside', () => {
  const plain = withSafe(0)
  test.each([
    ['someone who is out', onDay(withSafe(-GIANT), { absent: [2] })],
    ['someone with no capacity', withSafe(GIANT, { capacities: [1, 1, 0] })],
    ['a closed task', withSafe(-GIANT / 7, { places: [1, 1, 0] })],
    ['a bar', onDay(withSafe(-GIANT), { bars: [cyOnSafe] })],
    ['a rotation on no pair', onDay(plain, { rotation: GIANT, absent: [2] })],
    [
      'a rotation on a bar',
      onDay(plain, { rotation: GIANT, recent: [cyOnSafe], bars: [cyOnSafe] })
    ],
    [
      'a spread that nobody can incur',
      onDay(withSafe(0, { capacities: [1, 1, 9] }), { spread: GIANT })
    ],
    [
      'a spread that the plan avoids',
      onDay(withSafe(0, { capacities: [2, 2] }), { spread: GIANT })
    ],
    [
      'a rotation that the plan avoids',
      onDay(plain, { rotation: GIANT, recent: [{ worker: 0, task: 0 }] })
    ],
    ...[GIANT, GIANT / 7].map((cell) => [
      `a cell of ${cell} that the plan avoids`,
      tableOf([
        [1.4, 1.01],
        [1.01, 1.4],
        [cell, 5]
      ])
    ])
  ])('%s', (_, table) => {
    expect(makePlan(table).plan.proven).toMatchObject({ total: '2.02', rounded: false })
  })
})

test('a huge cell in the plan is named, with the unit, the true total and what is at stake', () => {
  const table = withSafe(GIANT)
  const { plan } = makePlan(table)
  expect(plan.proven.rounding.noticeable).toEqual({ kind: 'cell', ...cyOnSafe })
  expect(Object.values(planStatus(table, plan, String)).slice(1)).toEqual([
    expect.stringMatching(/^total 10000000000000(1\.02|1\.8)$/),
    expect.stringMatching(/^up to \d+ from the best: Cy’s Safe forces rounding to the nearest 10$/)
  ])
  expect(roundingNote(table, plan)).toContain('Cy’s Safe is as large as 99,999,999,999,999')
})

test('a huge surcharge in the plan is named', () => {
  const table = onDay(withSafe(1), { rotation: GIANT, recent: [cyOnSafe] })
  expect(makePlan(table).plan.proven.rounding.noticeable).toEqual({ kind: 'rotation' })
})

test('rounding tiny numbers away is noticed, though it costs less than a cent', () => {
  const table = tableOf([
    [4e-9, 1e-9, null],
    [1e-9, 4e-9, null],
    [null, null, 1e6]
  ])
  expect(isProvenBest(makePlan(table).plan.proven)).toBe(false)
})

test('thirds, and the dust that formulas leave, are still proven best', () => {
  for (const cell of [1000 / 3, 0.1 + 0.2 - 0.3]) {
    const table = withSafe(cell, { goal: 'score' })
    expect(planStatus(table, makePlan(table).plan, String).proven).toBe(
      'proven best, after rounding'
    )
  }
})

/** In units of 10^-60. */
function exact(amount) {
  const [digits, exponent = 0] = String(amount).split('e')
  const [whole, fraction = ''] = digits.split('.')
  return BigInt(whole + fraction) * 10n ** BigInt(60 + Number(exponent) - fraction.length)
}

function trueAmounts({ rows, settings, day }, assignments) {
  const taken = new Map()
  let [total, surcharges] = [0n, 0n]
  for (const { worker, task, count } of assignments) {
    total += BigInt(count) * exact(cellOf(rows[worker], task))
    if (day?.recent.some((pair) => pair.worker === worker && pair.task === task))
      surcharges += BigInt(count) * exact(day.rotation)
    taken.set(worker, (taken.get(worker) ?? 0) + count)
  }
  for (const count of taken.values())
    surcharges += BigInt((count * (count - 1)) / 2) * exact(day?.spread ?? 0)
  return { total, cost: (settings.goal === 'cost' ? total : -total) + surcharges }
}

const awkward = fc.constantFrom(GIANT, GIANT / 7, 9e14, 1e12 + 0.25, 1e9, 1 / 3, 1e-7)
const mixed = fc
  .tuple(
    anyDay({ side: 3, count: 2 }).filter((table) => !pinConflict(table)),
    fc.array(fc.tuple(fc.nat(8), awkward, fc.constantFrom(1, 1, -1)), { maxLength: 3 }),
    fc.constantFrom(1, 1, 1 / 7, 1e-6),
    fc.option(awkward, { freq: 2 })
  )
  .map(([table, odd, scale, surcharge]) => {
    const rows = cellsOf(table).map((row, worker) =>
      packRow(
        row.map((cell, task) => {
          const [, size, sign] = odd.find(([at]) => at === 3 * worker + task) ?? [0, cell, scale]
          return cell === null ? NaN : size * sign
        })
      )
    )
    const { rotation = 0, spread = 0 } = table.day ?? {}
    const day = { rotation: surcharge ?? rotation, spread: spread && (surcharge ?? spread) }
    return onDay({ ...table, rows }, day)
  })

test('no plan is better by more than the checker says, and "proven best" is within a cent', () => {
  const seen = { exact: 0, unnoticed: 0, noticed: 0, worse: 0 }
  fc.assert(
    fc.property(mixed, (table) => {
      const { plan } = makePlan(table)
      const aims = (one) => ({ ...one, total: 0, surcharges: 0 })
      const plans = allPlans(table).sort((a, b) => comparePlans(table.settings, aims(a), aims(b)))
      const rivals = plans.filter((one) => !comparePlans(table.settings, aims(one), aims(plans[0])))
      const least = rivals
        .map(({ assignments }) => trueAmounts(table, assignments).cost)
        .reduce((a, b) => (a < b ? a : b))
      expect(check(table, plan).holds).toBe(true)
      // Also every other plan that these prices, or those of the first and coarser solve, let through.
      for (const proof of [plan.proof, solve(table).proof]) {
        for (const { assignments } of rivals) {
          const proven = check(table, { assignments, proof })
          if (proven.status !== 'optimal') continue
          const { total, cost } = trueAmounts(table, assignments)
          expect(exact((proven.rounding ?? proven).total)).toBe(total)
          expect(cost - least).toBeLessThanOrEqual(exact(proven.rounding?.mostCost ?? 0))
          if (isProvenBest(proven)) expect(cost - least).toBeLessThan(exact(0.01))
          seen[!proven.rounded ? 'exact' : isProvenBest(proven) ? 'unnoticed' : 'noticed']++
          if (cost > least) seen.worse++
        }
      }
    }),
    { numRuns: 1500 }
  )
  expect(Math.min(...Object.values(seen))).toBeGreaterThan(20)
})
