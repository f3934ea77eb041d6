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

  /** What someone has just clicked for goes first. Cover and costs are asked for a whole list. */
  ask({ id, revision, about }: Request<'whatIf'>): Promise<Replies['whatIf']> {
    return new Promise((resolve, reject) => {
      const asked = { ...this.planAt(revision), about }
      this.waiting[about.kind === 'cover' || about.kind === 'ruleCost' ? 'push' : 'unshift']({
        id,
        revision,
        answer: () => this.thread.run('whatIf', asked).then(resolve, reject),
        giveUp: () => resolve(null)
      })
      this.runNextSoon()
    })
  }

  drop(id: number): void {
    this.dropWhere((question) => question.id === id)
  }

  dropBefore(revision: number): void {
    this.dropWhere((question) => question.revision < revision)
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
