// Dispatch for the open shift. A decision is in the database before anybody is told of it.
import { groupBy } from '@shared/base/group-by'
import { Refusal } from '@shared/base/refusal'
import type { KnownTask } from '@shared/dispatch/arrivals/layout'
import { isArrival, type DispatchEvent } from '@shared/dispatch/events'
import { goesBy, type DispatchOptions } from '@shared/dispatch/policies'
import type { DispatchView, HandoverChoice, HandoverTask, LogLine } from '@shared/dispatch/view'
import { amountOf } from '@shared/problem/details'
import type { ShiftKey } from '@shared/rota/shift-types'
import { occasionOf } from '@shared/shift/shift'
import { randomInt } from 'node:crypto'
import { bareReference } from '../arrivals/once'
import { translator } from '../dispatch/carry-over'
import { Run, type RunEvent } from '../dispatch/run'
import type { Job } from '../dispatch/run-state'
import type { DispatchJobs, NewEntries } from '../dispatch/thread'
import type { RunStore } from '../store/runs'
import type { Thread } from '../threads/thread'
import type { Workspace } from '../workspace/workspace'
import { nextStart, notApplied, shiftEvents, startOf } from './dispatch-terms'
import { earlierLines, inHandoverOrder, leftOpenBefore, pastRun, type LeftOpen } from './past-runs'

interface Loaded {
  id: number
  run: Run
}

type Remarks = Pick<DispatchView, 'isOutdated' | 'notApplied'>

export class ShiftDispatch {
  private loaded: Loaded | undefined
  /** They take a pass over the table, so they are kept until the shift or the run's table changes. */
  private remarks: { draft: object; start: object; value: Remarks } | undefined
  /** How much of which run the hindsight thread has been told. */
  private told: { run: Run; length: number } | undefined

  constructor(
    private readonly store: RunStore,
    private readonly workspace: Pick<Workspace, 'now'>,
    private readonly thread: Thread<DispatchJobs>
  ) {}

  /** A shift that has a run goes on in it, with these options and the table as it is now. */
  start(options: DispatchOptions): void {
    const open = this.workspace.now()
    const { id, table, view } = open
    if (
      goesBy(options.policy, 'budget') &&
      !table.workers.some((worker) => amountOf(worker, 'budget'))
    )
      throw new Refusal('Give at least one worker a budget first.')
    const latest = this.store.latest(id, view.shift)
    if (latest === null || (this.loaded?.id !== latest && !pastRun(this.store, latest).isWhole)) {
      this.store.add(id, view.shift, startOf(open, { ...options, seed: randomInt(2 ** 31) }))
      return
    }
    const loaded = this.started()
    const start = nextStart(open, loaded.run, { ...options, seed: loaded.run.start.rule.seed })
    if (start) this.record(loaded, [{ kind: 'change', cause: 'asked', start }])
  }

  /** Applies all of the events or none. Null if the shift has no run yet. */
  apply(events: DispatchEvent[], logLength: number): DispatchView | null {
    const loaded = this.current()
    if (!loaded) return null
    this.record(loaded, this.inTurn(loaded.run, events))
    return { ...loaded.run.view(logLength), ...this.remarksOn(loaded.run) }
  }

  /** By `bareReference`, the tasks of the shift's run that have a reference and are not void. */
  referenced(): Map<string, Job[]> {
    const jobs = this.current()?.run.dispatcher.jobs ?? []
    const own = jobs.filter(({ ticket, state }) => ticket.reference && state !== 'void')
    return groupBy(own, ({ ticket }) => bareReference(ticket.reference!))
  }

  /** Refuses a typed or pasted task that is open already, as the followed file may have brought it. */
  requireNew(events: DispatchEvent[]): void {
    const typed = events.filter(isArrival).filter(({ reference }) => reference)
    if (typed.length === 0) return
    const known = this.referenced()
    const { workers, tasks } = this.started().run.start.table
    for (const event of typed) {
      const name = event.kind === 'arrive' ? tasks[event.task]?.name : event.name
      const same = known
        .get(bareReference(event.reference!))
        ?.find(
          ({ demand, state }) => demand.name === name && (state === 'given' || state === 'waiting')
        )
      if (!same) continue
      const where =
        same.worker === null ? 'is waiting already' : `is with ${workers[same.worker].name} already`
      throw new Refusal(`${name} ${event.reference} ${where}, so nothing was handed out.`)
    }
  }

  /** What an arrival can be. Refuses if the shift has no run yet. */
  tasks(): KnownTask[] {
    return this.started().run.tasks
  }

  handoverTasks(): HandoverTask[] {
    return inHandoverOrder(this.leftOpen().flatMap(({ tasks }) => tasks))
  }

  /** Both logs are written in one transaction, so that a task is never in both shifts or in neither. */
  takeOver({ take, leave }: HandoverChoice): void {
    const loaded = this.started()
    const open = this.workspace.now()
    const keyOf = ({ run, arrival }: HandoverChoice['take'][number]): string => `${run} ${arrival}`
    const [taken, left] = [take, leave].map((keys) => new Set(keys.map(keyOf)))
    this.record(loaded, shiftEvents(open, loaded.run))
    const { start, dispatcher } = loaded.run
    const to = occasionOf(open.view.shift)
    const earlier = this.leftOpen()
    const arrivalOf = new Map(
      earlier.map(({ id, run }) => {
        const translate = translator(run.start, start.table, dispatcher.runTable)
        return [id, (arrival: number) => translate(run.dispatcher.jobs[arrival])]
      })
    )
    const tasks = inHandoverOrder(earlier.flatMap(({ tasks }) => tasks))
    const chosen = tasks.filter((task) => taken.has(keyOf(task)))
    const arrivals = chosen.map(({ run, arrival, shift, since }) => ({
      ...arrivalOf.get(run)!(arrival),
      from: { shift, since }
    }))
    try {
      this.store.together(() => {
        for (const task of tasks)
          if (left.has(keyOf(task))) this.store.decline(task.run, task.arrival)
        for (const one of earlier) {
          const own = chosen.filter(({ run }) => run === one.id)
          this.record(
            one,
            own.map(({ arrival }) => ({ kind: 'hand-over', arrival, to }))
          )
        }
        this.record(loaded, arrivals)
      })
    } catch (error) {
      this.loaded = undefined
      throw error
    }
  }

  /** After a transaction around `apply` has failed, the run in memory may be ahead of the stored one. */
  unload(): void {
    this.loaded = undefined
  }

  async ask<Job extends keyof DispatchJobs>(job: Job): Promise<ReturnType<DispatchJobs[Job]>> {
    const { run } = this.started()
    const { told } = this
    const newEntries: NewEntries =
      told?.run === run
        ? { entries: run.entries.slice(told.length) }
        : { start: run.origin, entries: run.entries }
    this.told = { run, length: run.entries.length }
    try {
      return await this.thread.run(job, newEntries)
    } catch (error) {
      this.told = undefined
      throw error
    }
  }

  logOf(tableId: number, shift: ShiftKey): LogLine[] {
    const id = this.store.latest(tableId, shift)
    return id === null ? [] : this.runOf(tableId, shift, id).log
  }

  /** A new task overtakes none that waits, unless it is urgent and that one is not. */
  private *inTurn(run: Run, events: DispatchEvent[]): Generator<RunEvent> {
    yield* shiftEvents(this.workspace.now(), run)
    if (!events.every(isArrival)) return yield* events
    for (const isUrgent of [true, false]) {
      const own = events.filter(({ urgent = false }) => urgent === isUrgent)
      if (own.length > 0) yield* run.waitingOffers(isUrgent)
      yield* own
    }
  }

  private record({ id, run }: Loaded, events: Iterable<RunEvent>): void {
    const [position, at] = [run.entries.length, Date.now()]
    try {
      const entries = Array.from(events, (event) => run.add(event, at))
      if (entries.length > 0) this.store.append(id, position, entries)
    } catch (error) {
      // The run in memory is ahead of the stored one, so it is read again.
      if (run.entries.length > position) this.loaded = undefined
      throw error
    }
  }

  private remarksOn(run: Run): Remarks {
    const open = this.workspace.now()
    const [{ draft }, { start }] = [open, run]
    if (this.remarks?.draft !== draft || this.remarks.start !== start) {
      const isOutdated = nextStart(open, run, start.rule) !== null
      this.remarks = { draft, start, value: { isOutdated, notApplied: notApplied(open) } }
    }
    return this.remarks.value
  }

  private leftOpen(): LeftOpen[] {
    const { id: tableId, view } = this.workspace.now()
    const id = this.store.latest(tableId, view.shift)
    return id === null ? [] : leftOpenBefore(this.store, tableId, { ...view.shift, id })
  }

  private started(): Loaded {
    const loaded = this.current()
    if (!loaded) throw new Refusal('Dispatch has not been started for this shift.')
    return loaded
  }

  private current(): Loaded | undefined {
    const { id: tableId, view } = this.workspace.now()
    const id = this.store.latest(tableId, view.shift)
    return id === null
      ? undefined
      : (this.loaded = { id, run: this.runOf(tableId, view.shift, id) })
  }

  private runOf(tableId: number, { date, name }: ShiftKey, id: number): Run {
    if (this.loaded?.id === id) return this.loaded.run
    const { start, entries } = this.store.load(id)
    const run = new Run(start, earlierLines(this.store, tableId, { id, date, name }))
    run.replay(entries)
    return run
  }
}
