import { existsSync, statSync } from 'node:fs'
import { join } from 'node:path'
import { npm, root, run, step } from './shell.js'

/**
 * Installs the npm packages unless they are at least as new as the lock file.
 * @returns {Promise<void>}
 */
export async function ensureDependencies() {
  const record = join(root, 'node_modules', '.package-lock.json')
  const lock = join(root, 'package-lock.json')
  if (existsSync(record) && statSync(record).mtimeMs >= statSync(lock).mtimeMs) return
  await step('Installing npm packages', () =>
    run(npm('ci', '--include=dev', '--ignore-scripts', '--loglevel=error'))
  )
}
