import { existsSync, readdirSync, statSync } from 'node:fs'
import { join } from 'node:path'
import { root, run, step, tool } from './shell.js'

const SOURCE_FOLDERS = ['src-main', 'src-renderer', 'src-shared', 'migrations', 'samples']
const SOURCE_FILES = ['package.json', 'package-lock.json', 'electron.vite.config.ts']

/** @returns {Promise<void>} */
export function build() {
  return step('Building', () => run(tool('electron-vite', ['build', '--logLevel', 'warn'])))
}

/**
 * Builds unless the last build is newer than every source file.
 * @returns {Promise<void>}
 */
export async function ensureBuild() {
  // The renderer is built last, so its page marks a finished build.
  const page = join(root, 'out', 'renderer', 'index.html')
  const built = existsSync(page) ? statSync(page).mtimeMs : 0
  const sources = SOURCE_FOLDERS.flatMap((folder) =>
    readdirSync(join(root, folder), { recursive: true, encoding: 'utf8' }).map((name) =>
      join(folder, name)
    )
  )
  const changed = [...sources, ...SOURCE_FILES].some(
    (path) => statSync(join(root, path)).mtimeMs > built
  )
  if (changed) await build()
}
