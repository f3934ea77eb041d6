import { spawnSync } from 'node:child_process'
import { readFileSync } from 'node:fs'
import { card, expect, test } from './fixtures'

/** Best: Ana on Dock and Ben on Till, for 4. */
const CREW = 'Costs\nWorker,Dock,Till\nAna,1,9\nBen,2,3\nCy,8,4\nDi,10,10\n'

test('a task is closed for one shift unless asked, and can be opened again', async ({
  app,
  file
}) => {
  await app.importFile(file('crew.csv', CREW))
  await app.page.getByLabel('Date', { exact: true }).fill('2026-03-02')
  const changed = app.page.getByRole('list', { name: 'Changed tasks' })
  const closeDock = async () => {
    await card(app, 'Dock').getByRole('button', { name: '1 of 1' }).click()
    await app.page.getByLabel('People needed').fill('0')
  }
  await closeDock()
  await app.button('Apply').click()
  await expect(changed).toContainText('Dock is closed, on this shift only.')

  await app.button('Day after').click()
  await expect(app.status).toContainText('2 of 2 places filled')
  await expect(changed).toBeHidden()
  await closeDock()
  await app.page.getByLabel('From now on').click()
  await app.button('Apply').click()

  await app.button('Day after').click()
  await app.button('Reopen Dock').click()
  await expect(app.page.getByText('Early usually needs 0. The table says 1.')).toBeVisible()
  await app.page.getByLabel('People needed').fill('1')
  await app.page.getByLabel('From now on').click()
  await app.button('Apply').click()
  await expect(card(app, 'Dock')).toContainText('Ana')
  await app.button('Day before').click()
  await expect(app.button('Reopen Dock')).toBeVisible()
  await expect(changed).toBeHidden()
})

const publishedMark = (app) => app.page.getByRole('banner').getByText(/Published/)

test('a published shift outlives an edit of the table, and says when it needs repair', async ({
  app,
  file,
  path
}) => {
  await app.importFile(file('crew.csv', CREW))
  await app.button('Publish').click()
  await app.button('Table').click()
  await app.cell(2, 2).click()
  await app.page.keyboard.type('50\n')
  await expect(app.status).toContainText('total 4 · proven best, before the table was edited')
  await expect(publishedMark(app)).toBeVisible()
  await app.button('Proof').click()
  await expect(app.page.getByText('It says nothing about the edited table.')).toBeVisible()

  await app.button('Table').click()
  await app.cell(2, 2).click()
  await app.page.keyboard.press('Delete')
  await app.button('published plan needs repair').click()
  await expect(app.page.getByText('Ana is planned on Dock, but can no longer do it.')).toBeVisible()
  await expect(card(app, 'Dock')).toContainText('Ana')
  await app.exportAs('Plan as CSV', path('plan.csv'))
  expect(readFileSync(path('plan.csv'), 'utf8')).toMatch(/Ana,Dock|Dock,Ana/)

  await app.button('Repair the plan').click()
  await expect(card(app, 'Dock')).toContainText('Cy')
  await app.button('Publish v2').click()
  await expect(publishedMark(app)).toHaveText('Published v2')
})

test('an empty plan is published only when confirmed, and can be withdrawn for good', async ({
  start,
  file
}) => {
  let app = await start()
  await app.importFile(file('crew.csv', CREW))
  for (const name of ['Ana', 'Ben', 'Cy', 'Di'])
    await app.page.getByLabel(`${name} is in`).uncheck()
  await app.button('Publish').click()
  await app.button('Cancel').click()
  await expect(publishedMark(app)).toBeHidden()
  await app.button('Publish').click()
  await app.button('Publish it empty').click()
  await expect(publishedMark(app)).toBeVisible()

  await app.button('History').click()
  await app.button('Withdraw…').click()
  await app.button('Withdraw').click()
  await expect(app.page.getByText('This plan no longer counts.')).toBeVisible()
  await app.electron.close()
  app = await start()
  await expect(app.button('Publish v2')).toBeVisible()
  await app.button('History').click()
  await expect(app.page.getByRole('list', { name: 'Published plans' })).toContainText(
    'Version 1 · Withdrawn'
  )
})

test('people are kept where they were last time, and the export of that plan is verified', async ({
  app,
  file,
  path
}) => {
  await app.importFile(file('crew.csv', CREW))
  await app.button('Publish').click()
  await expect(publishedMark(app)).toBeVisible()
  await app.button('Day after').click()
  await app.page.getByLabel('Ana is in').uncheck()
  await expect(card(app, 'Dock')).toContainText('Ben')
  await app.button(/^Fairness/).click()
  await app.page.getByLabel('Keep people where they were last time').check()
  await app.button('Apply').click()
  await expect(card(app, 'Till')).toContainText('Ben')
  await expect(app.status).toContainText('proven best plan that keeps people in place')
  await expect(app.page.getByRole('region', { name: 'Changes since last time' })).toContainText(
    'Everyone keeps what they had last time. A full replan costs 5 less'
  )
  await app.exportAs('Excel workbook', path('kept.xlsx'))
  expect(spawnSync(process.execPath, ['out/main/cli.js', 'verify', path('kept.xlsx')]).status).toBe(
    0
  )
})
