// One run: a state that is a pure function of its table, the seed and the events so far.
import {
  isArrival,
  ticketOf,
  type Ticket,
  type DispatchEvent,
  type Policy
} from '@shared/dispatch/dispatch'
import { cellOf } from '@shared/model/table'
import { Refusal } from '@shared/refusal'
import { seededDraws, type Draws } from './draws'
import type { Demand, RunTable } from './run-table'
import { ONLINE_POLICIES } from './policies'
import { choose, type Choice, type OnlinePolicy } from './policy'

export interface Rule {
  policy: Policy
  overrun: boolean
  seed: number
}

export interface Job {
  demand: Demand
  ticket: Ticket
  state: 'waiting' | 'given' | 'finished' | 'void'
  worker: number | null
}

/** Why the run is outside the terms of its theorem: the kind of event, or a bid above R. */
export type Departure = Exclude<DispatchEvent['kind'], 'arrive' | 'one-off'> | 'large bid'

const NOBODY: Choice = { worker: null, candidates: 0 }

export class Dispatcher {
  readonly isIn: boolean[]
  /** Tasks in hand. */
  readonly loads: number[]
  /** Bids given, in units, and Adwords' price x. */
  readonly spent: number[]
  readonly prices: number[]
  /** Who got the last task. */
  last = -1

  readonly jobs: Job[] = []
  readonly waiting = new Set<number>()
  /** For each worker, the arrivals that they have been given, finished or not, and those in hand. */
  readonly given: Set<number>[]
  readonly inHand: Set<number>[]
  /** Whether they were in at any time since the first arrival. */
  readonly wasIn: boolean[]
  departure: Departure | null = null

  constructor(
    readonly runTable: RunTable,
    readonly rule: Rule,
    readonly draws: Draws = seededDraws(rule.seed, runTable.terms.capacities)
  ) {
    const { capacities, absent } = runTable.terms
    this.isIn = capacities.map(() => true)
    for (const worker of absent) this.isIn[worker] = false
    this.wasIn = [...this.isIn]
    this.loads = capacities.map(() => 0)
    this.spent = capacities.map(() => 0)
    this.prices = capacities.map(() => 0)
    this.given = capacities.map(() => new Set())
    this.inHand = capacities.map(() => new Set())
  }

  get policy(): OnlinePolicy {
    return ONLINE_POLICIES[this.rule.policy]
  }

  /** Who would get a waiting arrival now. */
  choiceFor(arrival: number): Choice {
    return choose(this, this.jobs[arrival].demand)
  }

  /** The waiting arrivals in the order in which they are offered: the urgent, then the oldest. */
  queue(): number[] {
    const rank = (arrival: number): number => (this.jobs[arrival].ticket.urgent ? 0 : 1)
    return [...this.waiting].sort((one, other) => rank(one) - rank(other) || one - other)
  }

  /** Returns whom the event concerns. An event that is refused changes nothing. */
  apply(event: DispatchEvent): Choice {
    const { workers, tasks } = this.runTable.table
    const named = event.kind === 'one-off' ? event.able : 'worker' in event ? [event.worker] : []
    if (
      named.some((worker) => worker >= workers.length) ||
      (event.kind === 'arrive' && event.task >= tasks.length)
    ) {
      throw new Refusal('That worker or task is not in this run.')
    }
    if (isArrival(event)) return this.arrive(this.runTable.demandOf(event), ticketOf(event))

    const choice = 'arrival' in event ? this.revise(event) : { ...NOBODY, worker: event.worker }
    if (!('arrival' in event)) {
      const isIn = (this.isIn[event.worker] = event.kind === 'join')
      this.wasIn[event.worker] = isIn || (this.wasIn[event.worker] && this.jobs.length > 0)
    }
    // Where finishing a task frees nothing, the theorem does not mind.
    const isHarmless =
      this.jobs.length === 0 || (event.kind === 'finish' && !this.policy.room.comesBack)
    if (!isHarmless) this.departure ??= event.kind
    return choice
  }

  private arrive(demand: Demand, ticket: Ticket): Choice {
    const departure = this.policy.room.admit(this.runTable, demand)
    this.departure ??= departure
    const arrival = this.jobs.push({ demand, ticket, state: 'waiting', worker: null }) - 1
    this.waiting.add(arrival)
    const choice = this.choiceFor(arrival)
    if (choice.worker !== null) this.give(arrival, choice.worker)
    return choice
  }

  private revise(event: Extract<DispatchEvent, { arrival: number }>): Choice {
    const { arrival } = event
    const job: Job | undefined = this.jobs[arrival]
    const needed = {
      finish: ['given'],
      offer: ['waiting'],
      void: ['waiting', 'given'],
      override: ['waiting', 'given']
    }[event.kind]
    if (!job || !needed.includes(job.state))
      throw new Refusal('That task is no longer open for this.')
    const holder = { ...NOBODY, worker: job.worker }
    switch (event.kind) {
      case 'finish':
        job.state = 'finished'
        this.inHand[job.worker!].delete(arrival)
        this.loads[job.worker!]--
        return holder
      case 'void':
        this.takeBack(arrival)
        job.state = 'void'
        this.waiting.delete(arrival)
        return holder
      case 'offer': {
        const choice = this.choiceFor(arrival)
        if (choice.worker === null) throw new Refusal(`Nobody can take ${job.demand.name} yet.`)
        this.give(arrival, choice.worker)
        return choice
      }
      case 'override': {
        // A lead may overload someone, but not give a task to one who is out or cannot do it.
        const { name } = this.runTable.table.workers[event.worker]
        if (!this.isIn[event.worker]) throw new Refusal(`${name} is out.`)
        if (cellOf(job.demand.able, event.worker) === null)
          throw new Refusal(`${name} cannot do ${job.demand.name}.`)
        this.takeBack(arrival)
        this.give(arrival, event.worker)
        return { ...NOBODY, worker: event.worker }
      }
    }
  }

  private give(arrival: number, worker: number): void {
    Object.assign(this.jobs[arrival], { state: 'given', worker })
    this.waiting.delete(arrival)
    this.given[worker].add(arrival)
    this.inHand[worker].add(arrival)
    this.loads[worker]++
    this.last = worker
    this.charge(arrival, worker)
  }

  private takeBack(arrival: number): void {
    const { worker } = this.jobs[arrival]
    if (worker === null) return
    this.jobs[arrival].worker = null
    this.given[worker].delete(arrival)
    this.inHand[worker].delete(arrival)
    this.loads[worker]--
    this.spent[worker] = this.prices[worker] = 0
    for (const other of this.given[worker]) this.charge(other, worker)
  }

  private charge(arrival: number, worker: number): void {
    this.policy.room.charge(this, this.jobs[arrival].demand, worker)
  }
}
