import { Refusal } from '@shared/refusal'
import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { existsSync } from 'node:fs'
import { resolve } from 'node:path'
import { fileURLToPath } from 'node:url'
import { EXIT } from './console'

/** Hands over to the script behind `npm start`, which knows where Electron is. */
export async function openApp(file: string | undefined): Promise<number> {
  if (file !== undefined && !existsSync(file)) {
    throw new Refusal(`“${file}” is neither a command nor a file. See shiftproof --help.`)
  }
  const start = fileURLToPath(new URL('../../scripts/start.js', import.meta.url))
  const child = spawn(process.execPath, [start, ...(file ? [resolve(file)] : [])], {
    stdio: 'inherit'
  })
  const [code] = await once(child, 'close')
  return code === 0 ? EXIT.done : EXIT.badInput
}
