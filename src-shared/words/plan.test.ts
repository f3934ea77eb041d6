import { expect, test } from 'vitest'
import { withUnit } from './plan'

test.each([
  ['101.5', '£', '£101.50'],
  ['-1.022,1', '€', '-€1.022,10'],
  ['1,203', '$', '$1,203'],
  ['7.5', 'min', '7.5 min']
])('%s %s is written %s', (amount, unit, written) => {
  expect(withUnit(amount, unit)).toBe(written)
})
