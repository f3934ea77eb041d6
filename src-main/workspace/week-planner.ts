// The shifts of seven days, solved one by one beside the open shift, and published in their order.
import { addDays, today } from '@shared/base/calendar'
import { listed } from '@shared/base/names'
import { Refusal } from '@shared/base/refusal'
import type { Change } from '@shared/ipc/tables'
import { inPeriodOrder, placeCount } from '@shared/problem/periods'
import { groupAssignments, isProvenBest, type Plan } from '@shared/shift/plan'
import { absentIds, missingIds, type ShiftKey } from '@shared/shift/shift'
import { isToPublish, type ShiftState, type Week, type WeekShift } from '@shared/shift/week'
import { offStaffIds } from '@shared/table/staff'
import type { Table } from '@shared/table/table'
import { findingSentence } from '@shared/words/doubts'
import type { SolveJob } from '../solver/thread'
import type { Stores } from '../store/stores'
import { publishPlan } from './publish'
import { viewShift, type Viewed } from './view-shift'
import type { Workspace } from './workspace'

/** For each shift of a look, of which there can be 21. Publishing takes the usual work. */
const LOOK_WORK = 300_000

export class WeekPlanner {
  /** So that printing or exporting the week on screen does not solve it again. */
  private last: { revision: number; week: Week } | undefined

  constructor(
    private readonly stores: Stores,
    private readonly workspace: Workspace,
    private readonly solve: (job: SolveJob & { work?: number }) => Promise<Plan>
  ) {}

  /** Gives up as soon as the window has moved on from that revision. */
  async look(revision: number, from: string): Promise<Week> {
    const dates = Array.from({ length: 7 }, (_, day) => addDays(from, day))
    const { table } = this.workspace.tablesAt(revision)
    if (this.last?.revision === revision && this.last.week.dates[0] === from) return this.last.week
    const { view } = this.workspace.now()
    const days = dates.map((date) => view.names.map((name) => this.view(revision, { date, name })))
    const isUsed = (at: number): boolean =>
      view.names[at] === view.shift.name ||
      days.some(
        ({ [at]: { view } }) =>
          view.published || view.shift.due.workers.some(({ as }) => as === 'in')
      )
    const used = [...view.names.keys()].filter(isUsed)
    const shifts: WeekShift[] = []
    for (const viewed of days.flatMap((day) => used.map((at) => day[at])))
      shifts.push((await this.solved(revision, viewed, LOOK_WORK)).shift)
    const week = { table: table.name, dates, names: used.map((at) => view.names[at]), shifts }
    this.last = { revision, week }
    return week
  }

  /** Each is planned only once those before it are stored, so that rotation holds across the week. */
  async publish(revision: number, keys: ShiftKey[]): Promise<Change> {
    for (const key of keys) {
      const viewed = this.view(revision, key)
      const { shift, plan } = await this.solved(revision, viewed)
      const { table } = this.workspace.tablesAt(revision)
      const {
        problem,
        view: { shift: own, leave }
      } = viewed
      const { id } = this.workspace.now()
      if (plan?.proven.status !== 'optimal' || !isToPublish(shift, today())) continue
      publishPlan(this.stores, { id, table, setup: { shift: own, leave }, problem }, plan)
      this.workspace.notePublished(key)
    }
    return this.workspace.reload(revision)
  }

  private view(revision: number, { date, name }: ShiftKey): Viewed {
    const { table } = this.workspace.tablesAt(revision)
    const { id } = this.workspace.now()
    return viewShift(this.stores, id, table, this.stores.shifts.load(id, date, name))
  }

  private async solved(
    revision: number,
    viewed: Viewed,
    work?: number
  ): Promise<{ shift: WeekShift; plan?: Plan }> {
    const { table } = this.workspace.tablesAt(revision)
    const shift = unsolved(table, viewed)
    if (shift.state === 'nobody' || shift.state === 'unknown') return { shift }
    try {
      const plan = await this.solve({ problem: viewed.problem, stored: viewed.stored, work })
      return { shift: { ...shift, ...outcomeOf(viewed, plan) }, plan }
    } catch (error) {
      if (error instanceof Refusal)
        return { shift: { ...shift, state: 'unsolved', reason: error.message } }
      throw error
    }
  }
}

function unsolved(table: Table, { view }: Viewed): WeekShift {
  const { date, name } = view.shift
  const [absent, missing] = [absentIds(view), missingIds(view)]
  const { comes = [], goes = [] } = view.attendance.unfollowed ?? {}
  for (const id of comes) absent.delete(id)
  for (const id of comes) missing.delete(id)
  for (const id of goes) absent.add(id)
  const offStaff = offStaffIds(table, view.shift)
  const namesOf = (isIn: (id: number) => boolean): string[] =>
    table.workers.flatMap((one) => (isIn(one.id) && !offStaff.has(one.id) ? one.name : []))
  const present = namesOf((id) => !absent.has(id))
  const state = stateOf(view, present.length + missing.size)
  const tasksOf = new Map<string, Set<string>>()
  const pairs = inPeriodOrder(view.published?.pairs ?? []).map(({ worker, task }) => ({
    worker: table.workers[worker].name,
    task: view.tasks[task].name
  }))
  for (const { worker, task } of [...pairs, ...(view.published?.lost ?? [])])
    tasksOf.set(worker, (tasksOf.get(worker) ?? new Set<string>()).add(task))
  return {
    ...{ date, name, state, filled: 0, places: 0, empty: [], trainings: [] },
    present: state === 'unknown' || state === 'nobody' ? [] : present,
    doubts:
      state === 'unknown' || state === 'nobody'
        ? []
        : view.doubts.map((doubt) => findingSentence(doubt, table)),
    missing: state === 'unknown' ? [] : namesOf((id) => missing.has(id)),
    tasksOf: [...tasksOf].map(([worker, tasks]) => [worker, [...tasks]]),
    reason:
      view.published?.tableEdited?.faults[0] ??
      (comes.length + goes.length > 0
        ? `Changed for ${listed(
            namesOf((id) => comes.includes(id) || goes.includes(id)),
            3
          )}.`
        : undefined)
  }
}

function stateOf({ published, attendance, shift }: Viewed['view'], people: number): ShiftState {
  if (published?.tableEdited?.faults.length) return 'invalid'
  if (published) return published.isCurrent && !attendance.unfollowed ? 'published' : 'changed'
  const { due, calledIn } = shift
  if (due.workers.length === 0) {
    // Everyone would count as in, on every shift of the day.
    if (attendance.rota || attendance.crews) return 'unknown'
    return people > 0 ? 'draft' : 'nobody'
  }
  // Someone in no crew is in on all shifts, which does not make one a working shift.
  return calledIn.length > 0 || due.workers.some(({ as }) => as === 'in') ? 'draft' : 'nobody'
}

function outcomeOf({ problem, stored }: Viewed, plan: Plan): Partial<WeekShift> {
  const { workers, tasks } = problem
  const { missing } = groupAssignments(problem, plan.assignments)
  const { status, open } = plan.proven
  // A published plan is what it is, however much more a search might have filled.
  const mayFillMore = !stored && open !== undefined && open.aim !== 'kept' && open.aim !== 'total'
  return {
    ...(status === 'infeasible' && !mayFillMore && { state: 'unsolved' }),
    ...(mayFillMore && { mayFillMore }),
    ...(stored && !isProvenBest(plan.proven) && { isUnproven: true }),
    filled: plan.proven.filled,
    places: placeCount(problem),
    empty: tasks.flatMap(({ name }, at) => (missing[at] > 0 ? name : [])),
    trainings: plan.shortfalls.flatMap(({ remedies }) =>
      remedies.flatMap((one) =>
        one.kind === 'train' ? { worker: workers[one.worker].name, task: tasks[one.task].name } : []
      )
    )
  }
}
