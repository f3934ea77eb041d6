import { expect, onTestFinished, test } from 'vitest'
import { setLocale } from '../base/locale'
import { blankRow, closeRow, untilAt } from '../problem/row'
import { amountText, cellText, withUnit } from './cells'

const percent = (decimals) => ({ unit: '', numberStyle: { kind: 'percent', decimals } })
const money = (unit, signFirst) => ({
  unit,
  numberStyle: { kind: 'money', decimals: 2, signFirst }
})

test.each([
  [percent(0), 0.07, '7%'],
  [percent(0), 0.855, '85.5%'],
  [percent(1), 1, '100.0%'],
  [percent(0), 1e-7, '0.00001%'],
  [percent(0), '2.55', '255%'],
  [money('€', true), 12.5, '€12.50'],
  [money('$', true), -1200, '-$1,200.00'],
  [money('€', true), 0.125, '€0.125'],
  [money('CHF', true), 3, 'CHF 3.00'],
  [{ unit: 'min' }, 12.5, '12.5']
])('%j shows %s as %s, with all its digits', (table, value, text) => {
  expect(amountText(table, value)).toBe(text)
})

test('money follows the regional format', () => {
  setLocale('de-DE')
  onTestFinished(() => setLocale('en'))
  expect(amountText(money('€', false), 1200)).toBe('1.200,00 €')
})

test('a cell shows its mark, also for "cannot", or else its number', () => {
  const row = blankRow(4)
  row.values.set([4, NaN, 2.5])
  row.marks.set([1, 2])
  row.until[2] = 20270301
  const marks = [
    { text: 'Expert', value: 4 },
    { text: '0', value: null }
  ]
  const table = { unit: '', marks, rows: [closeRow(row)] }
  expect([0, 1, 2, 3].map((task) => cellText(table, 0, task))).toEqual(['Expert', '0', '2.5', ''])
  expect([0, 2, 3].map((task) => untilAt(table, 0, task))).toEqual([null, '2027-03-01', null])
})

test.each([
  ['101.5', '£', '£101.50'],
  ['-1.022,1', '€', '-€1.022,10'],
  ['1,203', '$', '$1,203'],
  ['7.5', 'min', '7.5 min']
])('%s %s is written %s', (amount, unit, written) => {
  expect(withUnit(amount, unit)).toBe(written)
})
