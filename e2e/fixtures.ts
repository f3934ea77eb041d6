import { test as base, expect } from '@playwright/test'
import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import * as XLSX from 'xlsx'
import { RunningApp } from './running-app'

export { expect }

/** Starts a virtual display, and gives its name with the way to end it. */
export async function virtualDisplay(size) {
  // Without -noreset it starts anew whenever an app ends, and the next may find it half ready.
  const args = ['-displayfd', '1', '-noreset', '-nolisten', 'tcp', '-screen', '0', `${size}x24`]
  const server = spawn('Xvfb', args, { stdio: ['ignore', 'pipe', 'ignore'] })
  const [number] = await once(server.stdout, 'data')
  return { name: `:${String(number).trim()}`, stop: () => server.kill() }
}

export const test = base.extend({
  /** Windows on one display share the focus and the clipboard, so each worker has its own. */
  display: [
    // eslint-disable-next-line no-empty-pattern -- as below
    async ({}, use) => {
      const own = process.env.SHIFTPROOF_VIRTUAL_DISPLAY ? await virtualDisplay('1920x1200') : null
      if (own) process.env.DISPLAY = own.name
      await use()
      own?.stop()
    },
    { scope: 'worker', auto: true }
  ],

  /** `path(name)` is in a folder of this test's own. */
  // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern
  path: async ({}, use) => {
    const folder = mkdtempSync(join(tmpdir(), 'shiftproof-'))
    await use((name) => join(folder, name))
    rmSync(folder, { recursive: true })
  },

  /** Writes a text, or sheets of rows as a workbook, and returns the path. */
  file: async ({ path }, use) => {
    await use((name, content) => {
      if (typeof content !== 'string') {
        const book = XLSX.utils.book_new()
        for (const [title, rows] of Object.entries(content))
          XLSX.utils.book_append_sheet(book, XLSX.utils.aoa_to_sheet(rows), title)
        content = XLSX.write(book, { type: 'buffer', bookType: 'xlsx' })
      }
      writeFileSync(path(name), content)
      return path(name)
    })
  },

  /** Starts the app on this test's data folder. Any error in its window fails the test. */
  start: async ({ path }, use) => {
    const started = []
    await use(async (args, env) => {
      started.push(await RunningApp.start(path('data'), args, env))
      return started.at(-1)
    })
    for (const app of started) await app.electron.close().catch(() => {})
    expect(started.flatMap((app) => app.errors)).toEqual([])
  },

  app: async ({ start }, use) => use(await start())
})

/** Best: Ana on Picking and Ben on Packing, for 19. */
export const SMALL = 'Worker,Picking,Packing\nAna,10,12\nBen,11,9\nCy,15,\n'

export function readSheet(path, name) {
  return XLSX.utils.sheet_to_json(XLSX.read(readFileSync(path)).Sheets[name], { header: 1 })
}

export function card(app, name) {
  return app.page
    .getByRole('list', { name: 'Plan', exact: true })
    .getByRole('listitem', { name, exact: true })
}

export async function press(app, ...keys) {
  for (const key of keys) await app.page.keyboard.press(key)
}

/** On Rota. */
export async function setUp(app, item) {
  await app.button('Set up').click()
  await app.page.getByRole('menuitem', { name: item }).click()
}

/** The environment of a time zone in which that hour is running now, and the date there. */
export function clockAt(hour) {
  const now = new Date()
  const east = ((hour - now.getUTCHours() + 35) % 24) - 11
  return {
    // These names count the other way.
    env: { TZ: `Etc/GMT${east > 0 ? '-' : '+'}${Math.abs(east)}` },
    date: new Date(now.getTime() + east * 3_600_000).toISOString().slice(0, 10)
  }
}
