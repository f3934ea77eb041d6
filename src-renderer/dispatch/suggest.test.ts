import { POLICIES } from '@shared/dispatch/policies'
import { expect, test } from 'vitest'
import { cautionFor, suggestedPolicy, workUnder } from './suggest'

test('whoever changes no answer shares evenly', () => {
  expect(suggestedPolicy(workUnder())).toBe('fewest')
})

test.each([
  [true, false, 'fewest'],
  [false, false, 'ranking'],
  [true, true, 'budget'],
  [false, true, 'budget']
])('coming free: %s, hours: %s, suggests %s, also the next time', (comesFree, hasHours, policy) => {
  expect(suggestedPolicy({ comesFree, hasHours })).toBe(policy)
  expect(suggestedPolicy(workUnder(policy))).toBe(policy)
})

test('a policy with favourites is warned of only where people come free', () => {
  const warned = (comesFree) =>
    POLICIES.filter((policy) => cautionFor(policy, { comesFree, hasHours: false }))
  expect(warned(true)).toEqual(['ranking', 'weighted', 'cheapest'])
  expect(warned(false)).toEqual([])
})
