// Takes tasks from one table to another: on in the same log after a change, or into the next shift.
// Positions differ between the two, so workers and tasks are matched by id.
import { fromUnits } from '@shared/base/decimal'
import { nameKey } from '@shared/base/names'
import { Refusal } from '@shared/base/refusal'
import { ticketOf, type Arrival, type DispatchEvent } from '@shared/dispatch/events'
import { detailOf } from '@shared/problem/details'
import { isListed, KIND_DETAIL } from '@shared/shift/task-list'
import type { Table } from '@shared/table/table'
import { Dispatcher } from './dispatcher'
import { bidBy } from './room'
import type { Job, Start } from './run-state'
import { DECIMALS, RunTable } from './run-table'

/** For each earlier position, the later one. */
type Positions = (number | undefined)[]

export function positionsIn(later: { id: number }[], earlier: { id: number }[]): Positions {
  const at = new Map(later.map(({ id }, position) => [id, position]))
  return earlier.map(({ id }) => at.get(id))
}

/** Whoever has left the table but has tasks in the log stays in the run: out, and able to do nothing. */
export function withHolders(start: Start, earlier: Table, { jobs }: Dispatcher): Start {
  const { table, terms } = start
  const stays = positionsIn(table.workers, earlier.workers)
  const holders = new Set(jobs.map(({ worker, voidedFor }) => worker ?? voidedFor))
  const gone = earlier.workers.filter((_, at) => stays[at] === undefined && holders.has(at))
  const zeros = gone.map(() => 0)
  return {
    ...start,
    departed: gone.length,
    table: {
      ...table,
      workers: [...table.workers, ...gone],
      rows: [
        ...table.rows,
        ...gone.map(() => ({ tasks: new Uint16Array(), values: new Float64Array() }))
      ]
    },
    terms: {
      ...terms,
      capacities: [...terms.capacities, ...zeros],
      weights: [...terms.weights, ...zeros],
      budgets: [...terms.budgets, ...zeros],
      absent: [...terms.absent, ...gone.map((_, at) => table.workers.length + at)]
    }
  }
}

/** A task that the later table lacks becomes a one-off, for those who can do its kind or could do it. */
export function translator(
  earlier: Pick<Start, 'table' | 'terms'>,
  later: Table,
  runTable: RunTable
): (job: Job) => Arrival {
  const workers = positionsIn(later.workers, earlier.table.workers)
  const tasks = positionsIn(later.tasks, earlier.table.tasks)
  const ableFor = ({ task, able }: Job['demand']): number[] => {
    const head = task === undefined ? undefined : earlier.table.tasks[task]
    const kind = head && isListed(head.id) ? nameKey(String(detailOf(head, KIND_DETAIL))) : null
    const at = kind === null ? -1 : later.tasks.findIndex(({ name }) => nameKey(name) === kind)
    return at < 0
      ? [...able.tasks].flatMap((worker) => workers[worker] ?? [])
      : [...runTable.demandOf({ kind: 'arrive', task: at }).able.tasks]
  }
  return ({ event, demand }) => {
    if (event.kind === 'one-off') return { ...event, able: ableFor(demand) }
    const task = tasks[event.task]
    if (task !== undefined) return { ...event, task }
    const usual = earlier.terms.sizes[event.task]
    const size = event.size ?? (usual === null ? undefined : fromUnits(usual, DECIMALS))
    return { kind: 'one-off', name: demand.name, able: ableFor(demand), size, ...ticketOf(event) }
  }
}

/** Every task stands as it did, and so do the counts, the budget used, breaks and whose turn it is. */
export function carriedOn(before: Dispatcher, earlier: Start, start: Start): Dispatcher {
  const next = new Dispatcher(new RunTable(start.table, start.terms), start.rule)
  const workers = positionsIn(start.table.workers, earlier.table.workers)
  const moved = (worker?: number | null): number | null => workers[worker ?? -1] ?? null
  const translate = translator(earlier, start.table, next.runTable)
  const hasBegun = before.jobs.length > 0
  workers.forEach((worker, was) => {
    if (worker === undefined) return
    next.isIn[worker] = before.isIn[was]
    next.wasIn[worker] = before.wasIn[was]
    if (before.onBreak.has(was)) next.onBreak.add(worker)
  })
  before.jobs.forEach((job, arrival) => {
    const event = translate(job)
    const demand = next.runTable.demandOf(event)
    if (job.state === 'waiting' && !next.policy.room.comesBack && !demand.bidOf)
      throw new Refusal(
        `${demand.name} no. ${arrival + 1} is waiting and has no size. Give the task a size, or void it.`
      )
    const holder = job.worker ?? job.voidedFor ?? null
    // Budget that was used stays used. A task given under another policy costs what it would now.
    const keepsBid =
      holder !== null && (!before.policy.room.comesBack || bidBy(moved(holder)!, demand) === 0)
    next.adopt({
      ...job,
      event,
      demand,
      worker: moved(job.worker),
      voidedFor: moved(job.voidedFor),
      booked: job.booked || (keepsBid ? bidBy(holder, job.demand) : undefined)
    })
  })
  next.last = moved(before.last) ?? -1
  next.departure = hasBegun ? 'change' : null
  return next
}

/** A day's events as they would have been, had `next` been the run from the start. */
export function retold(
  events: DispatchEvent[],
  earlier: Start,
  start: Start,
  next: Dispatcher
): DispatchEvent[] {
  const workers = positionsIn(start.table.workers, earlier.table.workers)
  const [known, wasOut] = [new Set(workers), new Set(earlier.terms.absent)]
  const newcomers = [...next.isIn.keys()].filter((at) => !known.has(at) && next.isIn[at])
  const isOut = new Set(start.terms.absent)
  let arrival = 0
  return [
    ...workers.flatMap((worker, was): DispatchEvent | [] =>
      worker === undefined || isOut.has(worker) === wasOut.has(was)
        ? []
        : { kind: wasOut.has(was) ? 'leave' : 'join', worker }
    ),
    ...newcomers.map((worker): DispatchEvent => ({ kind: 'leave', worker })),
    ...events.flatMap((event): DispatchEvent | [] => {
      if (event.kind === 'arrive' || event.kind === 'one-off') return next.jobs[arrival++].event
      if (!('worker' in event)) return event
      const worker = workers[event.worker]
      return worker === undefined ? [] : { ...event, worker }
    }),
    ...newcomers.map((worker): DispatchEvent => ({ kind: 'join', worker }))
  ]
}
