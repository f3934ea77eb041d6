// What an export or a print is of. A plan is always one that the checker has just passed.
import { localDecimal } from '@shared/base/locale'
import type { LogLine } from '@shared/dispatch/view'
import { isOfRota, type ExportKind, type ExportSource } from '@shared/ipc/files'
import { isRuled, onDay } from '@shared/problem/problem'
import { attendanceOf } from '@shared/shift/attendance'
import type { Plan } from '@shared/shift/plan'
import { occasionOf } from '@shared/shift/shift'
import type { Table } from '@shared/table/table'
import { dispatchTally } from '../desk/dispatch-tally'
import type { ShiftDispatch } from '../desk/shift-dispatch'
import type { ExportJob } from '../sheets/write/export'
import type { SolverJobs } from '../solver/thread'
import type { Stores } from '../store/stores'
import type { Thread } from '../threads/thread'
import type { Planner } from './planner'
import { rotaExport } from './rota-sources'
import type { Workspace } from './workspace'

export class ExportSources {
  constructor(
    private readonly workspace: Workspace,
    private readonly planner: Planner,
    private readonly stores: Stores,
    private readonly checker: Thread<SolverJobs>,
    private readonly dispatching: ShiftDispatch
  ) {}

  /** Throws if the window has moved on from that revision. */
  async plan(source: ExportSource): Promise<{ table: Table; plan: Plan }> {
    if ('revision' in source) {
      return {
        table: this.workspace.tablesAt(source.revision).problem,
        plan: this.planner.planAt(source.revision)
      }
    }
    if (!('planId' in source)) throw new Error('A range of dates is not one plan.')
    const { table, solution } = this.stores.plans.load(source.planId)
    return { table, plan: await this.checker.run('recheck', { problem: table, stored: solution }) }
  }

  /** With the ids of those who were not its shift's own people. */
  async pastPlan(planId: number): Promise<{ table: Table; plan: Plan; others: number[] }> {
    return { ...(await this.plan({ planId })), others: [...this.othersOf({ planId })] }
  }

  /** With what to call the file. The job is null for a PDF, which the window prints itself. */
  async job(
    kind: ExportKind,
    source: ExportSource
  ): Promise<{ job: ExportJob | null; name: string; whenSaved?: () => void }> {
    if (kind === 'template') return { job: { kind }, name: 'Shiftproof' }
    if (isOfRota(source) && kind !== 'table-csv') {
      const { table } = this.workspace.tablesAt(source.revision)
      return rotaExport(this.stores, this.workspace.now().id, table, kind, source)
    }
    if (kind === 'rota' || kind === 'rota-pdf' || kind === 'calendar' || kind === 'calendars')
      throw new Error('That needs some days of the rota.')
    if (kind === 'history') {
      if (!('tableId' in source)) throw new Error('History needs a range of dates.')
      const { tableId, ...range } = source
      const { name } = this.workspace.tableOf(tableId)
      const history = {
        name,
        range,
        plans: this.stores.history.list(tableId, range),
        pairs: this.stores.history.pastPairs(tableId, range),
        tally: this.stores.history.tally(tableId, range),
        dispatched: await dispatchTally(this.stores.runs, tableId, range)
      }
      return { job: { kind, history }, name: `${name} ${range.from} to ${range.to}` }
    }
    if (kind === 'log-pdf') {
      const { table, view } = this.workspace.now()
      return { job: null, name: `${table.name}, ${occasionOf(view.shift)}` }
    }
    if (kind === 'table-csv') {
      const { table } =
        'revision' in source ? this.workspace.tablesAt(source.revision) : await this.plan(source)
      return { job: { kind, table, decimal: localDecimal() }, name: table.name }
    }
    const { table, plan } = await this.plan(source)
    const log = kind === 'plan-xlsx' ? this.logOf(source) : []
    const listed =
      kind === 'plan-xlsx' && isRuled(table) ? withoutOthers(table, this.othersOf(source)) : table
    return {
      job:
        kind === 'plan-pdf' || kind === 'slips-pdf'
          ? null
          : { kind, table: listed, plan, log, decimal: localDecimal() },
      name: `${table.name}, ${table.occasion}`
    }
  }

  private othersOf(source: ExportSource): Set<number> {
    if (!('planId' in source))
      return attendanceOf(this.workspace.now().table, this.workspace.now().view).others
    const { table, tableId, shift, others } = this.stores.plans.load(source.planId)
    if (others) return new Set(others)
    const rota = this.stores.rotas.load(tableId, { from: shift.date, to: shift.date })
    return attendanceOf(table, { shift, rota }).others
  }

  private logOf(source: ExportSource): LogLine[] {
    const { id, view } = this.workspace.now()
    const { tableId, shift } =
      'planId' in source
        ? this.stores.plans.load(source.planId)
        : { tableId: id, shift: view.shift }
    return this.dispatching.logOf(tableId, shift)
  }
}

/** People of other crews are no part of the shift, so its workbook does not list them as out. */
function withoutOthers(table: Table, others: Set<number>): Table {
  const { absent, offStaff = [] } = table.day!

  return onDay(table, {
    offStaff: absent.filter((at) => offStaff.includes(at) || others.has(table.workers[at].id))
  })
}
