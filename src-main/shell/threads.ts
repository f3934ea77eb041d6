import type { Worker } from 'node:worker_threads'
import type { Jobs } from '../threads/serve'
import { Thread } from '../threads/thread'
import { logFault } from './log'

/** `create` is what an import with `?nodeWorker` gives. */
export function loggedThread<T extends Jobs>(create: (options: object) => Worker): Thread<T> {
  return new Thread<T>(() => create({}).on('error', (error) => logFault('thread', error)))
}
