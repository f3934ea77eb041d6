// The one record of who is in.
import { STARTING_RULES } from '@shared/problem/rota/rule'
import { dayAt, MONDAY, TIMED_TYPES } from '@shared/testing/rotas'
import { afterEach, describe, expect, test, vi } from 'vitest'
import { rotaSite, WEEKLY } from '../testing/rota-site'

afterEach(() => vi.useRealTimers())

const setClock = (day, time) => vi.setSystemTime(new Date(`${dayAt(day)}T${time}`))
const toTeam = (at, team) => ({
  kind: 'write',
  workers: [{ at, details: [['Team', team]] }],
  tasks: []
})

describe('without a rota', () => {
  test('everyone is in on every shift, and a tick is for one alone', () => {
    const { tick, on, doubts } = rotaSite()
    expect(tick('Ana', false).hasRota).toBe(false)
    expect([on(0, 'Early'), on(0, 'Late'), doubts()]).toEqual([
      'Ben Cy Di Ed',
      'Ana Ben Cy Di Ed',
      []
    ])
  })

  test('a pasted list lasts, misses nobody whom it leaves off, and takes in whoever is ticked', () => {
    const { act, idOf, tick, on, missing } = rotaSite()
    act('editShift', { kind: 'crew', workers: ['Ana', 'Ben'].map(idOf) })
    tick('Ben', false)
    tick('Cy', true)
    expect(missing()).toBe('Ben')
    expect([on(-1, 'Early'), on(1, 'Early')]).toEqual(['Ana Ben Cy Di Ed', 'Ana Ben Cy'])
  })
})

describe('typed shifts', () => {
  test('make the empty cells of their dates days off, and leave other dates open with a doubt', () => {
    const { type, on, doubts } = rotaSite()
    type(['E', 'D', '.', 'H'])
    expect([on(0, 'Early'), on(0, 'Late'), on(0, 'Night')]).toEqual(['Ana Ben', 'Ben', ''])
    expect([on(1, 'Early'), doubts()]).toEqual([
      'Ana Ben Cy Di Ed',
      [expect.stringContaining('does not say who works')]
    ])
  })

  test('are one step with all that they replace, and nothing is left if storing fails', () => {
    const { database, act, type, letters } = rotaSite()
    type(['EE', 'LL'])
    type(['N', '.'])
    act('undo')
    expect(letters(2).slice(0, 2)).toEqual(['EE', 'LL'])
    database.exec(
      `CREATE TRIGGER full BEFORE INSERT ON rota_entries WHEN new.date = '${dayAt(1)}' BEGIN SELECT RAISE(ABORT, 'full'); END`
    )
    expect(() => type(['NN'])).toThrow('full')
    act('redo')
    expect(letters(2).slice(0, 2)).toEqual(['NE', '.L'])
  })

  test('are refused for someone who has left', () => {
    const { act, type } = rotaSite()
    act('edit', { kind: 'write', workers: [{ at: 0, details: [['Last day', MONDAY]] }], tasks: [] })
    expect(() => type(['EE'])).toThrow('Ana left on Mar 1, 2027, and cannot work on Mar 2, 2027.')
  })
})

describe('a tick', () => {
  test('shows in the rota, and ticking back leaves nothing', () => {
    const { database, pattern, tick, letters, missing } = rotaSite()
    pattern()
    tick('Ana', false)
    tick('Cy', true)
    expect([letters(1).slice(0, 3), missing()]).toEqual([['.', 'E', 'L+E'], 'Ana'])
    tick('Ana', true)
    tick('Cy', false)
    expect(database.prepare('SELECT * FROM rota_entries').all()).toEqual([])
  })

  test('brings someone back from leave for that shift alone', () => {
    const { pattern, away, tick, letters } = rotaSite()
    pattern()
    away('Cy', 0, 1)
    tick('Cy', true)
    expect(letters(3)[2]).toBe('EHL')
  })

  test('neither writes nor sends a year', () => {
    const { database, type, tick } = rotaSite()
    const costOfTick = () => {
      const written = () => database.prepare('SELECT total_changes()').pluck().get()
      tick('Ana', true)
      const before = written()
      return [tick('Ana', false).rota.days.size, written() - before]
    }
    type(['E', '.'])
    const ofOneDay = costOfTick()
    type(['E'.repeat(365), '.'.repeat(365)])
    expect(costOfTick()).toEqual(ofOneDay)
  })
})

describe('a pattern', () => {
  test('fills every date from its first, and doubts whoever is in no crew', () => {
    const { pattern, letters, on, doubts } = rotaSite()
    pattern()
    expect(letters(16, dayAt(-1))).toEqual([
      ...['?EEEEE..LLLLL..E', '?LLLLL..EEEEE..L'].flatMap((row) => [row, row]),
      '?'.repeat(16)
    ])
    expect([on(700, 'Early'), doubts()]).toEqual([
      'Ana Ben Ed',
      ['The rota says nothing of Ed, who counts as in on every shift.']
    ])
  })

  test('gives nobody a shift on a weekday on which it does not run', () => {
    const { pattern, edit, letters } = rotaSite()
    pattern()
    edit('types', {
      types: TIMED_TYPES.with(1, { ...TIMED_TYPES[1], weekdays: [0, 1] }),
      renamed: []
    })
    expect(letters(5)[2]).toBe('LL...')
  })

  test('lies under what is typed, until that is taken back or the pattern replaces it', () => {
    const { pattern, type, letters } = rotaSite()
    pattern()
    type(['NN.H'])
    type(['?'])
    expect(letters(5)[0]).toBe('EN.HE')
    pattern({ ...WEEKLY, start: dayAt(2) }, true)
    expect(letters(5)[0]).toBe('ENEHE')
  })

  test('that starts later leaves the days before it as they were, and can be undone', () => {
    setClock(0, '09:00')
    const { act, pattern, letters } = rotaSite()
    pattern()
    pattern({ ...WEEKLY, start: dayAt(7) })
    expect(letters(19)[0]).toBe('EEEEE..EEEEE..LLLLL')
    act('undo')
    expect(letters(12)[0]).toBe('EEEEE..LLLLL')
  })

  test('keeps the past of someone who changes crew, and follows a renamed detail', () => {
    setClock(2, '09:00')
    const { act, pattern, letters } = rotaSite()
    pattern()
    act('edit', toTeam(0, 'B'))
    act('edit', { kind: 'detail', side: 'workers', from: 'Team', to: 'Gang' })
    expect(letters(5)[0]).toBe('EELLL')
    act('undo')
    act('undo')
    expect(letters(5)[0]).toBe('EEEEE')
  })

  test('is not changed by a list that is pasted on one of its shifts', () => {
    const { act, idOf, pattern, present, on } = rotaSite()
    pattern()
    act('editShift', { kind: 'crew', workers: ['Ben', 'Cy', 'Ed'].map(idOf) })
    expect([present(), on(1, 'Early')]).toEqual(['Ben Cy Ed', 'Ana Ben Ed'])
  })
})

describe('leave', () => {
  test('is missed only by the shift that it was down for, and gives that shift back', () => {
    const { stores, id, idOf, pattern, away, on, missing, letters } = rotaSite()
    pattern()
    away('Cy', 0, 3)
    expect(away('Ana', 0, 1, 'sick').awayUntil).toEqual(
      new Map([
        [idOf('Ana'), dayAt(1)],
        [idOf('Cy'), dayAt(3)]
      ])
    )
    expect(['Early', 'Late'].map((name) => (on(0, name), missing()))).toEqual(['Ana', 'Cy'])
    away('Cy', 1, 1, null)
    expect(letters(5)[2]).toBe('HLHHL')
    expect(stores.rotas.absences(id, idOf('Cy'), MONDAY).map(({ from, to }) => [from, to])).toEqual(
      [
        [MONDAY, MONDAY],
        [dayAt(2), dayAt(3)]
      ]
    )
  })

  test('is refused backwards, and for years', () => {
    const { away } = rotaSite()
    expect(() => away('Ana', 1, 0)).toThrow('before the first')
    expect(() => away('Ana', 0, 3650)).toThrow('more than two years')
  })
})

describe('a swap', () => {
  test('changes both people in one step, and not around someone’s leave', () => {
    const { act, edit, idOf, pattern, away, letters } = rotaSite()
    pattern()
    const swap = (to) =>
      edit('swap', { workers: ['Ana', 'Cy'].map(idOf), from: dayAt(1), to: dayAt(to) })
    swap(2)
    expect([letters(4)[0], letters(4)[2]]).toEqual(['ELLE', 'LEEL'])
    act('undo')
    away('Cy', 3, 3)
    expect(() => swap(3)).toThrow('Cy is on leave on Thu, Mar 4, 2027')
    expect([letters(4)[0], letters(4)[2]]).toEqual(['EEEE', 'LLLH'])
  })
})

describe('working time', () => {
  test('half a swap is doubted with no rule at all, and does not block', () => {
    const { type, tick, doubts, act } = rotaSite()
    type(['E', 'E', 'L'])
    tick('Cy', true)
    expect(doubts()).toEqual(['Cy is on Late and Early on one day.'])
    expect(act('publish').published.isCurrent).toBe(true)
  })

  test('a breach is told on the shifts that make it, and once it is fine on neither', () => {
    const { act, timed, edit, type, on, doubts, workspace } = rotaSite()
    timed()
    edit('rules', { rules: STARTING_RULES })
    type(['LEE', 'EEE'])
    expect(
      [
        [0, 'Early'],
        [0, 'Late'],
        [1, 'Early'],
        [2, 'Early']
      ].map((key) => (on(...key), doubts().length))
    ).toEqual([0, 1, 1, 0])
    on(1, 'Early')
    expect(doubts()).toEqual([
      'Ana has only 8 hours of rest between Late on Mon, Mar 1 and Early on Tue, Mar 2.'
    ])
    act('edit', { kind: 'fine', key: workspace.now().view.doubts[0].key })
    expect((on(0, 'Late'), doubts())).toEqual([])
  })

  test('a rule that cannot be checked says so', () => {
    const { edit, type, doubts } = rotaSite()
    type(['E'])
    edit('rules', { rules: [{ kind: 'rest', hours: 11, who: { detail: 'Team', is: 'Z' } }] })
    expect(doubts()).toEqual([
      expect.stringContaining('Nobody in the table'),
      expect.stringContaining('No hours are set for Early')
    ])
  })

  test('a rule follows a renamed person', () => {
    const { act, edit } = rotaSite()
    edit('rules', { rules: [{ kind: 'rest', hours: 11, who: { names: ['Ana'] } }] })
    const { rota } = act('edit', { kind: 'write', workers: [{ at: 0, name: 'Anna' }], tasks: [] })
    expect(rota.settings.rules[0].who).toEqual({ names: ['Anna'] })
  })

  test('only the free may be called in, and not off a night even before hours and rules are set', () => {
    const { type, idOf, act } = rotaSite()
    type(['.E', '.L', 'N.', '.S', 'E.'])
    const { standIns } = act('goToShift', dayAt(1), 'Early')
    expect([...standIns].map(([id, { breaks }]) => [id, breaks?.kind])).toEqual([
      [idOf('Cy'), 'rest'],
      [idOf('Ed'), undefined]
    ])
  })
})

describe('a published shift', () => {
  test('keeps its own copy, and becomes a repair when the rota changes under it', () => {
    const { stores, act, type, idOf } = rotaSite()
    type(['E', 'E', 'L'])
    act('publish')
    expect(type(['L', 'E', 'E']).published.isCurrent).toBe(false)
    expect(stores.plans.load(1)).toMatchObject({
      table: { day: { absent: [2, 3, 4] } },
      others: ['Cy', 'Di', 'Ed'].map(idOf)
    })
    expect(act('undo').published.isCurrent).toBe(true)
  })

  test('takes someone’s last day for an edit of the table', () => {
    const { act } = rotaSite()
    act('publish')
    const { published } = act('edit', {
      kind: 'write',
      workers: [{ at: 0, details: [['Last day', dayAt(-1)]] }],
      tasks: []
    })
    expect(published).toMatchObject({
      isCurrent: true,
      tableEdited: { faults: [expect.stringContaining('Ana')] }
    })
  })

  test('that is under way is repaired from the running period, also when another is open', async () => {
    await (await import('../solver/search/highs')).loadHighs()
    setClock(0, '05:00')
    const { act, away, on } = rotaSite()
    act('editShift', { kind: 'periods', names: ['06:00', '08:00', '10:00'] })
    act('publish')
    on(3, 'Late')
    setClock(0, '08:30')
    away('Ana', 0, 0, 'sick')
    expect(act('goToShift', MONDAY, 'Early').day.over).toBe(1)
  })
})

describe('shift types', () => {
  const renamed = (edit, name) =>
    edit('types', {
      types: TIMED_TYPES.with(0, { ...TIMED_TYPES[0], name }),
      renamed: [['Early', name]]
    })

  test('give each weekday its places, and a lasting change keeps to its weekday', () => {
    const { act, edit, table, on, workspace } = rotaSite()
    const task = table().tasks[0].id
    const needs = [[task, [{ from: null, places: [2, 2, 2, 2, 2, 0, null], priority: 'normal' }]]]
    edit('types', { types: TIMED_TYPES.with(0, { ...TIMED_TYPES[0], needs }), renamed: [] })
    act('editShift', { kind: 'task', task, places: 3, priority: 'normal', isOnward: true })
    const places = (day, name = 'Early') => (on(day, name), workspace.now().view.tasks[0].places)
    expect([
      places(-7),
      places(0),
      places(1),
      places(5),
      places(6),
      places(7),
      places(7, 'Late')
    ]).toEqual([2, 3, 2, 0, 1, 3, 1])
  })

  test('take the rota, the pattern and the open shift with them under a new name, and back', () => {
    const { act, edit, pattern, tick, table, present } = rotaSite()
    pattern()
    tick('Cy', true)
    act('editShift', { kind: 'task', task: table().tasks[0].id, places: 0, priority: 'normal' })
    expect(renamed(edit, 'Morning')).toMatchObject({
      shift: { name: 'Morning' },
      tasks: [{ places: 0 }, {}]
    })
    expect(present()).toBe('Ana Ben Cy Ed')
    expect(act('undo')).toMatchObject({ shift: { name: 'Early' }, tasks: [{ places: 0 }, {}] })
    expect(present()).toBe('Ana Ben Cy Ed')
  })

  test('cannot go while the rota or a published plan has them', () => {
    const { act, edit, type } = rotaSite()
    type(['EL'])
    expect(() => edit('types', { types: [TIMED_TYPES[0]], renamed: [] })).toThrow(
      'Late cannot be removed, since the rota on Mar 2, 2027'
    )
    act('publish')
    expect(() => renamed(edit, 'Morning')).toThrow('Early has published plans')
    expect(
      edit('types', { types: TIMED_TYPES.slice(0, 2), renamed: [] }).rota.settings.types
    ).toHaveLength(2)
  })

  test('open the app on the night that is running', () => {
    const { timed, start, id } = rotaSite()
    timed()
    setClock(1, '02:00')
    expect(start().open(id).view.shift).toMatchObject({ date: MONDAY, name: 'Night' })
  })
})
