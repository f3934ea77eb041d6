import { spawnSync } from 'node:child_process'
import { isRoot, run, step } from './shell.js'

export const WINDOW_PACKAGES = [
  'libgtk-3-0',
  'libnss3',
  'libasound2',
  'libgbm1',
  'libxss1',
  'libxtst6',
  'fonts-dejavu-core'
]

/**
 * Installs missing Debian packages as root, and otherwise stops with the command that does.
 * Systems without dpkg are left alone.
 * @param {string[]} wanted
 * @returns {Promise<void>}
 */
export async function ensureSystemPackages(wanted) {
  const format = '${db:Status-Abbrev}${Package} ${Provides}\n'
  const query = spawnSync('dpkg-query', ['-W', '-f', format], { encoding: 'utf8' })
  if (query.error) return
  // Provides counts, because newer releases rename libraries (libasound2t64).
  const installed = new Set(
    query.stdout
      .split('\n')
      .filter((line) => line[1] === 'i')
      .flatMap((line) => line.slice(3).split(/[\s,]+/))
  )
  const missing = wanted.filter((name) => !installed.has(name))
  if (missing.length === 0) return
  const install = ['install', '-y', '--no-install-recommends', ...missing]
  if (!isRoot) {
    throw new Error(`Some system packages are missing. Run:\n  sudo apt-get ${install.join(' ')}`)
  }
  await step(`Installing ${missing.join(', ')}`, async () => {
    const options = { quiet: true, env: { DEBIAN_FRONTEND: 'noninteractive' } }
    await run(['apt-get', 'update'], options)
    await run(['apt-get', ...install], options)
  })
}
