// Running other programs from the set-up scripts. Only Node's own modules may be imported at the
// top of these scripts, because they run before `npm ci`.
import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { existsSync, readFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { constants, homedir, setPriority } from 'node:os'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'

export const root = fileURLToPath(new URL('../..', import.meta.url))
/** Otherwise npm has installed it, already built and with its dependencies. */
export const isCheckout = existsSync(join(root, 'src-main'))
export const cache = join(process.env.XDG_CACHE_HOME || join(homedir(), '.cache'), 'shiftproof')
export const isRoot = process.getuid?.() === 0
export const hasDisplay =
  process.platform !== 'linux' || Boolean(process.env.DISPLAY || process.env.WAYLAND_DISPLAY)

/** @typedef {[program: string, ...args: string[]]} Command */
/** @typedef {{ cwd?: string, env?: Record<string, string>, quiet?: boolean }} Options */

/**
 * Runs a command to its end. A quiet command shows its output only in the error when it fails.
 * @param {Command} command
 * @param {Options} [options]
 * @returns {Promise<void>}
 */
export function run([program, ...args], { cwd = root, env, quiet = false } = {}) {
  return new Promise((resolve, reject) => {
    const child = spawn(program, args, {
      cwd,
      env: { ...process.env, ...env },
      stdio: quiet ? ['ignore', 'pipe', 'pipe'] : 'inherit'
    })
    let output = ''
    for (const stream of [child.stdout, child.stderr]) {
      stream?.on('data', (chunk) => (output = (output + chunk).slice(-4000)))
    }
    child.on('error', reject)
    child.on('close', (code, signal) => {
      if (code === 0) resolve()
      else reject(new Error(`${output}${[program, ...args].join(' ')} failed (${signal ?? code}).`))
    })
  })
}

/**
 * Runs a command beside others, with what they leave of the processor. Its output comes whole, at its end.
 * @param {Command} command
 * @returns {Promise<void>}
 */
export async function runAside([program, ...args]) {
  const child = spawn(program, args, { cwd: root, stdio: ['ignore', 'pipe', 'pipe'] })
  if (child.pid) setPriority(child.pid, constants.priority.PRIORITY_BELOW_NORMAL)
  let output = ''
  for (const stream of [child.stdout, child.stderr]) stream.on('data', (chunk) => (output += chunk))
  const [code] = await once(child, 'close')
  process.stdout.write(output)
  if (code !== 0) throw new Error(`${[program, ...args].join(' ')} failed (${code}).`)
}

/**
 * npm is a .cmd file on Windows, which `spawn` does not start, so its script is preferred.
 * @param {string[]} args
 * @returns {Command}
 */
export function npm(...args) {
  const script = process.env.npm_execpath
  return script ? [process.execPath, script, ...args] : ['npm', ...args]
}

/**
 * npm may have put a package beside this one, or further up.
 * @param {string} name
 * @returns {string}
 */
export function packageFolder(name) {
  const folders = createRequire(import.meta.url).resolve.paths(name) ?? []
  const found = folders.map((folder) => join(folder, name)).find(existsSync)
  if (!found) throw new Error(`The npm package ${name} is not installed.`)
  return found
}

/**
 * @param {string} name
 * @returns {{ version: string, bin: string | Record<string, string> }}
 */
export function installedPackage(name) {
  return JSON.parse(readFileSync(join(packageFolder(name), 'package.json'), 'utf8'))
}

/**
 * The command that an installed package offers under its own name, or under `command`.
 * @param {string} name
 * @param {string[]} args
 * @param {string} [command]
 * @returns {Command}
 */
export function tool(name, args, command = name) {
  const { bin } = installedPackage(name)
  const script = typeof bin === 'string' ? bin : bin[command]
  return [process.execPath, join(packageFolder(name), script), ...args]
}

/**
 * Announces a slow step, and shows that it is alive every ten seconds.
 * @param {string} title
 * @param {() => Promise<void>} work
 * @returns {Promise<void>}
 */
export async function step(title, work) {
  const started = Date.now()
  console.log(`▸ ${title}`)
  const ticker = setInterval(() => {
    console.log(`  still working, ${Math.round((Date.now() - started) / 1000)} s`)
  }, 10_000)
  try {
    await work()
  } finally {
    clearInterval(ticker)
  }
}

/**
 * Runs a script's body, so that a failure ends with its message and not with a stack trace.
 * @param {() => Promise<void>} body
 * @returns {void}
 */
export function script(body) {
  body().catch((error) => {
    console.error(error instanceof Error ? error.message : error)
    process.exitCode = 1
  })
}
