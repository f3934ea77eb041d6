import { onDay, PLAIN_DAY, samePair } from '@shared/problem/problem'
import { check } from '@shared/proof/check'
import { pinConflict } from '@shared/shift/pins'
import { allPlans, bestPlan, comparePlans } from '@shared/testing/brute-force'
import { anyDay, FEATURES } from '@shared/testing/days'
import { cellsOf, tableOf } from '@shared/testing/tables'
import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { generate } from '../../bench/tables'
import { cover } from './explain/questions'
import { whyNot } from './explain/why-not'
import { makePlan } from './make-plan'
import { solve } from './solve'

const solvable = (size) => anyDay(size).filter((table) => pinConflict(table) === null)

/** What counts of a plan, on which all best plans agree. */
function standing({ settings }, { filled, kept, total, surcharges }) {
  const sign = settings.goal === 'cost' ? 1 : -1
  return {
    filled: settings.fill === 'worthwhile' ? null : filled,
    kept,
    objective: sign * Number(total) + Number(surcharges) + 0
  }
}

function holdsAgainstBruteForce(table) {
  const best = bestPlan(table)
  if (!best) return void expect(() => solve(table)).toThrow('pinned')
  for (const start of ['cold', 'auction']) {
    const solution = solve(table, { start })
    const verdict = check(table, solution)
    expect(verdict).toMatchObject({ holds: true })
    const same = allPlans(table).find(
      ({ assignments }) => JSON.stringify(assignments) === JSON.stringify(solution.assignments)
    )
    expect(comparePlans(table.settings, same, best)).toBe(0)
    expect([Number(verdict.total), Number(verdict.surcharges), verdict.kept]).toEqual([
      same.total,
      same.surcharges,
      same.kept
    ])
  }
}

describe('against brute force', () => {
  test.each(FEATURES)('%s alone', (feature) => {
    fc.assert(fc.property(anyDay({ features: [feature], side: 3 }), holdsAgainstBruteForce))
  })

  test('any features together', () => {
    fc.assert(fc.property(anyDay(), holdsAgainstBruteForce), { numRuns: 2500 })
  })

  test('a spread on workers who can take many places', () => {
    const features = ['spread', 'pins', 'priorities', 'keep']
    fc.assert(fc.property(anyDay({ features, side: 2, count: 6 }), holdsAgainstBruteForce), {
      numRuns: 300
    })
  })

  test('the checker passes exactly the best plans, and none that ignores the day', () => {
    fc.assert(
      fc.property(solvable({ side: 3, count: 2 }), (table) => {
        const { proof } = solve(table)
        const best = bestPlan(table)
        const valid = new Map(
          allPlans(table).map((plan) => [JSON.stringify(plan.assignments), plan])
        )
        for (const { assignments } of allPlans({ ...table, day: undefined })) {
          const plan = valid.get(JSON.stringify(assignments))
          expect(check(table, { assignments, proof }).holds).toBe(
            plan !== undefined && comparePlans(table.settings, plan, best) === 0
          )
        }
      }),
      { numRuns: 1000 }
    )
  })

  test('"why not" gives the best plan with the pair, or a reason when there is none', () => {
    fc.assert(
      fc.property(solvable({ side: 3 }), fc.nat(), fc.nat(), (table, i, j) => {
        const pair = { worker: i % table.workers.length, task: j % table.tasks.length }
        const { plan } = makePlan(table)
        const answer = whyNot(table, plan, pair)
        const best = bestPlan(onDay(table, { pins: [...(table.day?.pins ?? []), pair] }))
        if (!best || plan.assignments.some((own) => samePair(own, pair)))
          return void expect(answer).toHaveProperty('reason')
        expect(standing(table, answer.proven)).toEqual(standing(table, best))
        expect(answer.moves.find(({ worker }) => worker === pair.worker).to).toEqual([pair.task])
      }),
      { numRuns: 1500 }
    )
  })

  test('cover is the best repair without that worker', () => {
    fc.assert(
      fc.property(solvable({ side: 3 }), fc.nat(), (table, i) => {
        const worker = i % table.workers.length
        const { plan } = makePlan(table)
        const { absent, pins } = table.day ?? PLAIN_DAY
        const without = onDay(table, {
          absent: [...absent, worker],
          pins: pins.filter((pin) => pin.worker !== worker),
          keep: plan.assignments
        })
        expect(standing(table, cover(table, plan, worker).proven)).toEqual(
          standing(table, bestPlan(without))
        )
      })
    )
  })

  test('each remedy for a shortfall does fill one more place', () => {
    let remedies = 0
    fc.assert(
      fc.property(
        solvable({ side: 3 }).filter(({ settings }) => settings.fill !== 'worthwhile'),
        (table) => {
          const { shortfalls, proven } = makePlan(table).plan
          for (const shortfall of shortfalls) {
            const [returns, learners] = ['call', 'train'].map((kind) =>
              shortfall.remedies.filter((one) => one.kind === kind)
            )
            const back = returns.map(({ worker }) =>
              onDay(table, { absent: table.day.absent.filter((other) => other !== worker) })
            )
            const taught = learners.map(({ worker, task }) => ({
              ...table,
              rows: tableOf(
                cellsOf(table).map((row, at) => (at === worker ? row.with(task, 1) : row))
              ).rows
            }))
            for (const remedied of [...back, ...taught])
              expect(bestPlan(remedied).filled).toBeGreaterThan(proven.filled)
            remedies += back.length + taught.length
          }
        }
      ),
      { numRuns: 1000 }
    )
    expect(remedies).toBeGreaterThan(50)
  })
})

test('larger days get a proof from both engines', () => {
  fc.assert(
    fc.property(solvable({ side: 25, count: 6 }), (table) => {
      const [cold, warm] = ['cold', 'auction'].map((start) => check(table, solve(table, { start })))
      expect([cold.holds, warm.holds]).toEqual([true, true])
      expect(standing(table, warm)).toEqual(standing(table, cold))
    })
  )
})

test('priorities and a repair cost no digits', () => {
  const whole = generate({ family: 'uniform', workers: 60, tasks: 70 })
  const table = {
    ...whole,
    rows: whole.rows.map((row) => ({ ...row, values: row.values.map((cell) => cell / 7) }))
  }
  const plain = makePlan(table).plan
  const ranked = makePlan(
    onDay(table, { must: [1, 2], optional: [3], keep: plain.assignments, absent: [0] })
  ).plan
  expect(ranked.proof.decimals).toBe(plain.proof.decimals)
})

test('optional places may stay empty under "all"', () => {
  const table = tableOf([[1, 2]], { fill: 'all' })
  expect(makePlan(onDay(table, { optional: [0] })).plan).toMatchObject({
    proven: { status: 'optimal', total: '2' }
  })
})

test.each([
  [
    {
      pins: [
        [0, 0],
        [0, 1]
      ]
    },
    'W1 is pinned to T1 and T2, but has a capacity of 1.'
  ],
  [
    {
      pins: [
        [0, 0],
        [1, 0]
      ]
    },
    'W1 and W2 are pinned to T1, which has 1 place.'
  ],
  [{ pins: [[1, 1]] }, 'W2 is pinned to T2, but cannot do it.'],
  [{ pins: [[0, 0]], absent: [0] }, 'W1 is pinned to T1, but is out.']
])('pins that conflict are named: %j', ({ pins, absent = [] }, message) => {
  const table = onDay(
    tableOf([
      [1, 2],
      [3, null]
    ]),
    { absent, pins: pins.map(([worker, task]) => ({ worker, task })) }
  )
  expect(() => solve(table)).toThrow(message)
})
