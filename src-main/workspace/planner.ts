import { messageOf, Refusal } from '@shared/base/refusal'
import type { Outcome } from '@shared/ipc/shifts'
import { isRuled } from '@shared/problem/problem'
import type { Plan } from '@shared/shift/plan'
import type { Sofar } from '../solver/best-so-far'
import type { SolveJob, SolverJobs } from '../solver/thread'
import { Crashed, type Thread } from '../threads/thread'

/** A solve that is over within this time shows nothing but its result, so that nothing flickers. */
const HOLD_MS = 150

/**
 * Keeps the plan of the newest revision coming. A solve that has been overtaken is stopped, and one
 * whose thread crashed is tried once more.
 */
export class Planner {
  private outcome: Outcome | undefined
  /** Of the solve that is wanted, whether it has been shown yet or not. */
  private sofar: Sofar | undefined
  /** Tells the solve that is wanted from an earlier one of the same revision. */
  private attempt = 0
  private isSpareReady = false

  /** Under rules, `spare` is kept with HiGHS loaded, and takes over when `thread` is stopped. */
  constructor(
    private thread: Thread<SolverJobs>,
    private readonly announce: (outcome: Outcome) => void,
    private spare?: Thread<SolverJobs>
  ) {}

  solve(revision: number, { problem, stored }: SolveJob): void {
    this.abandon()
    const { attempt } = this
    let isHeld = true
    let isDone = false
    const isWanted = (): boolean => attempt === this.attempt && !isDone
    const show = (): void => {
      if (!isWanted() || isHeld || !this.sofar) return
      const { plan, isFinal } = this.sofar
      this.settle(
        isFinal ? uncompared(revision, plan) : { revision, state: 'solving', share: 0, sofar: plan }
      )
      if (isRuled(problem)) this.prepareSpare()
    }
    const hold = setTimeout(() => {
      isHeld = false
      show()
    }, HOLD_MS)
    const finish = (outcome: Outcome): void => {
      clearTimeout(hold)
      if (!isWanted()) return
      isDone = true
      this.settle(outcome)
      if (isRuled(problem)) this.prepareSpare()
    }
    const onProgress = (share: number): void => {
      if (isWanted() && !this.sofar) this.settle({ revision, state: 'solving', share })
    }
    const onSofar = (sofar: Sofar): void => {
      if (!isWanted()) return
      this.sofar = sofar
      show()
    }
    const run = (mayRetry: boolean): void => {
      if (!isWanted()) return
      this.thread.run('solve', { problem, stored }, onProgress, onSofar).then(
        (planned) => finish({ revision, state: 'solved', ...planned }),
        (error) => {
          if (!isWanted()) return
          // Only a comparison failed, and the plan stands without it.
          if (this.sofar?.isFinal) return finish(uncompared(revision, this.sofar.plan))
          if (error instanceof Crashed && mayRetry) return run(false)
          const refused = error instanceof Refusal
          finish({ revision, state: 'failed', message: messageOf(error), refused })
        }
      )
    }
    this.settle({ revision, state: 'solving', share: 0 })
    // Copying a large table to the thread must not hold up the reply that an edit is stored.
    setImmediate(run, true)
  }

  /** The best plan so far, if there is one, becomes the plan. */
  cancel(): void {
    if (this.outcome?.state !== 'solving') return
    const { sofar, outcome } = this
    this.abandon()
    this.settle(
      sofar
        ? { ...uncompared(outcome.revision, sofar.plan), isCancelled: !sofar.isFinal }
        : { revision: outcome.revision, state: 'cancelled' }
    )
  }

  planAt(revision: number): Plan {
    const { outcome } = this
    if (outcome?.revision === revision && outcome.state === 'solved') return outcome.plan
    throw new Refusal(
      'The plan is not up to date with the table yet. Wait until the search has finished.'
    )
  }

  private abandon(): void {
    this.attempt++
    this.sofar = undefined
    if (!this.thread.isBusy) return
    this.thread.stop()
    if (!this.spare || !this.isSpareReady) return
    ;[this.thread, this.spare] = [this.spare, this.thread]
    this.isSpareReady = false
  }

  private prepareSpare(): void {
    const { spare } = this
    if (!spare || spare.isBusy || this.isSpareReady) return
    // If this fails, so will the solve that needs it, which then says why.
    spare.run('prepare', undefined).then(
      () => (this.isSpareReady = true),
      () => {}
    )
  }

  private settle(outcome: Outcome): void {
    this.outcome = outcome
    this.announce(outcome)
  }
}

function uncompared(revision: number, plan: Plan): Outcome & { state: 'solved' } {
  return { revision, state: 'solved', plan, pinning: null, replan: null }
}
