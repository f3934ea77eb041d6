import { tableOf } from '@shared/testing/tables'
import { expect, test } from 'vitest'
import { makePlan } from '../solver/make-plan'
import { openDatabase } from '../store/database'
import { storesOf } from '../store/stores'
import { Workspace } from '../workspace/workspace'
import { ShiftDispatch } from './shift-dispatch'

const call = { kind: 'arrive', task: 0 }

/** W1 is the better at T1, and only W2 can do T2. */
function started(policy = 'cheapest') {
  const database = openDatabase(':memory:')
  const stores = storesOf(database)
  let [revision, plan] = [0, null]
  const solve = (next, { problem }) => ([revision, plan] = [next, makePlan(problem).plan])
  const workspace = new Workspace(stores, { solve, planAt: () => plan, cancel() {} })
  const { table } = workspace.add(
    tableOf(
      [
        [1, null],
        [2, 3]
      ],
      { places: [1, 0] }
    )
  )
  const reopened = () => new ShiftDispatch(stores.runs, workspace, null)
  const dispatching = reopened()
  dispatching.start({ policy, overrun: false, usePlan: false })
  const setIn = (worker, isIn) =>
    workspace.editShift(revision, { kind: 'presence', worker: table.workers[worker].id, isIn })
  return {
    database,
    dispatching,
    reopened,
    setIn,
    publish: () => workspace.publish(revision),
    send: (...events) => dispatching.apply(events, 99)
  }
}

const lines = ({ log }) => log.toReversed().map(({ what, worker }) => `${what} ${worker}`.trim())

test('a task that nobody can take waits, and is offered when someone comes free', () => {
  const { send } = started()
  expect(send(call, call, call).waiting).toMatchObject([{ arrival: 2, name: 'T1', offer: null }])
  expect(send({ kind: 'finish', arrival: 1 }).waiting[0].offer).toBe('W2')
  expect(send({ kind: 'offer', arrival: 2 })).toMatchObject({ waitingCount: 0, value: '3' })
})

test('the log keeps a decision beside its override and its voiding', () => {
  const { send } = started()
  const view = send(call, { kind: 'override', arrival: 0, worker: 1 }, call, {
    kind: 'void',
    arrival: 1
  })
  expect(lines(view)).toEqual(['Given W1', 'Overridden W2', 'Given W1', 'Voided W1'])
  expect(view.workers.map(({ used }) => used)).toEqual([0, 1])
  expect(view.log.map(({ isOpen }) => isOpen)).toEqual([false, false, true, false])
})

test('whoever is out of the shift gets nothing, and leaving ends the guarantee only once tasks have come', () => {
  const { send, setIn } = started('ranking')
  setIn(0, false)
  const view = send(call)
  expect([lines(view), view.promise]).toEqual([
    ['Left W1', 'Given W2'],
    expect.stringContaining('On average, this method')
  ])
  setIn(0, true)
  expect(send().promise).toBe('No guarantee is claimed any more, because someone joined.')
})

test('the published plan uses up capacity if the user says so', () => {
  const { dispatching, publish, send } = started()
  publish()
  dispatching.start({ policy: 'cheapest', overrun: false, usePlan: true })
  expect(lines(send(call, call))).toEqual(['Method changed', 'Given W2', 'Waiting'])
})

test('the same state comes back from the database, and a log that was tampered with is noticed', () => {
  const { database, reopened, send } = started('ranking')
  const view = send(call, { kind: 'one-off', name: 'Spill', able: [0, 1] }, call, {
    kind: 'finish',
    arrival: 0
  })
  expect(reopened().apply([], 99)).toEqual(view)
  database.exec('UPDATE dispatch_log SET worker = 1 - worker WHERE position = 1')
  expect(() => reopened().apply([], 99)).toThrow('Entry 2 of the dispatch log')
})

test('what is refused, or cannot be stored, is not decided either', () => {
  const { database, send } = started()
  expect(() =>
    send({ kind: 'arrive', task: 1 }, { kind: 'override', arrival: 0, worker: 0 })
  ).toThrow('W1 cannot do T2.')
  database.pragma('query_only = ON')
  expect(() => send(call)).toThrow('readonly')
  expect(send().arrivals).toBe(0)
})

test('an urgent task is first among those waiting, with its reference and note', () => {
  const { send } = started()
  const ticket = { reference: 'INC-4471', note: 'No picture', urgent: true }
  send(call, call, call)
  const view = send({ ...call, ...ticket })
  expect(view.waiting).toMatchObject([{ arrival: 3, ...ticket }, { arrival: 2 }])
  expect(view.log[0]).toMatchObject(ticket)
})
