import { expect, test } from 'vitest'
import { passingOn } from './best-so-far'

test('the first plan goes at once, and later ones after a pause and only if they prove more', () => {
  let clock = 0
  const told = []
  const offer = passingOn(
    ({ plan }) => told.push(plan.proven),
    () => clock
  )
  for (const [time, proven] of [
    [0, 'first'],
    [10, 'too soon'],
    [1000, 'first'],
    [2000, 'better']
  ]) {
    clock = time
    offer(() => ({ proven }))
  }
  expect(told).toEqual(['first', 'better'])
})
