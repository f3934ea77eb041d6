import { defineConfig } from '@playwright/test'
import { availableParallelism } from 'node:os'

export default defineConfig({
  testDir: 'e2e',
  // A real display is shared, and with it the focus and the clipboard.
  workers: process.env.SHIFTPROOF_VIRTUAL_DISPLAY ? Math.min(availableParallelism(), 6) : 1,
  fullyParallel: true,
  forbidOnly: Boolean(process.env.CI),
  // No test measures time. These only keep a slow and busy machine from failing them.
  timeout: 240_000,
  expect: { timeout: 40_000 },
  reporter: 'list'
})
