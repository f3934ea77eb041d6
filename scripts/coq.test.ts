import { expect, test } from 'vitest'
import { requireNoAssumptions } from './setup/coq.js'

const SOURCE = 'Print Assumptions one.\nPrint Assumptions other.\n'
const CLOSED = 'Closed under the global context\n'

test('the proofs pass only if every theorem is closed', () => {
  expect(() => requireNoAssumptions(SOURCE, CLOSED + CLOSED)).not.toThrow()
  expect(() => requireNoAssumptions(SOURCE, `${CLOSED}Axioms:\nlemma : False\n`)).toThrow(
    'lemma : False'
  )
  expect(() => requireNoAssumptions(SOURCE, CLOSED)).toThrow('rests on an axiom')
  expect(() => requireNoAssumptions('', '')).toThrow('rests on an axiom')
})
