// Week and History, of shifts with periods, rules or an open aim.
import { addDays, mondayOf, today } from '@shared/base/calendar'
import { tableOf } from '@shared/testing/tables'
import { expect, test } from 'vitest'
import { historySheets } from '../sheets/write/history-sheets'
import { makePlan, recheck } from '../solver/make-plan'
import { prepareFor } from '../solver/search/highs'
import { openDatabase } from '../store/database'
import { storesOf } from '../store/stores'
import { WeekPlanner } from './week-planner'
import { Workspace } from './workspace'

const MON = addDays(mondayOf(today()), 7)
const KEY = { date: MON, name: 'Early' }
const RANGE = { from: MON, to: MON }

/** Ana is best on Dock and Ben on Till, in four periods. `found` stands for a search that stops early. */
async function site(found = (plan) => plan) {
  let revision = 0
  const works = []
  const stores = storesOf(openDatabase(':memory:'))
  const workspace = new Workspace(stores, { solve: (next) => (revision = next), cancel() {} })
  const names = { workers: ['Ana', 'Ben'], tasks: ['Dock', 'Till'] }
  const { id, table } = workspace.add(
    tableOf(
      [
        [1, 5],
        [5, 1]
      ],
      names
    )
  )
  const weeks = new WeekPlanner(stores, workspace, async ({ problem, stored, work }) => {
    works.push(work)
    await prepareFor(problem)
    return found(stored ? recheck(problem, stored) : makePlan(problem, { work }).plan)
  })
  const act = (method, ...args) => workspace[method](revision, ...args)
  const pin = (worker, task, period) =>
    act('editShift', {
      kind: 'pair',
      as: 'pin',
      worker: table.workers[worker].id,
      task: table.tasks[task].id,
      period
    })
  act('goToShift', MON, 'Early')
  act('editShift', { kind: 'periods', names: ['06:00', '08:00', '10:00', '12:00'] })
  const history = () => ({
    name: 'Test',
    range: RANGE,
    plans: stores.history.list(id, RANGE),
    pairs: stores.history.pastPairs(id, RANGE),
    tally: stores.history.tally(id, RANGE)
  })
  return {
    act,
    pin,
    works,
    history,
    tasks: () => stores.history.tasksIn(id, RANGE).sort((a, b) => a.worker - b.worker),
    look: () => weeks.look(revision, MON),
    publish: () => weeks.publish(revision, [KEY])
  }
}

const leftOpen = (aim) => (plan) => ({
  ...plan,
  proven: { ...plan.proven, open: { aim, value: '8', bound: '7', gap: '1' } }
})

test('the week adds up all periods, and names a person’s tasks once each, in period order', async () => {
  const { pin, look, publish, tasks } = await site()
  pin(0, 1, 0)
  await publish()
  const week = await look()
  expect(week.shifts[0]).toMatchObject({ state: 'published', filled: 8, places: 8, empty: [] })
  expect(tasks()[0]).toEqual({ date: MON, shift: 'Early', worker: 1, tasks: ['Till', 'Dock'] })
})

test('a shift whose pins break a rule names both, and the other days are still planned', async () => {
  const { act, pin, look } = await site()
  pin(0, 0)
  act('edit', { kind: 'rule', rule: { kind: 'rotate', each: true, running: 2 } })
  const { shifts } = await look()
  expect(shifts[0]).toMatchObject({ state: 'unsolved', reason: expect.stringMatching(/Ana/) })
  expect(shifts[0].reason).toContain('more than 2 periods in a row')
  expect(shifts[1]).toMatchObject({ state: 'draft', filled: 8 })
})

test('a look searches briefly and says so, and publishing takes the usual work', async () => {
  const { works, look, publish } = await site(leftOpen('filled'))
  expect((await look()).shifts[0].mayFillMore).toBe(true)
  expect(works.splice(0)).toEqual(Array(7).fill(expect.any(Number)))
  await publish()
  expect(works).toEqual([undefined])
})

test('History counts four periods as one shift, and exports each under its name', async () => {
  const { history, publish } = await site()
  await publish()
  const [plans, versions, tally] = historySheets(history())
  expect(plans.rows.slice(3, 6).map((row) => row.slice(2, 5))).toEqual([
    ['06:00', 'Dock', 'Ana'],
    ['06:00', 'Till', 'Ben'],
    ['08:00', 'Dock', 'Ana']
  ])
  expect(versions.rows[3]).toHaveLength(7)
  expect(tally.rows[3][1]).toBe(1)
})

test('a plan that was published with an aim open is marked so in Week and History', async () => {
  const { history, look, publish } = await site(leftOpen('total'))
  await publish()
  expect((await look()).shifts[0].isUnproven).toBe(true)
  expect(historySheets(history())[1].rows[3].at(-1)).toBe('Not proven best')
})
