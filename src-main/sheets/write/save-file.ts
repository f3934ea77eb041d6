import { Refusal } from '@shared/refusal'
import { existsSync } from 'node:fs'
import { basename, dirname, join } from 'node:path'
import writeFileAtomic from 'write-file-atomic'
import { fileRefusal } from '../file-errors'

/** Writes beside the target and renames, so that a failure leaves the old file whole. */
export async function saveFile(path: string, content: Uint8Array | string): Promise<void> {
  // Outside Windows nothing stops the rename, and the open copy would later be saved over ours.
  const name = basename(path)
  const lock = [`~$${name}`, `.~lock.${name}#`].find((file) =>
    existsSync(join(dirname(path), file))
  )
  if (lock && existsSync(path)) {
    throw new Refusal(
      `“${name}” is open in ${lock.startsWith('~') ? 'Excel' : 'LibreOffice'}. Close it there, or choose another name.`
    )
  }
  try {
    await writeFileAtomic(
      path,
      typeof content === 'string'
        ? content
        : Buffer.from(content.buffer, content.byteOffset, content.length)
    )
  } catch (error) {
    throw fileRefusal(error, path, 'write')
  }
}
