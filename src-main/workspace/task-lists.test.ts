// A shift's own list of tasks through the workspace and the stores.
import { onDay } from '@shared/problem/problem'
import { listedId, withList } from '@shared/shift/task-list'
import { rulesOn } from '@shared/table/table-rules'
import { notedTable } from '@shared/testing/notes'
import { cellsOf } from '@shared/testing/tables'
import { beforeAll, expect, test } from 'vitest'
import { sampleDrivers, sampleHotel } from '../samples/sample-lists'
import { makePlan, recheck } from '../solver/make-plan'
import { prepareFor } from '../solver/search/highs'
import { openDatabase } from '../store/database'
import { storesOf } from '../store/stores'
import { Workspace } from './workspace'

const ALWAYS = { from: '2000-01-01', to: '2100-01-01' }
const EVEN = { kind: 'even', load: 'size' }

const room = (name, more = {}) => ({ name, places: 1, details: [['Size', 30]], ...more })
const listOf = (tasks, more = {}) => ({ tasks, standing: [], keepsCapacity: false, ...more })
const ROOMS = ['101', '102', '103', '104'].map((name) => room(name))

beforeAll(() => prepareFor({ day: { rules: [EVEN] } }))

/** Only W1 can do T1, and only until 3 March. Both can do T2. */
function opened() {
  const stores = storesOf(openDatabase(':memory:'))
  let [revision, plan] = [0, null]
  const solve = (next, { problem, stored }) =>
    ([revision, plan] = [next, stored ? recheck(problem, stored) : makePlan(problem).plan])
  const workspace = new Workspace(stores, { solve, planAt: () => plan, cancel() {} })
  const { id, table } = workspace.add(
    notedTable([
      [[5, '2027-03-03'], 1],
      [null, 2]
    ])
  )
  const act = (method, ...args) => workspace[method](revision, ...args).view
  act('goToShift', '2027-03-03', 'Early')
  const problem = () => workspace.now().problem
  const who = () =>
    Object.fromEntries(
      plan.assignments.map(({ worker, task }) => [
        problem().tasks[task].name,
        problem().workers[worker].name
      ])
    )
  return { stores, id, table, act, problem, who }
}

test('ids go by name alone, and stay as published plans have them', () => {
  expect(listedId(' ROOM  101')).toBe(listedId('Room 101'))
  expect(listedId('Room 101')).toMatchInlineSnapshot(`-1946081221713271`)
  expect(new Set(Array.from({ length: 50_000 }, (_, at) => listedId(`${at}`))).size).toBe(50_000)
})

test('a list is planned whatever the capacities, in one step with its rules, on its shift alone', () => {
  const { act, who, problem } = opened()
  act('setList', listOf(ROOMS), [EVEN])
  expect(Object.values(who()).sort()).toEqual(['W1', 'W1', 'W2', 'W2'])
  expect(act('goToShift', '2027-03-04', 'Early').shift.list).toBeUndefined()
  expect(act('goToShift', '2027-03-03', 'Early').tasks).toHaveLength(4)
  expect(act('undo').tasks.map(({ name }) => name)).toEqual(['T1', 'T2'])
  expect(problem().rules).toBeUndefined()
})

test('a kind gives its cells with their last days, and is no task itself', () => {
  const { act, who, table } = opened()
  const list = listOf([room('101', { kind: 't1' })], { standing: table.tasks.map(({ id }) => id) })
  expect(act('setList', list, []).tasks.map(({ name }) => name)).toEqual(['T2', '101'])
  act('edit', { kind: 'write', workers: [], tasks: [{ at: 0, name: 'Deep clean' }] })
  expect(who()).toEqual({ T2: 'W1', 101: 'W1' })
  act('goToShift', '2027-03-04', 'Early')
  act('setList', listOf([room('101', { kind: 'Deep clean' })]), [])
  expect(who()).toEqual({})
})

test('a bar, a priority and a rule that name a kind reach its tasks', () => {
  const { act, who, table, problem } = opened()
  const [worker, task] = [table.workers[0].id, table.tasks[1].id]
  act('editShift', { kind: 'pair', worker, task, as: 'bar' })
  act('editShift', { kind: 'task', task, places: 1, priority: 'must' })
  const apart = { kind: 'apart', who: { names: ['W1', 'W2'] }, tasks: { names: ['T2', 'T1'] } }
  act('setList', listOf([room('100'), room('101', { kind: 'T2' })]), [apart])
  expect(who()[101]).toBe('W2')
  expect(problem().day).toMatchObject({ must: [1], rules: [{ tasks: { names: ['101'] } }] })
  act('publish')
  const edited = act('edit', { kind: 'settings', name: 'Hotel' })
  expect(edited.published).toMatchObject({ isCurrent: true, tableEdited: { faults: [] } })
})

test('pasting again after publishing moves nobody who need not, and names what has gone', () => {
  const { act, who, table, stores, id } = opened()
  act('setList', listOf(ROOMS), [EVEN])
  const pin = { kind: 'pair', worker: table.workers[1].id, task: listedId('101'), as: 'pin' }
  act('editShift', pin)
  expect(act('publish').published.isCurrent).toBe(true)
  const { 101: first, ...others } = who()
  expect(first).toBe('W2')

  const view = act('setList', listOf([room('100'), ...ROOMS.slice(1).reverse()]), [])
  expect(who()).toEqual({ 100: 'W2', ...others })
  expect(view.shift.pins).toEqual([])
  expect(view.published).toMatchObject({
    isCurrent: false,
    lost: [{ worker: 'W2', task: '101', removed: 'listed' }]
  })
  expect(act('undo').published).toMatchObject({ isCurrent: true, tableEdited: null, lost: [] })

  const past = stores.plans.load(stores.history.list(id, ALWAYS)[0].id)
  expect(recheck(past.table, past.solution).proven.filled).toBe(4)
})

test('a change to a listed task is a change to the list, which no later shift sees', () => {
  const { act } = opened()
  act('setList', listOf(ROOMS), [])
  const edit = { kind: 'task', task: listedId('102'), places: 2, priority: 'must', isOnward: true }
  expect(act('editShift', edit).day.must).toEqual([1])
  act('goToShift', '2027-03-04', 'Early')
  expect(act('setList', listOf(ROOMS), []).tasks[1].places).toBe(1)
})

test('people are kept on the rooms that they had, and History counts rooms by kind', () => {
  const { act, who, table, stores, id } = opened()
  const tasks = [...ROOMS, room('105', { kind: 'T2' })]
  act('setList', listOf(tasks), [])
  for (const name of ['102', '105'])
    act('editShift', { kind: 'pair', worker: table.workers[1].id, task: listedId(name), as: 'pin' })
  act('publish')
  const before = who()
  const { fairness } = act('goToShift', '2027-03-04', 'Early').shift
  act('editShift', { kind: 'fairness', fairness: { ...fairness, keepsLast: true } })
  act('setList', listOf(tasks.toReversed()), [])
  expect(who()).toEqual(before)
  expect(stores.history.tally(id, ALWAYS).tasks).toEqual(['T2', 'Tasks from lists'])
})

test('a list with a name twice is refused', () => {
  expect(() => opened().act('setList', listOf([room('a'), room('A')]), [])).toThrow('“A” twice')
})

test.each([sampleHotel, sampleDrivers])('%o has a plan for all of its list', (sample) => {
  const { table, list } = sample()
  const listed = withList(table, list)
  const { plan } = makePlan(onDay(listed, { rules: rulesOn(listed) }))
  expect(plan.proven.filled).toBe(list.tasks.length)
  expect(plan.proven.open).toBeUndefined()
})

test('nobody does a task of a kind that the table lacks or has lost', () => {
  const { act, who } = opened()
  act('setList', listOf([room('101', { kind: 'T 1' }), room('102', { kind: 'T1' })]), [])
  expect(who()).toEqual({ 102: 'W1' })
  act('edit', { kind: 'remove', side: 'tasks', at: 0, count: 1 })
  expect(who()).toEqual({})
})

test('a new kind comes in one step with its list, for those with a yes under its name', () => {
  const { act, who, problem } = opened()
  const workers = ['no', 'Yes'].map((text, at) => ({ at, details: [['Suite', text]] }))
  act('edit', { kind: 'write', workers, tasks: [] })
  const tasks = [room('101', { kind: 'Suite' }), room('102', { kind: 'Departure' })]
  act('setList', listOf(tasks), [], ['Suite', 'Departure'])
  expect(cellsOf(problem())).toEqual([
    [null, 0],
    [0, 0]
  ])
  expect(who()[101]).toBe('W2')
  expect(act('undo').tasks.map(({ name }) => name)).toEqual(['T1', 'T2'])
})

test('where only worthwhile places are filled, listed tasks are still done unless optional', () => {
  const { act, who } = opened()
  act('edit', { kind: 'settings', settings: { fill: 'worthwhile' } })
  const spare = room('103', { kind: 'T2', priority: 'optional' })
  act('setList', listOf([room('101'), room('102', { kind: 'T2' }), spare]), [])
  expect(Object.keys(who())).toEqual(['101', '102'])
})
