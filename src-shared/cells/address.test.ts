import { expect, test } from 'vitest'
import { formatRange, parseRange } from './address'

test('a range is read in either order and case, with or without dollar signs', () => {
  expect(parseRange('$aa$10:b2')).toEqual({ top: 1, left: 1, bottom: 9, right: 26 })
  expect(formatRange(parseRange('A1:XFD1048576'))).toBe('A1:XFD1048576')
})

test.each(['', 'A0', 'A1:', 'A1:B2:C3', '1:2'])('"%s" is no range', (text) => {
  expect(parseRange(text)).toBeNull()
})
