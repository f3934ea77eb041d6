import { Refusal } from '@shared/base/refusal'
import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { existsSync } from 'node:fs'
import { resolve } from 'node:path'
import { fileURLToPath } from 'node:url'
import { EXIT } from './console'

export async function openApp(file: string | undefined): Promise<number> {
  if (file !== undefined && !existsSync(file)) {
    throw new Refusal(`“${file}” is neither a command nor a file. See shiftproof --help.`)
  }
  const child = spawn(process.execPath, [...startArguments(), ...(file ? [resolve(file)] : [])], {
    env: { ...process.env, ELECTRON_RUN_AS_NODE: undefined },
    stdio: 'inherit'
  })
  const [code] = await once(child, 'close')
  return code === 0 ? EXIT.done : EXIT.badInput
}

/** In the Linux package this program is the app itself. Elsewhere a script knows where Electron is. */
function startArguments(): string[] {
  if (!process.versions.electron)
    return [fileURLToPath(new URL('../../scripts/start.js', import.meta.url))]
  // Chromium refuses to start its sandbox as root.
  return process.getuid?.() === 0 ? ['--no-sandbox'] : []
}
