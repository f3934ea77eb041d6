import { newShift } from '@shared/shift/shift'
import { applyShiftEdit } from '@shared/shift/shift-edit'
import { tableOf } from '@shared/testing/tables'
import { expect, test } from 'vitest'
import { changedTasks } from './changed-tasks'

const table = tableOf([[1, 2]])
const task = table.tasks[0].id
const plain = newShift('2026-03-04', 'Early')
const closed = { ...plain, places: [[task, 0]], carriedSince: [[task, '2026-03-03']] }
const edited = (shift, edit) => applyShiftEdit(table, { shift, leave: [] }, edit).shift
const said = (shift) => changedTasks(table.tasks, shift).map((one) => `${one.change}, ${one.lasts}`)
const takenBack = (shift) => edited(shift, changedTasks(table.tasks, shift)[0].back.edit)

test('what is carried over says since when, and has a way back', () => {
  expect(said(closed)).toEqual(['is closed, carried over from Tue, Mar 3, 2026'])
  expect(said(takenBack(closed))).toEqual([])
})

test('taking back a change to one shift returns to what was carried over', () => {
  const shift = edited(closed, { kind: 'task', task, places: 2, priority: 'must' })
  expect(said(shift)).toEqual([
    'needs 2 people instead of 1 and must be filled, on this shift only'
  ])
  expect(takenBack(shift)).toEqual(closed)
})

test('a change from now on says so on the shift where it starts', () => {
  const edit = { kind: 'task', task, places: 1, priority: 'optional', isOnward: true }
  expect(said(edited(plain, edit))).toEqual(['is optional, on Early shifts from now on'])
})
