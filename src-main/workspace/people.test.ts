// People who come and go, through the workspace, the stores and the real solver.
import { withoutTask } from '@shared/shift/plan'
import { cellsOf, namesOf, tableOf } from '@shared/testing/tables'
import { lostSentence } from '@shared/words/lost-pairs'
import { expect, test } from 'vitest'
import { exported, objection } from '../testing/plan-workbooks'
import { solvingWorkspaces } from '../testing/workspaces'

/** Best: Ana on Dock and Ben on Till. Only Ana and Cy can do Dock. */
function site() {
  const { stores, now, start } = solvingWorkspaces()
  let workspace = start()
  const cells = [
    [1, 9],
    [null, 3],
    [8, 4]
  ]
  const names = { workers: ['Ana', 'Ben', 'Cy'], tasks: ['Dock', 'Till'] }
  const { id, table } = workspace.add(tableOf(cells, names))
  const act = (method, ...args) => workspace[method](now.revision, ...args).view
  act('goToShift', '2027-03-01', 'Early')
  return {
    ...{ stores, id, now, act },
    table: () => workspace.now().table,
    view: () => workspace.now().view,
    restart: () => (workspace = start()).open(id),
    out: (at) => act('editShift', { kind: 'presence', worker: table.workers[at].id, isIn: false }),
    set: (at, ...details) => act('edit', { kind: 'write', workers: [{ at, details }], tasks: [] }),
    pairs: () =>
      now.plan.assignments
        .map(({ worker, task }) => `${now.problem.workers[worker].name} ${names.tasks[task]}`)
        .join(', ')
  }
}

test('someone who has not started gets no task in a repair, and is no remedy', () => {
  const { act, now, out, pairs, set } = site()
  set(2, ['First day', '2027-03-02'])
  act('publish')
  out(0)
  expect(pairs()).toBe('Ben Till')
  expect(now.plan.shortfalls[0].remedies.filter(({ kind }) => kind === 'call')).toEqual([
    { kind: 'call', worker: 0 }
  ])
  expect(withoutTask(now.problem, now.plan)).toEqual({ free: [], absent: ['Ana'] })
  act('goToShift', '2027-03-02', 'Early')
  out(0)
  expect(pairs()).toBe('Ben Till, Cy Dock')
})

test('the workbook of a shift without someone who has left holds', async () => {
  const { now, out, set } = site()
  set(0, ['Last day', '2027-02-28'])
  out(1)
  expect(await objection(await exported(now.problem))).toBeNull()
})

const TIA = { name: 'Tia', like: 1, tasks: [4] }

test('a temp is in the shifts that they were added to and no other, as one person', () => {
  const { act, out, pairs, restart, stores, id, table } = site()
  act('addTemp', TIA)
  out(0)
  expect(pairs()).toBe('Ben Till, Tia Dock')
  act('publish')
  restart()
  for (const shift of ['2027-03-01 Late', '2027-02-28 Early', '2027-03-02 Early'])
    expect(act('goToShift', ...shift.split(' ')).day.offStaff).toEqual([3])
  act('addTemp', { ...TIA, name: ' tia', like: null })
  out(0)
  act('publish')
  expect(namesOf(table().workers)).toEqual(['Ana', 'Ben', 'Cy', 'Tia'])
  expect(stores.history.tally(id, { from: '2027-01-01', to: '2028-01-01' })).toMatchObject({
    workers: ['Ben', 'Tia'],
    counts: [[[1, 2]], [[0, 2]]]
  })
})

test('adding a temp is one step, and a change to that published shift alone', () => {
  const { act, table } = site()
  act('publish')
  act('goToShift', '2027-03-02', 'Early')
  act('publish')
  expect(act('addTemp', TIA).published.isCurrent).toBe(false)
  expect(act('goToShift', '2027-03-01', 'Early').published.isCurrent).toBe(true)
  expect(act('undo')).toMatchObject({
    shift: { date: '2027-03-02' },
    published: { isCurrent: true }
  })
  expect(table().workers).toHaveLength(3)
  expect(act('redo').day.offStaff).toBeUndefined()
  expect(table().workers).toHaveLength(4)
})

test('a temp who is like nobody counts as the weakest, and a name in use is refused', () => {
  const { act, table } = site()
  act('addTemp', { name: 'Tia', like: null, tasks: [4, 5] })
  expect(cellsOf(table())[3]).toEqual([8, 9])
  expect(() => act('addTemp', { ...TIA, name: 'ana' })).toThrow('Ana is in the table already')
})

test('a removed worker is named in a repair, and comes back after a restart', () => {
  const { act, out, set, table, restart, view } = site()
  set(0, ['Team', 'A'])
  const [ana] = table().workers
  act('publish')
  act('edit', { kind: 'remove', side: 'workers', at: 0, count: 1 })
  out(2)
  expect(view().published.lost.map(lostSentence)).toEqual([
    'Ana was removed from the table, so comes off Dock.'
  ])
  act('edit', { kind: 'insert', side: 'tasks', at: 0, count: 1 })
  restart()
  act('edit', { kind: 'bringBack', id: ana.id })
  expect([table().workers[2], cellsOf(table())[2]]).toEqual([ana, [null, 1, 9]])
  expect(table().archive).toBeUndefined()
})
