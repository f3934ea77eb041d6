import { spawnSync } from 'node:child_process'
import { readFileSync, writeFileSync } from 'node:fs'
import { card, expect, readSheet, SMALL, test } from './fixtures'

test('a workbook is imported, edited, kept over a restart, and exported', async ({
  start,
  file,
  path
}) => {
  let app = await start()
  await expect(app.page).toHaveTitle('Shiftproof')
  const rows = [
    ['Week 12'],
    [],
    ['Worker', 'Picking', 'Packing'],
    ['Ana', 10, 12],
    ['Ben', 11, 9],
    ['Cy', 15]
  ]
  await app.importFile(file('Early shift.xlsx', { Costs: rows }))
  await expect(app.status).toHaveText('2 of 2 places filled · total 19 · proven best')
  await expect(card(app, 'Picking')).toContainText('Ana')

  await app.button('Table').click()
  await app.cell(4, 2).click()
  await app.page.keyboard.type('7.5\n')
  await expect(app.status).toContainText('total 16.5')
  await expect(app.cell(4, 2)).toHaveText('✓7.5')

  // Killed, not closed: the edit must have been stored when it was made.
  await app.kill()
  app = await start()
  await expect(card(app, 'Picking')).toContainText('Cy')
  await app.button('Table').click()
  await expect(app.cell(4, 2)).toHaveText('✓7.5')

  await app.exportAs('Excel workbook', path('plan.xlsx'))
  expect(readSheet(path('plan.xlsx'), 'By task').slice(3)).toEqual([
    ['Task', 'Worker', 'Places', 'Cost'],
    ['Picking', 'Cy', 1, 7.5],
    ['Packing', 'Ben', 1, 9]
  ])
  await app.exportAs('Plan as CSV', path('plan.csv'))
  expect(readFileSync(path('plan.csv'), 'utf8')).toContain(
    'Ben,Packing,9,1,\r\nCy,Picking,7.5,1,\r\n'
  )
  await app.exportAs('Proof file', path('proof.json'))
  for (const name of ['plan.xlsx', 'proof.json']) {
    const verified = spawnSync(process.execPath, ['out/main/cli.js', 'verify', path(name)], {
      encoding: 'utf8'
    })
    expect(verified).toMatchObject({ status: 0, stdout: expect.stringContaining('total 16.5') })
  }
})

test('the sample says why a place stays empty, and shows that the bound is the total', async ({
  app
}) => {
  await app.button(/^Open the sample/).click()
  await expect(app.status).toHaveText('22 of 23 places filled · total 325 min · proven best')
  await expect(app.page.getByText('Forklift and Dock need 5 people. Only ')).toBeVisible()
  await expect(card(app, 'Dock')).toContainText('1 place unfilled')
  await app.page.getByRole('searchbox').fill('zoe')
  await expect(
    app.page.getByRole('list', { name: 'Plan', exact: true }).getByRole('heading')
  ).toHaveText(['Packing'])

  await app.button('proven best').click()
  await expect(app.page.getByRole('row', { name: 'Bound on every plan' })).toContainText('325 min')
  await expect(
    app.page.getByRole('region', { name: 'Workers’ prices' }).getByRole('listitem')
  ).toHaveCount(24)
  await app.page.getByLabel('Show the steps').click()
  await expect(app.page.getByText('This table is larger.')).toBeVisible()
})

test('"every place, or no plan" shows the shortfall and exports nothing', async ({ app }) => {
  await app.button(/^Open the sample/).click()
  await app.button('Table').click()
  await app.page.getByLabel('Fill').selectOption('all')
  await expect(app.status).toHaveText(
    'No plan fills every place · at most 22 of 23 places · proven'
  )
  await expect(app.button('Print')).toBeDisabled()
  await app.button('Today').click()
  await expect(app.page.getByRole('list', { name: 'Plan', exact: true })).toHaveCount(0)
  await app.button('Fill as many as possible').click()
  await expect(app.status).toContainText('proven best')
})

test('the steps bring the bound down to the plan, forward and back', async ({ app, file }) => {
  await app.importFile(file('small.csv', SMALL))
  await app.button('Proof').click()
  await app.page.getByLabel('Show the steps').click()
  await expect(app.button('Back')).toBeDisabled()
  while (await app.button('Next').isEnabled()) await app.button('Next').click()
  await expect(
    app.page.getByText('2 pairs at 16 make 32, and taking 13 off that leaves 19')
  ).toBeVisible()
  await app.button('Back').click()
  await expect(app.page.getByText(/bound falls/)).toBeVisible()
})

test('several tables are kept, and a removed one can be restored', async ({ app, file }) => {
  await app.importFile(file('Night.csv', SMALL))
  await app.page.keyboard.press('ControlOrMeta+N')
  await expect(app.page.getByRole('heading', { level: 1 })).toHaveText('New table')
  await app.button('New table').click()
  await app.page.getByRole('menuitem', { name: 'Night' }).click()
  await expect(app.status).toContainText('total 19')

  await app.button('Night').click()
  await app.page.getByRole('menuitem', { name: 'Remove this table' }).click()
  await expect(
    app.page.getByRole('list', { name: 'Your tables' }).getByRole('listitem')
  ).toHaveCount(1)
  await app.page.getByText('Removed in the last 30 days').click()
  await app.button('Restore Night').click()
  await expect(app.status).toContainText('total 19')
})

test('the plan is exported as a PDF, and sent to the printer as a page of its own', async ({
  app,
  path
}) => {
  await app.button(/^Open the sample/).click()
  await app.button('proven best').waitFor()
  await app.exportAs('Plan as PDF', path('plan.pdf'))
  expect(readFileSync(path('plan.pdf'), 'latin1')).toMatch(/^%PDF[^]*\/Count 1\b/)

  // The system's print dialog cannot be driven. This leaves it open.
  await app.electron.evaluate(({ BrowserWindow }) => {
    BrowserWindow.getAllWindows()[0].webContents.print = (options) => (globalThis.printed = options)
  })
  await app.button('Print').click()
  await expect
    .poll(() => app.electron.evaluate(() => globalThis.printed))
    .toMatchObject({ landscape: true })
  await app.page.emulateMedia({ media: 'print' })
  await expect(app.page.getByRole('article')).toContainText('Forklift 3 of 3 Ben Whitaker')
  await expect(app.button('Export')).toBeHidden()
})

test('a workbook that is open in Excel is not written over', async ({ app, file, path }) => {
  test.skip(process.platform === 'win32', 'Windows goes by the open file, not by its lock file')
  await app.importFile(file('small.csv', SMALL))
  writeFileSync(path('~$plan.xlsx'), '')
  await app.answerDialogs(file('plan.xlsx', 'old'))
  await app.page.keyboard.press('ControlOrMeta+E')
  await expect(app.page.getByRole('alert')).toContainText('“plan.xlsx” is open in Excel')
  expect(readFileSync(path('plan.xlsx'), 'utf8')).toBe('old')
})

test('a long solve can be cancelled, and its old plan is never shown as current', async ({
  app,
  file
}) => {
  const size = 1500
  const line = (name, cell) => [name, ...Array.from({ length: size }, (_, j) => cell(j + 1))].join()
  const lines = Array.from({ length: size }, (_, i) => line(`W${i}`, (j) => (i + 1) * j))
  await app.importFile(file('large.csv', [line('Worker', (j) => `T${j}`), ...lines].join('\n')))
  await app.button('Table').click()
  await expect(app.cell(2, 2)).toBeVisible()
  expect(await app.page.getByRole('gridcell').count()).toBeLessThan(1000)

  // Clicks Cancel the moment that it is there, so that the test does not race the solver.
  await app.page.evaluate(() => {
    const observer = new MutationObserver(() => {
      const cancel = [...document.querySelectorAll('button')].find(
        (button) => button.textContent === 'Cancel'
      )
      if (cancel) observer.disconnect()
      cancel?.click()
    })
    observer.observe(document.body, { childList: true, subtree: true })
  })
  await app.page.keyboard.type('2\n')
  await expect(app.status).toContainText('Cancelled')
  await expect(app.button('proven best')).toHaveCount(0)
  await expect(app.button('Print')).toBeDisabled()
  await app.button('Find the plan').click()
  await expect(app.status).toContainText('total 563,625,500')
})
