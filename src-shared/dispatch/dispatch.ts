// Handing out tasks as they arrive. Workers and tasks are positions in the table as the run last
// took it up, and arrivals are numbered from 0.
import * as v from 'valibot'
import { AmountSchema, NameSchema } from '../base/limits'
import type { Amount } from '../problem/details'
import { PairSchema } from '../problem/schema'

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

const Position = PairSchema.entries.worker

export const TICKET_LIMITS = { reference: 200, note: 1000 }

/** What is said of an arrival beside its task. None of it changes who is chosen. */
const TicketSchema = v.object({
  reference: v.optional(v.pipe(v.string(), v.maxLength(TICKET_LIMITS.reference))),
  note: v.optional(v.pipe(v.string(), v.maxLength(TICKET_LIMITS.note))),
  /** Puts it first among those waiting. */
  urgent: v.optional(v.boolean()),
  /** Of a task that was handed over: the shift that it is from, and when it first came in. */
  from: v.optional(v.object({ shift: v.string(), since: v.number() }))
})
export type Ticket = v.InferOutput<typeof TicketSchema>

const ArrivalSchema = v.union([
  v.object({
    kind: v.literal('arrive'),
    task: Position,
    size: v.optional(AmountSchema),
    ...TicketSchema.entries
  }),
  /** A task that is not in the table. */
  v.object({
    kind: v.literal('one-off'),
    name: v.pipe(NameSchema, v.nonEmpty()),
    able: v.array(Position),
    size: v.optional(AmountSchema),
    ...TicketSchema.entries
  })
])
export type Arrival = v.InferOutput<typeof ArrivalSchema>

/** Also the stored form of the log. */
export const EventSchema = v.union([
  ...ArrivalSchema.options,
  v.object({ kind: v.picklist(['leave', 'join']), worker: Position }),
  /** A break, which the shift and its plan know nothing of. */
  v.object({ kind: v.picklist(['pause', 'resume']), worker: Position }),
  /** `reopen` takes back a `finish` or `void`, and `requeue` has a task in hand wait again. */
  v.object({ kind: v.picklist(['reopen', 'requeue']), arrival: Position }),
  v.object({ kind: v.literal('hand-over'), arrival: Position, to: v.string() }),
  /** `offer` has the policy decide a waiting arrival again. */
  v.object({ kind: v.picklist(['finish', 'void', 'offer']), arrival: Position }),
  v.object({ kind: v.literal('override'), arrival: Position, worker: Position })
])
export type DispatchEvent = v.InferOutput<typeof EventSchema>

export function isArrival(event: DispatchEvent): event is Arrival {
  return event.kind === 'arrive' || event.kind === 'one-off'
}

export function urgentFirst(one: Ticket, other: Ticket): number {
  return Number(other.urgent ?? false) - Number(one.urgent ?? false)
}

/** Without the fields that say nothing. */
export function ticketOf({ reference, note, urgent, from }: Ticket): Ticket {
  return {
    ...(reference && { reference }),
    ...(note && { note }),
    ...(urgent && { urgent }),
    ...(from && { from })
  }
}

export const OptionsSchema = v.object({
  policy: v.picklist(POLICIES),
  overrun: v.boolean(),
  usePlan: v.boolean()
})
export type DispatchOptions = v.InferOutput<typeof OptionsSchema>

export interface LogLine extends Ticket {
  /** Milliseconds since 1970. */
  at: number
  what: string
  arrival: number | null
  task: string
  worker: string
  reason: string
}

/** An arrival that is waiting or being worked on. */
export interface OpenArrival extends Ticket {
  arrival: number
  name: string
  /** When it came in, in milliseconds since 1970. */
  since: number
}

/** An open task of an earlier shift. `run` and `arrival` are its own there. */
export interface HandoverTask extends OpenArrival {
  run: number
  shift: string
  /** Empty if it was waiting. */
  worker: string
}

const HandoverKeys = v.array(
  v.object({ run: v.pipe(v.number(), v.safeInteger()), arrival: Position })
)
export const HandoverSchema = v.object({ take: HandoverKeys, leave: HandoverKeys })
export type HandoverChoice = v.InferOutput<typeof HandoverSchema>

export interface ShownLine extends LogLine {
  /** Whether it holds an open arrival's standing decision. Only then is `able` given. */
  isOpen: boolean
  able: Uint16Array | null
  /** Of a Done or Void that can be taken back: the task that has since taken its room. */
  reopens: { displaced: OpenArrival | null } | null
}

export interface DispatchView extends DispatchOptions {
  seed: number
  /** How often the run has changed. Its workers and tasks stay the same in between. */
  changes: number
  /** Grows with every event. */
  length: number
  promise: string
  arrivals: number
  value: string
  /** Whether a size can be typed with a task of the table. */
  takesSizes: boolean
  tasks: { name: string; needsSize: boolean }[]
  /** `used` and `limit` are places, or under `budget` amounts. */
  workers: {
    id: number
    name: string
    /** In the shift, and not on a break. */
    isIn: boolean
    isOnBreak: boolean
    used: number
    limit: number
    /** Tasks given this shift, finished ones included. */
    given: number
    /** The oldest few tasks in hand, and how many more there are. */
    doing: OpenArrival[]
    more: number
  }[]
  /** Those that somebody could now take come first, and of each sort the urgent, then the oldest. */
  waiting: (OpenArrival & { offer: string | null })[]
  waitingCount: number
  /** The newest first. */
  log: ShownLine[]
  /** Whether the table or the shift's tasks have changed since the run took them up. */
  isOutdated: boolean
  /** What the shift's plan keeps to and dispatch does not, a sentence each. */
  notApplied: string[]
}

export interface Hindsight {
  value: string
  /** Otherwise it is an upper bound. */
  exact: boolean
}

export interface ChartPoint {
  arrivals: number
  value: number
  hindsight: number
}

export interface Comparison {
  policy: Policy
  trials: number
  served: { least: number; mean: number; most: number }
  /** Means, over those who were in: the fewest and most tasks for one, and how many got none. */
  each: { least: number; most: number; none: number }
  /** Means: the table's cells of the tasks served, and their workers' weights. */
  total: number
  weight: number
}
