import { hoursAmong } from '@shared/problem/hours'
import { onDay } from '@shared/problem/problem'
import { loadTable, planOf } from '@shared/testing/loads'
import { tableOf } from '@shared/testing/tables'
import { loadRangeText, scaledNote } from '@shared/words/loads'
import { expect, test } from 'vitest'
import { slipsOf } from '../../paper/slips'
import { consequencesOf } from './move-words'
import { axisOf, hoursOn, lanesOf, shortNames, ticksOf, withHours } from './timeline'
import {
  couldBeEvener,
  isSharedOut,
  jobNow,
  searchWorkloads,
  workloadsOf,
  workloadText
} from './workloads'

const PEOPLE = { Ben: { From: '8:00', To: '12:00' }, Ana: { From: '8:00', To: '10:00' } }
const ROOMS = {
  'Room 10': { Size: 30, Floor: 1 },
  'Room 1': { Size: 60, Floor: 2, Note: 'Cot' },
  'Room 2': { Size: 20, Floor: 1 },
  Lobby: { Size: 10 }
}
const NIGHT = {
  Bakery: { From: '01:00', To: '02:00' },
  Airport: { From: '23:30', To: '00:30' },
  Wash: {},
  Depot: { From: '22:10', To: '23:45' }
}
const names = (list) => list.map(({ name }) => name)

test('a table with no sizes, times or load rule has no loads', () => {
  const table = tableOf([[1]], { capacities: [3] })
  expect([workloadsOf(table, []), loadRangeText(table, []), isSharedOut(table)]).toEqual([
    null,
    null,
    false
  ])
})

test('loads show without a rule, and uneven ones are remarked on until there is a rule', () => {
  const [table, plan] = [loadTable(PEOPLE, ROOMS), planOf(0, 0, 1, 1)]
  const loads = workloadsOf(table, plan)
  expect(loadRangeText(table, plan)).toBe('loads 30 to 90')
  expect(workloadText(loads.people[0], loads.measure)).toBe('Load 90, fair share 60')
  expect(couldBeEvener(table, loads)).toBe(true)
  expect(couldBeEvener({ ...table, rules: [{ kind: 'even' }] }, loads)).toBe(false)
  expect(couldBeEvener(table, workloadsOf(table, planOf(0, 1, 0, 0)))).toBe(false)
})

test('someone who is out is in neither the range nor the fair share', () => {
  const [table, plan] = [loadTable(PEOPLE, ROOMS, { absent: [1] }), planOf(0, 0, 0, 0)]
  expect(loadRangeText(table, plan)).toBe('every load 120')
  expect(workloadsOf(table, plan).people).toMatchObject([{ name: 'Ben', fair: 1_200_000 }])
})

test('with “give or take”, the fair share counts what is left over, as the rule does', () => {
  const fairWith = (rule) => {
    const table = onDay(loadTable(PEOPLE, ROOMS), {
      rules: [{ kind: 'even', load: 'size', ...rule }]
    })
    return workloadsOf(table, planOf(0, 1)).people[0].fair
  }
  expect([fairWith({}), fairWith({ within: 10 })]).toEqual([450_000, 600_000])
})

test('loads are said to be for a full share only where shares differ', () => {
  const rules = [{ kind: 'even', load: 'size', share: 'hours' }]
  const noteFor = (people) => scaledNote(onDay(loadTable(people, ROOMS), { rules }))
  expect([noteFor(PEOPLE), noteFor({ ...PEOPLE, Ana: PEOPLE.Ben })]).toEqual([
    ' for a full share',
    ''
  ])
})

test('a half-timer’s fair share is half, and the tightest limit is the one marked', () => {
  const rules = [
    { kind: 'even', load: 'size', share: 'hours' },
    { kind: 'limit', load: 'size', most: 'hours' },
    { kind: 'limit', load: 'size', most: 200 },
    { kind: 'limit', load: 'count', most: 3 }
  ]
  const { people, measure } = workloadsOf(loadTable(PEOPLE, ROOMS, { rules }), planOf(0, 0, 1, 1))
  expect(people.map((one) => workloadText(one, measure))).toEqual([
    'Load 90 min, fair share 80 min, limit 200 min',
    'Load 30 min, fair share 40 min, limit 120 min'
  ])
})

test('where shares differ, the range of loads is for a full share', () => {
  const rangeOf = (people, plan) =>
    loadRangeText(
      loadTable(people, ROOMS, { rules: [{ kind: 'even', load: 'size', share: 'hours' }] }),
      plan
    )
  expect(rangeOf(PEOPLE, planOf(0, 0, 1, 1))).toBe('loads 60 to 90 for a full share')
  expect(rangeOf(PEOPLE, planOf(1, 0, 0, 1))).toBe('every load 80 for a full share')
  expect(rangeOf({ Ben: PEOPLE.Ben, Cy: {} }, planOf(0, 0, 1, 1))).toBe('loads 30 to 90')
})

test('tasks go by area and then by natural order, or by time across midnight', () => {
  const order = (tasks) =>
    names(workloadsOf(loadTable(PEOPLE, tasks), planOf(0, 0, 0, 0)).people[0].jobs)
  expect(order(ROOMS)).toEqual(['Room 2', 'Room 10', 'Room 1', 'Lobby'])
  expect(order(NIGHT)).toEqual(['Depot', 'Airport', 'Bakery', 'Wash'])
})

test('a search finds tasks that are left over too, and leaves loads whole', () => {
  const found = searchWorkloads(
    workloadsOf(loadTable(PEOPLE, ROOMS), planOf(0, null, 0, 1)),
    'room 1'
  )
  expect(found.people).toMatchObject([{ load: 500_000, jobs: [{ name: 'Room 10' }] }])
  expect(names(found.leftOver)).toEqual(['Room 1'])
})

test('a night’s timeline runs past midnight, and overlapping tasks get lanes of their own', () => {
  const loads = workloadsOf(loadTable(PEOPLE, NIGHT), planOf(null, null, 0, null))
  expect(ticksOf(axisOf(loads)).map((minutes) => minutes / 60)).toEqual([22, 23, 24, 25])
  expect(lanesOf(loads.leftOver)).toEqual([0, 1, 0])
})

test('a narrow block has a number that tells its task from the others', () => {
  const names = ['Run 12', 'Airport', 'R1 Airport T2', 'R4 Airport T2', 'North T2']
  const labels = shortNames(names.map((name, task) => ({ name, task })))
  expect([...labels.values()]).toEqual(['12', 'Airport', 'R1', 'R4', 'North T2'])
})

test('a screen reader is told a person’s hours', () => {
  const table = loadTable(PEOPLE, NIGHT)
  expect(withHours(table.workers[0])).toBe('Ben, in from 08:00 until 12:00')
})

test('a task that was picked up is followed when a better plan gives it to someone else', () => {
  const table = loadTable(PEOPLE, ROOMS)
  const [job] = workloadsOf(table, planOf(0, 1, 1, 1)).people[0].jobs
  expect(jobNow(workloadsOf(table, planOf(1, 0, 0, 0)), job)).toMatchObject({ task: 0, worker: 1 })
})

test.each([
  [{}, [[22, 26]]],
  [{ From: '20:00', To: '01:00' }, [[22, 25]]],
  [{ From: '00:00', To: '08:00' }, [[24, 26]]],
  [{ From: '23:00' }, [[23, 26]]],
  [{ To: '01:00' }, [[22, 25]]],
  [{ From: '08:00', To: '16:00' }, []]
])('the hours %o are shaded at %j of a night', (details, hours) => {
  const night = { from: 22 * 60, to: 26 * 60 }
  const parts = hoursOn(night, hoursAmong([{ details: Object.entries(details) }], [night])[0])
  expect(parts.map(({ from, to }) => [from / 60, to / 60])).toEqual(hours)
})

test('a slip has each detail of a task once, and nobody’s own details', () => {
  const table = loadTable({ ...PEOPLE, Cy: {} }, ROOMS)
  const slips = slipsOf(table, workloadsOf(table, planOf(0, 1, 0, 0)))
  expect(names(slips)).toEqual(['Ana', 'Ben'])
  expect(slips[0]).toMatchObject({
    total: '1 task, total 60',
    lines: [{ when: '', name: 'Room 1', about: 'Floor 2', size: '60', notes: 'Note: Cot' }]
  })
})

test('a kind stands beside its task’s name with no label, unless it is that name', () => {
  const room = { Size: 30, Floor: 4, Kind: 'Stayover' }
  const table = loadTable(PEOPLE, { 'Room 1': room, Desk: { Size: 5, Kind: 'Desk' } })
  expect(slipsOf(table, workloadsOf(table, planOf(0, 0)))[0].lines).toMatchObject([
    { about: 'Floor 4 · Stayover', notes: '' },
    { about: '', notes: '' }
  ])
})

test('a long list goes on over several slips, and loses no task', () => {
  const rooms = Array.from({ length: 70 }, (_, at) => `Room ${at + 1}`)
  const table = loadTable(PEOPLE, Object.fromEntries(rooms.map((name) => [name, { Size: 5 }])))
  const slips = slipsOf(table, workloadsOf(table, planOf(...rooms.map(() => 0))))
  expect(slips.map(({ part, parts }) => `${part}/${parts}`)).toEqual(['1/3', '2/3', '3/3'])
  expect(names(slips.flatMap(({ lines }) => lines))).toEqual(rooms)
})

test('a move tells what else changes, the rule that forces it, and the new loads', () => {
  const table = loadTable(PEOPLE, ROOMS, { rules: [{ kind: 'limit', load: 'size', most: 70 }] })
  const move = { task: 2, from: 0, to: 1 }
  const after = planOf(null, 0, 1, 0)
  expect(
    consequencesOf(table, { load: 'size', unit: '' }, move, planOf(0, 1, 0, 0), after)
  ).toEqual({
    cause: expect.stringContaining('Nobody gets a load of more than 70'),
    others: ['Room 10 comes off Ben, and is left over.', 'Room 1 goes from Ana to Ben.'],
    loads: ['Ana: from 60 to 20', 'Ben: from 60 to 70']
  })
})

test('tasks that go the same way are named together', () => {
  const [before, after] = [planOf(0, 0, 0, 0), planOf(1, 1, 1, 0)]
  const move = { task: 2, from: 0, to: 1 }
  const { others } = consequencesOf(
    loadTable(PEOPLE, ROOMS),
    { load: 'size', unit: '' },
    move,
    before,
    after
  )
  expect(others).toEqual([expect.stringMatching(/^Room \d+ and Room \d+ go from Ben to Ana\.$/)])
})
