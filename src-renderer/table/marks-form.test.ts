import { changeMarks } from '@shared/table/edit-marks'
import { tableOf } from '@shared/testing/tables'
import { expect, test } from 'vitest'
import { linesOf, readLines } from './marks-form'

const line = (text, meaning) => ({ text, meaning, label: '' })

test('a table of ticks says can and cannot', () => {
  const table = changeMarks(
    tableOf([[0]]),
    readLines(tableOf([[0]]), [line('x', 'can'), line('0', 'cannot')])
  )
  expect(linesOf(table)).toMatchObject([line('x', 'can'), line('0', 'cannot')])
  expect(linesOf(tableOf([[0]]))).toMatchObject([line('can', 'can')])
})

test('lines that are left alone change nothing, also in percentages', () => {
  const marks = [
    { text: '0.5', value: 0.5, label: 'half' },
    { text: '1', value: null },
    { text: 'Top', value: 0.995 }
  ]
  const table = { ...tableOf([[0.5]]), marks, numberStyle: { kind: 'percent', decimals: 0 } }
  expect(linesOf(table).map(({ text, meaning }) => `${text} ${meaning}`)).toEqual([
    '50% 50%',
    '100% cannot',
    'Top 99.5%'
  ])
  expect(changeMarks(table, readLines(table, linesOf(table)))).toEqual(table)
})

test('a number stands for itself, but a word needs a meaning, and among numbers "can" is none', () => {
  const table = tableOf([[12]])
  expect(readLines(table, [line('3.0', ''), line('', '')])).toMatchObject([{ text: '3', value: 3 }])
  expect(() => readLines(table, [line('Expert', '')])).toThrow('Say what “Expert” means')
  expect(() => readLines(table, [line('ok', 'can')])).toThrow('“ok” needs one too')
})
