import type { Outcome } from '@shared/ipc'
import type { Plan } from '@shared/model/plan'
import { messageOf, Refusal } from '@shared/refusal'
import type { Problem, SolverJobs } from '../solver/thread'
import { Crashed, type Thread } from '../threads/thread'

/**
 * Keeps the plan of the newest revision coming. A solve that has been overtaken is stopped, and one
 * whose thread crashed is tried once more.
 */
export class Planner {
  private outcome: Outcome | undefined
  /** Tells the solve that is wanted from an earlier one of the same revision. */
  private attempt = 0

  constructor(
    private readonly thread: Thread<SolverJobs>,
    private readonly announce: (outcome: Outcome) => void
  ) {}

  solve(revision: number, { inputs, stored }: Problem): void {
    if (this.thread.isBusy) this.thread.stop()
    const attempt = ++this.attempt
    const report = (outcome: Outcome): void => {
      if (attempt === this.attempt) this.settle(outcome)
    }
    report({ revision, state: 'solving', share: 0 })
    const run = (mayRetry: boolean): void => {
      if (attempt !== this.attempt) return
      this.thread
        .run('solve', { inputs, stored }, (share) => report({ revision, state: 'solving', share }))
        .then(
          (planned) => report({ revision, state: 'solved', ...planned }),
          (error) => {
            if (error instanceof Crashed && mayRetry) return run(false)
            report({
              revision,
              state: 'failed',
              message: messageOf(error),
              refused: error instanceof Refusal
            })
          }
        )
    }
    // Copying a large table to the thread must not hold up the reply that an edit is stored.
    setImmediate(run, true)
  }

  cancel(): void {
    if (this.outcome?.state !== 'solving') return
    this.attempt++
    this.thread.stop()
    this.settle({ revision: this.outcome.revision, state: 'cancelled' })
  }

  planAt(revision: number): Plan {
    const { outcome } = this
    if (outcome?.revision === revision && outcome.state === 'solved') return outcome.plan
    throw new Refusal(
      'The plan is not up to date with the table yet. Wait until it is proven best.'
    )
  }

  private settle(outcome: Outcome): void {
    this.outcome = outcome
    this.announce(outcome)
  }
}
