import { app } from 'electron'
import { mkdirSync, rmSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'

/**
 * False if another Shiftproof has the folder, and has been handed `file`. Throws if the folder cannot
 * be written to, which Electron would report in the same way.
 */
export function claimFolder(folder: string, file: string | null): boolean {
  mkdirSync(folder, { recursive: true })
  // The lock is one for each `userData`.
  app.setPath('userData', folder)
  if (app.requestSingleInstanceLock({ file })) return true
  const probe = join(folder, `probe-${process.pid}`)
  writeFileSync(probe, 'Writable')
  rmSync(probe)
  return false
}
