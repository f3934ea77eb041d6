// A dispatcher with its log, and the part of both that the screen shows.
import { Refusal } from '@shared/base/refusal'
import { isArrival, type DispatchEvent } from '@shared/dispatch/events'
import { goesBy } from '@shared/dispatch/policies'
import type { DispatchView, LogLine, OpenArrival, ShownLine } from '@shared/dispatch/view'
import { carriedOn, retold } from './carry-over'
import { Dispatcher, valueOf } from './dispatcher'
import type { Cause, Start } from './run-state'
import { RunTable } from './run-table'
import { changeLine, logLine, promiseOf } from './words'

/** The run may also go on under another policy or table. */
export type RunEvent = DispatchEvent | { kind: 'change'; cause: Cause; start: Start }

/** An event with what came of it. */
export interface Entry {
  at: number
  event: RunEvent
  worker: number | null
}

const SHOWN = { waiting: 20, doing: 2 }

export class Run {
  dispatcher: Dispatcher
  /** As it is since the last change. */
  start: Start
  /** The day as another policy would meet it: in today's positions, and without the mistakes. */
  day: DispatchEvent[] = []
  readonly entries: Entry[] = []
  readonly log: LogLine[]
  /** For each arrival, the line of its standing decision. */
  private readonly lineOf: number[] = []
  private readonly since: number[] = []
  /** Whether a waiting task might have a taker. Only then is the whole queue looked through. */
  private mayOffer = false
  private changes = 0

  /** `earlier` has the lines of the shift's runs before this one. */
  constructor(
    readonly origin: Start,
    earlier: LogLine[] = []
  ) {
    this.start = origin
    this.log = [...earlier]
    this.dispatcher = new Dispatcher(new RunTable(origin.table, origin.terms), origin.rule)
  }

  /** Decides stored entries again, and so checks them. */
  replay(entries: Entry[]): void {
    for (const { at, event, worker } of entries) {
      if (this.add(event, at).worker !== worker) {
        throw new Refusal(
          `Entry ${this.entries.length} of the dispatch log is not what its policy and seed give. Start dispatch again to go on.`
        )
      }
    }
  }

  add(event: RunEvent, at: number): Entry {
    const worker = event.kind === 'change' ? this.change(event, at) : this.decide(event, at)
    this.entries.push({ at, event, worker })
    return this.entries[this.entries.length - 1]
  }

  /** For each waiting task that someone is free for. Apply each before asking for the next. */
  *waitingOffers(onlyUrgent: boolean): Generator<DispatchEvent> {
    const { dispatcher } = this
    for (const arrival of this.mayOffer ? dispatcher.queue() : []) {
      if (onlyUrgent && !dispatcher.jobs[arrival].ticket.urgent) return
      if (dispatcher.choiceFor(arrival).worker !== null) yield { kind: 'offer', arrival }
    }
  }

  openArrival(arrival: number): OpenArrival {
    const { demand, ticket } = this.dispatcher.jobs[arrival]
    return { arrival, name: demand.name, since: this.since[arrival], ...ticket }
  }

  private change({ start, cause }: { start: Start; cause: Cause }, at: number): null {
    const next = carriedOn(this.dispatcher, this.start, start)
    this.day = retold(this.day, this.start, start, next)
    this.log.push(changeLine(at, this.start, start, cause))
    this.dispatcher = next
    this.start = start
    this.changes++
    this.mayOffer = true
    return null
  }

  private decide(event: DispatchEvent, at: number): number | null {
    const choice = this.dispatcher.apply(event)
    const line = logLine(this.dispatcher, event, choice, at)
    if (line.arrival !== null) this.lineOf[line.arrival] = this.log.length
    if (isArrival(event)) this.since.push(event.from?.since ?? at)
    this.log.push(line)
    this.mayOffer ||= !isArrival(event)
    if (event.kind === 'reopen') {
      const isOwn = (one: DispatchEvent): boolean =>
        'arrival' in one && one.arrival === event.arrival
      this.day.splice(this.day.findLastIndex(isOwn), 1)
    } else if (event.kind !== 'requeue' && event.kind !== 'hand-over') this.day.push(event)
    return choice.worker
  }

  private get takesSizes(): boolean {
    return goesBy(this.start.rule.policy, 'size') && this.start.table.settings.goal === 'cost'
  }

  get tasks(): DispatchView['tasks'] {
    const { table, terms } = this.start
    return table.tasks.map(({ name }, at) => ({
      name,
      needsSize: this.takesSizes && terms.sizes[at] === null
    }))
  }

  /** Its size does not grow with the log. */
  view(logLength: number): Omit<DispatchView, 'isOutdated' | 'notApplied'> {
    const { dispatcher, log } = this
    const { table, rule } = this.start
    const { jobs, waiting } = dispatcher

    const open = (arrival: number): OpenArrival => this.openArrival(arrival)
    const inOrder = dispatcher.queue()
    const offers = this.offers(inOrder)
    const queue = [...new Set([...offers.keys(), ...inOrder.slice(0, SHOWN.waiting)])].slice(
      0,
      SHOWN.waiting
    )
    const from = Math.max(log.length - logLength, 0)
    return {
      ...rule,
      changes: this.changes,
      length: log.length,
      promise: promiseOf(dispatcher, 'plain'),
      arrivals: jobs.length,
      value: valueOf(dispatcher),
      takesSizes: this.takesSizes,
      tasks: this.tasks,
      workers: table.workers.map(({ id, name }, worker) => ({
        id,
        name,
        isIn: dispatcher.isIn[worker],
        isOnBreak: dispatcher.onBreak.has(worker),
        ...dispatcher.policy.room.gauge(dispatcher, worker),
        given: dispatcher.given[worker].size,
        doing: first(dispatcher.inHand[worker], SHOWN.doing).map(open),
        more: Math.max(dispatcher.inHand[worker].size - SHOWN.doing, 0)
      })),
      waiting: queue.map((arrival) => ({ ...open(arrival), offer: offers.get(arrival) ?? null })),
      waitingCount: waiting.size,
      log: log
        .slice(from)
        .map((_, at) => this.shownLine(from + at))
        .reverse()
    }
  }

  private shownLine(position: number): ShownLine {
    const line = this.log[position]
    const { arrival } = line
    const job =
      arrival !== null && this.lineOf[arrival] === position && this.dispatcher.jobs[arrival]
    if (!job || job.state === 'handed over')
      return { ...line, isOpen: false, able: null, reopens: null }
    return job.state === 'waiting' || job.state === 'given'
      ? { ...line, isOpen: true, able: job.demand.able.tasks, reopens: null }
      : { ...line, isOpen: false, able: null, reopens: { displaced: this.displacedBy(arrival) } }
  }

  /** The task last given to a closed arrival's worker, if they have no room for both. */
  private displacedBy(arrival: number): OpenArrival | null {
    const { dispatcher, lineOf } = this
    const { room } = dispatcher.policy
    const { worker, voidedFor, demand, state } = dispatcher.jobs[arrival]
    const holder = worker ?? voidedFor ?? null
    if (holder === null || (state === 'finished' && !room.comesBack)) return null
    const at = demand.able.tasks.indexOf(holder)
    if (at >= 0 && room.fits(dispatcher, demand, at)) return null
    const last = [...dispatcher.inHand[holder]].reduce(
      (latest, other) => (lineOf[other] > lineOf[latest] ? other : latest),
      arrival
    )
    return last === arrival ? null : this.openArrival(last)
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
