import type { FileCheck } from '@shared/ipc/files'
import type { Main } from '../app/bridge'

/** "Check a plan file", from the choice of the file to its verdict. */
export class CheckState {
  /** Null while no check is shown. Its result is null until the verdict has come. */
  current = $state.raw<{ result: FileCheck | null } | null>(null)

  constructor(private readonly main: Main) {}

  async start(): Promise<void> {
    const path = await this.main.ask('pickPlanFile')
    if (path === null) return
    const waiting = (this.current = { result: null })
    try {
      const result = await this.main.ask('checkPlanFile', { path })
      if (this.current === waiting) this.current = result && { result }
    } catch (error) {
      if (this.current !== waiting) return
      this.current = null
      throw error
    }
  }

  close(): void {
    if (this.current?.result === null) void this.main.ask('cancelCheck')
    this.current = null
  }
}
