// Changes that last for one shift or for many, through the workspace, the stores and the real solver.
import { scratchPath } from '../testing/scratch'
import { TableStore } from '../store/tables'
import { tableOf } from '@shared/testing/tables'
import { describe, expect, onTestFinished, test } from 'vitest'
import * as XLSX from 'xlsx'
import { contentOf } from '../sheets/write/export'
import { makePlan, recheck } from '../solver/make-plan'
import { MIGRATIONS, openDatabase } from '../store/database'
import { storesOf } from '../store/stores'
import { ExportSources } from './export-sources'
import { Workspace } from './workspace'

const ALWAYS = { from: '2000-01-01', to: '2100-01-01' }

/** Best: W1 on T1 and W2 on T2. Without W1, a replan would move W2 to T1. */
const CELLS = [
  [1, 9],
  [2, 3],
  [8, 4]
]

function site(database = openDatabase(':memory:'), stored = undefined) {
  const stores = storesOf(database)
  let [revision, plan] = [0, null]
  const solve = (next, { problem, stored }) =>
    ([revision, plan] = [next, stored ? recheck(problem, stored) : makePlan(problem).plan])
  const workspace = new Workspace(stores, { solve, planAt: () => plan, cancel() {} })
  const { id, table } = stored ? workspace.open(stored) : workspace.add(tableOf(CELLS))
  const act = (method, ...args) => workspace[method](revision, ...args).view
  const go = (day, name = 'Early') => act('goToShift', `2026-03-0${day}`, name)
  const set = (task, places, more = {}) =>
    act('editShift', {
      kind: 'task',
      task: table.tasks[task].id,
      places,
      priority: 'normal',
      ...more
    })
  const places = (...days) =>
    days.map((day) =>
      go(day)
        .tasks.map((task) => task.places)
        .join('')
    )
  const tick = (worker, isIn) =>
    act('editShift', { kind: 'presence', worker: table.workers[worker].id, isIn })
  const write = (worker, task, cell) => {
    const block = { worker, task, height: 1, width: 1, pattern: [Float64Array.of(cell)] }
    return act('edit', { kind: 'write', workers: [], tasks: [], block })
  }
  const pairs = () => {
    const { workers, tasks } = workspace.now().problem
    return plan.assignments.map((one) => workers[one.worker].name + tasks[one.task].name).join(' ')
  }
  const at = () => revision
  go(1)
  return { database, stores, workspace, id, table, act, go, set, places, tick, write, pairs, at }
}

describe('a change of places or priority', () => {
  const onward = { isOnward: true }

  test('is for this shift alone, also once published', () => {
    const { act, go, set, places } = site()
    set(0, 0)
    set(1, 1, { priority: 'must' })
    expect(act('publish').day.must).toEqual([1])
    expect(places(1, 2)).toEqual(['01', '11'])
    expect(go(2).day).toBeUndefined()
  })

  test('from now on reaches later shifts of the name', () => {
    const { go, set, places } = site()
    go(2)
    set(0, 0, onward)
    expect(places(1, 2, 5)).toEqual(['11', '01', '01'])

    expect(go(5, 'Late').tasks[0].places).toBe(1)
  })

  test('from now on leaves a published shift alone, and goes on after it', () => {
    const { act, go, set, places } = site()
    go(2)
    act('publish')
    go(3)
    set(1, 2, onward)
    go(1)
    set(0, 0, onward)
    expect(places(1, 2, 3, 4)).toEqual(['01', '11', '02', '02'])
    expect(go(2).published.isCurrent).toBe(true)
  })

  test('that was carried over can be lifted for one shift, or ended', () => {
    const { go, set, places } = site()
    set(0, 0, onward)
    go(2)
    set(0, 1)
    go(4)
    set(0, 1, onward)
    expect(places(1, 2, 3, 4, 5)).toEqual(['01', '11', '01', '11', '11'])
  })

  test('that was taken back does not block one made to an earlier shift', () => {
    const { go, set, places } = site()
    go(2)
    set(0, 2, onward)
    set(0, 1, onward)
    go(1)
    set(0, 0, onward)
    expect(places(2, 3)).toEqual(['01', '01'])
  })

  test('stored by version 0.1.0 lasts as it did, also after more changes', () => {
    const path = scratchPath('old.db')
    const database = openDatabase(path, MIGRATIONS.slice(0, 15))
    const table = tableOf(CELLS)
    const id = new TableStore(database).add(table)
    const [first, second] = table.tasks.map((task) => task.id)
    const store = (day, change) => {
      const [date, name] = [`2026-03-0${day}`, 'Early']
      const shift = {
        ...{ date, name, out: [], offCrew: [], places: [], priorities: [], pins: [], bars: [] },
        fairness: { rotation: 0, lookBack: 3, spread: 0 },
        ...{ replan: false, settled: ['places', 'priorities'], ...change }
      }
      database
        .prepare('INSERT INTO shifts VALUES (?, ?, ?, ?)')
        .run(id, date, name, JSON.stringify(shift))
    }
    store(2, { places: [[first, 0]], priorities: [[second, 'must']] })
    store(3, { places: [[first, 7]], settled: [] })
    store(5, { places: [[second, 2]] })
    database.exec(MIGRATIONS[12])
    database.close()
    const upgraded = openDatabase(path)
    onTestFinished(() => void upgraded.close())
    const { act, go, set, places } = site(upgraded, id)
    expect(places(1, 2, 3, 4, 5, 6)).toEqual(['11', '01', '01', '01', '12', '12'])
    expect([go(4).day.must, go(6).day]).toEqual([[1], undefined])
    go(3)
    act('publish')
    go(2)
    set(0, 3, onward)
    expect(places(2, 3, 4, 5, 6)).toEqual(['31', '01', '31', '12', '12'])
  })
})

describe('a published shift', () => {
  test('stays published through an edit, and is of the table as it was', () => {
    const { workspace, act, go, write, pairs, at } = site()
    act('publish')
    expect(write(0, 0, 50).published).toMatchObject({
      isCurrent: true,
      tableEdited: { faults: [] }
    })
    expect(pairs()).toBe('W1T1 W2T2')
    const { table, problem } = workspace.tablesAt(at())
    expect([table.rows[0].values[0], problem.rows[0].values[0]]).toEqual([50, 1])
    expect(() => workspace.problemToAsk(at())).toThrow('edited table')
    expect(go(2).published).toBeNull()
    expect(pairs()).toBe('W2T1 W3T2')
    expect(go(1).occasion).toMatch(/version 1$/)
  })

  test('sends the window its old table once', () => {
    const { workspace, id, act, at } = site()
    act('publish')
    const setUnit = (unit) => workspace.edit(at(), { kind: 'settings', unit }).publishedTable?.unit
    expect([setUnit('min'), setUnit('h')]).toEqual(['', undefined])
    expect(workspace.open(id).publishedTable.unit).toBe('')
  })

  const heads = (workers, tasks = []) => ({ kind: 'write', workers, tasks })
  test.each([
    [
      { kind: 'remove', side: 'workers', at: 0, count: 1 },
      'W1 is planned on T1, but is no longer in the table.'
    ],
    [
      { kind: 'remove', side: 'tasks', at: 0, count: 1 },
      'W1 is planned on T1, which is no longer in the table.'
    ],
    [
      { kind: 'until', workers: [0], tasks: [0], date: '2026-02-01' },
      'W1 is planned on T1, but W1’s T1 ran out on Feb 1, 2026.'
    ],
    [heads([{ at: 1, count: 0 }]), 'W2 has 1 place, but now a capacity of 0.'],
    [heads([], [{ at: 1, count: 0 }]), 'T2 now needs 0 people, and the plan has 1.'],
    [heads([], [{ at: 1, count: 2 }]), 'T2 now needs 2 people, and the plan has 1.']
  ])('says what an edit broke: %#', (edit, fault) => {
    const { act } = site()
    act('publish')
    expect(act('edit', edit).published).toMatchObject({
      isCurrent: true,
      tableEdited: { faults: [fault] }
    })
  })

  test('is repaired from the edited table when asked, which can be undone', () => {
    const { act, write, pairs } = site()
    act('publish')
    expect(write(0, 0, NaN).published.tableEdited.faults).toEqual([
      'W1 is planned on T1, but can no longer do it.'
    ])
    expect(act('editShift', { kind: 'revise' }).published.isCurrent).toBe(false)
    expect(pairs()).toBe('W2T2 W3T1')
    expect(act('undo').published.isCurrent).toBe(true)
    act('redo')
    act('publish')
    expect(write(2, 1, 5).published).toMatchObject({ version: 2, isCurrent: true })
  })

  test('becomes a repair by a change that the old table knows nothing of', () => {
    const { table, act, write, pairs } = site()
    write(2, 0, NaN)
    act('publish')
    write(2, 0, 8)
    const bar = { kind: 'pair', worker: table.workers[2].id, task: table.tasks[0].id, as: 'bar' }
    expect(act('editShift', bar).published.isCurrent).toBe(false)
    expect(pairs()).toBe('W1T1 W2T2')
  })

  test('is changed by leave on its date, and not by leave on others', () => {
    const { table, act, write } = site()
    act('publish')
    write(2, 1, 5)
    const leave = (from) =>
      act('editRota', {
        kind: 'away',
        worker: table.workers[0].id,
        from,
        to: '2026-03-09',
        away: 'leave'
      })
    expect(leave('2026-03-02').published.isCurrent).toBe(true)
    expect(leave('2026-03-01').published.isCurrent).toBe(false)
  })

  test('that was changed stays a draft when the table is edited', () => {
    const { act, tick, write } = site()
    act('publish')
    tick(0, false)
    expect(write(2, 1, 5).published.isCurrent).toBe(false)
  })

  test('with rotation stays published when an earlier shift is published after it', () => {
    const { act, go } = site()
    const rotate = (lookBack) =>
      act('editShift', { kind: 'fairness', fairness: { rotation: 100, lookBack, spread: 0 } })
    go(2)
    rotate(1)
    act('publish')
    go(1)
    act('publish')
    expect(go(2).published).toMatchObject({ isCurrent: true, tableEdited: null })
    expect(rotate(2).published.isCurrent).toBe(false)
  })
})

describe('a withdrawn plan', () => {
  test('stays in the record, and leaves the counts, rotation and who is planned elsewhere', async () => {
    const { stores, workspace, id, act, go, tick } = site()
    act('editShift', { kind: 'fairness', fairness: { rotation: 100, lookBack: 1, spread: 0 } })
    act('publish')
    const { recent } = go(2).day
    tick(0, false)
    act('publish')
    expect(go(2, 'Late').elsewhere).toHaveLength(2)
    expect(act('withdraw', 2)).toMatchObject({ elsewhere: [], day: { recent } })
    expect(stores.history.tally(id, ALWAYS).workers).toEqual(['W1', 'W2'])
    expect(stores.history.pastPairs(id, ALWAYS)).toHaveLength(2)
    expect(stores.plans.load(2).table.occasion).toMatch(/version 1, withdrawn$/)
    const { job } = await new ExportSources(workspace, null, stores).job('history', {
      tableId: id,
      ...ALWAYS
    })
    const { Versions } = XLSX.read(await contentOf(job)).Sheets
    expect([Versions.H4, Versions.H5.v]).toEqual([undefined, 'Withdrawn'])
  })

  test('leaves a draft that takes over later changes, and is published under the next number', () => {
    const { act, go, set } = site()
    go(2)
    act('publish')
    go(1)
    set(0, 0, { isOnward: true })
    go(2)
    expect(act('withdraw', 1)).toMatchObject({
      published: null,
      nextVersion: 2,
      tasks: [{ places: 0 }, {}]
    })
    expect(act('publish').published).toMatchObject({ version: 2, isCurrent: true })
  })

  test('gives way to the version before it', () => {
    const { stores, id, act, tick } = site()
    act('publish')
    tick(0, false)
    act('publish')
    expect(act('withdraw', 2).published).toMatchObject({ version: 1, isCurrent: false })
    expect(stores.history.tally(id, ALWAYS).workers).toEqual(['W1', 'W2'])
    expect(tick(0, true).published).toMatchObject({ version: 1, isCurrent: true })
  })

  test('cannot be withdrawn again, nor one of another table', () => {
    const { workspace, act } = site()
    act('publish')
    act('withdraw', 1)
    expect(() => act('withdraw', 1)).toThrow('withdrawn already')
    act('publish')
    workspace.add(tableOf([[1]]))
    expect(() => act('withdraw', 2)).toThrow('no longer exists')
  })
})

describe('keeping people where they were last time', () => {
  function keeping() {
    const made = site()
    const fairness = { rotation: 0, lookBack: 3, spread: 0, keepsLast: true }
    made.act('editShift', { kind: 'fairness', fairness })
    return made
  }

  test('moves only who must move, and only when it is on', () => {
    const withoutFirst = ({ act, go, tick, pairs }) => {
      expect(act('publish').day).toBeUndefined()
      go(2)
      tick(0, false)
      return pairs()
    }
    expect([site(), keeping()].map(withoutFirst)).toEqual(['W2T1 W3T2', 'W2T2 W3T1'])
  })

  test('goes by each person’s own last shift, not by a later, withdrawn or long past one', () => {
    const { act, go, tick } = keeping()
    const kept = ({ day }) =>
      day?.keep?.map(({ worker, task }) => `W${worker + 1}T${task + 1}`).join(' ')
    act('publish')
    go(1, 'Late')
    tick(0, false)
    tick(1, false)
    act('publish')
    go(3)
    tick(0, false)
    tick(2, false)
    act('publish')
    expect(kept(go(2))).toBe('W1T1 W2T2 W3T2')
    expect(kept(tick(0, false))).toBe('W2T2 W3T2')
    expect(kept(act('withdraw', 2))).toBe('W2T2')
    expect(kept(act('goToShift', '2026-04-01', 'Early'))).toBeUndefined()
  })

  test('stays published when last time changes, and is then repaired from its own plan', () => {
    const { stores, act, go, tick } = keeping()
    act('publish')
    go(2)
    act('publish')
    expect(act('withdraw', 1)).toMatchObject({ keepsLast: true, published: { isCurrent: true } })
    expect(stores.plans.load(2).table.keepsLast).toBe(true)
    expect(tick(0, false)).toMatchObject({ keepsLast: undefined, day: { keep: [{}, {}] } })
  })
})
