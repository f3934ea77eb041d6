import { placeCount } from '@shared/problem/periods'
import { onDay } from '@shared/problem/problem'
import { check } from '@shared/proof/check'
import { cellsOf, namesOf, tableOf } from '@shared/testing/tables'
import fc from 'fast-check'
import { beforeAll, expect, test } from 'vitest'
import * as XLSX from 'xlsx'
import { keptPlan } from '../../cli/kept-plan'
import { contentOf } from '../../sheets/write/export'
import { makePlan } from '../../solver/make-plan'
import { loadHighs } from '../../solver/search/highs'
import { read, rewritten } from '../../testing/books'
import { exported, objection } from '../../testing/plan-workbooks'
import { anyRuledShift, changed, named, rowsIn, RULED } from '../../testing/ruled-workbooks'
import { scratchPath } from '../../testing/scratch'
import { sortedPairs } from '../write/sheet-order'
import { verifyFile } from './judge-file'

beforeAll(loadHighs)

test('any shift with rules or periods reads back with its rules, its plan and its verdict', async () => {
  await fc.assert(
    fc.asyncProperty(anyRuledShift(), async (table) => {
      const { plan } = makePlan(table)
      const { claim, verdict, unchecked } = await verifyFile(
        await contentOf({ kind: 'plan-xlsx', table, plan })
      )
      expect(verdict).toEqual(plan.proven)
      expect(claim.solution.assignments).toEqual(sortedPairs(plan.assignments))
      expect([claim.problem.day.rules, claim.problem.day.periods]).toEqual([
        table.day.rules,
        table.day.periods
      ])
      expect(unchecked).toEqual(
        plan.proven.filled < placeCount(table) ? ['the reasons for unfilled places'] : []
      )
    }),
    { numRuns: 40 }
  )
})

test('the grids show each period, who is out and what is unfilled', async () => {
  const periods = [
    { name: 'Early', absent: [], places: [] },
    { name: 'Late', absent: [1], places: [] }
  ]
  const table = onDay(
    tableOf([
      [1, 5],
      [5, 1],
      [1, 1]
    ]),
    { periods, absent: [2] }
  )
  const bytes = await exported(table)
  expect(rowsIn(bytes, 'People by period').slice(3)).toEqual([
    ['Worker', 'Early', 'Late'],
    ['W1', 'T1', 'T1'],
    ['W2', 'T2', '(out)'],
    [],
    ['Out'],
    ['W3']
  ])
  expect(rowsIn(bytes, 'Tasks by period').slice(4)).toEqual([
    ['T1', 'W1', 'W1'],
    ['T2', 'W2', '(1 unfilled)']
  ])
  const csv = await contentOf({ kind: 'plan-csv', table, plan: makePlan(table).plan })
  expect(csv.trim().split('\r\n')).toEqual([
    'Worker,Task,Period,Cost,Count,Note',
    'W1,T1,Early,1,1,',
    'W2,T2,Early,1,1,',
    'W1,T1,Late,1,1,',
    expect.stringMatching(/^,T2,Late,,,"?1 unfilled\. T2 is 1 person short in period Late/)
  ])
})

test('under rules, a plan of ticks has no total and no costs, and still verifies', async () => {
  const ticks = tableOf([[0], [0]])
  const rules = [{ kind: 'apart', who: { names: ['W1', 'W2'] } }]
  const periods = ['Early', 'Late'].map((name) => ({ name, absent: [], places: [] }))
  for (const [day, total, titles] of [
    [{ rules }, false, ['Places']],
    [{ rules, periods }, false, ['Places', 'Period']],
    [{}, false, ['Places', 'Cost']]
  ]) {
    const bytes = await exported(onDay(ticks, day))
    for (const sheet of ['By task', 'By worker']) {
      const rows = rowsIn(bytes, sheet)
      expect([rows[1][0].includes('total'), rows[3].slice(2)]).toEqual([total, titles])
    }
    expect((await verifyFile(bytes)).verdict.status).toBe('optimal')
  }
})

test('a grid’s rows are high enough for every name of a large team', async () => {
  const table = tableOf(Array(10).fill([1]), { places: [10] })
  const bytes = await exported(
    onDay(table, { periods: [{ name: 'Early', absent: [], places: [] }] })
  )
  const teams = rowsIn(bytes, 'Tasks by period')
    .slice(4)
    .map(([, names]) => names.split('\n'))
  expect(teams.flat()).toEqual(namesOf(table.workers))
  const rows = XLSX.read(bytes, { cellStyles: true }).Sheets['Tasks by period']['!rows'].slice(4)
  expect(rows.map(({ hpt }) => hpt)).toEqual(teams.map(({ length }) => 16 * length))
  // Excel saves a line break as two characters.
  expect(await objection(rewritten(bytes, (xml) => xml.replaceAll('\nW', '\r\nW')))).toBe(null)
})

test.each([
  ['a person in the plan', 'cases', ['By task', 'B5', 'Eli'], /Eli/],
  ['a detail that a rule goes by', 'priced', ['Table', 'F7', 'Junior'], /breaks the rule/],
  ['a sentence', 'cases', ['Rules', 'A5', 'Anything goes.'], /A5 on the sheet “Rules”/],
  ['the headline', 'cases', ['By task', 'A2', 'proven best'], /A2 on the sheet “By task”/],
  ['the rules on record', 'priced', ['Record', 'A5', '[]'], /where the checked plan has/],
  [
    'a record that is cut short',
    'cases',
    ['Record', 'A8', '{"kind"'],
    /A8 on the sheet “Record” cannot be read/
  ],
  ['a grid', 'periods', ['People by period', 'B9', 'Dock'], /B9 on the sheet “People by period”/],
  ['the period of a pair', 'periods', ['By task', 'E5', 'Noon'], /period/],
  ['who is out for a period', 'periods', ['Periods', 'B10', 'out'], /Ana is absent/],
  ['the places of a period', 'periods', ['Periods', 'B5', 1], /Dock has more people/]
])('a change to %s fails', async (_, which, change, reason) => {
  const bytes = await exported(RULED[which])
  expect(await objection(bytes)).toBe(null)
  expect(await objection(changed(bytes, change))).toMatch(reason)
})

test('a plan with an open aim says so, and has no ProofHolds', async () => {
  const table = RULED.cases
  const { plan: best } = makePlan(table)
  const aims = best.proof.aims.map((one) =>
    one.aim === 'total' ? { ...one, bound: one.bound - 3 } : one
  )
  const solution = { assignments: best.assignments, proof: { ...best.proof, aims } }
  const plan = { ...best, ...solution, proven: check(table, solution) }
  const bytes = await contentOf({ kind: 'plan-xlsx', table, plan })
  expect(rowsIn(bytes, 'By task')[1][0]).toMatch(/within 3 of the best/)
  expect(rowsIn(bytes, 'Proof')[1][0]).toMatch(/but not that it is the best/)
  expect([named(bytes, 'ProofHolds'), named(bytes, 'PlanIsValid')]).toEqual([undefined, [true]])
  expect((await verifyFile(bytes)).verdict.open).toMatchObject({ gap: '3' })
  expect(await contentOf({ kind: 'plan-csv', table, plan })).toMatch(/within 3 of the best/)
})

test('a proof of several cases, longer than a cell, is left to verify', async () => {
  const table = RULED.cases
  const { plan: best } = makePlan(table)
  const grown = (cases, variable) =>
    variable === 10
      ? cases
      : { variable, at: 0, low: grown(cases, variable + 1), high: grown(cases, variable + 1) }
  const [first, ...rest] = best.proof.aims
  const proof = { ...best.proof, aims: [{ ...first, cases: grown(first.cases, 0) }, ...rest] }
  const bytes = await contentOf({ kind: 'plan-xlsx', table, plan: { ...best, proof } })
  expect(named(bytes, 'CaseRecord').length).toBeGreaterThan(1)
  expect(named(bytes, 'ProofHolds')).toBe(undefined)
  expect(rowsIn(bytes, 'Proof')[1][0]).toMatch(/several cases/)
  expect((await verifyFile(bytes)).claim.solution.proof).toEqual(proof)
  expect(await objection(bytes)).toBe(null)
})

test('a plan that keeps people in place is not called a repair', async () => {
  const table = {
    ...onDay(RULED.cases, { keep: [{ worker: 0, task: 0, count: 1 }] }),
    keepsLast: true
  }
  const bytes = await exported(table)
  expect(rowsIn(bytes, 'By task')[1][0]).toMatch(/proven best plan that keeps people in place/)
  expect(await objection(bytes)).toBe(null)
})

test('it has a format of its own, imports as its table, and can be kept', async () => {
  const table = RULED.periods
  const bytes = await exported(table)
  expect(named(bytes, 'ShiftproofFormat')).toEqual([2])
  expect(await read(bytes)).toMatchObject({
    cells: cellsOf(table),
    workers: namesOf(table.workers)
  })
  const among = (heads) => (name) => namesOf(heads).indexOf(name)
  const today = {
    workerAt: among(table.workers),
    taskAt: among(table.tasks),
    periodAt: among(table.day.periods),
    absent: []
  }
  expect(await keptPlan(scratchPath('plan.xlsx', bytes), today, [])).toEqual(
    sortedPairs(makePlan(table).plan.assignments)
  )
})
