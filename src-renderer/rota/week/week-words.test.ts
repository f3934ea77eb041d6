import { expect, test } from 'vitest'
import { filledText, gapsSentence } from './week-words'

test('a place that a short search left empty is not said to stay empty', () => {
  const shift = { name: 'Early', date: '2027-03-01', filled: 7, places: 8 }
  const unsure = { ...shift, mayFillMore: true }
  expect([shift, unsure].map(filledText)).toEqual(['7 of 8 filled', 'At least 7 of 8 filled'])
  expect(gapsSentence([shift])).toMatch(/^1 shift with an empty place/)
  expect(gapsSentence([unsure])).toMatch(/^1 shift that may have an empty place/)
})
