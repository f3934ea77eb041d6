import { expect, test } from 'vitest'
import { suggestions, toggled, withPasted } from './pick-names'

const NAMES = ['Diana Roe', 'Li Ana', 'Anaïs Bek', 'Ana', 'Ben']

test('the typed name comes first, then those that start so, whatever their accents', () => {
  expect(suggestions(NAMES, 'ana')).toEqual(['Ana', 'Anaïs Bek', 'Li Ana', 'Diana Roe'])
  expect(suggestions(NAMES, 'roe di')).toEqual(['Diana Roe'])
  expect(suggestions(NAMES, '')).toEqual(NAMES)
})

test('picking a name again takes it out', () => {
  expect(toggled(toggled(['ana'], 'Ben'), 'Ana')).toEqual(['Ben'])
})

test('a pasted column adds each name once, and gives back those that the table lacks', () => {
  expect(withPasted(NAMES, ['Ana'], 'ben \r\nANA\r\nDiana\r\n')).toEqual({
    chosen: ['Ana', 'Ben'],
    unknown: ['Diana']
  })
})
