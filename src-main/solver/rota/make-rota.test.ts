import { dayAt } from '@shared/testing/rotas'
import { rotaProblemFault } from '@shared/problem/rota/faults'
import { Frame } from '@shared/problem/rota/frame'
import { costOfMisses, missesOf } from '@shared/problem/rota/rule'
import { checkRota } from '@shared/proof/rota/check-rota'
import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { makeRota } from './make-rota'

const SHIFTS = [
  { name: 'Day', from: '07:00', to: '19:00', minutes: 660 },
  { name: 'Night', from: '22:00', to: '06:00' }
]
const NAMES = ['Ana', 'Ben', 'Cy']
const maybe = (value) => fc.option(value, { nil: undefined, freq: 2 })
const someShifts = fc.subarray(['Day', 'Night'], { minLength: 1 })
const bounds = (most, step = 1) =>
  fc.tuple(maybe(fc.nat(most)), maybe(fc.nat(most))).map(([least, more]) => ({
    least: least && least * step,
    most:
      more === undefined && least !== undefined ? undefined : ((least ?? 0) + (more ?? 1)) * step
  }))
const joined = (...parts) => fc.tuple(...parts).map((all) => Object.assign({}, ...all))
const kindOf = (kind, fields = {}, ...more) =>
  joined(fc.record({ kind: fc.constant(kind), ...fields }), ...more)
const per = maybe(fc.constant('week'))

const KINDS = {
  rest: kindOf('rest', { hours: fc.constantFrom(1, 12, 13, 16.5, 30, 50) }),
  run: kindOf('run', { of: fc.constantFrom('work', 'off') }, bounds(3)),
  shifts: kindOf('total', { of: fc.constant('shifts'), per }, bounds(3)),
  minutes: kindOf('total', { of: fc.constant('minutes'), per }, bounds(4, 400)),
  weekends: kindOf('total', { of: fc.constant('weekends'), per }, bounds(1)),
  'never-after': kindOf('never-after', { first: someShifts, then: someShifts }),
  wish: kindOf('wish', { works: fc.boolean() }),
  cover: kindOf('cover', {}, bounds(2)),
  fill: kindOf('fill'),
  together: kindOf('together')
}

/** Small enough to try every rota. Wishes for single cells pull against the rules, so that these bind. */
function anyProblem(kind) {
  const sizes = ['cover', 'fill', 'together'].includes(kind)
    ? [
        [2, 3],
        [3, 2]
      ]
    : [
        [1, 6],
        [1, 7],
        [2, 3]
      ]
  return fc.tuple(fc.constantFrom(...sizes), fc.nat(6)).chain(([[people, days], start]) => {
    const names = NAMES.slice(0, people)
    const dates = Array.from({ length: days }, (_, day) => dayAt(start + day))
    const scope = fc.record({
      who: maybe(fc.subarray(names, { minLength: 1 }).map((names) => ({ names }))),
      shifts: maybe(someShifts),
      days: maybe(fc.subarray(dates, { minLength: 1 })),
      weight: fc.option(fc.integer({ min: 1, max: 9 }), { nil: undefined, freq: 4 })
    })
    const pull = fc
      .tuple(
        fc.constantFrom(...names),
        fc.constantFrom(...dates),
        someShifts,
        fc.boolean(),
        fc.integer({ min: 1, max: 6 })
      )
      .map(([name, date, shifts, works, weight]) => ({
        kind: 'wish',
        who: { names: [name] },
        days: [date],
        shifts,
        works,
        weight
      }))
    const worker = (name) =>
      fc.record({
        name: fc.constant(name),
        can: fc.subarray(['Dock', 'Till']),
        until: maybe(fc.constant([['Dock', dates[0]]])),
        capacity: maybe(fc.constant(2)),
        worked: fc.array(fc.constantFrom('Day', 'Night', null), { maxLength: 3 })
      })
    const task = (name) =>
      fc.tuple(fc.nat(2), fc.nat(1)).map(([day, night]) => ({
        name,
        places: [
          ['Day', day],
          ['Night', night]
        ]
      }))
    return fc.record({
      ...{ from: fc.constant(dates[0]), days: fc.constant(days), shifts: fc.constant(SHIFTS) },
      workers: fc.tuple(...names.map(worker)),
      tasks: fc.tuple(task('Dock'), task('Till')),
      rules: fc
        .tuple(
          joined(KINDS[kind], scope),
          fc.array(joined(fc.oneof(...Object.values(KINDS)), scope), { maxLength: 2 }),
          fc.array(pull, { minLength: 4, maxLength: 10 })
        )
        .map((rules) => rules.flat())
    })
  })
}

function leastCost(problem) {
  const [frame, { days, workers }] = [new Frame(problem), problem]
  let least = Infinity
  for (let code = 0; code < 3 ** (days * workers.length) && least > 0; code++) {
    const roster = workers.map((_, at) =>
      Array.from({ length: days }, (_, day) => Math.floor(code / 3 ** (at * days + day)) % 3)
    )
    least = Math.min(least, costOfMisses(missesOf(frame, roster)))
  }
  return least
}

test.each(Object.keys(KINDS))('%s: the proven cost is the least of all rotas', (kind) =>
  fc.assert(
    fc.asyncProperty(anyProblem(kind), async (problem) => {
      expect(rotaProblemFault(problem)).toBeNull()
      const [least, made] = [leastCost(problem), await makeRota(problem)]
      expect(made.verdict).toEqual(
        least === Infinity
          ? { holds: true, status: 'infeasible' }
          : { holds: true, status: 'optimal', cost: least, bound: least }
      )
      if (least === Infinity) expect(made.clash.rules).not.toEqual([])
      else
        expect(
          checkRota(problem, { ...made, roster: null, proof: { ...made.proof, bound: 2 ** 40 } })
            .holds
        ).toBe(false)
    }),
    { numRuns: 25 }
  )
)

/** One of each two is wanted, which halves of people could do. So its proof needs cases. */
const TRIANGLE = {
  ...{ from: dayAt(0), days: 1, shifts: [SHIFTS[0]], workers: NAMES.map((name) => ({ name })) },
  rules: [
    ...NAMES.map((name, at) => ({
      kind: 'cover',
      who: { names: [name, NAMES.at(at - 1)] },
      least: 1
    })),
    { kind: 'wish', works: false, weight: 10 }
  ]
}

describe('the checker refuses', async () => {
  const made = await makeRota(TRIANGLE)
  const reasonWith = (roster, proof = {}) =>
    checkRota(TRIANGLE, { roster, proof: { ...made.proof, ...proof } }).reason

  test('nothing of a true proof by cases', () => {
    expect([made.verdict.cost, made.verdict.bound, 'variable' in made.proof.cases]).toEqual([
      20,
      20,
      true
    ])
  })

  test('a rota that breaks a rule, or is none', () => {
    expect(reasonWith([[1], [0], [0]])).toBe('The rota breaks rule 3 (cover) on 2027-03-01.')
    for (const roster of [
      [[1], [1]],
      [[1], [1], [2]],
      [[1], [1], [0.5]],
      [[1], [1], []]
    ])
      expect(reasonWith(roster)).toMatch(/one shift or a day off/)
  })

  test('a false bound, and prices that it cannot add up exactly', () => {
    expect(reasonWith(made.roster, { bound: 21 })).toMatch(/beats it/)
    expect(reasonWith([[1], [1], [1]], { bound: 30 })).toMatch(/leave room/)
    for (const [row, price] of [
      [0, 0.5],
      [0, 2 ** 52],
      [0, -1],
      [99, 1]
    ])
      expect(reasonWith(made.roster, { cases: { constraints: [row], prices: [price] } })).toMatch(
        /too large, or of no row/
      )
    expect(reasonWith(null)).toMatch(/no proof that there can be none/)
  })

  test('a missing case', () => {
    const { low, high, ...split } = made.proof.cases
    const nothing = { constraints: [], prices: [] }
    for (const cases of [
      low,
      high,
      { ...split, low, high: nothing },
      { ...split, low: nothing, high }
    ])
      expect(reasonWith(made.roster, { cases })).toMatch(/^The bound is not proven/)
  })
})

test('a search that is cut short gives the same checked rota each time', async () => {
  const problem = {
    ...{ from: dayAt(0), days: 14, shifts: SHIFTS },
    workers: Array.from({ length: 9 }, (_, at) => ({ name: `W${at}` })),
    rules: [
      { kind: 'cover', least: 3, most: 3, weight: 50 },
      { kind: 'rest', hours: 11 },
      { kind: 'run', of: 'work', least: 3, most: 4, weight: 7 },
      { kind: 'run', of: 'off', least: 3, weight: 3 },
      { kind: 'total', of: 'shifts', shifts: ['Night'], most: 4, weight: 5 }
    ]
  }
  const cut = () => makeRota(problem, { onProgress: () => false })
  const [one, other] = [await cut(), await cut()]
  expect([one.verdict.status, other]).toEqual(['feasible', one])
})
