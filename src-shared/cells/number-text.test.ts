import { expect, test } from 'vitest'
import { readNumberText } from './number-text'

test.each([
  ['12.5', 12.5, null, ''],
  ['12,5', null, 12.5, ''],
  ['1,250', 1250, 1.25, ''],
  ['1.250', 1.25, 1250, ''],
  ['0,125', null, 0.125, ''],
  ['1,234,567.5', 1234567.5, null, ''],
  ['12,34,567', 1234567, null, ''],
  ['12.500,00 €', null, 12500, '€'],
  ['1\u202F234,5', null, 1234.5, ''],
  ["CHF 1'234.50", 1234.5, null, 'CHF'],
  ['-$3', -3, -3, '$'],
  ['($3.50)', -3.5, null, '$'],
  ['−4', -4, -4, ''],
  ['4-', -4, -4, ''],
  ['CHF 12.–', 12, null, 'CHF'],
  ['12,- €', null, 12, '€'],
  ['$   -', 0, 0, '$'],
  ['.5', 0.5, null, ''],
  ['1.5E+3', 1500, null, ''],
  ['45 Mins', 45, 45, 'min'],
  ['1:30', 90, 90, 'min'],
  ['0:01:30', 1.5, 1.5, 'min'],
  ['2h 5m', 125, 125, 'min'],
  ['57%', 0.57, 0.57, ''],
  ['１２', 12, 12, '']
])('%s is %s with a decimal point and %s with a comma', (text, point, comma, unit) => {
  expect(readNumberText(text)).toEqual({ point, comma, unit })
})

test.each([
  '',
  '1O',
  '5k',
  '1-2',
  '1/2',
  '1,2,3',
  '1.2.3',
  '12 5',
  '--4',
  '(4',
  '0x10',
  '2²',
  '1:75',
  '>5',
  'about 5',
  '2026-03-01'
])('"%s" is not a number', (text) => {
  expect(readNumberText(text)).toBeNull()
})
