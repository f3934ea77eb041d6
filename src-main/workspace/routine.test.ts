// Shifts over several days, through the workspace, the stores and the real solver.
import { tableOf } from '@shared/testing/tables'
import { cellText } from '@shared/words/cells'
import { expect, test } from 'vitest'
import { makePlan, recheck } from '../solver/make-plan'
import { openDatabase } from '../store/database'
import { storesOf } from '../store/stores'
import { Workspace } from './workspace'

const ALWAYS = { from: '2000-01-01', to: '2100-01-01' }

/** Best: W1 on T1 and W2 on T2. Without W1, a replan would move W2 to T1. */
function dispatching() {
  const database = openDatabase(':memory:')
  const stores = storesOf(database)
  let [revision, plan] = [0, null]
  const solve = (next, { problem, stored }) =>
    ([revision, plan] = [next, stored ? recheck(problem, stored) : makePlan(problem).plan])
  const workspace = new Workspace(stores, { solve, planAt: () => plan, cancel() {} })
  const { id, table } = workspace.add(
    tableOf([
      [1, 9],
      [2, 3],
      [8, 4]
    ])
  )
  const act = (method, ...args) => workspace[method](revision, ...args).view
  act('goToShift', '2026-03-01', 'Early')
  const out = (worker) =>
    act('editShift', { kind: 'presence', worker: table.workers[worker].id, isIn: false })
  const pairs = () =>
    plan.assignments.map(({ worker, task }) => `W${worker + 1}T${task + 1}`).join(' ')
  return { database, stores, workspace, id, table, act, out, pairs }
}

test('a change after publishing is a repair, which becomes the next version', () => {
  const { act, out, pairs } = dispatching()
  expect(act('publish').published).toMatchObject({ version: 1, isCurrent: true })
  expect(() => act('publish')).toThrow('published already')
  expect(out(0).published.isCurrent).toBe(false)
  expect(pairs()).toBe('W2T2 W3T1')
  act('editShift', { kind: 'replan', replan: true })
  expect(pairs()).toBe('W2T1 W3T2')
  expect(act('publish')).toMatchObject({
    shift: { replan: false },
    published: { version: 2, isCurrent: true }
  })
  act('undo')
  expect(act('redo').published.isCurrent).toBe(true)
  expect(out(1).shift.replan).toBe(false)
})

test('undoing the change makes the published plan current again', () => {
  const { act, out } = dispatching()
  act('publish')
  out(0)
  expect(act('undo').published.isCurrent).toBe(true)
})

test('no edit, rename or removal alters a published plan', () => {
  const { database, stores, id, act, out } = dispatching()
  out(2)
  act('publish')
  const [{ id: planId }] = stores.history.list(id, ALWAYS)
  const before = stores.plans.load(planId)
  act('edit', {
    kind: 'write',
    workers: [{ at: 1, name: 'Other' }],
    tasks: [],
    block: { worker: 1, task: 1, height: 1, width: 1, pattern: [Float64Array.of(7)] }
  })
  act('edit', { kind: 'remove', side: 'workers', at: 0, count: 1 })
  const { table, solution } = stores.plans.load(planId)
  expect([table, solution]).toEqual([before.table, before.solution])
  expect(recheck(table, solution).proven.total).toBe('4')
  expect(() => database.exec("UPDATE plans SET total = '0'")).toThrow('never changes')
})

test('plans of an unchanged table share one copy of it', () => {
  const { database, act, out } = dispatching()
  for (const date of ['2026-03-01', '2026-03-02']) {
    act('goToShift', date, 'Early')
    out(0)
    act('publish')
    act('edit', { kind: 'settings', unit: 'min' })
    act('undo')
  }
  expect(database.prepare('SELECT count(*) FROM snapshots').pluck().get()).toBe(1)
})

test('rotation looks at the latest versions of the shifts before, and never at the shift itself', () => {
  const { act, out, pairs } = dispatching()
  act('editShift', { kind: 'fairness', fairness: { rotation: 100, lookBack: 1, spread: 0 } })
  act('publish')
  out(0)
  expect(act('publish').day.recent).toEqual([])
  expect(act('goToShift', '2026-03-01', 'Late').day.recent).toEqual([
    { worker: 1, task: 1 },
    { worker: 2, task: 0 }
  ])
  expect(pairs()).toBe('W1T1 W3T2')
  act('publish')
  expect(act('goToShift', '2026-03-02', 'Early').day.recent).toEqual([
    { worker: 0, task: 0 },
    { worker: 2, task: 1 }
  ])
  expect(act('goToShift', '2026-03-01', 'early').published.isCurrent).toBe(true)
})

test('someone planned on another shift that day is known, also from another table', () => {
  const { workspace, table, act } = dispatching()
  act('publish')
  expect(act('goToShift', '2026-03-01', 'Late').elsewhere).toEqual(
    table.workers.slice(0, 2).map(({ id }) => [id, 'Early'])
  )
  expect(act('goToShift', '2026-03-02', 'Late').elsewhere).toEqual([])
  const other = workspace.add(tableOf([[1]], { workers: ['w2'] })).table
  expect(act('goToShift', '2026-03-01', 'Early').elsewhere).toEqual([
    [other.workers[0].id, 'Early in Test']
  ])
})

test('crew, places and fairness reach later shifts, also one that only has an absence noted', () => {
  const { table, act, out } = dispatching()
  act('goToShift', '2026-03-02', 'Early')
  out(0)
  act('goToShift', '2026-03-01', 'Early')
  act('editShift', { kind: 'crew', workers: table.workers.slice(0, 2).map(({ id }) => id) })
  act('editShift', {
    kind: 'task',
    task: table.tasks[1].id,
    places: 3,
    priority: 'must',
    isOnward: true
  })
  act('editShift', { kind: 'fairness', fairness: { rotation: 5, lookBack: 1, spread: 0 } })
  out(1)
  expect(act('goToShift', '2026-03-02', 'Early')).toMatchObject({
    tasks: [{ places: 1 }, { places: 3 }],
    day: { absent: [0, 2], must: [1], rotation: 5 }
  })
  expect(act('goToShift', '2026-03-02', 'Late')).toMatchObject({
    day: undefined,
    shift: { fairness: { rotation: 5 } }
  })
})

test('a published pair that has left the table is reported, and the repair is a draft', () => {
  const { act } = dispatching()
  expect(act('publish').occasion).toMatch(/version 1$/)
  act('edit', { kind: 'remove', side: 'tasks', at: 1, count: 1 })
  expect(act('editShift', { kind: 'revise' })).toMatchObject({
    occasion: expect.stringMatching(/draft$/),
    published: { lost: [{ worker: 'W2', task: 'T2' }] }
  })
})

test('undoing a change to another shift goes back to that shift', () => {
  const { act, out } = dispatching()
  out(0)
  act('goToShift', '2026-03-02', 'Night')
  expect(act('undo')).toMatchObject({
    shift: { date: '2026-03-01', name: 'Early' },
    day: undefined
  })
})

test('the tally counts each shift once, under a person’s latest name', () => {
  const { stores, id, act, out } = dispatching()
  act('publish')
  out(0)
  act('publish')
  act('edit', { kind: 'write', workers: [{ at: 1, name: 'Ben' }], tasks: [] })
  act('goToShift', '2026-03-02', 'Early')
  act('publish')
  expect(stores.history.tally(id, ALWAYS)).toEqual({
    workers: ['W1', 'Ben', 'W3'],
    tasks: ['T1', 'T2'],
    counts: [[[0, 1]], [[1, 2]], [[0, 1]]]
  })
})

test('a table that is forgotten takes its shifts and plans with it', () => {
  const { database, act } = dispatching()
  act('publish')
  database.exec('DELETE FROM tables')
  for (const name of ['shifts', 'plans', 'plan_pairs', 'snapshot_cells'])
    expect(database.prepare(`SELECT * FROM ${name}`).all()).toEqual([])
})

test('details and the spelling of cells are no edit to a published plan’s table, but a date is', () => {
  const { act } = dispatching()
  act('publish')
  const isSameAfter = (edit) => act('edit', edit).published.tableEdited === null
  const workers = [{ at: 0, details: [['Team', 'A']] }]
  expect(isSameAfter({ kind: 'write', workers, tasks: [] })).toBe(true)
  expect(isSameAfter({ kind: 'marks', marks: [{ text: '1', value: 1 }] })).toBe(true)
  expect(isSameAfter({ kind: 'marks', marks: [{ text: 'I', value: 1, was: 0 }] })).toBe(true)
  expect(isSameAfter({ kind: 'until', workers: [0], tasks: [0], date: '2026-02-01' })).toBe(false)
})

test('each published plan keeps the marks and details of its time', () => {
  const { stores, act } = dispatching()
  act('edit', { kind: 'marks', marks: [{ text: '1', value: 1 }] })
  for (const [day, text] of ['I', 'Trainee'].entries()) {
    act('goToShift', `2026-03-0${day + 1}`, 'Early')
    const workers = [{ at: 0, details: [['Grade', day]] }]
    act('edit', { kind: 'write', workers, tasks: [], marks: [{ text, value: 1, was: 0 }] })
    act('publish')
  }
  const then = [1, 2].map((id) => stores.plans.load(id).table)
  expect(then.map((table) => [cellText(table, 0, 0), table.workers[0].details])).toEqual([
    ['I', [['Grade', 0]]],
    ['Trainee', [['Grade', 1]]]
  ])
})
