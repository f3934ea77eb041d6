import { createTable, DEFAULT_SETTINGS, packRow } from '@shared/model/table'
import { setRule } from '@shared/model/table-rules'
import { expect, test } from 'vitest'
import { ListForm } from './list-form.svelte'
import { unknownKindsSentence } from './list-words'

const TABLE = createTable('Hotel', {
  workers: [{ name: 'Ana', capacity: 1 }],
  tasks: ['Deep clean', 'Desk'].map((name) => ({ name, places: 1 })),
  rows: [packRow([0, 0])],
  settings: DEFAULT_SETTINGS
})

function pasted(text, table = TABLE) {
  const form = new ListForm(table)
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
