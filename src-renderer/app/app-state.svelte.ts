import type { FillState } from '../rota/fill/fill-state.svelte'
import { quoted } from '@shared/base/names'
import { Refusal } from '@shared/base/refusal'
import type { FollowStatus } from '@shared/dispatch/arrivals/follow'
import type { LogLine } from '@shared/dispatch/view'
import type { DataNews } from '@shared/ipc/backups'
import type { ExportKind, ExportSource } from '@shared/ipc/files'
import type { Request } from '@shared/ipc/ipc'
import type { Outcome } from '@shared/ipc/shifts'
import type { OpenTable, TableSummary } from '@shared/ipc/tables'
import type { ShiftKey } from '@shared/rota/shift-types'
import { occasionOf } from '@shared/shift/shift'
import { measureOf } from '@shared/words/loads'
import { CheckState } from '../check/check-state.svelte'
import { ImportState } from '../import/import-state.svelte'
import { RotaSheet } from '../rota/rota-sheet'
import type { Grouping } from '../today/board/cards'
import { isSharedOut } from '../today/loads/workloads'
import type { Main } from './bridge'
import { Notices } from './notices.svelte'
import { TableState, type Solved } from './table-state.svelte'

export type Tab = 'plan' | 'table' | 'proof' | 'dispatch' | 'history' | 'rota'

export type BoardView = Grouping | 'timeline' | 'cover'
/** Only `private` has the reasons, the scores and the rules that name people. */
type Printout = 'board' | 'private' | 'slips'

export class AppState {
  readonly notices = new Notices()
  readonly importing: ImportState
  readonly checking: CheckState
  ready = $state(false)
  tables = $state.raw<TableSummary[]>([])
  open = $state.raw<TableState | null>(null)
  tab = $state<Tab>('plan')
  /** Whether the list of all tables is shown over the open one. */
  atHome = $state(false)
  /** The plan that is being printed. Its page is long, so it is in the document only meanwhile. */
  paper = $state.raw<Solved | null>(null)
  printout = $state<Printout>('board')
  /** The published plan that History shows. */
  past = $state.raw<(Solved & { planId: number }) | null>(null)

  /** The days that Rota shows, and the same while they are being printed. */
  rota = $state.raw<RotaSheet | null>(null)
  paperRota = $state.raw<RotaSheet | null>(null)
  rotaSpan = $state<'week' | 'month'>('month')

  /** Whether Dispatch shows a log, and all of that while it is being printed. */
  showsLog = $state(false)
  paperLog = $state.raw<{ title: string; lines: LogLine[] } | null>(null)

  dialog = $state<
    | 'backups'
    | 'shortcuts'
    | 'lists'
    | 'tasks'
    | 'empty-plan'
    | 'doubts'
    | 'publish'
    | 'withdraw'
    | 'shift-types'
    | 'pattern'
    | 'rota-rules'
    | null
  >(null)
  /** Why the backups are offered at the start. */
  loss = $state.raw<Extract<DataNews, { kind: 'lost' }> | null>(null)

  /** While the rota shows what Fill proposes. It lasts while other screens are looked at. */
  fill = $state.raw<FillState | null>(null)
  following = $state.raw<FollowStatus | null>(null)

  private chosenView = $state<BoardView | null>(null)
  private lastOutcome: Outcome | null = null

  constructor(readonly main: Main) {
    this.importing = new ImportState(main, this.notices)
    this.checking = new CheckState(main)
    main.on('outcome', (outcome) => {
      this.lastOutcome = outcome
      this.open?.hear(outcome)
    })
    main.on('filling', (progress) => this.fill?.hear(progress))
    main.on('following', (status) => (this.following = status))

    main.on('backupFailed', (reason) =>
      this.notices.problem(new Refusal(`Today’s backup could not be made. ${reason}`))
    )
    main.on('openFile', (path) => void this.importing.open({ path }))
  }

  /** Null ends the search, and drops what it has found. */
  setFill(fill: FillState | null): void {
    this.fill?.end(false)
    this.fill = fill
    fill?.run().catch((error) => (this.notices.problem(error), this.setFill(null)))
  }

  /** The table that is on screen, if one is. */
  get shown(): TableState | null {
    return this.atHome || this.importing.isActive ? null : this.open
  }

  /** Whether the screen is about the open shift. */
  get showsShift(): boolean {
    return this.tab !== 'history' && this.tab !== 'rota'
  }

  /** Whether an undo would be seen. */
  get showsEdits(): boolean {
    return this.tab !== 'dispatch' && this.tab !== 'history'
  }

  /** What Print and Export are of. Never a plan that is out of date. */
  get planOnScreen(): Solved | null {
    const { shown } = this
    if (this.tab === 'history') return this.past
    return this.showsShift && shown?.isCurrent ? shown.solved : null
  }

  /** How the plan is shown, and so how it is printed. Work that is shared out starts by worker. */
  get boardView(): BoardView {
    const solved = this.tab === 'history' ? this.past : this.open?.solved
    return this.chosenView ?? (solved && isSharedOut(solved.table) ? 'worker' : 'task')
  }

  set boardView(view: BoardView) {
    this.chosenView = view
  }

  /** History shows a plan with neither periods nor loads by task. */
  get paperGrouping(): Grouping {
    const table = this.tab === 'history' ? this.past?.table : undefined
    const hasChoice = !table || table.day?.periods !== undefined || measureOf(table) !== null
    return hasChoice && ['worker', 'timeline'].includes(this.boardView) ? 'worker' : 'task'
  }

  async start(): Promise<void> {
    await this.notices.attempt(async () => {
      const { open, file, news } = await this.main.ask('start').catch(async (error) => {
        // One table that fails to open must not make it look as if all were gone.
        await this.listTables()
        throw error
      })
      await (open ? this.show(open, 'plan') : this.listTables())
      if (news) this.tell(news)
      if (file) void this.importing.open({ path: file })
    })
    this.ready = true
  }

  async goHome(): Promise<void> {
    this.importing.cancel()
    await this.notices.attempt(() => this.listTables())
    this.atHome = true
  }

  openTable(id: number): Promise<boolean> {
    return this.notices.attempt(async () =>
      this.show(await this.main.ask('openTable', { id }), 'plan')
    )
  }

  async openShift({ date, name }: ShiftKey): Promise<void> {
    if (await this.open?.goToShift({ date, name })) this.tab = 'plan'
  }

  createTable(request: Request<'createTable'>): Promise<boolean> {
    this.importing.cancel()
    return this.notices.attempt(async () =>
      this.show(
        await this.main.ask('createTable', request),
        request.kind === 'empty' ? 'table' : 'plan'
      )
    )
  }

  removeTable(id: number, name: string): Promise<boolean> {
    return this.notices.attempt(async () => {
      await this.main.ask('removeTable', { id })
      if (this.open?.id === id) this.open = null
      await this.listTables()
      this.notices.done(`Removed ${quoted(name)}.`, {
        label: 'Undo',
        isUndo: true,
        run: () => void this.openTable(id)
      })
    })
  }

  pickFile(target?: number): Promise<boolean> {
    return this.notices.attempt(async () => {
      const path = await this.main.ask('pickFile')
      if (path) await this.importing.open({ path }, target)
    })
  }

  checkFile(): Promise<boolean> {
    return this.notices.attempt(() => this.checking.start())
  }

  finishImport(): Promise<boolean> {
    const { view } = this.importing
    return this.notices.attempt(async () => {
      const tab = view && 'rota' in view && this.tab === 'rota' ? 'rota' : 'plan'
      await this.show(await this.main.ask('finishImport', { name: this.importing.name }), tab)
      const { open } = this
      const done = view && 'rota' in view ? 'Imported the rota of' : 'Updated'
      if (view?.target !== null && open)
        this.notices.done(`${done} ${quoted(open.table.name)}.`, {
          label: 'Undo',
          isUndo: true,
          run: () => void open.travel('undo')
        })
    })
  }

  /** Of the plan on screen, unless another source is given. */
  exportFile(kind: ExportKind, other?: ExportSource): Promise<boolean> {
    const printout =
      kind === 'plan-pdf' || kind === 'rota-pdf' ? 'board' : kind === 'slips-pdf' ? 'slips' : null
    const save = async (source: ExportSource): Promise<void> => {
      const name = await this.main.ask('exportFile', { kind, source: other ?? source })
      if (name) this.saved(name)
    }
    return kind === 'log-pdf' ? this.withLog(save) : this.withPlan(printout, save)
  }

  /** Publishing is no step that can be undone, so Undo then offers to withdraw the plan. */
  async travel(direction: 'undo' | 'redo'): Promise<void> {
    const { shown } = this
    await shown?.travel(direction, () => (this.dialog = 'withdraw'))
  }

  saved(name: string): void {
    this.notices.done(`Saved “${name}”.`, {
      label: 'Show in folder',
      run: () => void this.main.ask('showLastExport')
    })
  }

  print(printout: Printout = 'board'): Promise<boolean> {
    if (this.showsLog && printout === 'board') return this.withLog(() => this.main.ask('printLog'))
    return this.withPlan(printout, (source) => this.main.ask('print', source))
  }

  private withLog(work: (source: ExportSource) => Promise<void>): Promise<boolean> {
    const { table, view, state } = this.open!
    return this.notices.attempt(async () => {
      const lines = await this.main.ask('dispatchLog')
      this.paperLog = { title: `${table.name}, ${occasionOf(view.shift)}`, lines }
      try {
        await work({ revision: state.revision })
      } finally {
        this.paperLog = null
      }
    })
  }

  private tell(news: DataNews): void {
    if (news.kind === 'lost') {
      this.loss = news
      this.dialog = 'backups'
    } else {
      const file = news.undo?.file
      const run = (): void =>
        void this.notices.attempt(() => this.main.ask('restoreBackup', { file: file! }))
      const text = news.isUndo
        ? 'Your data is as it was before the restore.'
        : 'The backup has been restored.'
      this.notices.done(text, file ? { label: 'Undo', run } : undefined)
    }
  }

  private withPlan(
    printout: Printout | null,
    work: (source: ExportSource) => Promise<void>
  ): Promise<boolean> {
    return this.notices.attempt(async () => {
      if (this.open?.editor?.commit() === false) return
      await this.shown?.settled()
      this.printout = printout ?? 'board'
      this.paper = printout ? this.planOnScreen : null
      const { rota } = this
      this.paperRota = printout ? rota : null
      const revision = this.open?.state.revision ?? -1
      try {
        if (rota) await work({ revision, ...rota.view.range })
        else await work(this.past ? { planId: this.past.planId } : { revision })
      } finally {
        this.paper = this.paperRota = null
      }
    })
  }

  private async show(opened: OpenTable, tab: Tab): Promise<void> {
    this.open = new TableState(this.main, this.notices, opened)
    this.open.hear(this.lastOutcome)
    this.notices.dismiss()
    this.importing.close()
    this.tab = tab
    this.chosenView = null
    this.atHome = false
    await this.listTables()
  }

  private async listTables(): Promise<void> {
    this.tables = await this.main.ask('listTables')
  }
}
