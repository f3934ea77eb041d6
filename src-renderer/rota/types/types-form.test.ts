import { NO_ROTA } from '@shared/rota/rota'
import { needOn, withNeeds } from '@shared/rota/shift-types'
import { dayAt, MONDAY } from '@shared/testing/rotas'
import { expect, test } from 'vitest'
import { table } from '../testing/sheets'
import { TypesForm } from './types-form.svelte'

const [DOCK, TILL] = table.tasks
const opened = (settings) => new TypesForm({ ...NO_ROTA, ...settings }, MONDAY)

test('hours are suggested from the rota’s codes before the names, and a night ends next day', () => {
  const form = opened({ codes: [['7-15', { kind: 'shift', name: 'Early' }]] })
  form.takeSuggested()
  expect(form.result.types.map(({ hours }) => [hours.from / 60, hours.to / 60])).toEqual([
    [7, 15],
    [14, 22],
    [22, 30]
  ])
})

test.each([
  [{ from: 'six' }, {}, '“six”, where a time'],
  [{ from: '6' }, {}, 'both a From and a To'],
  [{}, { code: 'l' }, 'would stand for both Early and Late'],
  [{}, { code: 'Off' }, 'means something else'],
  [{}, { name: 'late', code: 'X' }, 'Two shifts are called'],
  [{ from: '6', to: '7' }, { unpaidMinutes: 60 }, 'as long as the shift']
])('%j %j cannot be applied', (typed, type, fault) => {
  const form = opened()
  Object.assign(form.drafts[0], typed)
  Object.assign(form.drafts[0].type, type)
  expect(form.result.fault).toContain(fault)
})

test('a new name takes its code along', () => {
  const form = opened()
  form.rename(form.drafts[0], 'Long day')
  expect(form.result).toMatchObject({
    renamed: [['Early', 'Long day']],
    types: [{ code: 'LO' }, {}, {}]
  })
})

test('places are pasted across tasks and shifts, and set for one weekday', () => {
  const form = opened()
  expect(form.paste('2\tmany', table.tasks, { row: 0, column: 0 })).toContain(
    'Dock on Late: “many”'
  )
  expect(form.paste('2\t0\n\t3\n', table.tasks, { row: 0, column: 1 })).toBeNull()
  form.days = [5]
  form.setPlaces(form.drafts[1], DOCK, 1)
  form.days = [4, 5]
  expect(form.drafts.map((draft) => form.placesAt(draft, DOCK))).toEqual([
    { value: null, hint: '1' },
    { value: null, hint: '2, Sat 1' },
    { value: 0, hint: '1' }
  ])
  expect(needOn(form.result.types[2], TILL.id, MONDAY).places[0]).toBe(3)
})

test('a change from a later date outlives an edit, is told of, and can be taken back', () => {
  const later = { from: dayAt(7), places: Array(7).fill(0), priority: 'normal' }
  const form = opened({ types: [withNeeds(NO_ROTA.types[0], DOCK.id, [later])] })
  form.setPlaces(form.drafts[0], DOCK, 2)
  const [{ text, remove }] = form.remarks(table.tasks)
  expect(text).toBe('Dock on Early, from Mar 8, 2027: needs 0.')
  remove()
  expect(needOn(form.result.types[0], DOCK.id, dayAt(9)).places[0]).toBe(2)
})
