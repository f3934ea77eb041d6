// The open table and shift. Every change passes through `commit`: stored first, then solved and shown.
import { nameKey, quoted } from '@shared/base/names'
import { Refusal } from '@shared/base/refusal'
import type { Change, OpenTable, WorkspaceState } from '@shared/ipc/tables'
import { once } from '@shared/languages/languages'
import { withListColumns, type ColumnChoices } from '@shared/list/remember'
import type { Rule } from '@shared/problem/rules/schema'
import type { RotaEdit } from '@shared/rota/edit'
import { shiftAt } from '@shared/rota/hours'
import type { Rota } from '@shared/rota/rota'
import { typeCalled, type ShiftKey, type ShiftType } from '@shared/rota/shift-types'
import { withValuesMet } from '@shared/shift/doubts/values'
import type { Shift, ShiftSetup } from '@shared/shift/shift'
import { applyShiftEdit, type ShiftEdit } from '@shared/shift/shift-edit'
import { withListAndTasks, type TaskList } from '@shared/shift/task-list'
import { addTemp, type NewTemp } from '@shared/shift/temps'
import { applyEdit, type Edit } from '@shared/table/edit'
import { addKinds } from '@shared/table/kinds'
import { makePatch } from '@shared/table/patch'
import type { Table } from '@shared/table/table'
import { setRule } from '@shared/table/table-rules'
import type { Stores } from '../store/stores'
import type { TableSource } from '../store/tables'
import { withRepairStart, withRevision } from './as-published'
import type { Planner } from './planner'
import { publishPlan, withdrawPlan } from './publish'
import { rotaEditStep, store, tableStep, withRunningShifts } from './steps'
import { rotaStep, UndoSteps, withPart, type State, type UndoStep } from './undo'
import { viewShift, type Viewed } from './view-shift'

interface Current {
  id: number
  table: Table
  shift: Shift
  steps: UndoSteps
}

export class Workspace {
  private current: (Current & Viewed) | undefined
  private revision = 0
  /** By table, so that a look at another table does not cost the undo steps of this one. */
  private readonly steps = new Map<number, UndoSteps>()

  constructor(
    private readonly stores: Stores,
    private readonly planner: Pick<Planner, 'solve' | 'cancel' | 'planAt'>
  ) {}

  /** On the shift that is running or next, unless the table is open already. */
  open(id: number, table = this.tableOf(id)): OpenTable {
    this.stores.tables.markOpened(id)
    const shift = this.current?.id === id ? this.shiftAfter({}) : this.shiftNow(id)
    return { id, table, ...this.advance({ id, table, shift, steps: this.stepsOf(id) }) }
  }

  /** Adds a table under a name that no other has, and opens it. */
  add(table: Table, source?: TableSource, rota?: Rota): OpenTable {
    const kept = this.stores.tables.list().filter(({ removed }) => !removed)
    const taken = new Set(kept.map(({ name }) => nameKey(name)))
    let { name } = table
    for (let number = 2; taken.has(nameKey(name)); number++) name = `${table.name} (${number})`
    const named = { ...table, name }
    let id = 0
    this.stores.together(() => {
      id = this.stores.tables.add(named, source)
      if (rota) store(this.stores, id, named, rota)
    })
    return this.open(id, named)
  }

  /** Gives a table new content in one step that can be undone, and opens it. */
  replace(
    id: number,
    change: (old: Table) => { table: Table; types?: ShiftType[] },
    source: TableSource
  ): OpenTable {
    const old = this.tableOf(id)
    const { table, types } = change(withValuesMet(old, () => [old]))
    return this.openAfter(id, old, tableStep(this.stores, id, [old, table], { types }), source)
  }

  /** The same for its rota, of which `before` is what is stored. */
  replaceRota(id: number, before: Rota, after: Rota): OpenTable {
    const table = this.tableOf(id)
    return this.openAfter(id, table, withRunningShifts(this.stores, id, table, before, after))
  }

  remove(id: number): void {
    this.stores.tables.remove(id)
    if (this.current?.id !== id) return
    this.current = undefined
    this.planner.cancel()
  }

  now(): Pick<Current, 'id' | 'table'> & Viewed {
    if (this.current) return this.current
    throw new Refusal('No table is open.')
  }

  isOpen(id: number, { date, name }: ShiftKey): boolean {
    const shift = this.current?.id === id ? this.current.shift : null
    return shift?.date === date && shift.name === name
  }

  tableOf(id: number): Table {
    return this.current?.id === id ? this.current.table : this.stores.tables.load(id)
  }

  /** The table itself, and as the open shift sees it. */
  tablesAt(revision: number): { table: Table; problem: Table } {
    return this.at(revision)
  }

  /** What cover and "why not" are asked of. An answer from an outdated table would mislead. */
  problemToAsk(revision: number): Table {
    const { problem, view } = this.at(revision)
    if (!view.published?.tableEdited) return problem
    throw new Refusal('To ask this, first choose to repair the plan or to use the edited table.')
  }

  edit(revision: number, edit: Edit): Change {
    const { id, table, shift } = this.at(revision)
    const after = meeting({ table, shift }, { table: applyEdit(table, edit), shift })
    return this.take(tableStep(this.stores, id, [table, after], { edit }))
  }

  editShift(revision: number, edit: ShiftEdit): Change {
    return this.editBoth(revision, (table, setup) => ({
      table,
      setup: applyShiftEdit(table, setup, edit)
    }))
  }

  editRota(revision: number, edit: RotaEdit): Change {
    const { id, table } = this.at(revision)
    return this.take(rotaEditStep(this.stores, id, table, edit))
  }

  addTemp(revision: number, temp: NewTemp): Change {
    return this.editBoth(revision, (table, setup) => addTemp(table, setup, temp))
  }

  /** The shift's list of tasks, and the rules and kinds that the table gets with it. */
  setList(
    revision: number,
    list: TaskList | null,
    rules: Rule[],
    kinds: string[] = [],
    columns: ColumnChoices = []
  ): Change {
    return this.editBoth(revision, (before, setup) => {
      const table = withListColumns(rules.reduce(setRule, addKinds(before, kinds)), columns)
      return { table, setup: applyShiftEdit(table, setup, { kind: 'list', list }) }
    })
  }

  /** Undoing a change to another shift goes to that shift. */
  undo(revision: number): Change {
    const { steps } = this.at(revision)
    if (!steps.previous) throw new Refusal('There is nothing to undo.')
    return this.commit(steps.previous, () => steps.stepBack())
  }

  redo(revision: number): Change {
    const { steps } = this.at(revision)
    if (!steps.next) throw new Refusal('There is nothing to redo.')
    return this.commit(steps.next, () => steps.stepForward())
  }

  goToShift(revision: number, date: string, asked: string): Change {
    const current = this.at(revision)
    const type = typeCalled(current.view.rota.settings.types, asked)
    if (!type) throw new Refusal(`There is no shift called ${quoted(asked)}.`)
    this.stores.shifts.markOpened(current.id, type.name)
    return this.show({ ...current, shift: this.stores.shifts.load(current.id, date, type.name) })
  }

  publish(revision: number): Change {
    const current = this.at(revision)
    const plan = this.planner.planAt(revision)
    if (current.stored) throw new Refusal('This plan is published already.')
    if (plan.proven.status !== 'optimal') throw new Refusal('There is no plan to publish.')
    const setup = { shift: current.shift, rota: current.view.rota }
    const shift = publishPlan(this.stores, { ...current, setup }, plan)
    this.notePublished(shift)
    return this.show({ ...current, shift })
  }

  /** So that Undo offers to withdraw it. */
  notePublished(shift: ShiftKey): void {
    this.current!.steps.publishedSince.push(shift)
  }

  withdraw(revision: number, planId: number): Change {
    withdrawPlan(this.stores, this.at(revision).id, planId)
    return this.reload(revision)
  }

  /** After the open shift may have been changed in the store. */
  reload(revision: number): Change {
    const current = this.at(revision)
    const { date, name } = current.shift
    return this.show({ ...current, shift: this.stores.shifts.load(current.id, date, name) })
  }

  solveAgain(): void {
    if (this.current) this.planner.solve(this.revision, this.current)
  }

  private at(revision: number): Current & Viewed {
    if (this.current && revision === this.revision) return this.current
    throw new Refusal('The table changed in the meantime, so that was not done. Please try again.')
  }

  private stepsOf(id: number): UndoSteps {
    if (!this.steps.has(id)) this.steps.set(id, new UndoSteps())
    return this.steps.get(id)!
  }

  private shiftNow(id: number): Shift {
    const { shifts, rotas, runs } = this.stores
    const isBusy = (key: ShiftKey): boolean => runs.latest(id, key) !== null
    const { date, name } = shiftAt(
      rotas.settings(id).types,
      new Date(),
      shifts.lastOpened(id),
      isBusy
    )
    return shifts.load(id, date, name)
  }

  /** The shift that is open once a state has been stored. Its type may have another name by then, or be gone. */
  private shiftAfter({ shift, others, renamed }: State): Shift {
    if (shift) return shift
    const { id, shift: open } = this.current!
    const { types } = this.stores.rotas.settings(id)
    const { name } = typeCalled(types, new Map(renamed).get(open.name) ?? open.name) ?? types[0]
    if (name !== open.name) this.stores.shifts.markOpened(id, name)
    const isStale =
      name !== open.name || others?.some((one) => one.date === open.date && one.name === name)
    return isStale ? this.stores.shifts.load(id, open.date, name) : open
  }

  private openAfter(id: number, old: Table, step: UndoStep, source?: TableSource): OpenTable {
    store(this.stores, id, old, step.after, source)
    this.stepsOf(id).add(step)
    if (this.current?.id === id) this.current.shift = this.shiftAfter(step.after)
    return this.open(id, step.after.table)
  }

  private take(step: UndoStep): Change {
    return this.commit(step.after, () => this.current!.steps.add(step))
  }

  /** If storing fails, neither the state nor its undo steps have changed. */
  private commit(state: State, record: () => void): Change {
    const { id, table: old, steps } = this.current!
    // An undo must not free ids, which shifts and published plans may still refer to.
    const table = state.table && {
      ...state.table,
      nextId: Math.max(state.table.nextId, old.nextId)
    }
    store(this.stores, id, old, { ...state, table })
    record()
    return this.show({ id, table: table ?? old, shift: this.shiftAfter(state), steps })
  }

  private show(next: Current): Change {
    const { table, problem: sent } = this.current!
    const { publishedTable, ...state } = this.advance(next)
    const patch = makePatch(table, next.table)
    return { patch, ...state, ...(publishedTable !== sent && { publishedTable }) }
  }

  /** One step, though it may change the table, the shift and the rota. */
  private editBoth(
    revision: number,
    edit: (table: Table, setup: ShiftSetup) => { table: Table; setup: ShiftSetup }
  ): Change {
    const current = this.at(revision)
    const { rota } = current.view
    const started = withRepairStart(current.view, current.shift, new Date())
    const { table, setup } = edit(current.table, { shift: started, rota })
    const shift = withRevision(this.stores.plans, { ...current, table }, setup.shift)
    const step = withPart(rotaStep(rota, setup.rota), 'shift', current.shift, shift)
    if (table === current.table && shift.list === current.shift.list) return this.take(step)
    return this.take(withPart(step, 'table', current.table, meeting(current, { table, shift })))
  }

  private justPublished(tableId: number, steps: UndoSteps): Pick<WorkspaceState, 'justPublished'> {
    for (const { date, name } of steps.publishedSince.toReversed()) {
      const all = this.stores.history.list(tableId, { from: date, to: date })
      const plans = all.filter(({ shift }) => shift === name)
      const plan = plans.reduce((a, b) => (b.version > a.version ? b : a))
      if (plan.withdrawnAt === null) return { justPublished: { plan, plans } }
    }
    return {}
  }

  private advance({ id, table, shift: saved, steps }: Current): WorkspaceState {
    const viewed = viewShift(this.stores, id, table, saved)
    // The change after a published version is a repair, however that version came back.
    const shift = viewed.stored ? { ...viewed.view.shift, replan: false } : viewed.view.shift
    this.current = { id, table, shift, steps, ...viewed }
    this.planner.solve(++this.revision, viewed)
    return {
      revision: this.revision,
      canUndo: Boolean(steps.previous),
      ...this.justPublished(id, steps),
      canRedo: Boolean(steps.next),
      view: viewed.view,
      publishedTable: viewed.view.published?.tableEdited ? viewed.problem : undefined
    }
  }
}

/** The table after a change, with the values that its rules had met before it, or else meet now. */
function meeting(...states: { table: Table; shift: Shift }[]): Table {
  const seen = once(() => states.map(({ table, shift }) => withListAndTasks(table, shift.list)))
  return withValuesMet(states.at(-1)!.table, seen)
}
