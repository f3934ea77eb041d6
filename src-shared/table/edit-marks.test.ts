import { expect, test } from 'vitest'
import { cellsOf, tableOf } from '../testing/tables'
import { cellText } from '../words/cells'
import { changeMarks } from './edit-marks'

const texts = (table) => table.tasks.map((_, task) => cellText(table, 0, task))
const levels = changeMarks(tableOf([[0, 1, 2, null]]), [
  { text: '0', value: null },
  { text: '1', value: 1 },
  { text: '2', value: 2 }
])
const kept = levels.marks.map((mark, was) => ({ ...mark, was }))

test('a new mark takes the cells that are written as its number', () => {
  expect([cellsOf(levels)[0], texts(levels)]).toEqual([
    [null, 1, 2, null],
    ['0', '1', '2', '']
  ])
})

test('cells follow a new meaning, from and to "cannot", and come back the same', () => {
  const after = changeMarks(levels, [
    { ...kept[0], value: 1 },
    { ...kept[1], value: null },
    kept[2]
  ])
  expect([cellsOf(after)[0], texts(after)]).toEqual([[1, null, 2, null], texts(levels)])
  expect(changeMarks(after, kept)).toEqual(levels)
})

test('cells follow a mark that is renamed or moved, and keep their meaning when it goes', () => {
  const after = changeMarks(levels, [{ ...kept[2], text: 'Expert' }, kept[0]])
  expect(texts(after)).toEqual(['0', '1', 'Expert', ''])
  expect(changeMarks(after, [])).toEqual(tableOf([[null, 1, 2, null]]))
})

test('ticks do not become "cannot" with a 0 that means so', () => {
  const after = changeMarks(tableOf([[0, null]]), [
    { text: '0', value: null },
    { text: 'x', value: 0 }
  ])
  expect([cellsOf(after)[0], texts(after)]).toEqual([
    [0, null],
    ['x', '']
  ])
})

test('marks that could not be told apart are refused', () => {
  const twice = ['x', ' X'].map((text) => ({ text, value: 1 }))
  expect(() => changeMarks(levels, twice)).toThrow('already a mark')
  expect(() => changeMarks(levels, [{ text: ' ', value: 1 }])).toThrow('cannot be empty')
  const free = changeMarks(levels, [kept[0], { text: 'free', value: 0, was: 1 }])
  expect(() => changeMarks(free, [kept[0]])).toThrow('Without “free”, its cells would read 0')
})
