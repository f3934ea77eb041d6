import { messageOf, Refusal } from '@shared/base/refusal'

export interface Notice {
  kind: 'done' | 'problem'
  text: string
  /** With `isUndo`, Ctrl+Z takes it up too. */
  action?: { label: string; isUndo?: boolean; run(): void }
}

const SHOWN_MS = { done: 8000, withAction: 15_000 }

/** The one message at the foot of the window. A problem stays until it is dismissed or overtaken. */
export class Notices {
  current = $state.raw<Notice | null>(null)
  private timer: ReturnType<typeof setTimeout> | undefined

  done(text: string, action?: Notice['action']): void {
    this.dismiss()
    this.current = { kind: 'done', text, action }
    this.timer = setTimeout(() => this.dismiss(), action ? SHOWN_MS.withAction : SHOWN_MS.done)
  }

  problem(error: unknown, action?: Notice['action']): void {
    this.dismiss()
    const text =
      error instanceof Refusal
        ? error.message
        : `That did not work, and nothing was changed: ${messageOf(error)}`
    this.current = { kind: 'problem', text, action }
  }

  /** Takes up the notice's offer. */
  act(): void {
    const action = this.current?.action
    this.dismiss()
    action?.run()
  }

  dismiss(): void {
    clearTimeout(this.timer)
    this.current = null
  }

  /** Whether the work was done. If not, the user is told why. */
  async attempt(work: () => Promise<unknown>): Promise<boolean> {
    if (this.current?.kind === 'problem') this.dismiss()
    try {
      await work()
      return true
    } catch (error) {
      this.problem(error)
      return false
    }
  }
}
