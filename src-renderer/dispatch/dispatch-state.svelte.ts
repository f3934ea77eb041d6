import type { DispatchEvent } from '@shared/dispatch/events'
import type { DispatchOptions } from '@shared/dispatch/policies'
import type { DispatchView, HandoverChoice, HandoverTask } from '@shared/dispatch/view'
import type { Replies } from '@shared/ipc/ipc'
import type { Main } from '../app/bridge'
import type { Notices } from '../app/notices.svelte'

const LOG_PAGE = 30
/** The chart waits for a pause in the typing. */
const CHART_DELAY_MS = 150

export class DispatchState {
  /** Undefined until it is known whether the shift has a run. */
  view = $state.raw<DispatchView | null | undefined>(undefined)
  chart = $state.raw<Replies['dispatchChart'] | null>(null)
  /** How long the log was when the chart was asked for. */
  charted = $state(0)
  /** What earlier shifts have left open. */
  handover = $state.raw<HandoverTask[]>([])
  /** The time that waits are told from. */
  now = $state(Date.now())

  private logLength = LOG_PAGE
  private timer: ReturnType<typeof setTimeout> | undefined
  private isCharting = false
  private isClosed = false

  constructor(
    private readonly main: Main,
    private readonly notices: Notices
  ) {}

  /** Whether the events were taken. With none, it only brings the view up to date. */
  async send(events: DispatchEvent[] = []): Promise<boolean> {
    const done = await this.notices.attempt(async () => {
      this.view = await this.main.ask('dispatch', { events, logLength: this.logLength })
      this.now = Date.now()
      this.chartSoon()
    })
    // A log that does not replay leaves the way open to start again.
    this.view ??= null
    return done
  }

  /** After arrivals that the user did not send, which must not dismiss a message being read. */
  async refresh(): Promise<void> {
    try {
      this.view = await this.main.ask('dispatch', { events: [], logLength: this.logLength })
      this.now = Date.now()
      this.chartSoon()
    } catch (error) {
      this.notices.problem(error)
    }
  }

  async start(options: DispatchOptions): Promise<boolean> {
    this.chart = null
    return (
      (await this.notices.attempt(() => this.main.ask('startDispatch', options))) && this.send()
    )
  }

  async findHandover(): Promise<void> {
    await this.notices.attempt(async () => {
      this.handover = await this.main.ask('handoverTasks')
    })
  }

  async takeOver(choice: HandoverChoice): Promise<boolean> {
    if (!(await this.notices.attempt(() => this.main.ask('takeOver', choice)))) return false
    await this.send()
    this.handover = []
    return true
  }

  showMoreLog(): void {
    this.logLength += 10 * LOG_PAGE
    void this.send()
  }

  close(): void {
    this.isClosed = true
  }

  private chartSoon(): void {
    clearTimeout(this.timer)
    this.timer = setTimeout(async () => {
      const { view } = this
      if (!view || this.isCharting || this.isClosed) return
      this.isCharting = true
      this.chart = await this.main.ask('dispatchChart').catch(() => null)
      this.charted = view.length
      this.isCharting = false
      if (this.view !== view) this.chartSoon()
    }, CHART_DELAY_MS)
  }
}
