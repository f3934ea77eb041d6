import { spawn, spawnSync } from 'node:child_process'
import { once } from 'node:events'
import { existsSync, readFileSync } from 'node:fs'
import { createServer } from 'node:http'
import { hostname } from 'node:os'
import { card, expect, press, SMALL, test, virtualDisplay } from './fixtures'
import { RunningApp } from './running-app'

test('the window is sandboxed, and can neither leave its page nor reach a server', async ({
  app
}) => {
  let requests = 0
  const server = createServer((_request, response) => response.end(String(requests++))).listen(
    0,
    '127.0.0.1'
  )
  await once(server, 'listening')
  const url = `http://127.0.0.1:${server.address().port}/`

  const inPage = await app.page.evaluate(async (url) => {
    document.head.append(
      Object.assign(document.createElement('script'), { text: 'window.ran = true' })
    )
    const fetched = await fetch(url).then(
      () => true,
      () => false
    )
    return { node: typeof require, ran: 'ran' in window, fetched, opened: window.open(url) }
  }, url)
  expect(inPage).toEqual({ node: 'undefined', ran: false, fetched: false, opened: null })
  expect(app.errors.splice(0).join()).toContain('Content Security Policy')

  const inMain = await app.electron.evaluate(async ({ BrowserWindow, net }, url) => {
    const [{ webContents }] = BrowserWindow.getAllWindows()
    const tried = new Promise((resolve) =>
      webContents.once('will-navigate', (event) => resolve(event.defaultPrevented))
    )
    await webContents.executeJavaScript(`location.href = '${url}'`)
    const { sandbox, contextIsolation } = webContents.getLastWebPreferences()
    return {
      sandbox,
      contextIsolation,
      stopped: await tried,
      fetched: await net.fetch(url).then(
        () => true,
        () => false
      )
    }
  }, url)
  expect(inMain).toEqual({ sandbox: true, contextIsolation: true, stopped: true, fetched: false })
  expect(requests).toBe(0)
  server.close()
})

test('the main process refuses a request that breaks the contract', async ({ app }) => {
  const edit = { kind: 'write', workers: [{ at: 0, count: -1 }], tasks: [] }
  const reply = await app.page.evaluate(
    (edit) => window.shiftproof.invoke('edit', { revision: 1, edit }),
    edit
  )
  expect(reply).toMatchObject({
    ok: false,
    message: expect.stringContaining('edit.workers.0.count')
  })
})

test('names that look like markup or SQL stay text', async ({ app, file }) => {
  await app.importFile(
    file('names.csv', "Worker,__proto__,'); DROP TABLE tables; --\n<img src=x>,1,2\nBen,2,1\n")
  )
  await expect(card(app, '__proto__')).toContainText('<img src=x>')
  await expect(card(app, "'); DROP TABLE tables; --")).toContainText('Ben')
})

test('a file named at the start is imported, and a second start hands its file to the first', async ({
  start,
  file,
  path
}) => {
  const app = await start([file('first.csv', SMALL)])
  await expect(app.page.getByRole('heading', { name: 'Import first.csv' })).toBeVisible()
  const { executablePath, args, env } = RunningApp.launchOptions(path('data'), [
    file('second.csv', SMALL)
  ])
  expect((await once(spawn(executablePath, args, { env, stdio: 'ignore' }), 'exit'))[0]).toBe(0)
  await expect(app.page.getByRole('heading', { name: 'Import second.csv' })).toBeVisible()
})

test('the menu runs commands, and offers only those that apply', async ({ app }) => {
  const isEnabled = (id) =>
    app.electron.evaluate(
      ({ Menu }, id) => Menu.getApplicationMenu().getMenuItemById(id).enabled,
      id
    )
  await expect.poll(() => isEnabled('exportWorkbook')).toBe(false)
  await app.clickMenu('newTable')
  await expect(app.page.getByRole('grid')).toBeVisible()
  await expect.poll(() => isEnabled('exportTable')).toBe(true)
  expect(await isEnabled('exportWorkbook')).toBe(false)
  await press(app, 'Tab', 'Tab', '5', 'Enter')
  await expect.poll(() => isEnabled('exportWorkbook')).toBe(true)
})

test('numbers and dates follow the regional format, not the display language', async ({
  start,
  file,
  path
}) => {
  test.skip(process.platform !== 'linux', 'Only Linux takes its region from the environment')
  const app = await start([], { LC_ALL: 'de_DE.UTF-8' })
  await app.importFile(file('small.csv', SMALL))
  await app.button('Table').click()
  await app.page.keyboard.type('1,250\n')
  await expect(app.status).toContainText('total 10,25')
  await app.exportAs('Plan as CSV', path('plan.csv'))
  expect(readFileSync(path('plan.csv'), 'utf8')).toContain('Ana;Picking;1,25;1')
  await app.button('Publish').click()
  await app.button('History').click()
  await expect(app.page.getByRole('heading', { level: 2 })).toHaveText(/^Early, \w\w\., \d+\. /)
})

test('a heading in Excel’s short date follows the regional format', async ({ start, file }) => {
  test.skip(process.platform !== 'linux', 'Only Linux takes its region from the environment')
  const day = (v) => ({ t: 'n', v, z: 'm/d/yy' })
  const rows = [
    ['Worker', day(46115), day(46116)],
    ['Ana', 10, 12],
    ['Ben', 11, 9]
  ]
  const app = await start([], { LC_ALL: 'en_GB.UTF-8' })
  await app.importFile(file('days.xlsx', { Days: rows }))
  await expect(card(app, '03/04/2026')).toContainText('Ana')
})

test('quotation marks in pasted cells are kept, in the import and in the table', async ({
  app
}) => {
  await app.setClipboard('Worker\tPicking\tPacking\r\n"AJ" Smith\t1\t2\r\nBen\t2\t1\r\n')
  await press(app, 'ControlOrMeta+V')
  await app.button('Import').click()
  await expect(card(app, 'Picking')).toContainText('"AJ" Smith')
  await app.button('Table').click()
  await app.cell(2, 0).click()
  await app.setClipboard('"Cy" Lee\r\nDi\r\n')
  await press(app, 'ControlOrMeta+V')
  await expect(app.cell(2, 0)).toHaveText('"Cy" Lee')
  await expect(app.cell(3, 0)).toHaveText('Di')
})

test('the data folder names its user until the app is closed', async ({ app, path }) => {
  expect(readFileSync(path('data/in-use.txt'), 'utf8')).toContain(hostname())
  await app.electron.close()
  expect(existsSync(path('data/in-use.txt'))).toBe(false)
})

test('an export that does not fit fails, and leaves the old file whole', ({ file }) => {
  test.skip(process.platform === 'win32', 'Windows has no ulimit')
  const out = file('plan.xlsx', 'old')
  const solve = [
    process.execPath,
    'out/main/cli.js',
    'solve',
    file('small.csv', SMALL),
    '--out',
    out
  ]
  // As on a nearly full disk, the first write is cut short and only the next one fails.
  const { status } = spawnSync('sh', ['-c', 'ulimit -f 4 && exec "$@"', 'sh', ...solve])
  expect([status, readFileSync(out, 'utf8')]).toEqual([2, 'old'])
})

test('with no display, starting says so and points to the command line', () => {
  test.skip(process.platform !== 'linux', 'Only Linux can be without a display')
  const env = { ...process.env, DISPLAY: '', WAYLAND_DISPLAY: '' }
  const started = spawnSync(process.execPath, ['out/main/cli.js'], { env, encoding: 'utf8' })
  expect(started).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(/no display[^]*cli.js solve/)
  })
})

test('the page is shown even if the screen reports no room for it', async ({ start }) => {
  test.skip(!process.env.SHIFTPROOF_VIRTUAL_DISPLAY, 'It needs a virtual display.')
  const tiny = await virtualDisplay('8x8')
  try {
    const app = await start([], { DISPLAY: tiny.name })
    await expect(app.page.getByRole('heading', { name: 'Shiftproof' })).toBeVisible()
    await app.electron.close()
  } finally {
    tiny.stop()
  }
})
