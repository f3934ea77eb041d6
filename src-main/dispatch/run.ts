// A dispatcher with its log, and the part of both that the screen shows.
import {
  goesBy,
  isArrival,
  type DispatchEvent,
  type DispatchView,
  type LogLine,
  type OpenArrival
} from '@shared/dispatch/dispatch'
import type { Table } from '@shared/model/table'
import { Refusal } from '@shared/refusal'
import { Dispatcher, type Rule } from './dispatcher'
import { RunTable, type Terms } from './run-table'
import { valueOf } from './value'
import { logLine, promiseOf } from './words'

/** All that a run is made from. */
export interface Start {
  table: Table
  terms: Terms
  rule: Rule & { usePlan: boolean }
}

/** An event with what came of it. */
export interface Entry {
  at: number
  event: DispatchEvent
  worker: number | null
}

const SHOWN = { waiting: 20, doing: 2 }

export class Run {
  readonly dispatcher: Dispatcher
  readonly entries: Entry[] = []
  readonly log: LogLine[] = []
  /** For each arrival, the line of its standing decision. */
  private readonly lineOf: number[] = []
  private readonly since: number[] = []
  /** Whether a waiting task might have a taker. Only then is the whole queue looked through. */
  private mayOffer = false

  constructor(readonly start: Start) {
    this.dispatcher = new Dispatcher(new RunTable(start.table, start.terms), start.rule)
  }

  /** Decides stored entries again, and so checks them. */
  replay(entries: Entry[]): void {
    for (const { at, event, worker } of entries) {
      if (this.add(event, at).worker !== worker) {
        throw new Refusal(
          `Entry ${this.entries.length} of the dispatch log is not what its policy and seed give. Start again to go on.`
        )
      }
    }
  }

  add(event: DispatchEvent, at: number): Entry {
    const choice = this.dispatcher.apply(event)
    const line = logLine(this.dispatcher, event, choice, at)
    if (line.arrival !== null) this.lineOf[line.arrival] = this.log.length
    if (isArrival(event)) this.since.push(at)
    this.log.push(line)
    this.mayOffer ||= !isArrival(event)
    this.entries.push({ at, event, worker: choice.worker })
    return this.entries[this.entries.length - 1]
  }

  /** Its size does not grow with the log. */
  view(logLength: number): DispatchView {
    const { dispatcher, log } = this
    const { table, terms, rule } = this.start
    const { jobs, waiting } = dispatcher
    const takesSizes = goesBy(rule.policy, 'size') && table.settings.goal === 'cost'
    const open = (arrival: number): OpenArrival => ({
      arrival,
      name: jobs[arrival].demand.name,
      since: this.since[arrival],
      ...jobs[arrival].ticket
    })
    const inOrder = dispatcher.queue()
    const offers = this.offers(inOrder)
    const queue = [...new Set([...offers.keys(), ...inOrder.slice(0, SHOWN.waiting)])].slice(
      0,
      SHOWN.waiting
    )
    const from = Math.max(log.length - logLength, 0)
    return {
      ...rule,
      length: log.length,
      promise: promiseOf(dispatcher, 'plain'),
      arrivals: jobs.length,
      value: valueOf(dispatcher),
      takesSizes,
      tasks: table.tasks.map(({ name }, task) => ({
        name,
        needsSize: takesSizes && terms.sizes[task] === null
      })),
      workers: table.workers.map(({ id, name }, worker) => ({
        id,
        name,
        isIn: dispatcher.isIn[worker],
        ...dispatcher.policy.room.gauge(dispatcher, worker),
        given: dispatcher.given[worker].size,
        doing: first(dispatcher.inHand[worker], SHOWN.doing).map(open),
        more: Math.max(dispatcher.inHand[worker].size - SHOWN.doing, 0)
      })),
      waiting: queue.map((arrival) => ({ ...open(arrival), offer: offers.get(arrival) ?? null })),
      waitingCount: waiting.size,
      log: log
        .slice(from)
        .map((line, at) => ({
          ...line,
          able: line.arrival === null ? null : jobs[line.arrival].demand.able.tasks,
          isOpen:
            line.arrival !== null &&
            this.lineOf[line.arrival] === from + at &&
            ['waiting', 'given'].includes(jobs[line.arrival].state)
        }))
        .reverse()
    }
  }

  private offers(queue: number[]): Map<number, string> {
    const { dispatcher } = this
    const offers = new Map<number, string>()
    const takers = new Map<string, number | null>()
    for (const arrival of this.mayOffer ? queue : []) {
      const { kind } = dispatcher.jobs[arrival].demand
      if (!takers.has(kind)) takers.set(kind, dispatcher.choiceFor(arrival).worker)
      const taker = takers.get(kind)!
      if (
        taker !== null &&
        offers.set(arrival, this.start.table.workers[taker].name).size === SHOWN.waiting
      )
        break
    }
    this.mayOffer = offers.size > 0
    return offers
  }
}

function first(items: Set<number>, count: number): number[] {
  const found: number[] = []
  for (const item of items) if (found.push(item) === count) break
  return found
}
