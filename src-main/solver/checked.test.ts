// The checker against the solver's real proofs. Cases made by hand are beside the checker.
import { check } from '@shared/proof/check'
import { allPlans, bestPlan, comparePlans } from '@shared/testing/brute-force'
import { anyTable } from '@shared/testing/tables'
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { solve } from './solve'

const tables = anyTable({ side: 3, count: 2 })

test('the checker passes exactly the best plans', () => {
  let worse = 0
  fc.assert(
    fc.property(tables, (table) => {
      const { proof } = solve(table)
      const best = bestPlan(table)
      for (const plan of allPlans(table)) {
        const isBest = comparePlans(table.settings, plan, best) === 0
        expect(check(table, { assignments: plan.assignments, proof }).holds).toBe(isBest)
        if (!isBest) worse++
      }
    })
  )
  expect(worse).toBeGreaterThan(300)
})

test('no prices and no cut get a worse plan through', () => {
  const price = fc.integer({ min: -3, max: 6 })
  const three = (item) => fc.array(item, { minLength: 3, maxLength: 3 })
  const forgery = fc.record({
    place: price,
    u: three(price),
    v: three(price),
    s: three(fc.boolean()),
    t: three(fc.boolean())
  })
  fc.assert(
    fc.property(tables, forgery, (table, { place, u, v, s, t }) => {
      const { proof } = solve(table)
      const forged = {
        ...proof,
        placePrice: proof.placePrice + place,
        workerPrices: proof.workerPrices.map((price, at) => price + u[at]),
        taskPrices: proof.taskPrices.map((price, at) => price + v[at]),
        cut: proof.cut && {
          workers: [...table.workers.keys()].filter((at) => s[at]),
          tasks: [...table.tasks.keys()].filter((at) => t[at])
        }
      }
      const best = bestPlan(table)
      for (const plan of allPlans(table).filter(
        (plan) => comparePlans(table.settings, plan, best) > 0
      )) {
        expect(check(table, { assignments: plan.assignments, proof: forged }).holds).toBe(false)
      }
    }),
    { numRuns: 2000 }
  )
})

test('the checker refuses a fullest plan with any one place more', () => {
  fc.assert(
    fc.property(
      tables.filter(({ settings }) => settings.fill !== 'worthwhile'),
      (table) => {
        const { assignments, proof } = solve(table)
        for (const worker of table.workers.keys()) {
          for (const task of table.tasks.keys()) {
            const verdict = check(table, {
              assignments: [...assignments, { worker, task, count: 1 }],
              proof
            })
            expect(verdict.reason).toMatch(
              /cannot do|than their capacity|than places|more than once/
            )
          }
        }
      }
    )
  )
})

test('the checker refuses the right plan with spoiled prices', () => {
  const used = tables.filter((table) => solve(table).assignments.length > 0)
  fc.assert(
    fc.property(used, fc.integer({ min: 1, max: 1000 }), (table, by) => {
      const { assignments, proof } = solve(table)
      const { worker } = assignments[0]
      const spoiled = (price) => ({
        ...proof,
        workerPrices: proof.workerPrices.with(worker, price)
      })
      expect(check(table, { assignments, proof: spoiled(-by) }).holds).toBe(false)
      // Paying for both ends of a pair in use takes the bound below the total.
      const dearer = {
        ...spoiled(1e9 + by),
        taskPrices: proof.taskPrices.map((price) => price + 1e9)
      }
      expect(check(table, { assignments, proof: dearer }).holds).toBe(false)
    })
  )
})
