// The open table. Every change to it passes through `commit`: stored first, then solved and shown.
import type { Change, OpenTable, Standing } from '@shared/ipc'
import { applyEdit, type Edit } from '@shared/model/edit'
import { makePatch } from '@shared/model/patch'
import { nameKey, type Table } from '@shared/model/table'
import { Refusal } from '@shared/refusal'
import type { TableSource, TableStore } from '../store/tables'
import { History } from './history'
import type { Planner } from './planner'

interface Current {
  id: number
  table: Table
  history: History
}

export class Workspace {
  private current: Current | undefined
  private revision = 0
  /** By table, so that a look at another table does not cost the undo steps of this one. */
  private readonly histories = new Map<number, History>()

  constructor(
    private readonly store: TableStore,
    private readonly planner: Pick<Planner, 'solve' | 'cancel'>
  ) {}

  open(id: number, table = this.tableOf(id)): OpenTable {
    this.store.markOpened(id)
    const history = this.histories.get(id) ?? new History()
    this.histories.set(id, history)
    this.current = { id, table, history }
    return { id, table, ...this.advance(this.current) }
  }

  /** Adds a table under a name that no other has, and opens it. */
  add(table: Table, source?: TableSource): OpenTable {
    const taken = new Set(
      this.store
        .list()
        .filter(({ removed }) => !removed)
        .map(({ name }) => nameKey(name))
    )
    let { name } = table
    for (let number = 2; taken.has(nameKey(name)); number++) name = `${table.name} (${number})`
    const named = { ...table, name }
    return this.open(this.store.add(named, source), named)
  }

  /** Gives a table new content in one step that can be undone, and opens it. */
  replace(id: number, change: (old: Table) => Table, source: TableSource): OpenTable {
    const old = this.tableOf(id)
    const table = change(old)
    this.store.update(id, old, table, source)
    const opened = this.open(id, table)
    this.current!.history.edited(old, table)
    return { ...opened, canUndo: true, canRedo: false }
  }

  remove(id: number): void {
    this.store.remove(id)
    if (this.current?.id !== id) return
    this.current = undefined
    this.planner.cancel()
  }

  tableOf(id: number): Table {
    return this.current?.id === id ? this.current.table : this.store.load(id)
  }

  tableAt(revision: number): Table {
    return this.at(revision).table
  }

  edit(revision: number, edit: Edit): Change {
    const { table, history } = this.at(revision)
    const after = applyEdit(table, edit)
    return this.commit(after, () => history.edited(table, after))
  }

  undo(revision: number): Change {
    const { table, history } = this.at(revision)
    if (!history.previous) throw new Refusal('There is nothing to undo.')
    return this.commit(history.previous, () => history.undone(table))
  }

  redo(revision: number): Change {
    const { table, history } = this.at(revision)
    if (!history.next) throw new Refusal('There is nothing to redo.')
    return this.commit(history.next, () => history.redone(table))
  }

  solveAgain(): void {
    if (this.current) this.planner.solve(this.revision, this.current.table)
  }

  private at(revision: number): Current {
    if (this.current && revision === this.revision) return this.current
    throw new Refusal('The table changed in the meantime, so that was not done. Please try again.')
  }

  /** If storing fails, neither the table nor its history has changed. */
  private commit(table: Table, record: () => void): Change {
    const current = this.current!
    const before = current.table
    // An undo must not free ids, which other records may still refer to.
    const after = { ...table, nextId: Math.max(table.nextId, before.nextId) }
    this.store.update(current.id, before, after)
    record()
    current.table = after
    return { patch: makePatch(before, after), ...this.advance(current) }
  }

  private advance({ table, history }: Current): Standing {
    this.planner.solve(++this.revision, table)
    return {
      revision: this.revision,
      canUndo: Boolean(history.previous),
      canRedo: Boolean(history.next)
    }
  }
}
