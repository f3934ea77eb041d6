// The thread that checks a backup. At some years' size that takes long enough to hold up a tick.
import { serve } from '../threads/serve'
import { finishCopy } from './database-file'
import { explained } from './storage-errors'

const jobs = {
  finishCopy(path: string): boolean {
    try {
      return finishCopy(path)
    } catch (error) {
      // An error's code does not cross to the main thread.
      throw explained(error)
    }
  }
}

export type StoreJobs = typeof jobs
serve(jobs)
