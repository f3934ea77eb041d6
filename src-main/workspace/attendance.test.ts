// The rota and the crews, through the workspace, the stores and the real solver.
import { addDays } from '@shared/base/calendar'
import { absentIds, missingIds } from '@shared/shift/shift'
import { tableOf } from '@shared/testing/tables'
import { readFileSync } from 'node:fs'
import { describe, expect, onTestFinished, test } from 'vitest'
import { makePlan, recheck } from '../solver/make-plan'
import { openDatabase } from '../store/database'
import { storesOf } from '../store/stores'
import { scratchPath } from '../testing/scratch'
import { Workspace } from './workspace'

const [MON, TUE, NEXT_MON] = ['2026-03-02', '2026-03-03', '2026-03-09']
const MEANINGS = [
  ['E', { kind: 'shift', name: 'early' }],
  ['T', { kind: 'shift', name: 'Twilight' }],
  ['-', { kind: 'off' }],
  ['H', { kind: 'leave' }]
]
const works = (A, B) => [
  { crew: 'A', shift: A },
  { crew: 'B', shift: B }
]
const WEEKLY = {
  detail: 'Team',
  start: MON,
  turns: [
    { days: 7, works: works('Early', 'Late') },
    { days: 7, works: works('Late', 'Early') }
  ]
}

/** Ana and Ben are in team A, Cy and Di in B, and Ed in none. */
const storedRota = (database) => storesOf(database).rotas.load(1)

function site(database = openDatabase(':memory:'), tableId = undefined) {
  let [revision, plan] = [0, null]
  const solve = (next, { problem, stored }) =>
    ([revision, plan] = [next, stored ? recheck(problem, stored) : makePlan(problem).plan])
  const workspace = new Workspace(storesOf(database), { solve, planAt: () => plan, cancel() {} })
  const act = (method, ...args) => workspace[method](revision, ...args).view
  if (tableId) workspace.open(tableId)
  else {
    workspace.add(tableOf([[1], [2], [3], [4], [5]], { workers: ['Ana', 'Ben', 'Cy', 'Di', 'Ed'] }))
    const workers = [...'AaBB'].map((team, at) => ({ at, details: [['Team', team]] }))
    act('edit', { kind: 'write', workers, tasks: [] })
  }
  act('goToShift', MON, 'Early')
  const id = (name) => workspace.now().table.workers.find((one) => one.name === name).id
  const named = (has) =>
    workspace
      .now()
      .table.workers.flatMap((one) => (has(one.id) ? one.name : []))
      .join(' ')
  const rota = (codes, date = MON) => ({
    meanings: MEANINGS,
    entries: Object.entries(codes).flatMap(([name, own]) =>
      [...own].map((code) => ({ worker: id(name), date, code }))
    )
  })
  const present = (view = workspace.now().view) => named((one) => !absentIds(view).has(one))
  return {
    ...{ database, workspace, act, id, rota, present },
    setRota: (...args) => workspace.setRota(workspace.now().id, rota(...args)).view,
    tick: (name, isIn) => act('editShift', { kind: 'presence', worker: id(name), isIn }),
    on: (date, name) => present(act('goToShift', date, name)),
    missing: () => named((one) => missingIds(workspace.now().view).has(one))
  }
}

describe('a rota', () => {
  test('decides who is in on the dates that it covers, and leaves out whom it never names', () => {
    const { setRota, on } = site()
    const { names } = setRota({ Ana: 'E', Ben: 'ET', Cy: '-', Di: 'H' })
    expect(names).toEqual(['Early', 'Late', 'Night', 'Twilight'])
    expect(on(MON, 'Early')).toBe('Ana Ben')
    expect(on(MON, 'Twilight')).toBe('Ben')
    expect(on(TUE, 'Early')).toBe('Ana Ben Cy Di Ed')
  })

  test('leaves out someone with an empty cell, or a code that has no meaning', () => {
    const { workspace, rota, present } = site()
    const entries = [...rota({ Ana: 'E', Ben: '?' }).entries, ...rota({ Cy: 'E' }, TUE).entries]
    expect(
      present(workspace.setRota(workspace.now().id, { entries, meanings: MEANINGS }).view)
    ).toBe('Ana')
  })

  test('has nobody in on an empty weekend between its days', () => {
    const { workspace, rota, on } = site()
    const entries = [MON, NEXT_MON].flatMap((date) => rota({ Ana: 'E' }, date).entries)
    workspace.setRota(workspace.now().id, { entries, meanings: MEANINGS })
    expect(on(addDays(MON, 5), 'Early')).toBe('')
  })

  test('misses someone on leave only on the shift that they work that week', () => {
    const { workspace, rota, on, missing } = site()
    const entries = [rota({ Ana: 'H', Ben: 'H', Cy: 'H' }), rota({ Ana: 'E', Ben: 'T' }, TUE)]
    workspace.setRota(workspace.now().id, {
      entries: entries.flatMap((day) => day.entries),
      meanings: MEANINGS
    })
    expect(['Early', 'Twilight'].map((name) => (on(MON, name), missing()))).toEqual(['Ana', 'Ben'])
  })

  test('is replaced, undone and redone whole, and outlives a restart', () => {
    const { database, act, rota, setRota, present } = site()
    expect(storedRota(database)).toEqual({ entries: [], meanings: [] })
    setRota({ Ana: 'E' })
    setRota({ Ben: '-' }, TUE)
    expect(storedRota(database)).toEqual(rota({ Ben: '-' }, TUE))
    expect(present(act('undo'))).toBe('Ana')
    expect(act('undo').attendance.rota).toBeNull()
    act('redo')
    expect(storedRota(database)).toEqual(rota({ Ana: 'E' }))
  })

  test('that is refused, or cannot be stored, leaves the old one', () => {
    const { database, workspace, rota, setRota } = site()
    setRota({ Ana: '-' })
    expect(() => setRota({ Ben: 'E' }, '2026-02-30')).toThrow('“2026-02-30”, which is not a date')
    const meanings = [['E', { kind: 'shift', name: ' ' }]]
    expect(() => workspace.setRota(workspace.now().id, { entries: [], meanings })).toThrow(
      'needs a name'
    )
    database.exec(
      "CREATE TRIGGER full BEFORE INSERT ON rota_dates BEGIN SELECT RAISE(ABORT, 'full'); END"
    )
    expect(() => setRota({ Ben: 'E' })).toThrow('full')
    expect(storedRota(database)).toEqual(rota({ Ana: '-' }))
  })

  test('loses to a tick by hand, also when it is imported again, until the tick is given back', () => {
    const { act, id, setRota, tick, present } = site()
    setRota({ Ana: 'E', Ben: '-' })
    tick('Ana', false)
    tick('Ben', true)
    expect(present(setRota({ Ana: 'E', Ben: 'H' }))).toBe('Ben')
    act('editShift', { kind: 'asDue', worker: id('Ana') })
    expect(present(act('editShift', { kind: 'asDue', worker: id('Ben') }))).toBe('Ana')
  })

  test('wins over a list that was pasted on an earlier shift, but not over leave', () => {
    const { act, id, setRota, on } = site()
    act('editShift', { kind: 'crew', workers: [id('Ana')] })
    act('editShift', { kind: 'leave', worker: id('Cy'), from: TUE, to: TUE, isOut: true })
    setRota({ Ana: '-', Ben: 'E', Cy: 'E' }, TUE)
    expect(on(TUE, 'Early')).toBe('Ben')
  })

  test('of a year is neither written nor sent with a tick', () => {
    const { database, workspace, rota, setRota, tick } = site()
    const costOfTick = () => {
      const written = () => database.prepare('SELECT total_changes()').pluck().get()
      const before = written()
      return [JSON.stringify(tick('Ana', false)).length, written() - before]
    }
    setRota({ Ana: 'E', Ben: '-' })
    const ofOneDay = costOfTick()
    const entries = Array.from({ length: 365 }, (_, day) => addDays(MON, day)).flatMap(
      (date) => rota({ Ana: 'E', Ben: '-' }, date).entries
    )
    workspace.setRota(workspace.now().id, { entries, meanings: MEANINGS })
    expect(costOfTick()).toEqual(ofOneDay)
  })
})

describe('crews', () => {
  test('turn by their pattern, and leave alone a shift that it never mentions', () => {
    const { act, on } = site()
    act('setCrews', WEEKLY)
    expect(on('2026-03-08', 'Early')).toBe('Ana Ben Ed')
    expect(on(NEXT_MON, 'Early')).toBe('Cy Di Ed')
    expect(on('2026-03-16', 'Late')).toBe('Cy Di Ed')
    expect(on('2026-03-01', 'Early')).toBe('Cy Di Ed')
    expect(on(MON, 'Night')).toBe('Ana Ben Cy Di Ed')
    expect(act('undo').attendance.crews).toBeNull()
  })

  test('a crew given by hand, a borrowed worker and a pasted list are for that shift only', () => {
    const { act, id, tick, present, on } = site()
    act('setCrews', WEEKLY)
    expect(present(act('editShift', { kind: 'follow', crew: 'B' }))).toBe('Cy Di Ed')
    expect(present(tick('Ana', true))).toBe('Ana Cy Di Ed')
    const list = { kind: 'crew', workers: ['Ben', 'Cy', 'Ed'].map(id) }
    expect(present(act('editShift', list))).toBe('Ben Cy Ed')
    expect(on(TUE, 'Early')).toBe('Ana Ben Ed')
  })

  test('decide where the rota is silent', () => {
    const { act, setRota, on } = site()
    act('setCrews', WEEKLY)
    setRota({ Ana: '-', Cy: 'E' })
    expect([on(MON, 'Early'), on(TUE, 'Early')]).toEqual(['Ben Cy', 'Ana Ben Ed'])
  })
})

describe('who is missing', () => {
  test('is the shift’s own people who are out or on leave, and nobody of another crew', () => {
    const { act, id, tick, setRota, missing } = site()
    act('setCrews', WEEKLY)
    tick('Ana', false)
    act('editShift', { kind: 'leave', worker: id('Cy'), from: MON, to: MON, isOut: true })
    expect(missing()).toBe('Ana')
    setRota({ Ben: 'H', Di: 'H', Ed: '-' })
    expect(missing()).toBe('Ana Ben')
  })

  test('leaves out those who are not on a pasted list', () => {
    const { act, id, tick, missing } = site()
    act('editShift', { kind: 'crew', workers: [id('Ana'), id('Ben')] })
    tick('Ben', false)
    expect(missing()).toBe('Ben')
  })
})

describe('a published shift', () => {
  test('keeps its people under a new rota, and says so until it is told to follow', () => {
    const { database, workspace, act, id, setRota, present } = site()
    setRota({ Ana: 'E', Ben: '-' })
    act('publish')
    setRota({ Ana: '-', Ben: 'E' })
    for (const view of [workspace, site(database, 1).workspace].map((one) => one.now().view)) {
      expect([present(view), view.published.isCurrent]).toEqual(['Ana', true])
      expect(view.attendance.unfollowed).toEqual({ comes: [id('Ben')], goes: [id('Ana')] })
    }
    const followed = act('editShift', { kind: 'follow', crew: null })
    expect([present(followed), followed.attendance.unfollowed]).toEqual(['Ben', null])
    expect(act('undo').published.isCurrent).toBe(true)
  })

  test('keeps its people when the rota is undone, also past a tick', () => {
    const { act, setRota, tick, present } = site()
    setRota({ Ana: 'E', Ben: '-', Cy: 'E' })
    tick('Cy', false)
    act('publish')
    act('undo')
    expect(present(act('undo'))).toBe('Ana Cy')
  })

  test('keeps someone who changes crew, and does not gain a newcomer to another crew', () => {
    const { act, present } = site()
    act('setCrews', WEEKLY)
    act('publish')
    const toB = (at, more) => ({
      kind: 'write',
      workers: [{ at, details: [['Team', 'B']], ...more }],
      tasks: []
    })
    expect(present(act('edit', toB(0)))).toBe('Ana Ben Ed')
    act('edit', { kind: 'insert', side: 'workers', at: 5, count: 1 })
    expect(present(act('edit', toB(5, { name: 'Flo' })))).toBe('Ana Ben Ed')
  })

  test('has nothing to say of a change for someone who has left', () => {
    const { act, setRota } = site()
    const workers = [{ at: 0, details: [['Last day', '2026-02-01']] }]
    act('edit', { kind: 'write', workers, tasks: [] })
    act('publish')
    expect(
      setRota({ Ana: '-', Ben: 'E', Cy: 'E', Di: 'E', Ed: 'E' }).attendance.unfollowed
    ).toBeNull()
  })

  test('of the released version keeps its people under a first rota', () => {
    const bytes = readFileSync(new URL('../testing/released/schema-3.db', import.meta.url))
    const database = openDatabase(scratchPath('released.db', bytes))
    onTestFinished(() => void database.close())
    const { workspace, present } = site(database, 2)
    const before = present()
    const entries = workspace
      .now()
      .table.workers.map(({ id }) => ({ worker: id, date: MON, code: '-' }))
    const { view } = workspace.setRota(workspace.now().id, { entries, meanings: MEANINGS })
    expect([present(view), view.published.isCurrent]).toEqual([before, true])
    expect(view.attendance.unfollowed.goes).not.toEqual([])
  })
})
