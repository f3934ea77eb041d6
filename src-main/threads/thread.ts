import { unseal, type Envelope } from '@shared/base/refusal'
import type { Worker } from 'node:worker_threads'
import type { Jobs, Reply, Request } from './serve'

/** What a job's promise rejects with when its thread is stopped on purpose. */
export class Stopped extends Error {}

/** And when it ends by itself, as it does when it runs out of memory. */
export class Crashed extends Error {}

interface Waiting {
  resolve(result: Envelope<unknown>): void
  reject(error: Error): void
  onProgress?: (share: number) => void
  onNews?(news: unknown): void
}

/**
 * A worker thread with typed jobs. Stopping it is how a job is cancelled, and after a stop or a
 * crash the next job starts a new one.
 */
export class Thread<T extends Jobs> {
  private worker: Worker | undefined
  private readonly waiting = new Map<number, Waiting>()
  private nextId = 0

  constructor(private readonly create: () => Worker) {}

  get isBusy(): boolean {
    return this.waiting.size > 0
  }

  async run<Job extends keyof T & string>(
    job: Job,
    input: Parameters<T[Job]>[0],
    onProgress?: (share: number) => void,
    onNews?: Parameters<T[Job]>[2]
  ): Promise<Awaited<ReturnType<T[Job]>>> {
    const request: Request = { id: this.nextId++, job, input }
    const result = await new Promise<Envelope<unknown>>((resolve, reject) => {
      this.start().postMessage(request)
      this.waiting.set(request.id, { resolve, reject, onProgress, onNews })
    })
    return unseal(result) as Awaited<ReturnType<T[Job]>>
  }

  /** May be called ahead of the first job, to have the thread ready for it. */
  start(): Worker {
    if (this.worker) return this.worker
    const worker = (this.worker = this.create())
    worker.on('message', (reply: Reply) => {
      const waiting = this.waiting.get(reply.id)
      if ('share' in reply) return waiting?.onProgress?.(reply.share)
      if ('news' in reply) return waiting?.onNews?.(reply.news)
      this.waiting.delete(reply.id)
      waiting?.resolve(reply.result)
    })
    const crash = (cause: unknown): void => {
      if (this.worker === worker)
        this.end(new Crashed('The work was cut short by a fault.', { cause }))
    }
    worker.on('error', crash).on('exit', crash)
    return worker
  }

  stop(): void {
    this.end(new Stopped())
  }

  private end(reason: Error): void {
    void this.worker?.terminate()
    this.worker = undefined
    for (const { reject } of this.waiting.values()) reject(reason)
    this.waiting.clear()
  }
}
