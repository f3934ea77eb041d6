// Makes a rota for the window, one at a time, on two threads that end with it.
import type { FilledRota, FillProgress } from '@shared/ipc/rota'
import type { RotaProblem } from '@shared/problem/rota/schema'
import type { RotaJobs } from '../solver/rota/jobs'
import { makeRota } from '../solver/rota/make-rota'
import { Stopped, Thread } from '../threads/thread'

type Searcher = Pick<Thread<RotaJobs>, 'run' | 'stop'>

export class RotaMaker {
  private running: { threads: Searcher[]; goesOn: boolean } | undefined

  constructor(
    private readonly newThread: () => Searcher,
    private readonly tell: (progress: FillProgress) => void
  ) {}

  /** Null if it was stopped. */
  async make(problem: RotaProblem, gap: number): Promise<FilledRota | null> {
    this.stop()
    const own = (this.running = { threads: [this.newThread(), this.newThread()], goesOn: true })
    try {
      const made = await makeRota(
        problem,
        {
          onProgress: ({ best, bound, share }) => {
            this.tell({ share, roster: best?.roster ?? null })

            return own.goesOn && !(best && best.cost - bound < gap)
          }
        },
        own.threads
      )
      return made.verdict ? { verdict: made.verdict, roster: made.roster, clash: made.clash } : made
    } catch (error) {
      if (error instanceof Stopped) return null
      throw error
    } finally {
      for (const thread of own.threads) thread.stop()
    }
  }

  /** Ends the search with the best so far. */
  finish(): void {
    if (this.running) this.running.goesOn = false
  }

  stop(): void {
    for (const thread of this.running?.threads ?? []) thread.stop()
  }
}
