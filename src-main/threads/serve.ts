import { seal, type Envelope } from '@shared/base/refusal'
import { parentPort } from 'node:worker_threads'

/** A job may report its progress as often as it likes. What it tells is always passed on. */
export type Jobs = Record<
  string,
  (input: never, onProgress: (share: number) => void, tell: (news: unknown) => void) => unknown
>

export interface Request {
  id: number
  job: string
  input: unknown
}

export type Reply = { id: number } & (
  { share: number } | { news: unknown } | { result: Envelope<unknown> }
)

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
    const tell = (news: unknown): void => reply({ id, news })
    reply({ id, result: await seal(() => jobs[job](input as never, onProgress, tell)) })
  })
}
