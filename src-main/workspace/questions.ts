import type { Replies, Request } from '@shared/ipc/ipc'
import type { PlanInQuestion, SolverJobs } from '../solver/thread'
import type { Thread } from '../threads/thread'

interface Waiting {
  id: number
  revision: number
  /** Never rejects. */
  answer(): Promise<void>
  giveUp(): void
}

/**
 * Cover, "why not" and a rule's cost are whole solves. They wait here and reach the thread one at a
 * time, so that one which is no longer wanted can be dropped. Its answer is then null.
 */
export class Questions {
  private waiting: Waiting[] = []
  private running: Waiting | undefined

  /** Nothing else may use the thread, since dropping a question stops it. */
  constructor(
    private readonly thread: Thread<SolverJobs>,
    private readonly planAt: (revision: number) => PlanInQuestion
  ) {}

  cover({ id, revision, worker }: Request<'cover'>): Promise<Replies['cover']> {
    return this.ask('push', id, revision, (plan) => this.thread.run('cover', { ...plan, worker }))
  }

  /** Goes first: someone has just clicked for it, while cover is asked for a whole list. */
  whyNot({ id, revision, pair }: Request<'whyNot'>): Promise<Replies['whyNot']> {
    return this.ask('unshift', id, revision, (plan) => this.thread.run('whyNot', { ...plan, pair }))
  }

  tryMove({ id, revision, ...asked }: Request<'tryMove'>): Promise<Replies['tryMove']> {
    return this.ask('unshift', id, revision, (plan) =>
      this.thread.run('tryMove', { ...plan, ...asked })
    )
  }

  ruleCost({ id, revision, rule }: Request<'ruleCost'>): Promise<Replies['ruleCost']> {
    return this.ask('push', id, revision, (plan) => this.thread.run('ruleCost', { ...plan, rule }))
  }

  drop(id: number): void {
    this.dropWhere((question) => question.id === id)
  }

  dropBefore(revision: number): void {
    this.dropWhere((question) => question.revision < revision)
  }

  private ask<T>(
    join: 'push' | 'unshift',
    id: number,
    revision: number,
    solve: (plan: PlanInQuestion) => Promise<T>
  ): Promise<T | null> {
    return new Promise((resolve, reject) => {
      const plan = this.planAt(revision)
      this.waiting[join]({
        id,
        revision,
        answer: () => solve(plan).then(resolve, reject),
        giveUp: () => resolve(null)
      })
      this.runNextSoon()
    })
  }

  private dropWhere(isStale: (question: Waiting) => boolean): void {
    for (const question of this.waiting.filter(isStale)) question.giveUp()
    this.waiting = this.waiting.filter((question) => !isStale(question))
    if (!this.running || !isStale(this.running)) return
    this.running.giveUp()
    this.thread.stop()
  }

  /** A list is dropped question by question, which must not start a thread for each. */
  private runNextSoon(): void {
    setImmediate(() => {
      if (this.running) return
      this.running = this.waiting.shift()
      void this.running?.answer().then(() => {
        this.running = undefined
        this.runNextSoon()
      })
    })
  }
}
