// The shifts of seven days, solved one by one beside the open shift, and published in their order.
import { addDays, today } from '@shared/base/calendar'
import { Refusal } from '@shared/base/refusal'
import type { Change } from '@shared/ipc/tables'
import { placeCount } from '@shared/problem/periods'
import { dutiesOn, isRostered, type Duty } from '@shared/rota/duties'
import type { ShiftKey } from '@shared/rota/shift-types'
import { attendanceOf } from '@shared/shift/attendance'
import { groupAssignments, isProvenBest, type Plan } from '@shared/shift/plan'
import { isToPublish, type ShiftState, type Week, type WeekShift } from '@shared/shift/week'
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
  /** So that coming back to the week does not solve it again. */
  private last: { revision: number; week: Week } | undefined

  constructor(
    private readonly stores: Stores,
    private readonly workspace: Workspace,
    private readonly solve: (job: SolveJob & { work?: number }) => Promise<Plan>
  ) {}

  /** Gives up as soon as the window has moved on from that revision. */
  async look(revision: number, from: string): Promise<Week> {
    const dates = Array.from({ length: 7 }, (_, day) => addDays(from, day))
    if (this.last?.revision === revision && this.last.week.dates[0] === from) return this.last.week
    const { view } = this.workspace.now()
    const names = view.rota.settings.types.map(({ name }) => name)
    const days = dates.map((date) => names.map((name) => this.view(revision, { date, name })))
    const isUsed = (at: number): boolean =>
      names[at] === view.shift.name ||
      days.some(({ [at]: one }) => one.view.published || isRostered(dutiesIn(one), names[at]))
    const used = [...names.keys()].filter(isUsed)
    const shifts: WeekShift[] = []
    for (const viewed of days.flatMap((day) => used.map((at) => day[at])))
      shifts.push((await this.solved(revision, viewed, LOOK_WORK)).shift)
    const week = { dates, names: used.map((at) => names[at]), shifts }
    this.last = { revision, week }
    return week
  }

  /** Each is planned only once those before it are stored, so that rotation holds across the week. */
  async publish(revision: number, keys: ShiftKey[]): Promise<Change> {
    for (const key of keys) {
      const viewed = this.view(revision, key)
      const { shift, plan } = await this.solved(revision, viewed)
      const { table } = this.workspace.tablesAt(revision)
      const { problem, view } = viewed
      const { id } = this.workspace.now()
      if (plan?.proven.status !== 'optimal' || !isToPublish(shift, today())) continue
      publishPlan(this.stores, { id, table, setup: view, problem }, plan)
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

function unsolved(table: Table, viewed: Viewed): WeekShift {
  const { view } = viewed
  const { date, name } = view.shift
  const { absent, others, offStaff } = attendanceOf(table, view)
  const namesOf = (is: (id: number) => boolean): string[] =>
    table.workers.flatMap((one) => (is(one.id) && !offStaff.has(one.id) ? one.name : []))
  const [present, missing] = [
    namesOf((id) => !absent.has(id)),
    namesOf((id) => absent.has(id) && !others.has(id))
  ]
  const state = stateOf(viewed, present.length + missing.length)
  const isWorked = state !== 'unknown' && state !== 'nobody'
  return {
    ...{ date, name, state, filled: 0, places: 0, empty: [], trainings: [] },
    present: isWorked ? present : [],
    missing: isWorked ? missing : [],
    doubts: isWorked ? view.doubts.map((doubt) => findingSentence(doubt, table)) : [],
    reason: view.published?.tableEdited?.faults[0]
  }
}

function dutiesIn({ draft, view }: Viewed): Duty[] {
  return dutiesOn(draft, view.rota, view.shift.date)
}

function stateOf(viewed: Viewed, people: number): ShiftState {
  const { published, hasRota, shift } = viewed.view
  if (published?.tableEdited?.faults.length) return 'invalid'
  if (published) return published.isCurrent ? 'published' : 'changed'
  if (people === 0) return 'nobody'
  const duties = dutiesIn(viewed)
  if (!hasRota || isRostered(duties, shift.name)) return 'draft'
  return duties.some(({ source }) => source === 'pattern') ? 'nobody' : 'unknown'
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
