import { mereKinds } from '@shared/list/offers'
import { DEFAULT_SETTINGS } from '@shared/problem/problem'
import { packRow } from '@shared/problem/row'
import { createTable } from '@shared/table/table'
import { setRule } from '@shared/table/table-rules'
import { expect, test } from 'vitest'
import { ListForm } from './list-form.svelte'
import { ableSentence, idleKindSentence, unknownKindsSentence } from './list-words'

const TABLE = createTable('Hotel', {
  workers: [{ name: 'Ana', capacity: 1 }],
  tasks: ['Deep clean', 'Desk'].map((name) => ({ name, places: 1 })),
  rows: [packRow([0, 0])],
  settings: DEFAULT_SETTINGS
})

function pasted(text, table = TABLE, form = new ListForm(table)) {
  const rows = text
    .split('\n')
    .map((line) => ({ cells: line.split('|').map((text) => ({ text })) }))
  form.take([{ name: '', rows }])
  return form
}

test('sizes and times tick their rules, and areas only offer theirs', () => {
  const form = pasted('Room|Floor|From|To\n101|1|8:00|9:00')
  expect(form.rules).toEqual([{ kind: 'even', load: 'size' }, { kind: 'no-overlap' }])
  form.ticks = { 'one-area': true, even: false }
  expect(form.rules.map(({ kind }) => kind)).toEqual(['no-overlap', 'one-area'])
})

test.each([
  ['Room|Floor\n101|4', 'Floor'],
  ['Zimmer|Etage\n101|4', 'Etage'],
  ['Room|Floor no.\n101|4', 'Floor no.'],
  ['401|4|30\n402|4|45\n501|5|30', 'Area']
])('the areas of %j and their rule are called %s, also when it is opened again', (text, detail) => {
  const form = pasted(text)
  expect(form.list.tasks[0].details).toContainEqual([detail, '4'])
  expect(form.offers.at(-1).rule).toEqual({ kind: 'one-area', detail })
  expect(new ListForm(TABLE, form.list).list.tasks).toEqual(form.list.tasks)
})

test('late tasks take the name that the list has for its areas', () => {
  const form = pasted('Room|Zone\n301|3', TABLE, pasted('Room|Floor\n101|1\n201|2'))
  expect(form.list.tasks.map(({ details }) => details[0][0])).toEqual(['Floor', 'Floor', 'Floor'])
})

test('areas are kept under the name that the table’s rule goes by', () => {
  const form = pasted('Room|Zone\n101|East', setRule(TABLE, { kind: 'one-area', detail: 'Wing' }))
  expect(form.list.tasks[0].details).toEqual([['Wing', 'East']])
})

test('one extra task leaves the table’s tasks and capacities as they are', () => {
  const form = pasted('Fire drill')
  expect(form.list).toMatchObject({ standing: [2, 3], keepsCapacity: true })
  expect(form.rules).toEqual([])
})

test('a list of kinds takes the place of the table’s tasks, but for those that are ticked', () => {
  const form = pasted('Room|Type\n101|deep clean\n102|Dep clean')
  expect(form.list.standing).toEqual([])
  form.stand(3, true)
  expect(form.listed.tasks.map(({ name }) => name)).toEqual(['Desk', '101', '102'])
  expect(unknownKindsSentence(TABLE, form.list.tasks)).toContain('no task called “Dep clean”')
})

const sizes = ({ list }) => list.tasks.map(({ name, details }) => `${name} ${details[0][1]}`)

test('a list waits until each unknown kind has a meaning', () => {
  const form = pasted('Room|Type\n101|Dep clean\n102|dep Clean\n103|Departure')
  form.mean('Dep clean', 'Deep clean')
  expect(form.isReady).toBe(false)
  form.mean('Departure', null)
  expect([form.isReady, form.newKinds]).toEqual([true, ['Departure']])
  expect(form.list.tasks.map(({ kind }) => kind)).toEqual(['Deep clean', 'Deep clean', 'Departure'])
})

test('a column is the kind even if the table has only its rarest value', () => {
  const form = pasted('Room|Status\n101|Departure\n102|Departure\n103|Deep clean')
  expect(form.draft.roles).toEqual(['name', 'kind'])
})

test('a kind that stands among remarks is pointed out', () => {
  const { list } = pasted('Room|Notes\n101|VIP\n102|deep clean')
  expect(idleKindSentence(TABLE, list.tasks)).toMatch(/^Anyone can do 102, .* under Notes/)
})

test('it is said who can do a new kind', () => {
  const workers = [{ name: 'Ana', details: [['Suite', 'yes']] }, { name: 'Ben' }]
  expect(ableSentence(workers, ['Departure', 'Suite'])).toBe(
    'Only Ana can do Suite. Anyone can do Departure.'
  )
})

test('a few new tasks are added to a stored list, unless they are to replace it', () => {
  const stored = pasted('Room|Minutes\n101|30\n102|30').list
  const form = pasted('Minutes|Room\n45|201', TABLE, new ListForm(TABLE, stored))
  expect(sizes(form)).toEqual(['101 30', '102 30', '201 45'])
  form.adds = false
  expect(sizes(form)).toEqual(['201 45'])
})

test('a paste that has a task again replaces the list, or if added updates that task', () => {
  const form = pasted('Room|Minutes\n101|30\n102|30\n103|30')
  pasted('Room|Minutes\n102|60\n201|45', TABLE, form)
  expect(sizes(form)).toEqual(['102 60', '201 45'])
  form.adds = true
  expect(sizes(form)).toEqual(['101 30', '102 60', '103 30', '201 45'])
})

test('the table’s tasks are mere kinds only if the list has them all as kinds', () => {
  const of = (text) => mereKinds(TABLE, pasted(text).list.tasks)
  expect(of('Room|Type\n101|Desk\n102|Deep clean')).toEqual([0, 1])
  expect(of('Room|Type\n101|Desk')).toEqual([])
})
