// The policies that Dispatch offers, and how each is described.
import * as v from 'valibot'
import type { Amount } from '../problem/details'

export const POLICIES = [
  'fewest',
  'ranking',
  'weighted',
  'budget',
  'cheapest',
  'round-robin'
] as const

export type Policy = (typeof POLICIES)[number]

interface PolicyWords {
  name: string
  when: string
  /** Shown only to whoever asks why. */
  how: string
  counts: string
  /** The details of the table that it asks for. */
  amounts?: Amount[]
  /** Whether it goes back to the same people whenever they are free. */
  hasFavourites?: true
}

export const POLICY_WORDS: Record<Policy, PolicyWords> = {
  fewest: {
    name: 'Share evenly',
    when: 'When people finish tasks and take more. The next goes to whoever has had the fewest.',
    how: 'Of those who are able and free, a task goes to whoever has been given the fewest this shift, finished ones included. A tie goes to whoever is better at the task, and then to the first in the table.',
    counts: 'Tasks served'
  },
  ranking: {
    name: 'Serve the most tasks',
    when: 'When skills differ, and each person’s capacity is used only once.',
    how: 'At the start, lots are drawn to put everyone’s places in an order. A task goes to the first in that order who is able and free. Chance makes it unlikely that the people who will be needed later are all used up early.',
    hasFavourites: true,
    counts: 'Tasks served'
  },
  weighted: {
    name: 'Use preferred workers first',
    when: 'When some people should get work before others. Give each a weight: the higher, the sooner.',
    how: 'At the start, lots are drawn for everyone’s places. Of those who are able and free, a task goes to whoever has the highest weight, once it is marked down by their lot. So a much higher weight nearly always wins, and a slightly higher one only more often.',
    hasFavourites: true,
    counts: 'Weight served',
    amounts: ['weight']
  },
  budget: {
    name: 'Share out limited hours',
    when: 'When everyone has a budget, and tasks use up different amounts of it.',
    how: 'A task goes to the able person for whom it counts the most, marked down by how much of their budget is gone. So budgets run down together, and nobody is used up early. Finishing a task gives nothing back.',
    counts: 'Budget used',
    amounts: ['budget', 'size']
  },
  cheapest: {
    name: 'Best person first',
    when: 'When each task should go to whoever is best at it. More tasks may have to wait.',
    how: 'Of those who are able and free, a task goes to whoever has the lowest cost or the highest score for it. A tie goes to the first in the table.',
    hasFavourites: true,
    counts: 'Tasks served'
  },
  'round-robin': {
    name: 'Take turns',
    when: 'When tasks should simply go round the list. More tasks may have to wait.',
    how: 'A task goes to the next person in the table who is able and free, after whoever got the last one. A missed turn is not made up.',
    counts: 'Tasks served'
  }
}

export function goesBy(policy: Policy, amount: Amount): boolean {
  return POLICY_WORDS[policy].amounts?.includes(amount) ?? false
}

export const OptionsSchema = v.object({
  policy: v.picklist(POLICIES),
  overrun: v.boolean(),
  usePlan: v.boolean()
})

export type DispatchOptions = v.InferOutput<typeof OptionsSchema>
