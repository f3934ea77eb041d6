import { afterEach, expect, test } from 'vitest'
import { formatDate, formatNumber, localDecimal, setLocale } from './locale'
import { counted } from './names'

afterEach(() => setLocale('en'))

test.each([
  ['en-US', '12,345.5', '12,000 places', 'point', 'Sun, Mar 1, 2026'],
  ['de-DE', '12.345,5', '12.000 places', 'comma', 'So., 1. März 2026'],
  ['c', '12,345.5', '12,000 places', 'point', 'Sun, Mar 1, 2026']
])('in %s, amounts, counts and dates agree', (locale, ...written) => {
  setLocale(locale)
  expect([
    formatNumber(12345.5),
    counted(12000, 'place'),
    localDecimal(),
    formatDate('2026-03-01')
  ]).toEqual(written)
})

test('a region that is set apart from the language decides the decimal mark', () => {
  const marks = ['en-US@rg=dezzzz', 'de-DE@rg=atzzzz', 'en-US@posix'].map(
    (locale) => (setLocale(locale), localDecimal())
  )
  expect(marks).toEqual(['comma', 'comma', 'point'])
})

test('a total keeps digits that a double would lose', () => {
  expect(formatNumber('9007199254740993.25')).toBe('9,007,199,254,740,993.25')
})

test('digits and years are those that can be typed', () => {
  setLocale('fa-IR')
  expect([formatNumber(42), formatDate('2026-03-01')]).toEqual([
    '42',
    expect.stringContaining('2026')
  ])
})
