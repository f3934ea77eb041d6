import { tableOf } from '@shared/testing/tables'
import { expect, test } from 'vitest'
import { contentOf } from '../sheets/write/export'
import { makePlan } from '../solver/make-plan'
import { loadHighs } from '../solver/search/highs'
import { openDatabase } from '../store/database'
import { storesOf } from '../store/stores'
import { objection } from '../testing/plan-workbooks'
import { rowsIn } from '../testing/ruled-workbooks'
import { ExportSources } from './export-sources'
import { Workspace } from './workspace'

test('the workbook of a shift with periods lists as out only the shift’s own people', async () => {
  await loadHighs()
  let [revision, problem] = [0, null]
  const planner = {
    solve: (next, job) => ([revision, problem] = [next, job.problem]),
    planAt: () => makePlan(problem).plan,
    cancel() {}
  }
  const stores = storesOf(openDatabase(':memory:'))
  const workspace = new Workspace(stores, planner)
  const { table } = workspace.add(tableOf([[1], [2], [3]], { workers: ['Ana', 'Ben', 'Cy'] }))
  const [ana, ben] = table.workers.map(({ id }) => id)
  workspace.editShift(revision, { kind: 'crew', workers: [ana, ben] })
  workspace.editShift(revision, { kind: 'presence', worker: ben, isIn: false })
  workspace.editShift(revision, { kind: 'periods', names: ['06:00', '10:00'] })

  const sources = new ExportSources(workspace, planner, stores, null, { logOf: () => [] })
  const bytes = await contentOf((await sources.job('plan-xlsx', { revision })).job)
  for (const sheet of ['People by period', 'By worker'])
    expect(rowsIn(bytes, sheet).slice(-2)).toEqual([['Out'], ['Ben']])
  expect(await objection(bytes)).toBe(null)
})
