import { spawnSync } from 'node:child_process'
import { readFileSync, writeFileSync } from 'node:fs'
import { dirname, join, resolve } from 'node:path'
import { pathToFileURL } from 'node:url'
import { expect } from 'vitest'
import * as XLSX from 'xlsx'
import { rewritten } from './books'
import { scratchPath } from './scratch'

const isRequired = process.env.CI && process.platform === 'linux'
export const isMissing = !isRequired && spawnSync('soffice', ['--version']).error !== undefined
if (isMissing) console.warn('LibreOffice is not installed, so the Proof sheet is not recomputed.')

export const withoutResults = (bytes) =>
  rewritten(bytes, (xml) => xml.replace(/ t="\w+">(<f>[^<]*<\/f>)<v>[^<]*<\/v>/g, '>$1'))

/** Each workbook as LibreOffice saves it. The saved results are taken out first, so it has to calculate. */
export function savedAgain(books) {
  const folder = dirname(scratchPath('any'))
  const names = books.map((bytes, at) => {
    writeFileSync(join(folder, `${at}.xlsx`), withoutResults(bytes))
    return `${at}.xlsx`
  })
  // Making a profile takes longer than most conversions, so each worker keeps one.
  const kept = resolve(`node_modules/.cache/libre-office-${process.env.VITEST_POOL_ID}`)
  const profile = `-env:UserInstallation=${pathToFileURL(kept)}`
  const run = spawnSync(
    'soffice',
    [profile, '--headless', '--convert-to', 'xlsx', '--outdir', 'out', ...names],
    { cwd: folder }
  )
  expect(run.status).toBe(0)
  return names.map((name) => readFileSync(join(folder, 'out', name)))
}

export function proofHolds(bytes) {
  const { Workbook, Sheets } = XLSX.read(bytes, { sheets: 'Proof', sheetRows: 5 })
  const { Ref } = Workbook.Names.find(({ Name }) => Name === 'ProofHolds')
  return Sheets.Proof[Ref.split('!')[1].replaceAll('$', '')].v
}
