import { expect, test } from 'vitest'
import { applyEdit } from '../table/edit'
import { tableOf } from '../testing/tables'
import { shiftTable } from './make-problem'
import { newShift } from './shift'
import { applyShiftEdit } from './shift-edit'

const table = tableOf([
  [1, 2],
  [3, 4],
  [5, null]
])
const [[w1, w2, w3], [t1, t2]] = [table.workers, table.tasks].map((heads) =>
  heads.map(({ id }) => id)
)
const edited = (...edits) =>
  edits.reduce((setup, edit) => applyShiftEdit(table, setup, edit), {
    shift: newShift('2026-03-01', 'Early'),
    leave: []
  })
const seen = (setup, on = table) => shiftTable(on, setup, { keep: null, recent: [] })
const pin = (worker, task) => ({ kind: 'pair', worker, task, as: 'pin' })

test('an untouched shift is the table itself', () => {
  expect(seen(edited())).toMatchObject({ tasks: table.tasks, day: undefined })
})

test('ticking someone in for one day of their leave splits it', () => {
  const setup = edited(
    { kind: 'leave', worker: w1, from: '2026-02-27', to: '2026-03-02', isOut: true },
    { kind: 'presence', worker: w1, isIn: true }
  )
  expect(setup.leave.map(({ from, to }) => [from, to])).toEqual([
    ['2026-02-27', '2026-02-28'],
    ['2026-03-02', '2026-03-02']
  ])
  expect(seen(setup).day).toBeUndefined()
})

test('a pasted crew does not end anybody’s leave', () => {
  const leave = { kind: 'leave', worker: w1, from: '2026-03-01', to: '2026-03-02', isOut: true }
  expect(seen(edited(leave, { kind: 'crew', workers: [w1, w2] })).day.absent).toEqual([0, 2])
})

test('a task cannot get fewer places than it has pins', () => {
  expect(() =>
    edited(pin(w1, t1), { kind: 'task', task: t1, places: 0, priority: 'normal' })
  ).toThrow('1 person pinned')
})

test('a person moves with their pin, and the pin waits while they are out', () => {
  expect(seen(edited(pin(w1, t1), pin(w1, t2))).day.pins).toEqual([{ worker: 0, task: 1 }])
  expect(seen(edited(pin(w1, t1), { kind: 'presence', worker: w1, isIn: false })).day.pins).toEqual(
    []
  )
})

test('a pin that would conflict is refused by name', () => {
  expect(() => edited(pin(w1, t1), pin(w2, t1))).toThrow(
    'W1 and W2 are pinned to T1, which has 1 place.'
  )
  expect(() => edited(pin(w3, t2))).toThrow('W3 is pinned to T2, but cannot do it.')
})

test('pins follow their worker when the table changes, and go with a removed one', () => {
  const shorter = applyEdit(table, { kind: 'remove', side: 'workers', at: 0, count: 1 })
  expect(seen(edited(pin(w1, t1), pin(w2, t2)), shorter).day.pins).toEqual([{ worker: 0, task: 1 }])
})
