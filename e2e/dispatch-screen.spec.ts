import { readFileSync } from 'node:fs'
import { expect, test } from './fixtures'

const LONG = 'Alexandra Papadopoulou-Whitfield'
const DESK = `Worker,Network and VPN access,Printer\nBen,,2\n${LONG},1,3\n`

const list = (app, name) => app.page.getByRole('list', { name }).getByRole('listitem')

async function begin(app) {
  await app.button('Dispatch').click()
  await app.button('Start dispatch').click()
  await expect(app.page.getByLabel('Next task')).toBeFocused()
}

test('long names are shown whole, and the log shows the note', async ({ app, file }) => {
  const { page } = app
  await app.importFile(file('desk.csv', DESK))
  await begin(app)
  await page.getByLabel('Note').fill('Second floor east')
  await page.getByLabel('Urgent').check()
  await page.getByLabel('Next task').fill('net')
  await page.getByLabel('Reference').fill('INC0044007')
  await page.keyboard.press('Enter')
  await expect(list(app, 'Log').getByText('Second floor east')).toBeVisible()

  const cutIn = (part) =>
    part.evaluate((root) =>
      [...root.querySelectorAll('*')]
        .filter((one) => one.scrollWidth > one.clientWidth + 1)
        .map((one) => one.textContent)
    )
  const answer = page.getByRole('region', { name: 'Answer' })
  for (const part of [answer, list(app, 'Log'), list(app, 'Load').last()]) {
    await expect(part).toContainText(LONG)
    expect(await cutIn(part)).toEqual([])
  }
})

test('those who are in are listed first, and a tick moves no row', async ({ app, file }) => {
  const { page } = app
  await app.importFile(file('desk.csv', DESK))
  await page.getByLabel('Ben is in').uncheck()
  await begin(app)
  const order = [/In hand/, /Alexandra/, /Ben/]
  await expect(list(app, 'Load')).toHaveText(order)
  await page.getByLabel('Ben is in').check()
  await expect(list(app, 'Log').first()).toContainText('Ben')
  await expect(list(app, 'Load')).toHaveText(order)
})

test('the best possible is never named as less than what was served', async ({ app, file }) => {
  const { page } = app
  await app.importFile(file('desk.csv', DESK))
  await begin(app)
  await page.keyboard.type('net\nnet\n')
  const progress = page.getByRole('region', { name: 'How it is going' }).getByRole('paragraph')
  await expect(progress).toHaveText(/served: 1\s+·.*: 1/s)
  const seen = await progress.evaluateHandle((line) => {
    const texts = []
    const changes = { subtree: true, childList: true, characterData: true }
    new MutationObserver(() => texts.push(line.textContent)).observe(line, changes)
    return texts
  })
  await page.evaluate(() => {
    const give = () =>
      [...document.querySelectorAll('button')].find((one) => /^\s*Give /.test(one.textContent))
    new MutationObserver(() => give()?.click()).observe(
      document.querySelector('[aria-label=Waiting]'),
      { subtree: true, childList: true }
    )
  })
  await app.button(/has finished/).click()
  await expect(progress).toHaveText(/served: 2\s+·.*: 2/s)
  expect((await seen.jsonValue()).filter((text) => /served: 2\s+·.*: 1/s.test(text))).toEqual([])
})

test('the PDF of this screen is the log, and History adds up each person’s tasks', async ({
  app,
  file,
  path
}) => {
  const { page } = app
  await app.importFile(file('desk.csv', DESK))
  await begin(app)
  await page.keyboard.type('net\n')
  await app.button(/has finished/).click()
  await page.keyboard.type('pr\npr\n')
  await expect(list(app, 'Log')).toHaveCount(4)
  await page.evaluate(() =>
    addEventListener(
      'beforeprint',
      () => (window.printed = document.querySelector('article').textContent)
    )
  )
  await app.exportAs('Log as PDF', path('log.pdf'))
  expect(readFileSync(path('log.pdf'), 'latin1')).toMatch(/^%PDF/)
  expect(await page.evaluate('printed')).toMatch(/^Dispatch log: .*Finished/s)

  await app.button('History').click()
  await page.getByText('Who did what', { exact: true }).click()
  await expect(page.getByRole('row', { name: LONG }).getByRole('cell')).toHaveText(['2', '1', '1'])
})
