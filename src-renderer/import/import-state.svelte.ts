import { Refusal } from '@shared/base/refusal'
import { mergeChoices, type Choices } from '@shared/import/choices'
import { isAnswered } from '@shared/import/report'
import type { ImportView, RotaImportView } from '@shared/ipc/imports'
import type { Events, Request } from '@shared/ipc/ipc'
import type { Main } from '../app/bridge'
import type { Notices } from '../app/notices.svelte'

export class ImportState {
  /** Set while a file is first being read. */
  stage = $state<Events['importStage'] | null>(null)
  view = $state.raw<ImportView | RotaImportView | null>(null)
  name = $state('')
  /** Whether the view is about to be replaced, after a choice. */
  busy = $state(false)

  /** What has been asked for, which the view may not show yet. */
  private wanted: { choices: Choices; target: number | null } = { choices: {}, target: null }
  private latest = 0

  constructor(
    private readonly main: Main,
    private readonly notices: Notices
  ) {
    main.on('importStage', (stage) => (this.stage &&= stage))
  }

  get isActive(): boolean {
    return this.stage !== null || this.view !== null
  }

  get canFinish(): boolean {
    const { view } = this
    if (view && 'rota' in view) return !this.busy && view.rota?.isSettled === true
    if (!view?.report || this.busy || view.workers.length * view.tasks.length === 0) return false
    const isReadable = view.report.badCellCount === 0 || Boolean(view.choices.skipBadCells)
    return isReadable && isAnswered(view.report)
  }

  async open(source: Request<'openImport'>['source'], target?: number): Promise<void> {
    this.close()
    this.notices.dismiss()
    this.stage = 'opening'
    await this.load(() => this.main.ask('openImport', { source, target }))
  }

  async paste(text: string, target?: number): Promise<void> {
    if (/[\t\n,;]/.test(text.trim())) return this.open({ text }, target)
    this.notices.problem(
      new Refusal(
        'The clipboard holds no table. In Excel, select the table with its names and copy it first.'
      )
    )
  }

  async choose(choices: Choices): Promise<void> {
    // A field reports its change as the screen closes, too.
    if (!this.view) return
    this.wanted = { ...this.wanted, choices: mergeChoices(this.wanted.choices, choices) }
    return this.load(() => this.main.ask('chooseImport', this.wanted))
  }

  retarget(target: number | null): Promise<void> {
    this.wanted = { ...this.wanted, target }
    return this.choose({})
  }

  cancel(): void {
    if (this.isActive) void this.main.ask('cancelImport')
    this.close()
  }

  close(): void {
    this.latest++
    this.stage = this.view = null
    this.name = ''
    this.busy = false
  }

  private async load(ask: () => Promise<ImportState['view']>): Promise<void> {
    const attempt = ++this.latest
    this.busy = true
    await this.notices.attempt(async () => {
      const view = await ask()
      if (attempt !== this.latest || !view) return
      this.view = view
      this.wanted = { choices: view.choices, target: view.target }
      if ('name' in view) this.name ||= view.name
    })
    if (attempt !== this.latest) return
    this.busy = false
    this.stage = null
  }
}
