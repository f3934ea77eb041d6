import Sqlite from 'better-sqlite3'
import { readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { card, expect, SMALL, test } from './fixtures'
import { RunningApp } from './running-app'

const heading = (app) => app.page.getByRole('heading', { level: 1 })

test('a backup file is restored, the restore is undone, and a bad file changes nothing', async ({
  app,
  file,
  path
}) => {
  await app.importFile(file('First.csv', SMALL))
  await app.answerDialogs(path('copy.db'))
  await app.clickMenu('backups')
  await app.button('Back up to a file…').click()
  await expect(app.page.getByText('Saved “copy.db”.')).toBeVisible()
  await app.importFile(file('Second.csv', 'Worker,Dock,Gate\nDee,1,2\nEli,2,1\n'))

  await app.clickMenu('backups')
  await app.answerDialogs(path('First.csv'))
  await app.button('Restore from a file…').click()
  await expect(app.page.getByRole('alert')).toContainText('is not a Shiftproof backup')
  await app.answerDialogs(path('copy.db'))
  await app.button('Restore from a file…').click()
  await expect(heading(app)).toHaveText('First')
  await expect(card(app, 'Picking')).toContainText('Ana')

  await app.page.getByText('The backup has been restored.').locator('..').getByText('Undo').click()
  await expect(heading(app)).toHaveText('Second')
  await expect(app.page.getByRole('alert')).toContainText('as it was before the restore')
  await app.page.getByLabel('Dee is in').uncheck()
  await expect(app.status).toContainText('1 of 2')
})

test('after damage the daily backup is offered, and brings the table back', async ({
  start,
  file,
  path
}) => {
  let app = await start()
  await app.importFile(file('Team.csv', SMALL))
  await app.electron.close()
  app = await start()
  await expect(() =>
    expect(readdirSync(path('data/backups')).join()).toMatch(/daily\.db$/)
  ).toPass()
  await app.electron.close()

  writeFileSync(path('data/shiftproof.db'), 'Not a database any more. '.repeat(999))
  app = await start()
  await expect(app.page.getByText('Your data was damaged')).toBeVisible()
  await app.button('Restore that backup').click()
  await expect(card(app, 'Picking')).toContainText('Ana')
})

test('a change that could not be stored is not left on the screen', async ({ app, file, path }) => {
  await app.importFile(file('Team.csv', SMALL))
  await app.button('Dispatch').click()
  await app.button('Start dispatch').click()
  await app.page.getByLabel('Next task').waitFor()
  const database = new Sqlite(path('data/shiftproof.db'))
  for (const [at, write] of [
    'INSERT ON shifts',
    'UPDATE ON tables',
    'INSERT ON dispatch_log'
  ].entries())
    database.exec(
      `CREATE TRIGGER fail${at} BEFORE ${write} BEGIN SELECT RAISE(ABORT, 'No room'); END`
    )
  database.close()

  for (const [screen, label, checked] of [
    ['Dispatch', 'Ana is in', true],
    ['Today', 'Ana is in', true],
    ['Table', 'Allow repeats', false]
  ]) {
    await app.button(screen).click()
    await app.page.getByLabel(label).press('Space')
    await expect(app.page.getByRole('alert')).toContainText('No room')
    await expect(app.page.getByLabel(label)).toBeChecked({ checked })
    await expect(app.page.getByLabel(label)).toBeFocused()
    await app.page.keyboard.press('ControlOrMeta+S')
    await expect(app.page.getByRole('alert')).toContainText('No room')
    await app.button('Dismiss').click()
  }
  await app.page.getByLabel('Highest score').click()
  await expect(app.page.getByLabel('Lowest cost')).toBeChecked()
  await app.page.getByLabel('Fill').selectOption('all')
  await expect(app.page.getByLabel('Fill')).toHaveValue('most')
  await app.page.getByLabel('Date').fill('2030-01-02')
  await expect(app.page.getByLabel('Date')).not.toHaveValue('2030-01-02')

  await app.button('Dispatch').click()
  await app.button('Change method').click()
  await app.page.getByLabel('Use preferred workers first').click()
  await app.page.getByLabel('Ana').pressSequentially('3\n')
  await expect(app.page.getByLabel('Ana')).toHaveValue('')
})

test('a crashed page comes back with its plan', async ({ app, file }) => {
  await app.importFile(file('Team.csv', SMALL))
  // Playwright cannot use a page again once it has crashed.
  const textAfter = (crash) =>
    app.electron.evaluate(async ({ BrowserWindow }, crash) => {
      const [{ webContents }] = BrowserWindow.getAllWindows()
      if (crash) {
        process.kill(webContents.getOSProcessId(), 'SIGKILL')
        await new Promise((resolve) => webContents.once('did-finish-load', resolve))
      }
      return webContents.executeJavaScript('document.body.innerText')
    }, crash)
  await textAfter(true)
  await expect.poll(() => textAfter(false)).toContain('proven best')
})

test('the log says where a fault was, and nothing that was typed', async ({ app, path }) => {
  const reply = await app.page.evaluate(() =>
    window.shiftproof.invoke('openTable', { id: 'Ana\n    at Dock' })
  )
  expect(reply.message).toContain('Ana')
  const log = readFileSync(path('data/logs/shiftproof.log'), 'utf8')
  expect(log).toMatch(/openTable: Error\s+at /)
  expect(log).not.toMatch(/Ana|Dock/)
})

test('Help → Open Logs opens the log’s folder, or else says where it is', async ({ app, path }) => {
  await app.electron.evaluate(({ dialog, shell }) => {
    globalThis.shown = []
    shell.openPath = async (folder) => (globalThis.shown.push(folder), 'No file manager')
    dialog.showErrorBox = (_title, text) => globalThis.shown.push(text)
  })
  await app.clickMenu('logs')
  const folder = path('data/logs')
  await expect
    .poll(() => app.electron.evaluate(() => globalThis.shown))
    .toEqual([folder, `The log is in ${folder}`])
})

test('the window opens at its last size', async ({ app, path }) => {
  const sizeOf = (electron) =>
    electron.evaluate(({ BrowserWindow }) => BrowserWindow.getAllWindows()[0].getSize())
  await app.resize(1000, 600)
  await expect.poll(() => app.page.evaluate(() => innerWidth)).toBe(1000)
  const size = await sizeOf(app.electron)
  await app.electron.close()
  const again = await RunningApp.launch(RunningApp.launchOptions(path('data')))
  expect(await sizeOf(again.electron)).toEqual(size)
  await again.electron.close()
})
