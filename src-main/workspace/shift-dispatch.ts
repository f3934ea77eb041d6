// Dispatch for the open shift. A decision is in the database before anybody is told of it.
import {
  goesBy,
  type DispatchEvent,
  type DispatchOptions,
  type DispatchView,
  type LogLine
} from '@shared/dispatch/dispatch'
import { amountOf } from '@shared/model/details'
import { absentIds, type ShiftKey } from '@shared/model/shift'
import { offStaffIds } from '@shared/model/staff'
import { withList } from '@shared/model/task-list'
import { Refusal } from '@shared/refusal'
import { randomInt } from 'node:crypto'
import { termsOf } from '../dispatch/run-table'
import { Run } from '../dispatch/run'
import type { DispatchJobs, NewEntries } from '../dispatch/thread'
import type { RunStore } from '../store/runs'
import type { Thread } from '../threads/thread'
import type { Workspace } from './workspace'

export class ShiftDispatch {
  private loaded: { id: number; run: Run } | undefined
  /** How much of which run the hindsight thread has been told. */
  private told: { run: Run; length: number } | undefined

  constructor(
    private readonly store: RunStore,
    private readonly workspace: Pick<Workspace, 'now'>,
    private readonly thread: Thread<DispatchJobs>
  ) {}

  start(options: DispatchOptions): void {
    const { id, table, draft, view } = this.workspace.now()
    if (
      goesBy(options.policy, 'budget') &&
      !table.workers.some((worker) => amountOf(worker, 'budget'))
    )
      throw new Refusal('Give at least one worker a budget first.')
    const terms = termsOf(draft, options.usePlan ? view.published?.pairs : [])
    this.store.add(id, view.shift, {
      table: withList(table, view.shift.list),
      terms,
      rule: { ...options, seed: randomInt(2 ** 31) }
    })
  }

  /** Applies all of the events or none. Null if the shift has no run yet. */
  apply(events: DispatchEvent[], logLength: number): DispatchView | null {
    const loaded = this.current()
    if (!loaded) return null
    const { id, run } = loaded
    const position = run.entries.length
    try {
      const entries = [...this.comingsAndGoings(run), ...events].map((event) =>
        run.add(event, Date.now())
      )
      if (entries.length > 0) this.store.append(id, position, entries)
    } catch (error) {
      // The run in memory is ahead of the stored one, so it is read again.
      if (run.entries.length > position) this.loaded = undefined
      throw error
    }
    return run.view(logLength)
  }

  /** After a transaction around `apply` has failed, the run in memory may be ahead of the stored one. */
  unload(): void {
    this.loaded = undefined
  }

  async ask<Job extends keyof DispatchJobs>(job: Job): Promise<ReturnType<DispatchJobs[Job]>> {
    const run = this.current()?.run
    if (!run) throw new Refusal('Dispatch has not been started for this shift.')
    const { told } = this
    const newEntries: NewEntries =
      told?.run === run
        ? { entries: run.entries.slice(told.length) }
        : { start: run.start, entries: run.entries }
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
    return id === null ? [] : this.runOf(id).log
  }

  private current(): { id: number; run: Run } | undefined {
    const { id: tableId, view } = this.workspace.now()
    const id = this.store.latest(tableId, view.shift)
    return id === null ? undefined : (this.loaded = { id, run: this.runOf(id) })
  }

  private runOf(id: number): Run {
    if (this.loaded?.id === id) return this.loaded.run
    const { start, entries } = this.store.load(id)
    const run = new Run(start)
    run.replay(entries)
    return run
  }

  /** The shift alone says who is in. Whoever is no longer in the table has left. */
  private comingsAndGoings({ start, dispatcher }: Run): DispatchEvent[] {
    const { table, view } = this.workspace.now()
    const absent = new Set([...absentIds(view), ...offStaffIds(table, view.shift)])
    const present = new Set(table.workers.flatMap(({ id }) => (absent.has(id) ? [] : id)))
    return start.table.workers.flatMap(({ id }, worker) =>
      present.has(id) === dispatcher.isIn[worker]
        ? []
        : { kind: present.has(id) ? 'join' : 'leave', worker }
    )
  }
}
