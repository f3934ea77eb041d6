// The window's copy of the open table. It changes only when the main process says that a change is
// stored, so the screen never shows as kept what is not.
import type { Channel, Replies, Request } from '@shared/ipc/ipc'
import type { Answers, Outcome, Planned, WhatIf } from '@shared/ipc/shifts'
import type { Change, OpenTable, ShiftView, WorkspaceState } from '@shared/ipc/tables'
import { placeCount } from '@shared/problem/periods'
import type { Pair } from '@shared/problem/problem'
import type { ShiftKey } from '@shared/rota/shift-types'
import { attendanceOf } from '@shared/shift/attendance'
import type { Plan, PricedPlan } from '@shared/shift/plan'
import type { ShiftEdit } from '@shared/shift/shift-edit'
import { withList } from '@shared/shift/task-list'
import type { Edit } from '@shared/table/edit'
import { onDate } from '@shared/table/expiry'
import { applyPatch } from '@shared/table/patch'
import { goneFrom } from '@shared/table/staff'
import type { Table } from '@shared/table/table'
import { AFTER_SEARCH } from '@shared/words/changes'
import type { Position } from '../grid/selection'
import type { Arrangement } from '../table/arrangement'
import type { Main } from './bridge'
import type { Notices } from './notices.svelte'

/** A plan with the table that it was made from, as its shift sees it. */
export interface Solved {
  table: Table
  plan: Plan
  /** The ids of those who are not the shift's own people, and so are not missed. */
  others: number[]
}

export type PricedSolved = Solved & { plan: PricedPlan }

type Changing = { [C in Channel]: Replies[C] extends Change ? C : never }[Channel]

let questionCount = 0

function plannedIn(outcome: Outcome): Planned | undefined {
  if (outcome.state === 'solved') return outcome
  if (outcome.state === 'solving' && outcome.sofar)
    return { plan: outcome.sofar, pinning: null, replan: null }
  return undefined
}

export class TableState {
  readonly id: number
  table: Table
  state: WorkspaceState
  /** The last plan, which may be of an earlier revision. See `isCurrent`. */
  solved = $state.raw<(Solved & Planned & { revision: number; view: ShiftView }) | null>(null)
  /** The grid, while it is on screen. `showChange` gets the table as it was before an undo or redo. */
  editor: { commit(): boolean; showChange(before: Table): void } | undefined
  /** The grid's active cell, and how it is sorted and filtered, kept while another screen is shown. */
  cursor: Position | undefined
  arrangement: Arrangement | undefined

  private waiters = $state(0)
  private publishedTable: Table | undefined
  private heard = $state.raw<Outcome | null>(null)
  private readonly listeners: (() => void)[] = []
  private queue: Promise<unknown> = Promise.resolve()

  constructor(
    private readonly main: Main,
    private readonly notices: Notices,
    { id, table, ...state }: OpenTable
  ) {
    this.id = id
    this.table = $state.raw(table)
    this.state = $state.raw(state)
    this.publishedTable = state.publishedTable
  }

  /** How the plan for the table on screen is coming along. */
  get outcome(): Outcome {
    const { revision } = this.state
    return this.heard?.revision === revision ? this.heard : { revision, state: 'solving', share: 0 }
  }

  get view(): ShiftView {
    return this.state.view
  }

  /** The table with the open shift's list of tasks. A plan's positions are in this one. */
  get listed(): Table {
    return withList(this.table, this.view.shift.list)
  }

  /** Whether the table's tasks are only kinds, and the shift has nothing to plan until it gets a list. */
  get awaitsList(): boolean {
    const { view } = this
    return (
      !view.shift.list &&
      !view.published &&
      this.table.tasks.every(({ places }) => places === 0) &&
      placeCount({ ...this.table, tasks: view.tasks, day: view.day }) === 0
    )
  }

  get isCurrent(): boolean {
    return this.solved?.revision === this.state.revision
  }

  /** Whether the plan on screen is of this revision, and the search for a better one goes on. */
  get isImproving(): boolean {
    return this.isCurrent && this.outcome.state === 'solving'
  }

  /** Whether something, such as Publish, is waiting for the solver. */
  get isAwaited(): boolean {
    return this.waiters > 0
  }

  /** Whether the plan is a published one, and of the table as it was before an edit. */
  get isOfEarlierTable(): boolean {
    return Boolean(this.solved?.view.published?.tableEdited)
  }

  /** The plan's pairs, by position in `listed`. */
  get pairs(): Pair[] {
    const { solved } = this
    return (this.isOfEarlierTable ? solved?.view.published?.pairs : solved?.plan.assignments) ?? []
  }

  /** An outcome may arrive before the reply that brings its revision, or after. */
  hear(outcome: Outcome | null): void {
    this.heard = outcome
    for (const listener of this.listeners.splice(0)) listener()
    const planned = outcome && plannedIn(outcome)
    if (planned && outcome.revision === this.state.revision) {
      const { view } = this
      const table = view.published?.tableEdited
        ? this.publishedTable!
        : {
            ...onDate(this.listed, view.shift.date),
            tasks: view.tasks,
            day: view.day,
            keepsLast: view.keepsLast,
            isHeld: view.isHeld,
            occasion: view.occasion
          }
      this.solved = {
        ...planned,
        revision: outcome.revision,
        table,
        view,
        others: [...attendanceOf(this.table, view).others, ...goneFrom(this.table, table)]
      }
    }
  }

  edit(edit: Edit): Promise<boolean> {
    return this.request('edit', { edit })
  }

  editShift(edit: ShiftEdit): Promise<boolean> {
    return this.request('editShift', { edit })
  }

  /** Any other change, which is made on the revision that is then on screen. */
  request<C extends Changing>(channel: C, change: Omit<Request<C>, 'revision'>): Promise<boolean> {
    return this.change((revision) =>
      this.main.ask<Changing>(channel, { revision, ...change } as never)
    )
  }

  goToShift(to: Partial<ShiftKey>): Promise<boolean> {
    return this.change((revision) => {
      const { date, name } = this.view.shift
      return this.main.ask('goToShift', { revision, date, name, ...to })
    })
  }

  /**
   * Publishes the plan with every change asked for before, and none asked for after: it keeps its
   * turn while it waits for the solver. `ask` is called instead where the plan places nobody, or has open doubts.
   */
  publish(ask?: (about: 'empty-plan' | 'publish') => void): Promise<boolean> {
    return this.change(async (revision) => {
      await this.solverDone()
      const plan = this.isCurrent ? this.solved?.plan : undefined
      if (
        ask &&
        plan?.proven.status === 'optimal' &&
        (plan.assignments.length === 0 || this.view.doubts.length > 0)
      ) {
        ask(plan.assignments.length === 0 ? 'empty-plan' : 'publish')
        return null
      }
      return this.main.ask('publish', { revision })
    })
  }

  /** About the current plan. Null while there is none, or it may yet change. */
  whatIf<W extends WhatIf>(
    about: W,
    dropped: AbortSignal
  ): Promise<Answers[W['kind']] | null> | null {
    if (!this.isCurrent || this.isImproving) return null
    const [id, { revision }] = [++questionCount, this.state]
    dropped.addEventListener('abort', () => void this.main.ask('dropQuestion', { id }))
    return this.main.ask('whatIf', { id, revision, about }) as Promise<Answers[W['kind']] | null>
  }

  /** What stands in for the answer to a question until there is one. */
  get unanswered(): string {
    if (this.isImproving) return AFTER_SEARCH
    return this.isCurrent || this.outcome.state === 'solving'
      ? '…'
      : 'This is answered when there is a plan.'
  }

  /** `ifPublished` is called instead of undoing what came before a plan was published. */
  travel(direction: 'undo' | 'redo', ifPublished?: () => void): Promise<boolean> {
    return this.change(
      async (revision) => {
        if (ifPublished && direction === 'undo' && this.state.justPublished) {
          ifPublished()
          return null
        }
        if (!this.state[direction === 'undo' ? 'canUndo' : 'canRedo']) return null
        return this.main.ask(direction, { revision })
      },
      (before) => this.editor?.showChange(before)
    )
  }

  remember(cursor: Position, arrangement: Arrangement): void {
    this.arrangement = arrangement
    this.cursor = cursor
  }

  /** Resolves when every change asked for so far has been answered, and the solver is done with it. */
  async settled(): Promise<void> {
    await this.queue
    await this.solverDone()
  }

  private async solverDone(): Promise<void> {
    this.waiters++
    while (this.outcome.state === 'solving')
      await new Promise<void>((resolve) => this.listeners.push(resolve))
    this.waiters--
  }

  /** One at a time, so that quick typing names the right revision each time. */
  private change(
    ask: (revision: number) => Promise<Change | null>,
    then?: (before: Table) => void
  ): Promise<boolean> {
    const done = this.queue.then(() =>
      this.notices.attempt(async () => {
        const change = await ask(this.state.revision)
        if (!change) return
        const { patch, ...state } = change
        const before = this.table
        // An Undo offered for an earlier change would now take this one back.
        if (this.notices.current?.kind === 'done') this.notices.dismiss()
        this.table = applyPatch(before, patch)
        this.state = state
        this.publishedTable = state.publishedTable ?? this.publishedTable
        this.hear(this.heard)
        then?.(before)
      })
    )
    this.queue = done
    return done
  }
}
