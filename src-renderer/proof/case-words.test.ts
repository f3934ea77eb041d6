import { tableOf } from '@shared/testing/tables'
import { expect, test } from 'vitest'
import { aimWords } from './case-words'

const leaf = { constraints: [0, 1], prices: [1, 1] }
const split = (low, high) => ({ variable: 0, at: 0, low, high })

test('says each bound in the table’s own sign, its cases, and what is open', () => {
  const aims = [
    { aim: 'filled', bound: -3, cases: leaf },
    { aim: 'total', bound: -125, cases: split(leaf, split(leaf, leaf)) }
  ]
  const open = { aim: 'total', value: '12', bound: '12.5', gap: '0.5' }
  const plan = { proof: { kind: 'cases', decimals: 1, aims }, proven: { open } }
  expect(aimWords(tableOf([[4]], { goal: 'score' }), plan, String)).toMatchObject([
    {
      claim: 'No plan fills more than 3 places',
      standing: 'This plan reaches that. One case covers every plan.',
      isOpen: false
    },
    {
      claim: 'No plan that is as good so far scores more than 12.5',
      standing:
        'This plan reaches 12, so another may be better by up to 0.5. The proof splits all plans into 3 cases, and shows it for each.',
      isOpen: true,
      depth: 2,
      prices: 6
    }
  ])
})

test('a load that is even enough is not called the least, and a weak bound says so', () => {
  const aims = [
    { aim: 'heaviest', bound: 1_700_000, cases: { ...leaf, bundles: true } },
    { aim: 'lightest', bound: -1_400_000, cases: leaf }
  ]
  const open = { aim: 'lightest', value: '130', bound: '140', gap: '10', isWeak: true }
  const proven = { open, loads: { heaviest: '165', lightest: '130' } }
  const plan = { proof: { kind: 'cases', decimals: 0, aims }, proven }
  expect(aimWords(tableOf([[4]]), plan, String)).toMatchObject([
    {
      claim: 'The heaviest load is even enough',
      standing: 'It is 165. By your rule, any load up to 170 is as good.',
      hasBundles: true
    },
    { standing: expect.stringMatching(/reaches 130, .* up to 10\. .*the weaker one/) }
  ])
})
