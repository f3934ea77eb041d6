import { expect, test } from 'vitest'
import { applyRotaEdit } from '../rota/edit'
import { applyEdit } from '../table/edit'
import { dayAt, EMPTY_ROTA, lettersOf, MONDAY } from '../testing/rotas'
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
const editing = (rota, ...edits) =>
  edits.reduce((setup, edit) => applyShiftEdit(table, setup, edit), {
    shift: newShift(MONDAY, 'Early'),
    rota
  })
const edited = (...edits) => editing(EMPTY_ROTA, ...edits)
const onLeave = applyRotaEdit(table, EMPTY_ROTA, {
  kind: 'away',
  worker: w1,
  from: dayAt(-1),
  to: dayAt(1),
  away: 'leave'
})
const seen = (setup, on = table) => shiftTable(on, setup, { keep: null, recent: [] })
const pin = (worker, task) => ({ kind: 'pair', worker, task, as: 'pin' })

test('an untouched shift is the table itself', () => {
  expect(seen(edited())).toMatchObject({ tasks: table.tasks, day: undefined })
})

test('ticking someone in for one day of their leave splits it', () => {
  const setup = editing(onLeave, { kind: 'presence', worker: w1, isIn: true })
  expect(lettersOf(table, setup.rota, 3, dayAt(-1))[0]).toBe('H?H')
  expect(seen(setup).day).toBeUndefined()
})

test('a pasted crew does not end anybody’s leave', () => {
  expect(seen(editing(onLeave, { kind: 'crew', workers: [w1, w2] })).day.absent).toEqual([0, 2])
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
