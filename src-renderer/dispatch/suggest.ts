// From how the work goes to the policy that suits it.
import { goesBy, POLICY_WORDS, type Policy } from '@shared/dispatch/policies'

export interface Work {
  /** People finish a task and take another. */
  comesFree: boolean
  hasHours: boolean
}

export function suggestedPolicy({ comesFree, hasHours }: Work): Policy {
  if (hasHours) return 'budget'
  // RANKING's order is fixed, which is right only where each place is used once.
  return comesFree ? 'fewest' : 'ranking'
}

/** The answers to begin with: a service desk's, or those that go with the policy in use. */
export function workUnder(policy: Policy = 'fewest'): Work {
  return { comesFree: !POLICY_WORDS[policy].hasFavourites, hasHours: goesBy(policy, 'budget') }
}

export function cautionFor(policy: Policy, { comesFree }: Work): string | null {
  return comesFree && POLICY_WORDS[policy].hasFavourites
    ? 'With this method the same few people get most of the tasks, as soon as they come free.'
    : null
}
