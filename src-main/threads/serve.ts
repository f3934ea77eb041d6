import { seal, type Envelope } from '@shared/refusal'
import { parentPort } from 'node:worker_threads'

export type Jobs = Record<string, (input: never, onProgress: (share: number) => void) => unknown>

export interface Request {
  id: number
  job: string
  input: unknown
}

export type Reply = { id: number } & ({ share: number } | { result: Envelope<unknown> })

const PROGRESS_INTERVAL_MS = 100

/** In a worker thread: answers the requests of a `Thread`. */
export function serve(jobs: Jobs): void {
  const reply = (message: Reply): void => parentPort!.postMessage(message)
  parentPort!.on('message', async ({ id, job, input }: Request) => {
    let reported = performance.now()
    const onProgress = (share: number): void => {
      if (performance.now() - reported < PROGRESS_INTERVAL_MS) return
      reported = performance.now()
      reply({ id, share })
    }
    reply({ id, result: await seal(() => jobs[job](input as never, onProgress)) })
  })
}
