import { Refusal } from '@shared/base/refusal'
import { placeCount } from '@shared/problem/periods'
import { onDay, samePair } from '@shared/problem/problem'
import { packRow, unpackRow } from '@shared/problem/row'
import { planFault } from '@shared/proof/valid'
import { adviceFor } from '@shared/shift/advice'
import { pinConflict } from '@shared/shift/pins'
import { isCause, rulesBehind } from '@shared/shift/shortfall'
import { tableOf } from '@shared/testing/tables'
import { adviceSentence } from '@shared/words/advice'
import { otherEmptySentences, shortfallText, unfilledReason } from '@shared/words/shortfall'
import fc from 'fast-check'
import { beforeAll, expect, test } from 'vitest'
import { planJson } from '../../cli/print-plan'
import { makePlan } from '../make-plan'
import { loadHighs } from '../search/highs'
import { withChain } from './chains'
import { shortfallsOf } from './ruled-shortfalls'

beforeAll(loadHighs)

const MENTOR = {
  kind: 'supervised',
  who: { cell: [1, 2] },
  by: { cell: [4, 4] },
  tasks: { names: ['Welding'] }
}
const RULE = '“On Welding, anyone at level 1 or 2 works only with someone at level 4.”'
const period = (name, absent = []) => ({ name, absent, places: [] })

const shop = (cells, day, options = {}) =>
  onDay(
    tableOf(cells, {
      workers: ['Ana', 'Ben', 'Cy', 'Di'],
      tasks: ['Welding', 'Dock'],
      goal: 'score',
      ...options
    }),
    { rules: [MENTOR], ...day }
  )

function told(table, plan = makePlan(table).plan) {
  return plan.shortfalls.map((one) =>
    [
      shortfallText(table, plan, one),
      adviceFor(table, plan, one)
        .map((way) => adviceSentence(table, way))
        .filter((text) => /^(Call|Train)/.test(text))
    ]
      .flat()
      .join(' ')
  )
}

test('names the rule and who is free, and calls in only someone whom the rule allows', () => {
  expect(told(shop([[1], [4], [2]], { absent: [1, 2] }))).toEqual([
    `Welding is 1 person short. Ana is free to take it. But that would break the rule ${RULE} Call in Ben.`
  ])
})

test('many idle trainees do not hide the mentor who could come in', () => {
  const { plan } = makePlan(shop([[1], [1], [1], [1], [1], [4]], { absent: [5] }))
  expect(plan.shortfalls[0].remedies).toEqual([{ kind: 'call', worker: 5 }])
})

test('follows a chain of moves to the rule', () => {
  const cells = [
    [1, null],
    [4, 1]
  ]
  const table = shop(cells, {})
  expect(told(table)).toEqual([
    `Dock is 1 person short. Ben could move from Welding to Dock if Ana took Welding. But that would break the rule ${RULE} Train Ana on Dock.`
  ])
})

test('names the rule that keeps someone on a less urgent task', () => {
  expect(told(shop([[1, 3]], { must: [0] }))[0]).toContain(
    `Ana could move from Dock to Welding. But that would break the rule ${RULE}`
  )
})

test('names the bar that keeps the mentor away', () => {
  expect(told(shop([[1], [4]], { bars: [{ worker: 1, task: 0 }] }))[0]).toContain(
    'Ben is barred from Welding.'
  )
})

test('under a proof by prices, nobody is told to train a beginner who could not work alone', () => {
  const table = shop([[null], [1]], { absent: [1] })
  expect(makePlan(table).plan.proof.kind).toBe('cut')
  expect(told(table)).toEqual(['Welding is 1 person short. Nobody who is in can do it.'])
})

test('periods that agree are said once, and one that is over gets no advice', () => {
  const periods = [period('6', [0]), period('8', [0]), period('10'), period('12', [0])]
  const table = shop([[4]], { rules: [], periods, over: 1, keep: [] })
  const { plan } = makePlan(table)
  expect(told(table, plan)).toEqual([
    'Welding is 1 person short in periods 8 and 12. Nobody who is in can do it.'
  ])
  expect(otherEmptySentences(table, plan)).toEqual([
    '1 place was empty in the periods that are over.'
  ])
  expect(unfilledReason(table, plan, 0, 0)).toBe('It was empty in a period that is over.')
  expect(planJson(table, plan).shortfalls.map((one) => one.period)).toEqual(['8', '12'])
})

test('a second reason for one task counts its places as more', () => {
  const headlines = (table) => told(table).map((text) => text.split('. ')[0])
  expect(headlines(shop([[1]], {}, { places: [2] }))).toEqual([
    'Welding is 1 person short',
    'Welding is 1 more person short'
  ])
  const periods = [period('6'), period('8', [1]), period('10')]
  expect(headlines(shop([[1], [4]], { periods }, { places: [3] }))).toEqual([
    'Welding is 1 person short in periods 6 and 10',
    'Welding is 1 person short in period 8',
    'Welding is 2 more people short in period 8'
  ])
})

test('a reason that holds all shift comes before one that adds to it in one period', () => {
  const rules = [{ kind: 'rotate', each: true, running: 2 }]
  const periods = [period('6'), period('8'), period('10')]
  const [first, second] = told(shop([[4]], { rules, periods }, { places: [2] }))
  expect(first).toContain('Welding is 1 person short in every period.')
  expect(second).toContain('Welding is 1 more person short in period')
})

test('one rule is named once, though it stops different people in different periods', () => {
  const periods = [period('6', [1]), period('8', [0]), period('10', [1])]
  expect(told(shop([[1], [2]], { periods }))).toEqual([
    `Welding is 1 person short in every period. For example in periods 6 and 10: Ana is free to take it. But that would break the rule ${RULE}`
  ])
})

test('the JSON has the rule', () => {
  const table = shop([[1]], {})
  expect(`“${planJson(table, makePlan(table).plan).shortfalls[0].rule}”`).toBe(RULE)
})

test('with an open aim, no reason claims a proof', () => {
  const unfinished = (table) => {
    const plan = { assignments: [], proof: { kind: 'cases' }, proven: { open: { aim: 'filled' } } }
    return told(table, { ...plan, shortfalls: shortfallsOf(table, plan) })[0]
  }
  expect(unfinished(shop([[1]], {}))).toContain('It is not proven that there is no other way.')
  expect(unfinished(shop([[4]], {}))).toContain('Ana is free to take it. The search has not')
})

const some = (list, most) => fc.subarray(list, { maxLength: most })
const exactly = (length, item) => fc.array(item, { minLength: length, maxLength: length })
const PAIRS = [0, 1, 2, 3].flatMap((worker) => [0, 1].map((task) => ({ worker, task })))
const RULES = [
  MENTOR,
  { kind: 'apart', who: { names: ['Ana', 'Ben', 'Cy'] } },
  { kind: 'together', who: { names: ['Cy', 'Di'] } },
  { kind: 'rotate', each: true, running: 1 }
]
const anyShop = fc
  .record({
    cells: exactly(4, exactly(2, fc.constantFrom(null, null, 1, 2, 3, 4))),
    places: exactly(2, fc.integer({ min: 1, max: 3 })),
    capacities: exactly(4, fc.constantFrom(1, 1, 1, 0, 2)),
    repeats: fc.boolean(),
    day: fc.record({
      rules: some(RULES, 3),
      absent: some([0, 1, 2, 3], 2),
      pins: some(PAIRS, 1),
      bars: some(PAIRS, 2),
      must: some([0, 1], 1),
      periods: fc.constantFrom([], [period('a'), period('b')], [period('a'), period('b', [1])])
    })
  })
  .map(({ cells, day, ...options }) => shop(cells, day, options))
  .filter((table) => !pinConflict(table))

test('every empty place has one reason, and following any advice gives a better plan', () => {
  const seen = { rule: 0, call: 0, train: 0, cause: 0 }
  const fullness = (table, { assignments, proven }) =>
    100 *
      assignments.reduce((n, one) => n + (table.day?.must.includes(one.task) ? one.count : 0), 0) +
    proven.filled
  const holds = (table) => {
    let plan
    try {
      plan = makePlan(table).plan
    } catch (error) {
      if (error instanceof Refusal) return
      throw error
    }
    const helps = (kind, changed) => {
      seen[kind]++
      expect(fullness(table, makePlan(changed).plan)).toBeGreaterThan(fullness(table, plan))
    }
    const { day } = table
    let explained = 0
    for (const { places, filled, periods, remedies, reason } of plan.shortfalls) {
      explained += (places - filled) * (periods?.length ?? 1)
      const obstacle = 'chain' in reason ? reason : reason.obstacle
      if (obstacle) {
        const broken = rulesBehind(obstacle)
        const rest = onDay(table, { rules: day.rules.filter((_, at) => !broken.includes(at)) })
        for (const at of obstacle.onlyIn ?? periods ?? [undefined])
          expect(planFault(rest, withChain(plan.assignments, obstacle.chain, at))).toBeNull()
        helps('rule', rest)
      }
      for (const { worker } of remedies.filter(({ kind }) => kind === 'call'))
        helps('call', onDay(table, { absent: day.absent.filter((at) => at !== worker) }))
      for (const { worker, task } of remedies.filter(({ kind }) => kind === 'train')) {
        const row = packRow(unpackRow(table.rows[worker], 2).with(task, 1 + worker))
        helps('train', { ...table, rows: table.rows.with(worker, row) })
      }
      for (const cause of remedies.filter(isCause)) {
        const field = `${cause.kind}s`
        const worker = { ...table.workers[cause.worker], capacity: 1 }
        helps(
          'cause',
          cause.kind === 'capacity'
            ? { ...table, workers: table.workers.with(cause.worker, worker) }
            : onDay(table, { [field]: day[field].filter((pair) => !samePair(pair, cause)) })
        )
      }
    }
    expect(explained).toBe(placeCount(table) - plan.proven.filled)
  }
  fc.assert(fc.property(anyShop, holds), { numRuns: 120, seed: 14 })
  expect(Math.min(...Object.values(seen))).toBeGreaterThan(10)
})
