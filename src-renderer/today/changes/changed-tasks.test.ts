import { newShift } from '@shared/shift/shift'
import { applyShiftEdit } from '@shared/shift/shift-edit'
import { EMPTY_ROTA } from '@shared/testing/rotas'
import { tableOf } from '@shared/testing/tables'
import { expect, test } from 'vitest'
import { changedTasks } from './changed-tasks'

const table = tableOf([[1, 2]])
const task = table.tasks[0].id
const plain = newShift('2026-03-04', 'Early')
const closed = { ...plain, places: [[task, 0]] }
const edited = (shift, edit) => applyShiftEdit(table, { shift, rota: EMPTY_ROTA }, edit).shift
const said = (shift) => changedTasks(table.tasks, shift).map(({ change }) => change)

test('a change to one shift is told against what its type has, and taking it back returns to that', () => {
  const shift = edited(closed, { kind: 'task', task, places: 2, priority: 'must' })
  expect(said(shift)).toEqual(['needs 2 people instead of 0 and must be filled'])
  expect(edited(shift, changedTasks(table.tasks, shift)[0].back)).toEqual(closed)
})

test('what the type has, also from this shift on, is nothing to tell of', () => {
  const edit = { kind: 'task', task, places: 1, priority: 'optional', isOnward: true }
  expect([closed, edited(plain, edit)].flatMap(said)).toEqual([])
})
