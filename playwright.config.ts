import { defineConfig } from '@playwright/test'

export default defineConfig({
  testDir: 'e2e',
  // The windows share one display, and with it the focus and the clipboard.
  workers: 1,
  forbidOnly: Boolean(process.env.CI),
  timeout: 120_000,
  expect: { timeout: 20_000 },
  reporter: 'list'
})
