// Checking a database of some years takes a good part of a second. It is skipped at the start if the
// file is as this version closed it, having seen no damage.
import { readFileSync, rmSync, statSync, writeFileSync } from 'node:fs'
import { MIGRATIONS } from './database'

const markOf = (path: string): string => `${path}.closed`

function stateOf(path: string): string {
  const { size, mtimeMs } = statSync(path)
  return `${MIGRATIONS.length} ${size} ${mtimeMs}`
}

export function markClosed(path: string): void {
  try {
    writeFileSync(markOf(path), stateOf(path))
  } catch {
    // Without the mark, the next start checks the file.
  }
}

/** Takes the mark away, so that a crash leaves none. */
export function wasClosedCleanly(path: string): boolean {
  try {
    const mark = readFileSync(markOf(path), 'utf8')
    rmSync(markOf(path))
    return mark === stateOf(path)
  } catch {
    return false
  }
}
