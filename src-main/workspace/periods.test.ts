// Shifts with periods, through the workspace, the stores and the real solver.
import { joinedMoves, movesBetween } from '@shared/problem/moves'
import { inPeriod, ofPeriod, periodPositions } from '@shared/problem/periods'
import { onDay } from '@shared/problem/problem'
import { tableOf } from '@shared/testing/tables'
import { moveSentence } from '@shared/words/changes'
import { lostSentence } from '@shared/words/lost-pairs'
import { afterEach, beforeAll, expect, test, vi } from 'vitest'
import { termsOf } from '../dispatch/run-table'
import { makePlan, recheck } from '../solver/make-plan'
import { prepareFor } from '../solver/search/highs'
import { MIGRATIONS, openDatabase } from '../store/database'
import { storesOf } from '../store/stores'
import { Workspace } from './workspace'

const FOUR = ['06:00', '08:00', '10:00', '12:00']
/** Best: W1 on T1 and W2 on T2. Without W1, a repair has W3 on T1, and a replan moves W2 there. */
const CELLS = [
  [1, 9],
  [2, 3],
  [8, 4]
]
const [BEST, REPAIRED, REPLANNED] = ['11 22', '22 31', '21 32']

beforeAll(() =>
  prepareFor(onDay(tableOf(CELLS), { periods: [{ name: 'A', absent: [], places: [] }] }))
)
afterEach(() => vi.useRealTimers())

const setClock = (time) => vi.setSystemTime(new Date(`2026-03-02T${time}`))

function site(names = FOUR) {
  const database = openDatabase(':memory:')
  const stores = storesOf(database)
  let [revision, plan] = [0, null]
  const solve = (next, { problem, stored }) =>
    ([revision, plan] = [next, stored ? recheck(problem, stored) : makePlan(problem).plan])
  const workspace = new Workspace(stores, { solve, planAt: () => plan, cancel() {} })
  const { id, table } = workspace.add(tableOf(CELLS))
  const [w, t] = [table.workers, table.tasks].map((heads) => [0, ...heads.map((one) => one.id)])
  const act = (method, ...args) => workspace[method](revision, ...args).view
  const edit = (kind, rest) => act('editShift', { kind, ...rest })
  const go = (day, name = 'Early') => act('goToShift', `2026-03-0${day}`, name)
  const tick = (worker, isIn) => edit('presence', { worker: w[worker], isIn })
  const problem = () => workspace.now().problem
  /** For each period, worker and task by their numbers. */
  const pairs = () =>
    periodPositions(problem()).map((period) =>
      ofPeriod(plan.assignments, period)
        .map(({ worker, task }) => `${worker + 1}${task + 1}`)
        .sort()
        .join(' ')
    )
  const moves = () =>
    joinedMoves(movesBetween(workspace.now().view.published.pairs, plan.assignments)).map((move) =>
      moveSentence(problem(), move)
    )
  go(2)
  if (names.length > 0) edit('periods', { names })
  return { database, stores, id, w, t, act, edit, go, tick, problem, pairs, moves }
}

const namesOf = (view) => view.shift.periods.map(({ name }) => name)

test('periods and their places go to later shifts of the name, and presence and pins do not', () => {
  const { w, t, edit, go, pairs, problem } = site()
  edit('task', {
    task: t[2],
    places: 1,
    priority: 'normal',
    byPeriod: [null, null, null, 0],
    isOnward: true
  })
  edit('presenceDuring', { worker: w[1], period: 0, isIn: false })
  edit('pair', { worker: w[3], task: t[2], period: 1, as: 'pin' })
  expect(pairs()).toEqual([REPLANNED, '11 32', BEST, '11'])
  expect(JSON.parse(JSON.stringify(problem().day))).toStrictEqual(problem().day)
  go(3)
  expect(pairs()).toEqual([BEST, BEST, BEST, '11'])
  expect([go(3, 'Late'), go(1)].map(namesOf)).toEqual([[], []])
})

test('a published shift takes no periods over, and keeps none from the shifts after it', () => {
  const { act, edit, go, tick } = site([])
  go(3)
  tick(3, false)
  act('publish')
  act('undo')
  act('redo')
  go(2)
  edit('periods', { names: FOUR })
  expect(go(3)).toMatchObject({ shift: { periods: [] }, published: { isCurrent: true } })
  expect(namesOf(go(4))).toEqual(FOUR)
})

test('a shift stored before there were periods takes none over', () => {
  const { database, edit, go, tick } = site([])
  go(3)
  tick(1, false)
  database.exec('DROP TABLE plan_pairs')
  database.exec('CREATE TABLE plan_pairs (plan_id, worker_id, task_id, worker, task, count, cell)')
  database.exec(MIGRATIONS[8])
  go(2)
  edit('periods', { names: FOUR })
  expect(namesOf(go(3))).toEqual([])
})

test('a shift keeps the periods that its pin is for when an earlier shift changes its own', () => {
  const { w, t, edit, go, pairs } = site()
  go(3)
  edit('pair', { worker: w[3], task: t[2], period: 3, as: 'pin' })
  go(2)
  edit('periods', { names: ['A', 'B'] })
  go(3)
  expect(pairs()).toEqual([BEST, BEST, BEST, '11 32'])
  expect(namesOf(go(4))).toEqual(['A', 'B'])
})

test('a drop-out repairs from the period that is running, whatever the clock says later', () => {
  const { act, edit, go, tick, pairs, moves } = site()
  act('publish')
  setClock('10:20')
  tick(1, false)
  expect(moves()).toEqual([
    'W1 is out, so comes off T1 in periods 10:00 and 12:00.',
    'W3 takes T1 in periods 10:00 and 12:00.'
  ])
  setClock('12:30')
  go(2)
  expect(pairs()).toEqual([BEST, BEST, REPAIRED, REPAIRED])
  edit('repairFrom', { period: 1 })
  expect(pairs()).toEqual([BEST, REPAIRED, REPAIRED, REPAIRED])
  expect(tick(1, true).published.isCurrent).toBe(true)
})

test('a replan leaves the past alone, and the next change starts no earlier', () => {
  const { act, edit, go, tick, pairs } = site()
  act('publish')
  tick(1, false)
  edit('repairFrom', { period: 2 })
  edit('replan', { replan: true })
  expect(pairs()).toEqual([BEST, BEST, REPLANNED, REPLANNED])
  act('publish')
  expect(go(2).published).toMatchObject({ version: 2, isCurrent: true })
  tick(3, false)
  expect(pairs()).toEqual([BEST, BEST, '21', '21'])
})

test('a period that is over keeps the places and the people that it had', () => {
  const { t, act, edit, go, tick, problem, pairs } = site()
  tick(3, false)
  act('publish')
  setClock('12:00')
  tick(3, true)
  edit('task', { task: t[2], places: 2, priority: 'normal' })
  expect(pairs()).toEqual([BEST, BEST, BEST, '11 22 32'])
  expect(inPeriod(problem(), 2)).toMatchObject({ tasks: [{}, { places: 1 }], day: { absent: [2] } })
  act('publish')
  expect(go(2).published.isCurrent).toBe(true)
})

test.each([
  ['added', [], FOUR],
  ['removed', FOUR, []],
  ['renamed', FOUR, ['A', 'B', 'C', 'D']],
  ['split', ['06:00', '10:00'], FOUR],
  ['joined', FOUR, ['06:00', '10:00']]
])('people keep their tasks when periods are %s', (_, before, after) => {
  const { act, edit, go, tick, pairs } = site(before)
  const everywhere = Array(after.length || 1).fill(REPLANNED)
  tick(1, false)
  act('publish')
  tick(1, true)
  edit('periods', { names: after })
  expect(pairs()).toEqual(everywhere)
  go(3)
  edit('fairness', { fairness: { rotation: 0, lookBack: 3, spread: 0, keepsLast: true } })
  expect(pairs()).toEqual(everywhere)
})

test('rotation and the counts of History take a pair once a shift', () => {
  const { stores, id, act, edit, go } = site()
  act('publish')
  go(3)
  const view = edit('fairness', { fairness: { rotation: 20, lookBack: 3, spread: 0 } })
  expect(view.day.recent).toHaveLength(2)
  const { counts } = stores.history.tally(id, { from: '2026-03-01', to: '2026-03-09' })
  expect(counts).toEqual([[[0, 1]], [[1, 1]]])
})

test('an edit of the table is judged period by period', () => {
  const { w, act, edit } = site()
  edit('presenceDuring', { worker: w[1], period: 3, isIn: false })
  expect(act('publish').published.isCurrent).toBe(true)
  const renamed = act('edit', { kind: 'write', workers: [{ at: 2, name: 'Cy' }], tasks: [] })
  expect(renamed.published.tableEdited).toEqual({ faults: [] })
  const { published } = act('edit', { kind: 'remove', side: 'workers', at: 0, count: 1 })
  expect(published.tableEdited.faults).toEqual([
    'W1 is planned on T1, but is no longer in the table. That is in periods 06:00, 08:00 and 10:00.'
  ])
  expect(published.lost.map(lostSentence)).toEqual([
    'W1 was removed from the table, so comes off T1 in periods 06:00, 08:00 and 10:00.'
  ])
})

test('a pin for one period takes that period out of a pin for the whole shift', () => {
  const { w, t, edit, pairs } = site()
  const pin = (worker, task, period, as = 'pin') =>
    edit('pair', { worker: w[worker], task: t[task], period, as })
  pin(3, 2)
  pin(3, 1, 1)
  pin(3, 2, 3, 'free')
  expect(pairs()).toEqual(['11 32', REPAIRED, '11 32', BEST])
  expect(() => pin(2, 1, 1)).toThrow('which has 1 place in period 08:00.')
  expect(() => pin(2, 1, 4)).toThrow('no such period')
  const byPeriod = [null, 0, null, null]
  expect(() => edit('task', { task: t[1], places: 1, priority: 'normal', byPeriod })).toThrow(
    'Remove a pin first.'
  )
  edit('presenceDuring', { worker: w[3], period: 1, isIn: false })
  expect(pairs()[1]).toBe(BEST)
  expect(() => pin(3, 2, 1)).toThrow('W3 is out in period 08:00.')
})

test('dispatch takes a worker’s busiest period off their capacity', () => {
  const table = tableOf(CELLS)
  table.workers[0].capacity = 3
  const plan = [0, 1, 2].map((period) => ({ worker: 0, task: 0, count: 1, period }))
  expect(termsOf(table, plan).capacities[0]).toBe(2)
})
