import { onDay } from '@shared/problem/problem'
import { meansTheSameAsReleased } from '@shared/problem/released'
import { check } from '@shared/proof/check'
import { claimedStatus, readProofFile, writeProofFile } from '@shared/proof/proof-file'
import { planFault } from '@shared/proof/valid'
import { isProvenBest } from '@shared/shift/plan'
import { allShiftPlans, meetsRules, orderOf } from '@shared/testing/ruled-brute-force'
import { anyLoadTable, anyRuledDay, LOAD_KINDS, RULE_KINDS } from '@shared/testing/ruled-days'
import { tableOf } from '@shared/testing/tables'
import fc from 'fast-check'
import { beforeAll, describe, expect, test } from 'vitest'
import { makePlan } from '../make-plan'
import { loadHighs } from '../search/highs'

beforeAll(loadHighs)

const keyOf = (assignments) =>
  assignments
    .map(({ worker, task, count, period }) => [worker, task, count, period].join())
    .sort()
    .join(' ')

/** Runs `holds` on small shifts with all their plans, and counts what it says that it saw. */
function onShifts(shifts, holds, numRuns = 150) {
  const seen = {}
  fc.assert(
    fc.property(shifts, (table) => {
      const plans = allShiftPlans(table, 3000)
      fc.pre(plans !== null)
      const valid = plans.filter(({ assignments }) => meetsRules(table, assignments))
      const order = orderOf(table, valid)
      const what = holds(table, valid.sort(order), { plans, order })
      seen[what] = (seen[what] ?? 0) + 1
    }),
    { numRuns }
  )
  return seen
}

function findsTheBest(table, valid, { order }) {
  if (valid.length === 0) {
    expect(() => makePlan(table)).toThrow(/pinned/)
    return 'none'
  }
  const { plan } = makePlan(table)
  const found = valid.find(({ assignments }) => keyOf(assignments) === keyOf(plan.assignments))
  expect(order(found, valid[0])).toBe(0)
  expect(isProvenBest(plan.proven)).toBe(true)
  expect(Number(plan.proven.total)).toBe(found.total)
  return plan.proof.kind === 'cases' ? 'cases' : 'prices'
}

describe('the plan is the best of all that meet the rules', () => {
  test.each(RULE_KINDS)('with %s alone', (kind) => {
    const seen = onShifts(anyRuledDay({ kinds: [kind], features: [] }), findsTheBest)
    expect(seen.cases).toBeGreaterThan(40)
  })

  test.each(LOAD_KINDS)('with %s alone', (kind) => {
    const shifts = anyRuledDay({
      kinds: [kind],
      features: [],
      tables: anyLoadTable(),
      periods: [0]
    })
    expect(onShifts(shifts, findsTheBest, 100).cases).toBeGreaterThan(30)
  })

  test('with loads, times and the day’s features mixed', () => {
    const shifts = anyRuledDay({ kinds: LOAD_KINDS, tables: anyLoadTable(), periods: [0] })
    expect(onShifts(shifts, findsTheBest, 300).cases).toBeGreaterThan(150)
  })

  test('with all kinds and the day’s features mixed', () => {
    const seen = onShifts(anyRuledDay(), findsTheBest, 700)
    expect(Math.min(seen.cases, seen.prices, seen.none)).toBeGreaterThan(20)
  })
})

describe('the checker', () => {
  test('passes exactly the plans that meet every rule', () => {
    const seen = onShifts(anyRuledDay(), (table, valid, { plans }) => {
      const passed = plans.filter(({ assignments }) => planFault(table, assignments) === null)
      expect(new Set(passed)).toEqual(new Set(valid))
      return valid.length < plans.length ? 'broken' : 'met'
    })
    expect(seen.broken).toBeGreaterThan(40)
  })

  test('calls no worse plan the best, whatever bounds are claimed for it', () => {
    const seen = onShifts(anyRuledDay({ periods: [2] }), (table, valid, { order }) => {
      const worse = valid.filter((plan) => order(plan, valid[0]) > 0)
      if (worse.length === 0) return 'none'
      const { proof } = makePlan(table).plan
      for (const { assignments } of worse.slice(0, 10)) {
        const verdict = check(table, { assignments, proof })
        expect(verdict.open).toBeDefined()
        const raised = proof.aims.map((one) =>
          one.aim === verdict.open.aim ? { ...one, bound: one.bound + 1 } : one
        )
        expect(check(table, { assignments, proof: { ...proof, aims: raised } }).reason).toContain(
          'leave room'
        )
      }
      return 'worse'
    })
    expect(seen.worse).toBeGreaterThan(60)
  })

  test('holds a proof that has been through a file', () => {
    onShifts(anyRuledDay(), (problem, valid) => {
      if (valid.length === 0) return
      const { plan } = makePlan(problem)
      const text = writeProofFile({
        problem,
        solution: plan,
        status: claimedStatus(plan.proven),
        total: plan.proven.total
      })
      const claim = readProofFile(text)
      expect(JSON.parse(text).version).toBe(meansTheSameAsReleased(problem) ? 2 : 3)
      expect(check(claim.problem, claim.solution)).toEqual(plan.proven)
    })
  })
})

describe('five people in a ring of “apart”, of whom fractions would place all', () => {
  const apart = (at) => ({
    kind: 'apart',
    who: { names: [`W${at + 1}`, `W${((at + 1) % 5) + 1}`] }
  })
  const cells = [1, 2, 3, 4, 5].map((cost) => [cost, 2 * cost])
  const ring = onDay(tableOf(cells, { places: [3, 3] }), { rules: [0, 1, 2, 3, 4].map(apart) })
  const withFirstCases = (change) => {
    const { assignments, proof } = makePlan(ring).plan
    const aims = proof.aims.with(0, { ...proof.aims[0], cases: change(proof.aims[0].cases) })
    return { assignments, proof: { ...proof, aims } }
  }

  test('four are placed, by a proof with a split', () => {
    const { proven, proof } = makePlan(ring).plan
    expect([proven.filled, proven.total, proven.open]).toEqual([4, '14', undefined])
    expect(proof.aims[0].cases).toHaveProperty('variable')
  })

  test.each([
    ['only its low case', ({ low }) => low, 'leave room'],
    ['only its high case', ({ high }) => high, 'leave room'],
    ['a case missing', (split) => ({ ...split, high: undefined }), 'does not divide'],
    ['one case twice', (split) => ({ ...split, high: split.low }), 'leave room'],
    ['a split that skips values', (split) => ({ ...split, at: 0.5 }), 'does not divide'],
    ['a split of no variable', (split) => ({ ...split, variable: 99 }), 'does not divide'],
    ['a negative price', () => ({ constraints: [0], prices: [-1] }), 'negative'],
    ['a price of no constraint', () => ({ constraints: [999], prices: [1] }), 'no constraint'],
    [
      'a price too large to add exactly',
      () => ({ constraints: [0, 0], prices: [2 ** 52, 2 ** 52] }),
      'too large'
    ]
  ])('a proof with %s is refused', (_, change, reason) => {
    expect(check(ring, withFirstCases(change)).reason).toContain(reason)
  })

  test('a proof that leaves out an aim is refused', () => {
    const { assignments, proof } = makePlan(ring).plan
    const shorter = { ...proof, aims: proof.aims.slice(0, 1) }
    expect(check(ring, { assignments, proof: shorter }).reason).toContain(
      'nothing of the aim “total”'
    )
  })

  test('the best plan without the rules is refused, with its own proof', () => {
    expect(check(ring, makePlan(onDay(ring, { rules: [] })).plan).reason).toMatch(
      /breaks the rule “Keep W\d and W\d apart/
    )
  })

  test('with no work to spend, the plan is valid and its bound is true', () => {
    const { open, filled } = makePlan(ring, { work: 1 }).plan.proven
    expect(filled).toBeLessThanOrEqual(4)
    expect(open).toMatchObject({ aim: 'filled', value: String(filled), bound: '5' })
  })
})

test('pins that break a rule are named with it, and other pins and rules are not', () => {
  const table = tableOf(
    [
      [1, 1],
      [1, 1],
      [1, 1]
    ],
    { workers: ['Ana', 'Ben', 'Cy'], tasks: ['Dock', 'Till'], places: [2, 1] }
  )
  const apart = (...names) => ({ kind: 'apart', who: { names } })
  const pins = [
    { worker: 0, task: 0 },
    { worker: 2, task: 1 },
    { worker: 1, task: 0 }
  ]
  expect(() =>
    makePlan(onDay(table, { pins, rules: [apart('Ana', 'Cy'), apart('Ana', 'Ben')] }))
  ).toThrow(
    'Ana is pinned to Dock and Ben is pinned to Dock, but then no plan meets the rule “Keep Ana and Ben apart”. Remove a pin, or switch the rule off for this shift.'
  )
})

test('a search that is stopped before its first plan does not say that there is none', () => {
  const rules = [{ kind: 'together', who: { names: ['W1', 'W2'] } }]
  const table = onDay(
    tableOf(
      [
        [1, 1],
        [9, 1],
        [1, 1]
      ],
      { places: [2, 1] }
    ),
    { rules, pins: [{ worker: 0, task: 0 }] }
  )
  expect(() => makePlan(table, { work: 1 })).toThrow('The search ended before')
  expect(makePlan(table).plan.proven.total).toBe('11')
})

test('couples for teams of three are proven to leave a place empty in each, with no split', () => {
  const couple = (at) => ({
    kind: 'together',
    who: { names: [`W${2 * at + 1}`, `W${2 * at + 2}`] }
  })
  const table = tableOf(Array(16).fill([1, 2, 3, 4, 5]), { places: [3, 3, 3, 3, 3] })
  const { proven, proof } = makePlan(onDay(table, { rules: [...Array(8).keys()].map(couple) })).plan
  expect([proven.filled, proven.open]).toEqual([10, undefined])
  expect(proof.aims[0].cases).toHaveProperty('prices')
})

test('cells with endless digits are rounded, and the plan says so', () => {
  const periods = ['A', 'B'].map((name) => ({ name, absent: [], places: [] }))
  const table = onDay(
    tableOf([
      [1 / 3, 2 / 3],
      [1 / 7, 1]
    ]),
    { periods }
  )
  const { proven, proof } = makePlan(table).plan
  expect([proof.decimals, proven.total, proven.rounded, isProvenBest(proven)]).toEqual([
    9,
    '1.61904762',
    true,
    true
  ])
  const coarse = { ...proof, decimals: 0, aims: proof.aims.with(1, { ...proof.aims[1], bound: 0 }) }
  expect(check(table, { assignments: makePlan(table).plan.assignments, proof: coarse }).holds).toBe(
    false
  )
})

test('a spread in a period that is over sets no coarser unit than the checker allows', () => {
  const periods = ['A', 'B'].map((name) => ({ name, absent: [], places: [] }))
  const table = tableOf(Array(8).fill([1 / 3, 1 / 3]), {
    capacities: Array(8).fill(1),
    places: [8, 8]
  })
  const keep = [...Array(8).keys()].flatMap((worker) =>
    [0, 1].map((task) => ({ worker, task, count: 1, period: 0 }))
  )
  const { proof, proven } = makePlan(onDay(table, { periods, keep, over: 1, spread: 7 })).plan
  expect([proof.decimals, proven.filled, proven.surcharges]).toEqual([7, 24, '56'])
})

test('a shift past the limits is refused before any search', () => {
  const periods = Array.from({ length: 11 }, (_, at) => ({
    name: `P${at}`,
    absent: [],
    places: []
  }))
  const table = onDay(tableOf(Array(100).fill(Array(100).fill(1))), { periods })
  expect(() => makePlan(table)).toThrow('more than 100,000 possible pairs')
})
