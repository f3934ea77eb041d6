import { localeTag } from '@shared/base/locale'
import type { Worker } from 'node:worker_threads'
import type { Jobs } from '../threads/serve'
import { Thread } from '../threads/thread'
import { logFault } from './log'

/** `create` is what an import with `?nodeWorker` gives. */
export function loggedThread<T extends Jobs>(create: (options: object) => Worker): Thread<T> {
  const workerData = { locale: localeTag() }
  return new Thread<T>(() =>
    create({ workerData }).on('error', (error) => logFault('thread', error))
  )
}
