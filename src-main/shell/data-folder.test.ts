import { mkdirSync, readdirSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test, vi } from 'vitest'
import { scratchPath } from '../testing/scratch'
import { claimFolder } from './data-folder'

vi.mock('electron', () => ({ app: { setPath() {}, requestSingleInstanceLock: () => false } }))

test('a lock that is not given means another Shiftproof only if the folder can be written to', () => {
  const folder = scratchPath('data')
  expect([claimFolder(folder, null), readdirSync(folder)]).toEqual([false, []])
  // Permissions would not stop root.
  mkdirSync(join(folder, `probe-${process.pid}`))
  expect(() => claimFolder(folder, null)).toThrow(expect.objectContaining({ syscall: 'open' }))
})
