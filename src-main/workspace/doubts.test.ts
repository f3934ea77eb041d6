import { updateTable } from '@shared/import/update'
import { columnsLacking } from '@shared/list/remember'
import { withDetails } from '@shared/problem/details'
import { untilAt } from '@shared/problem/row'
import { isNearly } from '@shared/shift/doubts/values'
import { findingSentence } from '@shared/words/doubts'
import { describe, expect, test } from 'vitest'
import { addTable } from '../samples/new-tables'
import { openDatabase } from '../store/database'
import { storesOf } from '../store/stores'
import { suggested } from '../testing/books'
import { Workspace } from './workspace'

function empty() {
  const stores = storesOf(openDatabase(':memory:'))
  const own = { stores, revision: 0 }
  own.workspace = new Workspace(stores, { solve: (next) => (own.revision = next), cancel() {} })
  return own
}

/** Of a sheet whose rows are separated by " / ". */
async function site(sheet, choices) {
  const own = empty()
  const act = (method, ...given) => own.workspace[method](own.revision, ...given)
  const { id } = own.workspace.add((await suggested(sheet, choices)).table)
  act('goToShift', '2027-03-01', 'Early')
  const now = () => own.workspace.now()
  return {
    act,
    now,
    stored: () => own.stores.tables.load(id),
    said: () =>
      now()
        .view.doubts.map((doubt) => findingSentence(doubt, now().table))
        .join(' '),
    kinds: () => now().view.doubts.map(({ kind }) => kind),
    async importAgain(text) {
      const { table, stated } = await suggested(text, choices)
      own.workspace.replace(id, (old) => ({ table: updateTable(old, table, stated) }))
    },
    fix() {
      const [{ fix }] = now().view.doubts
      if (fix.shiftEdit) return act('editShift', fix.shiftEdit)
      act(
        'edit',
        fix.edit ?? (fix.rule ? { kind: 'rule', rule: fix.rule } : { ...fix, kind: 'dateColumn' })
      )
    }
  }
}

const details = (axis, ...names) => ({
  goal: 'score',
  roles: names.map((name) => [`${axis}:${name}`, 'detail'])
})

test.each(['sample', 'site', 'hotel', 'drivers'])('the sample “%s” has no doubt', (kind) => {
  const { stores, workspace } = empty()
  expect(addTable(stores, workspace, { kind }).view.doubts).toEqual([])
})

describe.each([
  [
    'unused-dates',
    'Name,Dock,Till,Dock permit / Ana,1,2,2020-01-31 / Ben,2,1,2021-01-31',
    details('column', 'dock permit')
  ],
  [
    'no-date',
    'Name,Dock,Till,Dock permit expires / Ana,1,2,expired / Ben,2,1,2030-01-31 / Cy,2,1,2030-02-28',
    details('column', 'dock permit expires')
  ],
  [
    'unused-times',
    'Name,To,Dock,Till / From,,08:00,15:00 / To,,09:00,16:00 / Ana,14:00,1,2 / Ben,17:00,2,1'
  ],
  ['unused-budgets', 'Name,Capacity,Budget,Dock,Till / Size,,,30,40 / Ana,2,50,1,2 / Ben,2,50,2,1'],
  [
    'unused-places',
    'Name,Dock,Till / Needed,1,1 / Needed Early,2,0 / Ana,1,2 / Ben,2,1',
    {
      roles: [
        ['row:needed', 'places'],
        ['row:needed early', 'detail']
      ]
    }
  ],
  [
    'below-level',
    'Name,Dock,Till / Minimum level,2,1 / Ana,1,2 / Ben,2,1',
    details('row', 'minimum level')
  ],
  [
    'unsupervised',
    'Name,Dock,Till / Ana,1,2 / Ben,2,3 /  / 1 = unter Aufsicht / 2 = allein / 3 = Trainer'
  ]
])('%s', (kind, sheet, choices) => {
  test('goes with its fix, and comes back with Undo', async () => {
    const { act, fix, kinds } = await site(sheet, choices)
    expect(kinds()).toEqual([kind])
    fix()
    expect(kinds()).toEqual([])
    act('undo')
    expect(kinds()).toEqual([kind])
  })

  test('stays fine on other days, in the store, and after an import', async () => {
    const { act, now, kinds, stored, importAgain } = await site(sheet, choices)
    act('edit', { kind: 'fine', key: now().view.doubts[0].key })
    act('goToShift', '2027-03-02', 'Early')
    await importAgain(sheet)
    expect(kinds()).toEqual([])
    expect(stored().remembered.fine).toHaveLength(1)
  })
})

test('a day of hiring, a day of training and equal hours are no doubt', async () => {
  const { kinds } = await site(
    'Name,Hire date,Dock trained on,From,To,Dock,Till / Ana,2020-01-31,2021-01-31,06:00,14:00,1,2 / Ben,2019-05-06,2020-02-03,06:00,14:00,2,1'
  )
  expect(kinds()).toEqual([])
})

test('a value is doubted if it is new, missing or nearly the rule’s, and only of someone who is in', async () => {
  const sheet = 'Name,Grade,Dock / Ana,Senior,1 / Ben,Junior,2'
  const { act, now, said, fix, importAgain } = await site(sheet)
  act('edit', { kind: 'rule', rule: { kind: 'supervised', by: { detail: 'Grade', is: 'Senior' } } })
  expect(said()).toBe('')
  await importAgain(`${sheet} / Cy,Senoir,3 / Di,Agency,3 / Maria,,3`)
  expect(said()).toMatch(/“Senoir” for Cy.*“Agency” for Di.*Grade is empty for Maria/)
  fix()
  act('editShift', { kind: 'presence', worker: now().table.workers[3].id, isIn: false })
  expect(said()).toMatch(/^Grade is empty for Maria[^.]*\.$/)
})

test.each([
  ['Senoir', 'Senior', true],
  ['Sen', 'Senior', true],
  ['Senior nurse', 'Senior', true],
  ['x', 'Yes', true],
  ['Junior', 'Senior', false],
  ['No', 'Yes', false],
  ['Line 2', 'Line 1', false],
  ['Line 12', 'Line 1', false],
  ['Team B', 'Team A', false],
  ['East', 'West', false]
])('%s is nearly %s: %s', (value, wanted, isNear) => {
  expect(isNearly(value, wanted)).toBe(isNear)
})

test('a rule about nobody is doubted, and the plan is not said to follow it', async () => {
  const { act, now, said } = await site('Name,Dock / Ana,1 / Ben,2')
  act('edit', { kind: 'rule', rule: { kind: 'apart', who: { names: ['Cy', 'Di'] } } })
  expect([said(), now().view.day]).toEqual([
    expect.stringContaining('no worker called “Cy”'),
    undefined
  ])
  act('editShift', { kind: 'rule', rule: now().table.rules[0].id, isOn: false })
  expect(said()).toBe('')
})

test('capacities of 1 are doubted once, and one edit settles that', async () => {
  const { act, now, kinds, fix } = await site('Name,Capacity,Dock,Till / Ana,1,1,2 / Ben,0,2,1')
  act('edit', { kind: 'rule', rule: { kind: 'even', load: 'count' } })
  act('edit', { kind: 'rule', rule: { kind: 'limit', load: 'count', most: 3 } })
  expect(kinds()).toEqual(['rule'])
  fix()
  expect([kinds(), now().table.workers.map(({ capacity }) => capacity)]).toEqual([[], [99, 0]])
})

describe('a list', () => {
  const SKILLS = 'Name,Hoist,Meds / Ana,x,x / Ben,,x'
  const listOf = (kinds, details = [], more = {}) => ({
    tasks: kinds.map((kind, at) => ({
      name: `Room ${at}`,
      places: 1,
      details,
      ...(kind && { kind })
    })),
    ...{ standing: [], keepsCapacity: false, ...more }
  })

  test.each([
    [['Hoist', 'Meds', 'Meds'], []],
    [['Hoist', '', ''], []],
    [['Hoist', 'Meds', 'Meds', ''], ['without-kind']],
    [['', ''], ['no-kinds']]
  ])('of the kinds %j has the doubts %j', async (own, expected) => {
    const { act, kinds } = await site(SKILLS)
    act('setList', listOf(own), [])
    expect(kinds()).toEqual(expected)
  })

  test('that has lost its column of people is doubted', async () => {
    const { act, now, said } = await site(SKILLS)
    act('setList', listOf(['Meds']), [], [], [['staff needed', 'places']])
    const lacks = columnsLacking({ roles: ['name', 'kind', 'detail'] }, now().table)
    act('setList', listOf(['Meds'], [['Carers', '2']], { lacks }), [])
    expect(said()).toContain('had a column “staff needed”')
  })

  test('is not excused by what was fine before it came', async () => {
    const { act, now, said } = await site(SKILLS)
    act('edit', { kind: 'rule', rule: { kind: 'one-area', detail: 'Hall' } })
    for (const { key } of now().view.doubts) act('edit', { kind: 'fine', key })
    act('setList', listOf(['Meds'], [['Corridor', 'East']]), [])
    expect(said()).toContain('No task has a detail called “Hall”')
  })
})

test('a task with times is closed in the periods outside them', async () => {
  const { act, now, said, fix } = await site(
    'Name,Dock,Till / From,08:00, / To,10:00, / Ana,1,2 / Ben,2,1'
  )
  act('editShift', { kind: 'periods', names: ['08:00', '10:00'] })
  expect(said()).toBe('Dock is staffed in period 10:00, outside its own From and To.')
  fix()
  expect([said(), now().view.day.periods[1].places]).toEqual(['', [[0, 0]]])
})

test('places by period stay on their shift unless they are from now on', async () => {
  const { act, now } = await site('Name,Dock / Ana,1 / Ben,2')
  act('editShift', { kind: 'periods', names: ['08:00', '10:00'] })
  const task = { kind: 'task', task: now().table.tasks[0].id, places: 1, priority: 'normal' }
  const placesOn = (date) =>
    act('goToShift', date, 'Early').view.day.periods.map(({ places }) => places[0]?.[1])
  act('editShift', { ...task, byPeriod: [2, null], isOnward: true })
  act('editShift', { ...task, byPeriod: [null, 3] })
  expect([placesOn('2027-03-02'), placesOn('2027-03-01')]).toEqual([
    [2, undefined],
    [undefined, 3]
  ])
})

describe('a column of dates', () => {
  const sheet = (date) =>
    `Name,Reach truck,Truck,Reach truck licence expires / Ana,1,2,${date} / Ben,2,1,`

  test('ends only the task that it names, in the order of day and month that is chosen', async () => {
    const { until, asked, table } = await suggested(sheet('03/04/2030'), { dateOrder: 'month' })
    expect([until[0], table.workers[0].details]).toEqual([['2030-03-04', null], undefined])
    expect(asked).toContain('other')
  })

  test('is read from Excel’s numbers for days too', async () => {
    expect((await suggested(sheet('46401'))).until[0]).toEqual(['2027-01-14', null])
  })

  test('replaces its earlier dates at an import, and leaves those of other tasks', async () => {
    const { act, now, importAgain } = await site(sheet('2030-01-31'))
    act('edit', { kind: 'until', workers: [0, 1], tasks: [0, 1], date: '2029-01-01' })
    await importAgain(sheet('2031-01-31'))
    expect(
      [0, 1].map((worker) => [0, 1].map((task) => untilAt(now().table, worker, task)))
    ).toEqual([
      ['2031-01-31', '2029-01-01'],
      [null, '2029-01-01']
    ])
  })

  test('takes the place of the detail that an earlier release made of it', async () => {
    const { table, stated } = await suggested(sheet('2031-01-31'))
    const workers = table.workers.map((one) =>
      withDetails(one, [['Reach truck licence expires', '2020-01-01']])
    )
    expect(updateTable({ ...table, workers }, table, stated).workers[0].details).toBeUndefined()
  })
})
