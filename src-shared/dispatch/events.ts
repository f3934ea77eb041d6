// What can happen in a dispatch run. Workers and tasks are positions in the table as the run last
// took it up, and arrivals are numbered from 0.
import * as v from 'valibot'
import { AmountSchema, NameSchema } from '../base/limits'
import { PositionSchema } from '../problem/schema'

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
    task: PositionSchema,
    size: v.optional(AmountSchema),
    ...TicketSchema.entries
  }),
  /** A task that is not in the table. */
  v.object({
    kind: v.literal('one-off'),
    name: v.pipe(NameSchema, v.nonEmpty()),
    able: v.array(PositionSchema),
    size: v.optional(AmountSchema),
    ...TicketSchema.entries
  })
])
export type Arrival = v.InferOutput<typeof ArrivalSchema>

/** Also the stored form of the log. */
export const EventSchema = v.union([
  ...ArrivalSchema.options,
  v.object({ kind: v.picklist(['leave', 'join']), worker: PositionSchema }),
  /** A break, which the shift and its plan know nothing of. */
  v.object({ kind: v.picklist(['pause', 'resume']), worker: PositionSchema }),
  /** `reopen` takes back a `finish` or `void`, and `requeue` has a task in hand wait again. */
  v.object({ kind: v.picklist(['reopen', 'requeue']), arrival: PositionSchema }),
  v.object({ kind: v.literal('hand-over'), arrival: PositionSchema, to: v.string() }),
  /** `offer` has the policy decide a waiting arrival again. */
  v.object({ kind: v.picklist(['finish', 'void', 'offer']), arrival: PositionSchema }),
  v.object({ kind: v.literal('override'), arrival: PositionSchema, worker: PositionSchema })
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
