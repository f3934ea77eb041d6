import { isTickTable } from '@shared/problem/problem'
import { cellsOf } from '@shared/testing/tables'
import { expect, test } from 'vitest'
import { tableOfLists } from './new-tables'

const many = (length) => Array.from({ length }, (_, at) => `N${at}`)

test('two lists make a table of ticks in which everyone can do everything', () => {
  const table = tableOfLists(['Ana', 'Ben', 'Cy'], ['Dock', 'Till'])
  expect(cellsOf(table)).toEqual(new Array(3).fill([0, 0]))
  expect([isTickTable(table), table.marks]).toEqual([true, [{ text: '✓', value: 0 }]])
})

test('lists that no table can hold are refused', () => {
  expect(() => tableOfLists(['a'.repeat(501)], ['Dock'])).toThrow('too long for a name')
  expect(() => tableOfLists(many(10_001), ['Dock'])).toThrow('at most 10,000 people')
  expect(() => tableOfLists(many(4000), many(4000))).toThrow('10,000,000 cells')
})
