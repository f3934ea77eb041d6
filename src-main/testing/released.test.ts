// The files in released/ were written by version 0.1.0, and are never made again.
import { readProofFile } from '@shared/proof/proof-file'
import { cellsOf } from '@shared/testing/tables'
import { readFileSync } from 'node:fs'
import { fileURLToPath } from 'node:url'
import { expect, onTestFinished, test } from 'vitest'
import { run } from '../cli/program'
import { ShiftDispatch } from '../desk/shift-dispatch'
import { openBook } from '../sheets/open/open-book'
import { readTable } from '../sheets/read/read-table'
import { makePlan, recheck } from '../solver/make-plan'
import { openDatabase } from '../store/database'
import { storesOf } from '../store/stores'
import { Workspace } from '../workspace/workspace'
import { scratchPath } from './scratch'

const pathOf = (name) => fileURLToPath(new URL(`released/${name}`, import.meta.url))
const [SKILLS, DESK] = [1, 2]
const DESK_CELLS = [
  [10, 12.5],
  [11, 9],
  [15, null]
]

function opened(id) {
  const database = openDatabase(scratchPath('released.db', readFileSync(pathOf('schema-3.db'))))
  onTestFinished(() => void database.close())
  const stores = storesOf(database)
  let [revision, plan] = [0, null]
  const solve = (next, { problem, stored }) =>
    ([revision, plan] = [next, stored ? recheck(problem, stored) : makePlan(problem).plan])
  const workspace = new Workspace(stores, { solve, planAt: () => plan, cancel() {} })
  const { table } = workspace.open(id)
  const act = (method, ...args) => workspace[method](revision, ...args).view
  return { stores, workspace, table, act }
}

test.each([
  [SKILLS, '2026-03-01', 1],
  [DESK, '2026-03-01', 1],
  [DESK, '2026-03-02', 2]
])('the shift of table %d on %s is still published', (id, date, version) => {
  const { published } = opened(id).act('goToShift', date, 'Early')
  expect(published).toMatchObject({ version, isCurrent: true })
})

test('every published plan still passes the checker, with its total', () => {
  const { plans } = opened(DESK).stores
  const totals = [1, 2, 3, 4]
    .map((id) => plans.load(id))
    .map(({ table, solution }) => recheck(table, solution).proven.total)
  expect(totals).toEqual(['9.5', '19', '19', '24'])
})

test('weights, budgets and sizes are details, to the last digit', () => {
  const { table } = opened(DESK)
  expect([...table.workers, ...table.tasks].map(({ details }) => details)).toEqual([
    [
      ['Weight', 2],
      ['Budget', 8]
    ],
    [['Budget', 7.5]],
    [['Weight', 1 / 3]],
    [['Size', 1.5]],
    undefined
  ])
  expect(table.detailNames).toEqual({ workers: ['Weight', 'Budget'], tasks: ['Size'] })
  expect([cellsOf(table), table.marks]).toEqual([DESK_CELLS, undefined])
})

test('a dispatch run is decided as it was', () => {
  const { stores, workspace, act } = opened(DESK)
  act('goToShift', '2026-03-01', 'Early')
  const { log, value } = new ShiftDispatch(stores.runs, workspace, null).apply([], 99)
  expect(
    log
      .toReversed()
      .map(({ worker }) => worker)
      .join()
  ).toBe('Ana,Ben,Ben,Ana,Ana,Ben,Ana,')
  expect(value).toBe('13')
})

test('what the import was told is remembered, and gives the table its marks', () => {
  const { stores, table } = opened(SKILLS)
  expect(table.marks).toEqual([
    { text: '0', value: null },
    { text: 'expert', value: 4.5 },
    { text: 'n/a', value: null }
  ])
  expect(cellsOf(table)[0]).toEqual([3, null, 4.5])
  expect(table.detailNames).toBeUndefined()
  const { fileName, choices } = stores.tables.source(SKILLS)
  expect([fileName, choices.marks.length, choices.lines]).toEqual([
    'Skills.csv',
    5,
    [['pack', true]]
  ])
})

test.each(['proof.json', 'plan.xlsx'])('%s is verified', async (name) => {
  let out = ''
  const code = await run(['verify', pathOf(name)], { out: (text) => (out += text), error() {} })
  expect([code, out]).toEqual([0, expect.stringContaining('24')])
})

async function verified(name) {
  let said = ''
  const say = (text) => (said += text)
  return [await run(['verify', pathOf(name)], { out: say, error: say }), said]
}

test.each(['coarser-unit.json', 'coarser-unit.xlsx'])(
  '%s, whose unit came from someone who is out, is verified',
  async (name) => {
    expect(await verified(name)).toEqual([0, expect.stringContaining('total 2.476190476')])
  }
)

test('a plan that a huge cell spoiled still opens, but is not vouched for', async () => {
  const { problem, solution } = readProofFile(readFileSync(pathOf('absent-giant.json'), 'utf8'))
  expect(recheck(problem, solution).proven.rounding).toEqual({
    unit: '10',
    total: '28',
    surcharges: '0',
    mostCost: '19',
    noticeable: { kind: 'cell', worker: 2, task: 0 }
  })
  expect(await verified('absent-giant.json')).toEqual([1, expect.stringContaining('Cy’s Dock')])
})

test('an exported workbook is imported with its weights, budgets and sizes', async () => {
  const book = await openBook(readFileSync(pathOf('plan.xlsx')))
  const { table } = readTable(book, {}, { name: 'Desk', attended: true })
  const details = (one) => [...one.workers, ...one.tasks].map((head) => head.details)
  expect([cellsOf(table), details(table)]).toEqual([DESK_CELLS, details(opened(DESK).table)])
})
