// What a policy sees of a run. It never includes a later arrival.
import type { Arrival, DispatchEvent, Ticket } from '@shared/dispatch/events'
import type { Policy } from '@shared/dispatch/policies'
import type { Table } from '@shared/table/table'
import type { Draws } from './draws'
import type { Demand, RunTable, Terms } from './run-table'

export interface RunState {
  readonly runTable: RunTable
  readonly rule: PolicySettings
  readonly draws: Draws
  readonly isIn: boolean[]
  readonly wasIn: boolean[]
  readonly loads: number[]
  readonly spent: number[]
  readonly prices: number[]
  readonly last: number
  readonly jobs: Job[]
  readonly given: Set<number>[]
  readonly departure: Departure | null
}

export interface PolicySettings {
  policy: Policy
  overrun: boolean
  seed: number
}

export interface Job {
  event: Arrival
  demand: Demand
  ticket: Ticket
  state: 'waiting' | 'given' | 'finished' | 'void' | 'handed over'
  worker: number | null
  /** Who had it when it was voided. */
  voidedFor?: number | null
  /** In units: what it took of its worker's budget under an earlier table. */
  booked?: number
}

/** Why the run is outside the terms of its theorem: the kind of event, or a bid above R. */
export type Departure =
  Exclude<DispatchEvent['kind'], 'arrive' | 'one-off'> | 'large bid' | 'change'

/** All that a run is made from. */
export interface Start {
  table: Table
  terms: Terms
  rule: PolicySettings & { usePlan: boolean }
  /** So many of the last workers have left the table, and are here only for their tasks. */
  departed?: number
}

/** The lead asked for the change, or it follows the shift's bars. */
export type Cause = 'asked' | 'bars'
