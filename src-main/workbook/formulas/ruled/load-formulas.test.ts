// The rules on loads and times in a workbook, with LibreOffice to recompute it.
import { breachesOf } from '@shared/problem/rules/rule'
import { shiftWith } from '@shared/testing/loaded-shift'
import { beforeAll, expect, test } from 'vitest'
import { contentOf } from '../../../sheets/write/export'
import { makePlan } from '../../../solver/make-plan'
import { loadHighs } from '../../../solver/search/highs'
import { isMissing, savedAgain } from '../../../testing/libre-office'
import { exported, objection } from '../../../testing/plan-workbooks'
import { changed, named, rowsIn } from '../../../testing/ruled-workbooks'

beforeAll(loadHighs)

const WORKERS = [{ From: '22:00', To: '1:00', Budget: 60 }, { To: '3:00', Budget: 200 }, {}]
const TASKS = [
  { From: '0:10', To: '0:40', Floor: 1 },
  { From: '23:00', To: '0:00', Floor: 1, Size: 30 },
  { From: '11:30 pm', To: '0:05', Floor: 2 },
  { From: '2:00', To: '4:00', Floor: 2 },
  { Size: 12.5 }
]
const SECOND = [
  [1, 1, 9, 9, 1],
  [5, 5, 5, 5, 5],
  [2, 2, 2, 2, 0.5]
]
const NIGHT = shiftWith(
  WORKERS,
  TASKS,
  { kind: 'limit', load: 'size', most: 'budget' },
  { kind: 'limit', load: { cells: SECOND }, most: 6 },
  { kind: 'limit', load: 'count', most: 2 },
  { kind: 'limit', load: 'cell', most: 13 },
  { kind: 'one-area', detail: 'Floor' },
  { kind: 'no-overlap', gap: 10 },
  { kind: 'even', load: 'size' }
)

test('the sheets and the CSV have each task’s times in order, and each person’s load', async () => {
  const table = shiftWith([{}], TASKS.slice(0, 2), { kind: 'no-overlap' })
  const bytes = await exported(table)
  expect(rowsIn(bytes, 'By worker').slice(3)).toEqual([
    ['Worker', 'Task', 'Places', 'Cost', 'From', 'To', 'Load'],
    ['W1', 'T2', 1, 2, '23:00', '00:00', 30],
    ['W1', 'T1', 1, 1, '00:10', '00:40', 30],
    [],
    ['Each person’s load', 'Load'],
    ['W1', 60]
  ])
  expect(await objection(bytes)).toBe(null)
  expect(await objection(changed(bytes, ['By worker', 'B9', 50]))).toMatch(/B9/)
  const csv = await contentOf({ kind: 'plan-csv', table, plan: makePlan(table).plan })
  expect(csv.trim().split('\r\n').slice(0, 2)).toEqual([
    'Worker,Task,Cost,Count,Note,From,To,Load,Person’s load',
    'W1,T2,2,1,,23:00,00:00,30,60'
  ])
})

test('a proof with bundles says that formulas cannot check it', async () => {
  const hour = { Budget: 60 }
  const table = shiftWith([hour, hour], Array(3).fill({ Size: 40 }), NIGHT.day.rules[0])
  const { plan } = makePlan(table)
  const aims = plan.proof.aims.map((one) => ({ ...one, cases: { ...one.cases, bundles: true } }))
  const proof = { ...plan.proof, aims }
  const bytes = await contentOf({ kind: 'plan-xlsx', table, plan: { ...plan, proof } })
  expect(rowsIn(bytes, 'Proof')[1][0]).toMatch(/best set of tasks, which formulas cannot/)
  expect([named(bytes, 'ProofHolds'), named(bytes, 'PlanIsValid')]).toEqual([undefined, [true]])
})

test.skipIf(isMissing)('whoever takes a task, just the broken rules turn FALSE', async () => {
  const { rules } = NIGHT.day
  const pairs = makePlan(NIGHT).plan.assignments.toSorted((a, b) => a.task - b.task)
  const book = await exported(NIGHT)
  const trials = pairs.flatMap((pair, at) =>
    NIGHT.workers.flatMap(({ name }, worker) => {
      if (worker === pair.worker) return []
      const plan = pairs.with(at, { ...pair, worker })
      const met = rules.map((rule) => breachesOf(rule, NIGHT, plan).length === 0)
      return { met, book: changed(book, ['By task', `B${at + 5}`, name]) }
    })
  )
  expect(rules.filter((_, at) => trials.every(({ met }) => met[at]))).toEqual([rules.at(-1)])
  const [same, retimed, ...saved] = savedAgain([
    book,
    changed(book, ['Table', 'C6', '0:05']),
    ...trials.map((one) => one.book)
  ])
  expect(saved.map((one) => named(one, 'RulesMet'))).toEqual(trials.map(({ met }) => met))
  expect([named(same, 'PlanIsValid'), await objection(same)]).toEqual([[true], null])
  expect(named(retimed, 'RulesMet')[5]).toBe(false)
})
