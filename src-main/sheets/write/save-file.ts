import { Refusal } from '@shared/base/refusal'
import { existsSync, statSync } from 'node:fs'
import { basename, dirname, join } from 'node:path'
import { writeWhole } from '../../disk/whole-file'
import { fileRefusal } from '../file-errors'

/** An older lock file is taken to be left from a crash. */
const LOCK_LIFE_MS = 24 * 3_600_000

export async function saveFile(path: string, content: Uint8Array | string): Promise<void> {
  try {
    // Windows itself refuses to replace a file that is open, so lock files need not be believed there.
    if (process.platform !== 'win32' && existsSync(path)) refuseIfOpen(path)
    await writeWhole(path, content)
  } catch (error) {
    throw error instanceof Refusal ? error : fileRefusal(error, path, 'write')
  }
}

/** The open copy would later be saved over ours. */
function refuseIfOpen(path: string): void {
  const name = basename(path)
  const locks = { Excel: `~$${name}`, LibreOffice: `.~lock.${name}#` }
  for (const [program, lock] of Object.entries(locks)) {
    const lockPath = join(dirname(path), lock)
    if (!existsSync(lockPath) || Math.abs(Date.now() - statSync(lockPath).mtimeMs) > LOCK_LIFE_MS)
      continue
    throw new Refusal(
      `“${name}” is open in ${program}. Close it there, or choose another name. If it is not open, delete the hidden file “${lock}” beside it.`
    )
  }
}
