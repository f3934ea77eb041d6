import { Refusal } from '@shared/base/refusal'
import { POLICIES } from '@shared/dispatch/policies'
import { tableOf } from '@shared/testing/tables'
import { afterEach, describe, expect, test, vi } from 'vitest'
import { historySheets } from '../sheets/write/history-sheets'
import { makePlan } from '../solver/make-plan'
import { openDatabase } from '../store/database'
import { storesOf } from '../store/stores'
import { logSheet } from '../workbook/write/log-sheet'
import { Workspace } from '../workspace/workspace'
import { dispatchTally } from './dispatch-tally'
import { ShiftDispatch } from './shift-dispatch'

const DATE = '2027-03-01'
const ALWAYS = { from: '2000-01-01', to: '2100-01-01' }
const call = { kind: 'arrive', task: 0 }
const on = (kind, arrival) => ({ kind, arrival })
const lines = ({ log }) => log.toReversed().map(({ what, worker }) => `${what} ${worker}`.trim())
const each = ({ workers }, field) => workers.map((worker) => worker[field])

afterEach(() => vi.useRealTimers())

/** W1 is the better at T1, and only W2 can do T2. Each has a budget of 10, and a task takes 3. */
function desk(
  policy = 'cheapest',
  cells = [
    [1, null],
    [2, 3]
  ]
) {
  const database = openDatabase(':memory:')
  const stores = storesOf(database)
  let [revision, problem] = [0, null]
  const solve = (next, job) => ([revision, problem] = [next, job.problem])
  const workspace = new Workspace(stores, {
    solve,
    planAt: () => makePlan(problem).plan,
    cancel() {}
  })
  const made = tableOf(cells, { places: [1, 0] })
  for (const worker of made.workers) worker.details = [['Budget', 10]]
  for (const task of made.tasks) task.details = [['Size', 3]]
  const { id, table } = workspace.add(made)
  const act = (method, ...args) => workspace[method](revision, ...args).view
  const reopened = () => new ShiftDispatch(stores.runs, workspace, null)
  const dispatching = reopened()
  const send = (...events) => dispatching.apply(events, 999)
  const use = (policy, overrun = false) => (
    dispatching.start({ policy, overrun, usePlan: false }),
    send()
  )
  const begin = (name, date = DATE) => (act('goToShift', date, name), use(policy))
  const shift = (edit) => (act('editShift', edit), send())
  begin('Early')
  const [workers, tasks] = [table.workers, table.tasks].map((heads) => heads.map(({ id }) => id))
  return {
    id,
    database,
    stores,
    workspace,
    dispatching,
    reopened,
    act,
    send,
    use,
    begin,
    shift,
    workers,
    tasks
  }
}

describe('taking back', () => {
  test('a wrong Done gives the task back to its worker, and the log keeps both', () => {
    const view = desk().send(call, on('finish', 0), on('reopen', 0))
    expect(lines(view)).toEqual(['Given W1', 'Finished W1', 'Open again W1'])
    expect([each(view, 'used'), each(view, 'given')]).toEqual([
      [1, 0],
      [1, 0]
    ])
  })

  test('a wrong Void puts the task back where it was, with its budget', () => {
    const { send } = desk('budget')
    const full = send(...Array(7).fill(call))
    const view = send(on('void', 0), on('void', 6), on('reopen', 6), on('reopen', 0))
    expect([each(view, 'used'), view.waiting]).toEqual([[9, 9], full.waiting])
    expect(() => send(on('reopen', 0))).toThrow('no longer open')
  })

  test('the task that a wrong Done made room for is named, and can wait again in its old place', () => {
    const { send } = desk()
    const { waiting } = send(call, call, call, call)
    expect(send(on('finish', 0)).log[0].reopens).toEqual({ displaced: null })
    expect(send(on('offer', 2)).log[1].reopens.displaced).toMatchObject({ arrival: 2 })
    const view = send(on('reopen', 0), on('requeue', 2))
    expect([view.waiting, each(view, 'given')]).toEqual([waiting, [1, 1]])
  })
})

test('a new task does not take the worker whom an urgent one is waiting for', () => {
  const { send } = desk()
  send(call, call, { ...call, urgent: true }, { ...call, urgent: true }, on('finish', 0))
  const view = send(call)
  expect(lines(view).slice(-2)).toEqual(['Given after waiting W1', 'Waiting'])
  expect(view.waiting.map(({ arrival }) => arrival)).toEqual([3, 4])
})

describe('a change', () => {
  test('of policy keeps open tasks, references and counts, and charges what was given', () => {
    const { send, use } = desk()
    send(call, on('finish', 0), call, call, { ...call, reference: 'INC-1' })
    const view = use('budget')
    expect(view.log[0]).toMatchObject({
      what: 'Method changed',
      reason: 'Now: Share out limited hours.'
    })
    expect([each(view, 'given'), each(view, 'used')]).toEqual([
      [2, 1],
      [6, 3]
    ])
    expect(view.waiting).toMatchObject([{ arrival: 3, reference: 'INC-1', offer: 'W2' }])
  })

  test('ends the guarantee only if tasks have come and something is different', () => {
    const { send, use } = desk()
    use('ranking')
    send(call)
    expect(use('ranking').promise).toContain('63%')
    expect(use('weighted').promise).toContain(
      'No guarantee is claimed any more, because the method'
    )
  })

  test('to the table is pointed out, and keeps the tasks of a worker or task that has gone', () => {
    const { act, send, use } = desk('budget')
    expect(send(call, { kind: 'arrive', task: 1 }).isOutdated).toBe(false)
    act('edit', { kind: 'remove', side: 'workers', at: 0, count: 1 })
    act('edit', { kind: 'remove', side: 'tasks', at: 0, count: 1 })
    act('edit', { kind: 'write', workers: [], tasks: [{ at: 0, details: [['Size', 5]] }] })
    expect(send().isOutdated).toBe(true)
    expect(use('budget')).toMatchObject({
      isOutdated: false,
      workers: [
        { name: 'W2', used: 3, doing: [{ name: 'T2' }] },
        { name: 'W1', used: 3, isIn: false, doing: [{ name: 'T1' }] }
      ]
    })
    expect(send(call, on('finish', 0)).workers).toMatchObject([{ used: 8 }, { doing: [] }])
  })

  test('to budgets is refused while a task without a size waits', () => {
    const { send, use } = desk()
    send({ kind: 'one-off', name: 'Spill', able: [] })
    expect(() => use('budget')).toThrow('Spill no. 1 is waiting and has no size.')
    expect(send().policy).toBe('cheapest')
  })
})

test('the earlier runs of a shift are shown and exported, and a damaged one as far as it is sound', () => {
  const { id, database, stores, send, reopened, workspace } = desk()
  const { shift } = workspace.now().view
  send(call, call)
  stores.runs.add(id, shift, stores.runs.load(stores.runs.latest(id, shift)).start)
  const view = send(call)
  expect(lines(view)).toEqual(['Given W1', 'Given W2', 'Started again', 'Given W1'])
  expect(view.log.map(({ isOpen }) => isOpen)).toEqual([true, false, false, false])
  expect(logSheet(reopened().logOf(id, shift)).rows).toHaveLength(5)
  database.exec('UPDATE dispatch_log SET worker = 0 WHERE position = 1')
  expect(lines(reopened().apply([], 9))).toEqual(['Given W1', 'Started again', 'Given W1'])
})

describe('handover', () => {
  const ticket = { reference: 'INC-9', note: 'Third floor', urgent: true }

  test('open tasks go to the next shift once, with all that is known of them', async () => {
    vi.useFakeTimers({ toFake: ['Date'], now: 1000 })
    const { id, stores, dispatching, send, begin } = desk()
    send(call, on('finish', 0), call, call, call, { ...call, ...ticket })
    vi.setSystemTime(9000)
    begin('Late')
    send(call, call, call)
    const tasks = dispatching.handoverTasks()
    expect(tasks.map(({ arrival }) => arrival)).toEqual([4, 1, 2, 3])
    const choice = { take: tasks.slice(0, 2), leave: [tasks[2]] }
    dispatching.takeOver(choice)
    dispatching.takeOver(choice)
    expect(send().waiting).toMatchObject([
      { ...ticket, since: 1000 },
      { since: 1000 },
      { since: 9000 }
    ])
    expect(dispatching.handoverTasks()).toEqual([tasks[3]])
    const early = begin('Early')
    expect(lines(early).slice(-2)).toEqual(['Handed over', 'Handed over W1'])
    expect(early.log[0].reason).toMatch(/^To Late, /)
    expect(dispatching.handoverTasks()).toEqual([])
    expect((await dispatchTally(stores.runs, id, ALWAYS)).counts).toEqual([[[0, 2]], [[0, 2]]])
  })

  test('that cannot be stored leaves both logs as they were', () => {
    const { database, dispatching, send, begin } = desk()
    send(call)
    begin('Early', '2027-03-02')
    const take = dispatching.handoverTasks()
    database.exec(`CREATE TRIGGER full BEFORE INSERT ON dispatch_log WHEN new.event LIKE '%since%'
      BEGIN SELECT raise(ABORT, 'disk full'); END`)
    expect(() => dispatching.takeOver({ take, leave: [] })).toThrow('disk full')
    expect([dispatching.handoverTasks(), send().arrivals]).toEqual([take, 0])
  })
})

describe('the shift', () => {
  test('and its published plan know nothing of a break', () => {
    const { act, workspace, send, use } = desk()
    act('publish')
    send({ kind: 'pause', worker: 0 })
    use('fewest')
    expect(lines(send(call, call)).slice(-2)).toEqual(['Given W2', 'Waiting'])
    expect(workspace.now().view.published.isCurrent).toBe(true)
    expect(send({ kind: 'resume', worker: 0 }).waiting[0].offer).toBe('W1')
  })

  test('keeps out whoever is not of its crew', () => {
    const { shift, send, workers } = desk()
    shift({ kind: 'crew', workers: [workers[1]] })
    expect(lines(send(call, call))).toEqual(['Left W1', 'Given W2', 'Waiting'])
    expect(() => send({ kind: 'resume', worker: 0 })).toThrow('W1 is not on a break.')
  })

  test('bars a pair from the moment that the bar is set, even against an override', () => {
    const { shift, send, workers, tasks, act } = desk()
    shift({ kind: 'pair', worker: workers[0], task: tasks[0], as: 'bar' })
    const view = send(call, call)
    expect(lines(view)).toEqual(['Bars changed', 'Given W2', 'Waiting'])
    expect(view).toMatchObject({ isOutdated: false })
    expect(view.log[0].reason).toContain('Barred from it on this shift: W1.')
    expect(() => send({ kind: 'override', arrival: 1, worker: 0 })).toThrow('W1 cannot do T1.')
    act('undo')
    expect(send().waiting[0].offer).toBe('W1')
  })

  test('goes by an expiry date that is taken up during it, also after a restart', () => {
    const { act, send, use, reopened } = desk()
    act('edit', { kind: 'until', workers: [0], tasks: [0], date: '2027-02-28' })
    use('cheapest')
    const view = send(call, call)
    expect(view.log[0].reason).toContain('W1’s T1 ran out')
    expect(reopened().apply([], 999)).toEqual(view)
  })

  test('has someone out for a period only while that runs', () => {
    vi.useFakeTimers({ toFake: ['Date'], now: new Date(2027, 2, 1, 7) })
    const { shift, send, workers } = desk()
    shift({ kind: 'periods', names: ['06:00', '08:00', '10:00'] })
    shift({ kind: 'presenceDuring', worker: workers[0], period: 1, isIn: false })
    const isInAt = (hour) => (vi.setSystemTime(new Date(2027, 2, 1, hour)), send().workers[0].isIn)
    expect([7, 9, 10].map(isInAt)).toEqual([true, false, true])
  })

  test('with a task list takes the table’s tasks too, at the table’s capacities', () => {
    const { shift, send, use } = desk()
    const tasks = ['Room 1', 'Room 2', 'T2'].map((name) => ({
      name,
      kind: 'T1',
      places: 1,
      details: []
    }))
    shift({ kind: 'list', list: { tasks, standing: [], keepsCapacity: false } })
    expect(use('cheapest').tasks.map(({ name }) => name)).toEqual(['T1', 'Room 1', 'Room 2', 'T2'])
    expect(lines(send(call, { kind: 'arrive', task: 1 })).slice(1)).toEqual([
      'Given W1',
      'Given W2'
    ])
  })

  test('names the rules that are on, since none is applied', () => {
    const { act, send, shift, workspace } = desk()
    act('edit', { kind: 'rule', rule: { kind: 'apart', who: { names: ['W1', 'W2'] } } })
    expect(send()).toMatchObject({
      isOutdated: false,
      notApplied: [expect.stringContaining('W1 and W2')]
    })
    const [{ id }] = workspace.now().table.rules
    expect(shift({ kind: 'rule', rule: id, isOn: false }).notApplied).toEqual([])
  })
})

test('History counts and exports dispatched tasks where no plan was published', async () => {
  const { id, stores, send } = desk()
  send(call, on('finish', 0), call, call, on('void', 2), {
    kind: 'one-off',
    name: 'Spill',
    able: [1]
  })
  const dispatched = await dispatchTally(stores.runs, id, ALWAYS)
  expect(dispatched).toEqual({
    workers: ['W1', 'W2'],
    tasks: ['T1', 'Other tasks'],
    counts: [[[0, 2]], [[1, 1]]]
  })
  const tally = stores.history.tally(id, ALWAYS)
  const [sheet] = historySheets({
    name: 'Desk',
    range: ALWAYS,
    plans: [],
    pairs: [],
    tally,
    dispatched
  })
  expect([sheet.name, sheet.rows[3][1], sheet.rows[4][2]]).toEqual(['Who did what', 2, 1])
})

test('of tasks that come in together, the urgent are handed out first', () => {
  const view = desk().send(
    ...['A', 'B', 'C', 'D'].map((reference) => ({ ...call, reference, urgent: reference === 'D' }))
  )
  expect(view.workers.map(({ doing }) => doing[0].reference)).toEqual(['D', 'A'])
  expect(view.waiting.map(({ reference }) => reference)).toEqual(['B', 'C'])
})

test('other work gets its turn between the logs that History counts', async () => {
  const { id, stores, send, begin } = desk()
  send(call)
  begin('Late')
  send(call)
  const load = vi.spyOn(stores.runs, 'load')
  const counting = dispatchTally(stores.runs, id, ALWAYS)
  await new Promise(setImmediate)
  expect(load).toHaveBeenCalledTimes(1)
  expect((await counting).counts).toEqual([[[0, 2]]])
})

test.each([2, 3, 4])('a replayed log is the live state, and loses no task (seed %i)', (seed) => {
  const below = (count) => (seed = (seed * 48271) % 2147483647) % count
  const cells = Array.from({ length: 6 }, () =>
    [0, 1, 2].map(() => (below(4) ? 1 + below(5) : null))
  )
  const { act, dispatching, reopened, send, use, begin, shift, workspace } = desk('fewest', cells)
  let view = send()
  const any = (items) => items[below(items.length)]
  const arrival = () => Math.max(view.arrivals - 1 - below(6), 0)
  const worker = () => below(view.workers.length)
  const ids = (side) => any(workspace.now().table[side]).id
  const arrive = () =>
    send({
      kind: 'arrive',
      task: below(view.tasks.length),
      urgent: !below(4),
      reference: `R${seed}`
    })
  const steps = [
    ...[arrive, arrive, arrive],
    ...['finish', 'finish', 'void', 'offer', 'reopen', 'reopen', 'requeue'].map(
      (kind) => () => send(on(kind, arrival()))
    ),
    ...['pause', 'resume'].map((kind) => () => send({ kind, worker: worker() })),
    () => send({ kind: 'one-off', name: 'Spill', able: [worker(), worker()], size: 1 }),
    () => send({ kind: 'override', arrival: arrival(), worker: worker() }),
    () => use(any(POLICIES), !below(2)),
    () => shift({ kind: 'presence', worker: ids('workers'), isIn: below(3) > 0 }),
    () => shift({ kind: 'pair', worker: ids('workers'), task: ids('tasks'), as: 'bar' }),
    () => {
      const side = any(['workers', 'tasks'])
      const isShort = workspace.now().table[side].length < 3
      act('edit', {
        kind: isShort || below(2) ? 'insert' : 'remove',
        side,
        at: below(2),
        count: 1
      })
    },
    () => {
      act('goToShift', DATE, any(['Early', 'Late']))
      if (!send()) begin('Late')
      dispatching.takeOver({
        take: dispatching.handoverTasks().filter(() => below(2)),
        leave: []
      })
    }
  ]
  for (let step = 0; step < 200; step++) {
    try {
      any(steps)()
    } catch (error) {
      if (!(error instanceof Refusal)) throw error
    }
    view = send()
    const inHand = view.workers.reduce((sum, { doing, more }) => sum + doing.length + more, 0)
    expect(view.log.filter(({ isOpen }) => isOpen)).toHaveLength(inHand + view.waitingCount)
    if (step % 20 === 19) expect(reopened().apply([], 999)).toEqual(view)
  }
  expect(view.changes).toBeGreaterThan(0)
})
