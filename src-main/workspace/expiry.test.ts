// Last valid days and marks through the workspace and the stores.
import { notedTable } from '@shared/testing/notes'
import { expect, test } from 'vitest'
import * as XLSX from 'xlsx'
import { ShiftDispatch } from '../desk/shift-dispatch'
import { contentOf } from '../sheets/write/export'
import { makePlan, recheck } from '../solver/make-plan'
import { openDatabase } from '../store/database'
import { storesOf } from '../store/stores'
import { ExportSources } from './export-sources'
import { Workspace } from './workspace'

const ALWAYS = { from: '2000-01-01', to: '2100-01-01' }

/** W1 is the better at T1 while they may do it, and only they can do T2. */
function opened() {
  const stores = storesOf(openDatabase(':memory:'))
  let [revision, plan] = [0, null]
  const solve = (next, { problem }) => ([revision, plan] = [next, makePlan(problem).plan])
  const workspace = new Workspace(stores, { solve, planAt: () => plan, cancel() {} })
  const cells = [
    [
      ['Expert', '2027-03-03'],
      [1, '2027-03-03']
    ],
    [0.5, null]
  ]
  const { id } = workspace.add({
    ...notedTable(cells, {
      marks: [{ text: 'Expert', value: 0.9 }],
      goal: 'score',
      places: [1, 0]
    }),
    numberStyle: { kind: 'percent', decimals: 0 }
  })
  const act = (method, ...args) => workspace[method](revision, ...args).view
  for (const date of ['2027-03-03', '2027-03-04']) {
    act('goToShift', date, 'Early')
    act('publish')
  }
  const renew = () => act('edit', { kind: 'until', workers: [0], tasks: [0, 1], date: null })
  return { stores, workspace, id, renew }
}

test('published plans hold as of their own dates, also after a renewal', () => {
  const { stores, id, renew } = opened()
  expect(renew().published).toMatchObject({ isCurrent: true, tableEdited: { faults: [] } })
  const totals = stores.history.list(id, ALWAYS).map((summary) => {
    const { table, solution } = stores.plans.load(summary.id)
    return recheck(table, solution).proven.total
  })
  expect(totals).toEqual(['0.5', '0.9'])
})

test('dispatch gives nothing to a pair that has run out, and says why', () => {
  const { stores, workspace } = opened()
  const dispatching = new ShiftDispatch(stores.runs, workspace, null)
  dispatching.start({ policy: 'cheapest', overrun: false, usePlan: false })
  const { log } = dispatching.apply(
    [0, 1].map((task) => ({ kind: 'arrive', task })),
    9
  )
  expect(log.toReversed()).toMatchObject([
    { worker: 'W2' },
    { worker: '', reason: 'Nobody can do it. W1’s T2 ran out on Mar 3, 2027.' }
  ])
})

test('the export of History shows marks and percentages, and keeps their numbers', async () => {
  const { stores, workspace, id } = opened()
  const exportSources = new ExportSources(workspace, null, stores, null, null)
  const { job } = await exportSources.job('history', { tableId: id, ...ALWAYS })
  const { Plans, Versions } = XLSX.read(await contentOf(job)).Sheets
  expect([Plans.F4, Plans.F5, Versions.F4]).toMatchObject([
    { v: 0.9, w: 'Expert' },
    { v: 0.5, w: '50%' },
    { v: 0.9, w: '90%' }
  ])
})
