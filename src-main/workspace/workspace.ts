// The open table and shift. Every change passes through `commit`: stored first, then solved and shown.
import { today } from '@shared/base/calendar'
import { nameKey, tidyName } from '@shared/base/names'
import { Refusal } from '@shared/base/refusal'
import type { Change, OpenTable, WorkspaceState } from '@shared/ipc/tables'
import { once } from '@shared/languages/languages'
import { withListColumns, type ColumnChoices } from '@shared/list/remember'
import type { Rule } from '@shared/problem/rules/schema'
import type { Crews } from '@shared/rota/crews'
import { requireValidRota, type Rota } from '@shared/rota/rota'
import { withValuesMet } from '@shared/shift/doubts/values'
import type { ShiftKey, ShiftSetup } from '@shared/shift/shift'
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
import { attend } from './attendance'
import type { Planner } from './planner'
import { publishPlan, withdrawPlan } from './publish'
import { UndoSteps, type State } from './undo'
import { viewShift, type Viewed } from './view-shift'

interface Current {
  id: number
  table: Table
  setup: ShiftSetup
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

  /** At today's date, unless the table is open already. */
  open(id: number, table = this.tableOf(id)): OpenTable {
    const { tables, shifts } = this.stores
    tables.markOpened(id)
    const setup =
      this.current?.id === id ? this.current.setup : shifts.load(id, today(), shifts.lastOpened(id))
    return { id, table, ...this.advance({ id, table, setup, steps: this.stepsOf(id) }) }
  }

  /** Adds a table under a name that no other has, and opens it. */
  add(table: Table, source?: TableSource): OpenTable {
    const kept = this.stores.tables.list().filter(({ removed }) => !removed)
    const taken = new Set(kept.map(({ name }) => nameKey(name)))
    let { name } = table
    for (let number = 2; taken.has(nameKey(name)); number++) name = `${table.name} (${number})`
    const named = { ...table, name }
    return this.open(this.stores.tables.add(named, source), named)
  }

  /** Gives a table new content in one step that can be undone, and opens it. */
  replace(id: number, change: (old: Table) => Table, source: TableSource): OpenTable {
    const old = this.tableOf(id)
    const table = change(withValuesMet(old, () => [old]))
    this.stores.tables.update(id, old, table, source)
    this.stepsOf(id).add({ before: { table: old }, after: { table } })
    return this.open(id, table)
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
    const shift = this.current?.id === id ? this.current.setup.shift : null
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
    const { table, setup, steps } = this.at(revision)
    const after = { table: meeting({ table, setup }, { table: applyEdit(table, edit), setup }) }
    return this.commit(after, () => steps.add({ before: { table }, after }))
  }

  editShift(revision: number, edit: ShiftEdit): Change {
    const { id, table, setup, steps, view } = this.at(revision)
    const after = { setup: applyShiftEdit(table, withRepairStart(view, setup, new Date()), edit) }
    if (edit.kind === 'follow')
      after.setup = attend(this.stores, id, table, after.setup, false).setup
    // Leave on other dates is entered here too, and is no change to this shift.
    if (edit.kind !== 'leave')
      after.setup = withRevision(this.stores.plans, this.at(revision), after.setup)
    return this.commit(after, () => steps.add({ before: { setup }, after }))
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

  /** Replaces a table's whole rota in one step that can be undone, and opens the table. */
  setRota(id: number, rota: Rota): OpenTable {
    requireValidRota(rota)
    const before = { rota: this.stores.rotas.load(id) }
    this.stores.rotas.save(id, rota)
    this.stepsOf(id).add({ before, after: { rota } })
    return this.open(id)
  }

  setCrews(revision: number, crews: Crews | null): Change {
    const { view, steps } = this.at(revision)
    const step = { before: { crews: view.attendance.crews }, after: { crews } }
    return this.commit(step.after, () => steps.add(step))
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
    const name =
      current.view.names.find((known) => nameKey(known) === nameKey(asked)) ?? tidyName(asked)
    if (name === '') throw new Refusal('A shift needs a name.')
    this.stores.shifts.markOpened(current.id, name)
    return this.show({ ...current, setup: this.stores.shifts.load(current.id, date, name) })
  }

  publish(revision: number): Change {
    const current = this.at(revision)
    const plan = this.planner.planAt(revision)
    if (current.stored) throw new Refusal('This plan is published already.')
    if (plan.proven.status !== 'optimal') throw new Refusal('There is no plan to publish.')
    const setup = publishPlan(this.stores, current, plan)
    this.notePublished(setup.shift)
    return this.show({ ...current, setup })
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
    const { date, name } = current.setup.shift
    return this.show({ ...current, setup: this.stores.shifts.load(current.id, date, name) })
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

  /** If storing fails, neither the state nor its undo steps have changed. */
  private commit(state: State, record: () => void): Change {
    const next: Current = { ...this.current!, ...state }
    if ('table' in state) {
      const before = this.current!.table
      // An undo must not free ids, which shifts and published plans may still refer to.
      next.table = { ...state.table, nextId: Math.max(state.table.nextId, before.nextId) }
      this.stores.together(() => {
        this.stores.tables.update(next.id, before, next.table)
        if (state.setup) this.stores.shifts.save(next.id, state.setup)
      })
    } else if ('rota' in state) this.stores.rotas.save(next.id, state.rota)
    else if ('crews' in state) this.stores.rotas.saveCrews(next.id, state.crews)
    else this.stores.shifts.save(next.id, state.setup)
    record()
    return this.show(next)
  }

  private show(next: Current): Change {
    const { table, problem: sent } = this.current!
    const { publishedTable, ...state } = this.advance(next)
    const patch = makePatch(table, next.table)
    return { patch, ...state, ...(publishedTable !== sent && { publishedTable }) }
  }

  /** One step, though it changes both the table and the shift. */
  private editBoth(
    revision: number,
    edit: (table: Table, setup: ShiftSetup) => { table: Table; setup: ShiftSetup }
  ): Change {
    const current = this.at(revision)
    const before = { table: current.table, setup: current.setup }
    const started = withRepairStart(current.view, before.setup, new Date())
    const { table, setup } = edit(before.table, started)
    const after = {
      table: meeting(before, { table, setup }),
      setup: withRevision(this.stores.plans, { ...current, table }, setup)
    }
    return this.commit(after, () => current.steps.add({ before, after }))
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

  private advance({ id, table, setup, steps }: Current): WorkspaceState {
    const viewed = viewShift(this.stores, id, table, setup)
    // The change after a published version is a repair, however that version came back.
    const shift = viewed.stored ? { ...viewed.view.shift, replan: false } : viewed.view.shift
    this.current = { id, table, setup: { ...setup, shift }, steps, ...viewed }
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
function meeting(...states: { table: Table; setup: ShiftSetup }[]): Table {
  const seen = once(() =>
    states.map(({ table, setup }) => withListAndTasks(table, setup.shift.list))
  )
  return withValuesMet(states.at(-1)!.table, seen)
}
