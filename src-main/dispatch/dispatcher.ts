// One run: a state that is a pure function of its table, the seed and the events so far.
import { Refusal } from '@shared/base/refusal'
import {
  isArrival,
  ticketOf,
  urgentFirst,
  type Arrival,
  type DispatchEvent,
  type Ticket
} from '@shared/dispatch/events'
import type { Hindsight } from '@shared/dispatch/view'
import { cellOf } from '@shared/problem/row'
import { seededDraws, type Draws } from './draws'
import { ONLINE_POLICIES } from './policies'
import { choose, type Choice, type OnlinePolicy } from './policy'
import type { Departure, Job, PolicySettings, RunState } from './run-state'
import type { RunTable } from './run-table'

type Revision = Extract<DispatchEvent, { arrival: number }>

const NEEDED: Record<Revision['kind'], Job['state'][]> = {
  finish: ['given'],
  requeue: ['given'],
  offer: ['waiting'],
  void: ['waiting', 'given'],
  override: ['waiting', 'given'],
  'hand-over': ['waiting', 'given'],
  reopen: ['finished', 'void']
}

const NOBODY: Choice = { worker: null, candidates: 0 }

export class Dispatcher implements RunState {
  /** In the shift, and not on a break. */
  readonly isIn: boolean[]
  readonly onBreak = new Set<number>()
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
    readonly rule: PolicySettings,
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
    return choose(this.policy, this, this.jobs[arrival].demand)
  }

  /** The waiting arrivals in the order in which they are offered: the urgent, then the oldest. */
  queue(): number[] {
    return [...this.waiting].sort(
      (one, other) => byPrecedence(this.jobs[one].ticket, this.jobs[other].ticket) || one - other
    )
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
    if (isArrival(event)) return this.arrive(event)

    const isAboutDone =
      event.kind === 'finish' ||
      (event.kind === 'reopen' && this.jobs[event.arrival]?.state === 'finished')
    const choice = 'arrival' in event ? this.revise(event) : this.move(event)
    // Where finishing a task frees nothing, the theorem does not mind.
    const isHarmless = this.jobs.length === 0 || (isAboutDone && !this.policy.room.comesBack)
    if (!isHarmless) this.departure ??= event.kind
    return choice
  }

  /** Takes in the next job of the log as it stands, from before a change of policy or table. */
  adopt(job: Job): void {
    const arrival = this.jobs.push(job) - 1
    if (job.state === 'waiting') this.waiting.add(arrival)
    if (job.worker === null) return
    this.given[job.worker].add(arrival)
    this.charge(arrival, job.worker)
    if (job.state === 'given') this.hold(arrival, job.worker)
  }

  private move({ kind, worker }: Exclude<DispatchEvent, Arrival | Revision>): Choice {
    const { name } = this.runTable.table.workers[worker]
    if (kind === 'pause' && !this.isIn[worker]) throw new Refusal(`${name} is out already.`)
    if (kind === 'resume' && !this.onBreak.has(worker))
      throw new Refusal(`${name} is not on a break.`)
    if (kind === 'pause') this.onBreak.add(worker)
    else this.onBreak.delete(worker)
    const isIn = (this.isIn[worker] = kind === 'join' || kind === 'resume')
    this.wasIn[worker] = isIn || (this.wasIn[worker] && this.jobs.length > 0)
    return { ...NOBODY, worker }
  }

  private arrive(event: Arrival): Choice {
    const [demand, ticket] = [this.runTable.demandOf(event), ticketOf(event)]
    const departure = this.policy.room.admit(this.runTable, demand)
    this.departure ??= departure
    const arrival = this.jobs.push({ event, demand, ticket, state: 'waiting', worker: null }) - 1
    this.waiting.add(arrival)
    const choice = this.choiceFor(arrival)
    if (choice.worker !== null) this.give(arrival, choice.worker)
    return choice
  }

  private revise(event: Revision): Choice {
    const { arrival } = event
    const job: Job | undefined = this.jobs[arrival]
    if (!job || !NEEDED[event.kind].includes(job.state))
      throw new Refusal('That task is no longer open for this.')
    const holder = { ...NOBODY, worker: job.worker }
    switch (event.kind) {
      case 'finish':
      case 'hand-over':
        job.state = event.kind === 'finish' ? 'finished' : 'handed over'
        this.waiting.delete(arrival)
        if (job.worker !== null) this.release(arrival, job.worker)
        return holder
      case 'void':
        job.voidedFor = job.worker
        this.takeBack(arrival)
        job.state = 'void'
        this.waiting.delete(arrival)
        return holder
      case 'requeue':
        this.takeBack(arrival)
        this.wait(arrival)
        return NOBODY
      case 'reopen': {
        // It was theirs all along, so it is theirs again even if they are now full or out.
        const worker = job.worker ?? job.voidedFor ?? null
        if (worker === null) this.wait(arrival)
        else if (job.state === 'finished') this.hold(arrival, worker)
        else this.book(arrival, worker)
        return { ...NOBODY, worker }
      }
      case 'offer': {
        const choice = this.choiceFor(arrival)
        if (choice.worker === null) throw new Refusal(`Nobody can take ${job.demand.name} yet.`)
        this.give(arrival, choice.worker)
        return choice
      }
      case 'override': {
        // A lead may overload someone, but not give a task to one who is out or cannot do it.
        const { name } = this.runTable.table.workers[event.worker]
        if (!this.isIn[event.worker])
          throw new Refusal(`${name} is ${this.onBreak.has(event.worker) ? 'on a break' : 'out'}.`)
        if (cellOf(job.demand.able, event.worker) === null)
          throw new Refusal(`${name} cannot do ${job.demand.name}.`)
        this.takeBack(arrival)
        this.give(arrival, event.worker)
        return { ...NOBODY, worker: event.worker }
      }
    }
  }

  private give(arrival: number, worker: number): void {
    this.jobs[arrival].booked = undefined
    this.last = worker
    this.book(arrival, worker)
  }

  private book(arrival: number, worker: number): void {
    this.jobs[arrival].worker = worker
    this.waiting.delete(arrival)
    this.given[worker].add(arrival)
    this.hold(arrival, worker)
    this.charge(arrival, worker)
  }

  private hold(arrival: number, worker: number): void {
    this.jobs[arrival].state = 'given'
    this.inHand[worker].add(arrival)
    this.loads[worker]++
  }

  private release(arrival: number, worker: number): void {
    this.inHand[worker].delete(arrival)
    this.loads[worker]--
  }

  private wait(arrival: number): void {
    this.jobs[arrival].state = 'waiting'
    this.waiting.add(arrival)
  }

  private takeBack(arrival: number): void {
    const { worker } = this.jobs[arrival]
    if (worker === null) return
    this.jobs[arrival].worker = null
    this.given[worker].delete(arrival)
    this.release(arrival, worker)
    this.spent[worker] = this.prices[worker] = 0
    for (const other of this.given[worker]) this.charge(other, worker)
  }

  private charge(arrival: number, worker: number): void {
    const { demand, booked } = this.jobs[arrival]
    const asBooked = booked && {
      ...demand,
      able: { tasks: Uint16Array.of(worker), values: Float64Array.of(0) },
      bidOf: () => booked
    }
    this.policy.room.charge(this, asBooked || demand, worker)
  }
}

/** The urgent first, and then what was handed over, since that has waited the longest. */
function byPrecedence(one: Ticket, other: Ticket): number {
  const since = ({ from }: Ticket): number => from?.since ?? Number.MAX_SAFE_INTEGER
  return urgentFirst(one, other) || since(one) - since(other)
}

/** What the run's policy aims at: tasks served, their workers' weights, or the budget used. */
export function valueOf(run: Dispatcher): string {
  return run.policy.value(run)
}

export function hindsightOf(run: Dispatcher): Hindsight {
  return run.policy.hindsight(run)
}
