import { mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { onTestFinished } from 'vitest'

/** A path in a new folder that goes when the test ends. With a content, the file is written. */
export function scratchPath(name, content?) {
  const folder = mkdtempSync(join(tmpdir(), 'shiftproof-'))
  onTestFinished(() => rmSync(folder, { recursive: true }))
  if (content !== undefined) writeFileSync(join(folder, name), content)
  return join(folder, name)
}
