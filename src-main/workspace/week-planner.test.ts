import { addDays, mondayOf, today, weekOf } from '@shared/base/calendar'
import { bestTrainings, doublesOf } from '@shared/shift/week'
import { cellsTyped } from '@shared/testing/rotas'
import { tableOf } from '@shared/testing/tables'
import { expect, test } from 'vitest'
import { makePlan, recheck } from '../solver/make-plan'
import { openDatabase } from '../store/database'
import { storesOf } from '../store/stores'
import { WeekPlanner } from './week-planner'
import { Workspace } from './workspace'

const MON = addDays(mondayOf(today()), 7)

const planOf = ({ problem, stored }) => (stored ? recheck(problem, stored) : makePlan(problem).plan)

/** Ana and Ben can do both tasks, and Cy only Dock. The rota has a letter for each day from Monday. */
function site(rota) {
  let [revision, plan] = [0, null]
  const stores = storesOf(openDatabase(':memory:'))
  const solve = (next, job) => ([revision, plan] = [next, planOf(job)])
  const workspace = new Workspace(stores, { solve, planAt: () => plan, cancel() {} })
  const names = { workers: ['Ana', 'Ben', 'Cy', 'Di'], tasks: ['Dock', 'Till'] }
  const { table } = workspace.add(
    tableOf(
      [
        [1, 2],
        [2, 1],
        [5, null],
        [6, null]
      ],
      names
    )
  )

  const weeks = new WeekPlanner(stores, workspace, async (job) => planOf(job))
  const act = (method, ...args) => workspace[method](revision, ...args)
  if (rota) act('editRota', { kind: 'write', cells: cellsTyped(table, rota, MON) })
  act('goToShift', MON, 'Early')
  const look = (from = MON) => weeks.look(revision, from)
  const publish = async (from) => weeks.publish(revision, (await look(from)).shifts)
  const tasksOf = (worker) =>
    stores.history
      .tasksIn(1, weekOf(MON))
      .filter((one) => one.worker === worker)
      .sort((a, b) => a.date.localeCompare(b.date))
  return { act, look, publish, tasksOf, ana: table.workers[0].id }
}

const summary = ({ shifts }, name) =>
  shifts.filter((one) => one.name === name).map(({ state, filled }) => `${state} ${filled}`)

test('a gap on Wednesday shows on Monday, and days past the rota are not taken for fully staffed', async () => {
  const { act, look, ana } = site(['EEE', 'ELH', 'LEE', 'LLE'])
  act('editRota', {
    kind: 'away',
    worker: ana,
    from: addDays(MON, 2),
    to: addDays(MON, 2),
    away: 'leave'
  })
  const week = await look()
  expect(week.names).toEqual(['Early', 'Late'])
  expect(summary(week, 'Early').slice(0, 4)).toEqual(['draft 2', 'draft 2', 'draft 1', 'unknown 0'])
  expect(summary(week, 'Late').slice(0, 3)).toEqual(['draft 1', 'draft 2', 'nobody 0'])
  expect(week.shifts[4]).toMatchObject({
    empty: ['Till'],
    present: ['Cy', 'Di'],
    missing: ['Ana']
  })
  expect(bestTrainings(week, 3)).toEqual([
    { task: 'Till', workers: expect.arrayContaining([expect.stringMatching(/Cy|Di/)]), shifts: 2 }
  ])
})

test('a week is published in order, so that rotation holds across it', async () => {
  const { act, look, publish, tasksOf, ana } = site()
  act('editShift', { kind: 'fairness', fairness: { rotation: 10, lookBack: 1, spread: 0 } })
  expect((await publish()).view.published).toMatchObject({ isCurrent: true })
  const week = await look()
  expect(
    tasksOf(ana)
      .slice(0, 4)
      .flatMap(({ tasks }) => tasks)
  ).toEqual(['Dock', 'Till', 'Dock', 'Till'])
  expect(new Set(summary(week, 'Early'))).toEqual(new Set(['published 2']))
})

test('publishing a week leaves repairs, past days and shifts without a rota alone', async () => {
  const { act, look, publish, ana } = site(['EE', 'EE'])
  act('publish')
  act('editShift', { kind: 'presence', worker: ana, isIn: false })
  await publish()
  expect(summary(await look(), 'Early').slice(0, 3)).toEqual([
    'changed 1',
    'published 2',
    'unknown 0'
  ])
  expect((await look()).shifts[0].missing).toEqual(['Ana'])

  const plain = site()
  await plain.publish(addDays(MON, -14))
  expect(new Set(summary(await plain.look(addDays(MON, -14)), 'Early'))).toEqual(
    new Set(['draft 2'])
  )
})

test('someone who is borrowed is on a double shift', async () => {
  const { act, look, ana } = site(['L', 'E'])
  act('editShift', { kind: 'presence', worker: ana, isIn: true })
  const week = await look()
  expect(week.shifts.slice(0, 3).map((shift) => doublesOf(week, shift))).toEqual([
    ['Ana'],
    ['Ana'],
    []
  ])
})
