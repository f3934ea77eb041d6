// Checks the proofs in formal/, and builds the checkers that Coq extracts from them.
import { execFileSync, spawnSync } from 'node:child_process'
import { createHash } from 'node:crypto'
import {
  cpSync,
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  rmSync,
  writeFileSync
} from 'node:fs'
import { join } from 'node:path'
import { root, run, step } from './shell.js'
import { ensureSystemPackages } from './system-packages.js'

const folder = join(root, 'formal')
const out = join(folder, 'out')
const COQC = ['-q', '-noglob', '-Q', '.', 'Shiftproof']

/** @returns {boolean} */
export function hasCoq() {
  return !spawnSync('coqc', ['--version']).error
}

/**
 * Does nothing if the sources are those that were last checked.
 * @returns {Promise<void>}
 */
export async function ensureProved() {
  if (!hasCoq()) await ensureSystemPackages(['coq'])
  if (!hasCoq()) throw new Error('This needs Coq 8.16 and OCaml: https://coq.inria.fr/download')
  const sources = readdirSync(folder)
    .filter((name) => /\.(v|ml)$/.test(name))
    .sort()
  const hash = createHash('sha256')
  for (const name of sources) hash.update(name).update(readFileSync(join(folder, name)))
  const [digest, record] = [hash.digest('hex'), join(out, 'checked')]
  if (existsSync(record) && readFileSync(record, 'utf8') === digest) return

  rmSync(out, { recursive: true, force: true })
  mkdirSync(out)
  for (const name of sources) cpSync(join(folder, name), join(out, name))
  const options = { cwd: out, encoding: /** @type {const} */ ('utf8') }
  await step('Checking the proofs in Coq', async () => {
    const files = sources.filter((name) => name.endsWith('.v') && name !== 'Theorems.v')
    const inOrder = execFileSync('coqdep', ['-sort', '-Q', '.', 'Shiftproof', ...files], options)
    for (const file of inOrder.trim().split(/\s+/))
      await run(['coqc', ...COQC, file], { cwd: out, quiet: true })
    requireNoAssumptions(
      readFileSync(join(out, 'Theorems.v'), 'utf8'),
      execFileSync('coqc', [...COQC, 'Theorems.v'], options)
    )
  })
  await run(['ocamlopt', '-w', '-a', 'checker.mli', 'checker.ml', 'main.ml', '-o', 'checker'], {
    cwd: out,
    quiet: true
  })
  writeFileSync(record, digest)
}

/**
 * @param {string} source
 * @param {string} printed
 * @returns {void}
 */
export function requireNoAssumptions(source, printed) {
  const asked = source.match(/^Print Assumptions /gm)?.length ?? 0
  if (asked === 0 || printed !== 'Closed under the global context\n'.repeat(asked))
    throw new Error(`A theorem rests on an axiom, or on something admitted:\n${printed}`)
}
