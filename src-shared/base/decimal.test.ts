import fc from 'fast-check'
import { expect, test } from 'vitest'
import { finestDecimals, formatUnits, parseUnits, toUnits } from './decimal'

test.each([
  [3825, 2, '38.25'],
  [3800, 2, '38'],
  [-5, 3, '-0.005'],
  [0, 4, '0'],
  [12, -2, '1200']
])('%d units at %d decimals are written %s', (units, decimals, text) => {
  expect(formatUnits(units, decimals)).toBe(text)
})

test('what is written is read back as the same units', () => {
  fc.assert(
    fc.property(
      fc.bigInt({ min: -(10n ** 25n), max: 10n ** 25n }),
      fc.integer({ min: -6, max: 22 }),
      (units, decimals) => {
        expect(parseUnits(formatUnits(units, decimals), decimals)).toBe(units)
      }
    )
  )
})

test.each(['1.005', '1e3', '', '1,5'])('"%s" is no whole number of hundredths', (text) => {
  expect(parseUnits(text, 2)).toBeNull()
})

test('a decimal becomes exactly its digits, though its double is not exact', () => {
  fc.assert(
    fc.property(
      fc.integer({ min: -(2 ** 46), max: 2 ** 46 }),
      fc.integer({ min: 0, max: 22 }),
      (units, decimals) => {
        expect(toUnits(Number(formatUnits(units, decimals)), decimals)).toBe(units)
      }
    )
  )
})

test('halves are rounded away from zero', () => {
  expect([2.5, -2.5, -0.2].map((value) => toUnits(value, 0))).toEqual([3, -3, 0])
})

test('larger numbers and larger tables leave fewer decimals', () => {
  expect([finestDecimals(100, 20), finestDecimals(100, 2000), finestDecimals(9e14, 2000)]).toEqual([
    10, 8, -5
  ])
})
