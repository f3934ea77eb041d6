import type { FileCheck } from '@shared/ipc/files'
import type { SheetJobs } from '../sheets/thread'
import { Stopped, type Thread } from '../threads/thread'

/** Null if the thread was stopped meanwhile. It ends afterwards, to give back a large file's memory. */
export async function checkOn(thread: Thread<SheetJobs>, path: string): Promise<FileCheck | null> {
  try {
    return await thread.run('check', path)
  } catch (error) {
    if (error instanceof Stopped) return null
    throw error
  } finally {
    if (!thread.isBusy) thread.stop()
  }
}
