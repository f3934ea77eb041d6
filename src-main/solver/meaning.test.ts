// Rules do what they say, and what an earlier release proved still holds as it read them.
import { withDetails } from '@shared/problem/details'
import { onDay } from '@shared/problem/problem'
import { asReleased } from '@shared/problem/released'
import { claimedStatus, writeProofFile } from '@shared/proof/proof-file'
import { planFault } from '@shared/proof/valid'
import { loadTable } from '@shared/testing/loads'
import { tableOf } from '@shared/testing/tables'
import { strFromU8, unzipSync } from 'fflate'
import { beforeAll, describe, expect, test } from 'vitest'
import { rewritten } from '../testing/books'
import { exported } from '../testing/plan-workbooks'
import { judgeFile } from '../workbook/verify/judge-file'
import { misleadingFault, provisosOf } from '../workbook/verify/misleading'
import { cover } from './explain/questions'
import { makePlan } from './make-plan'
import { loadHighs, newModel, withHighs } from './search/highs'

beforeAll(loadHighs)

const ruled = (table, ...rules) => onDay(table, { rules })
const SENIOR = {
  kind: 'supervised',
  by: { detail: 'Grade', is: 'Senior' },
  tasks: { detail: 'Chemo', is: 'Yes' }
}

describe.each([
  [
    'Y, ja and Yes are one value',
    ruled(
      loadTable(
        { Ana: { Grade: 'Junior' } },
        { A: { Chemo: 'Y' }, B: { Chemo: 'ja' }, C: { Chemo: 'N' } }
      ),
      SENIOR
    ),
    1,
    3
  ],
  [
    'a partner with no capacity is out',
    ruled(tableOf([[1], [1]], { capacities: [1, 0], places: [2] }), {
      kind: 'together',
      who: { names: ['W1', 'W2'] }
    }),
    1,
    0
  ],
  [
    'one end excludes only its own side',
    ruled(
      loadTable(
        { Ana: { To: '22:00' } },
        { A: { From: '06:00', To: '07:00' }, B: { From: '08:00', To: '10:00' } }
      ),
      { kind: 'no-overlap' }
    ),
    2,
    0
  ],
  [
    '08:00 to 08:00 is a whole day',
    ruled(
      loadTable(
        { Ana: {} },
        { A: { From: '08:00', To: '08:00' }, B: { From: '12:00', To: '13:00' } }
      ),
      { kind: 'no-overlap' }
    ),
    1,
    2
  ],
  [
    '06.30 is a time',
    ruled(
      loadTable(
        { Ana: {} },
        { A: { From: '06.30', To: '08.15' }, B: { From: '07:00', To: '09:00' } }
      ),
      { kind: 'no-overlap' }
    ),
    1,
    2
  ],
  [
    'sharing evenly fills all that is worthwhile',
    ruled(
      tableOf(
        [
          [5, 4, 3, -1],
          [3, 5, 4, -2]
        ],
        { capacities: [2, 2], goal: 'score', fill: 'worthwhile' }
      ),
      { kind: 'even', load: 'count' }
    ),
    3,
    0
  ]
])('%s', (_, problem, filledNow, filledThen) => {
  test.each([
    ['now', problem, filledNow, 3],
    ['as released', asReleased(problem), filledThen, 2]
  ])('%s', async (_, read, filled, version) => {
    const { plan } = makePlan(read)
    const text = writeProofFile({
      problem: read,
      solution: plan,
      status: claimedStatus(plan.proven),
      total: plan.proven.total
    })
    const { verdict } = await judgeFile(Buffer.from(text))
    expect([verdict.holds, verdict.filled, JSON.parse(text).version]).toEqual([
      true,
      filled,
      version
    ])
  })
})

test('a workbook is checked as it was read, and fails where a format shows one name as another', async () => {
  const table = ruled(
    loadTable({ Ana: { Grade: 'Junior' } }, { A: { Chemo: 'Y' }, B: { Chemo: 'Yes' } }),
    SENIOR
  )
  const verdicts = await Promise.all(
    [table, asReleased(table)].map(async (one) => (await judgeFile(await exported(one))).verdict)
  )
  expect(verdicts).toMatchObject([
    { holds: true, filled: 0 },
    { holds: true, filled: 1 }
  ])

  const honest = await exported(tableOf([[1]], { workers: ['Ana'] }))
  const style = /<c r="B5" s="(\d+)"/.exec(
    strFromU8(unzipSync(honest)['xl/worksheets/sheet1.xml'])
  )[1]
  const format = '<numFmts><numFmt numFmtId="199" formatCode="0;0;0;&quot;Ben&quot;"/></numFmts>'
  let at = 0
  const disguised = rewritten(honest, (xml) =>
    xml
      .replace('<fonts', `${format}$&`)
      .replace(/<xf /g, (tag) => (at++ === Number(style) ? `${tag}numFmtId="199" ` : tag))
  )
  expect((await judgeFile(disguised)).verdict.reason).toContain('not in the table')
})

test('J and S are two grades, and not two ways to say yes', () => {
  const table = loadTable({ Ana: { Grade: 'J' } }, { A: {} })
  expect(
    makePlan(ruled(table, { kind: 'supervised', by: { detail: 'Grade', is: 'S' } })).plan.proven
      .filled
  ).toBe(0)
})

test('a proof misleads where a rule binds less than it reads', () => {
  const table = tableOf([[1], [2]], { workers: ['Ana', 'Ben'] })
  const apart = (...names) => misleadingFault(ruled(table, { kind: 'apart', who: { names } }))
  expect(apart('Ana', 'Ben')).toBeNull()
  expect(apart('Ana', 'Ben', 'Cy')).toBeNull()
  expect(apart('Ana', 'B\u00ADen')).toContain('as if it were about Ben')
  expect(apart('Cy', 'Di')).toContain('no worker called “Cy”')
  expect(
    misleadingFault(ruled(table, { kind: 'apart', who: { detail: 'Team', is: 'A' } }))
  ).toContain('“Team”')
  expect(
    misleadingFault(ruled(table, { kind: 'limit', load: { cells: [[1]] }, most: 1 }))
  ).toContain('table of loads')
  expect(misleadingFault(tableOf([[1], [2]], { workers: ['Eve', 'Eve\u200E'] }))).toContain(
    'the same name'
  )
})

const PERIODS = ['a', 'b', 'c'].map((name) => ({ name, absent: [], places: [] }))
const worked = (count = 1) => [0, 1].map((period) => ({ worker: 0, task: 0, count, period }))

test('a repair is said to be one, and so is a rule that its past broke', () => {
  const keep = [...worked(), { worker: 1, task: 0, count: 1, period: 2 }]
  const problem = onDay(tableOf([[1], [2]]), {
    periods: PERIODS,
    over: 2,
    keep,
    rules: [{ kind: 'rotate', running: 1 }]
  })
  expect(provisosOf(problem, makePlan(problem).plan.assignments)).toEqual([
    expect.stringContaining('A plan made afresh may be better'),
    expect.stringContaining('2 periods are taken as worked'),
    expect.stringContaining('Having W1 on T1 breaks the rule')
  ])
  expect(provisosOf(tableOf([[1]]), [])).toEqual([])
})

test('a past load beyond exact numbers is refused', () => {
  const table = tableOf([[1]], { capacities: [1000], places: [1000], repeats: true })
  const tasks = [withDetails(table.tasks[0], [['Size', 1e9]])]
  const day = {
    periods: PERIODS,
    over: 2,
    keep: worked(1000),
    rules: [{ kind: 'limit', load: 'size', most: 5 }]
  }
  expect(planFault(onDay({ ...table, tasks }, day), day.keep)).toContain(
    'too large to be counted exactly'
  )
})

test('in a draft, cover names the task that unticking leaves short', () => {
  const table = tableOf([
    [1, 9],
    [1, 5]
  ])
  const { plan } = makePlan(table)
  expect(cover(table, plan, 0).emptied).toEqual([0])
  expect(cover(table, plan, 0, true).emptied).toEqual([1])
  expect(makePlan(onDay(table, { absent: [0] })).plan.shortfalls[0].empty).toEqual([1])
})

test('HiGHS is loaded anew after a fault', async () => {
  const abort = () => {
    throw new WebAssembly.RuntimeError('Aborted()')
  }
  expect(() => withHighs(abort)).toThrow('Aborted')
  expect(newModel).toThrow('needs prepareFor')
  await loadHighs()
  newModel().dispose()
})
