import { addDays, mondayOf, today } from '@shared/base/calendar'
import { bestTrainings, dayText, doublesOf, shiftsByPerson } from '@shared/shift/week'
import { tableOf } from '@shared/testing/tables'
import { expect, test } from 'vitest'
import * as XLSX from 'xlsx'
import { contentOf } from '../sheets/write/export'
import { makePlan, recheck } from '../solver/make-plan'
import { openDatabase } from '../store/database'
import { storesOf } from '../store/stores'
import { WeekPlanner } from './week-planner'
import { Workspace } from './workspace'

const MON = addDays(mondayOf(today()), 7)
const MEANINGS = [
  ['E', { kind: 'shift', name: 'Early' }],
  ['L', { kind: 'shift', name: 'Late' }],
  ['H', { kind: 'leave' }]
]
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
  const entries = (rota ?? []).flatMap((days, at) =>
    [...days].flatMap((code, day) =>
      code === '.' ? [] : { worker: table.workers[at].id, date: addDays(MON, day), code }
    )
  )
  if (rota) workspace.setRota(workspace.now().id, { entries, meanings: MEANINGS })
  const weeks = new WeekPlanner(stores, workspace, async (job) => planOf(job))
  const act = (method, ...args) => workspace[method](revision, ...args)
  act('goToShift', MON, 'Early')
  const look = (from = MON) => weeks.look(revision, from)
  const publish = async (from) => weeks.publish(revision, (await look(from)).shifts)
  return { act, look, publish, ana: table.workers[0].id }
}

const summary = ({ shifts }, name) =>
  shifts.filter((one) => one.name === name).map(({ state, filled }) => `${state} ${filled}`)

test('a gap on Wednesday shows on Monday, and days past the rota are not taken for fully staffed', async () => {
  const week = await site(['EEH', 'ELH', 'LEE', 'LLE']).look()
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
  const { act, look, publish } = site()
  act('editShift', { kind: 'fairness', fairness: { rotation: 10, lookBack: 1, spread: 0 } })
  expect((await publish()).view.published).toMatchObject({ isCurrent: true })
  const week = await look()
  const ana = new Map(shiftsByPerson(week)).get('Ana')
  expect(week.dates.slice(0, 4).map((date) => dayText(ana, date))).toEqual(
    ['Dock', 'Till', 'Dock', 'Till'].map((task) => `Early: ${task}`)
  )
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
  const [[, ofAna]] = shiftsByPerson(await look())
  expect(dayText(ofAna, MON)).toBe('Early: out')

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

test('the week goes out as names by dates, and as a calendar for each person', async () => {
  const { act, look } = site(['EL', 'EL', '.E', '.E'])
  act('publish')
  const week = await look()
  const sheet = XLSX.read(await contentOf({ kind: 'week', week })).Sheets.Week
  expect(XLSX.utils.sheet_to_json(sheet, { header: 1 })[3]).toEqual(['Ana', 'Early: Dock', 'Late'])
  const calendar = await contentOf({ kind: 'calendar', week, worker: 'Ana' })
  expect(calendar.match(/^(DTSTART|SUMMARY).*/gm)).toEqual([
    `DTSTART;VALUE=DATE:${MON.replaceAll('-', '')}`,
    'SUMMARY:Early: Dock',
    `DTSTART;VALUE=DATE:${addDays(MON, 1).replaceAll('-', '')}`,
    'SUMMARY:Late'
  ])
})
