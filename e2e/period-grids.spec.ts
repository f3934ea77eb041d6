import axe from 'axe-core'
import { expect, press, test } from './fixtures'

const TABLE = 'Costs\nWorker,Dock,Till\nArea,Yard,Shop\nAna,1,5\nBen,5,1\nCy,9,\n'

/** Ben is out at 10:00, and Till is closed at 12:00. Nobody stays on a task for three periods. */
async function divide({ page, status }) {
  await page.evaluate(async () => {
    const ask = async (channel, request) => (await window.shiftproof.invoke(channel, request)).value
    const { open } = await ask('start')
    let { revision } = open
    const change = async (channel, edit) => ({ revision } = await ask(channel, { revision, edit }))
    const [[, ben], [, till]] = [open.table.workers, open.table.tasks]
    await change('edit', { kind: 'rule', rule: { kind: 'rotate', each: true, running: 2 } })
    for (const edit of [
      { kind: 'periods', names: ['06:00', '08:00', '10:00', '12:00'] },
      { kind: 'presenceDuring', worker: ben.id, period: 2, isIn: false },
      {
        kind: 'task',
        task: till.id,
        places: 1,
        byPeriod: [null, null, null, 0],
        priority: 'normal'
      }
    ])
      await change('editShift', edit)
  })
  await page.reload()
  await expect(status).toContainText('7 of 7 places filled')
}

const gridIn = (scope) => scope.getByRole('table', { name: 'Plan', exact: true })

const cellsOf = (scope, name) =>
  gridIn(scope)
    .locator('tr', { has: (scope.page?.() ?? scope).getByRole('rowheader', { name, exact: true }) })
    .getByRole('cell')

test.beforeEach(async ({ app, file }) => {
  await app.importFile(file('team.csv', TABLE))
  await divide(app)
})

test('a shift with periods is a grid of tasks or of people, by mouse and by keyboard', async ({
  app
}) => {
  const { page } = app
  await expect(cellsOf(page, 'Dock')).toHaveText([/Ana/, /Ana/, /Cy/, /Ana/])
  await expect(cellsOf(page, 'Till')).toHaveText([/Ben/, /Ben/, /Ana/, 'Closed'])
  await expect(cellsOf(page, 'Out')).toHaveText(['', '', 'Ben', ''])

  await gridIn(page).getByRole('button', { name: 'Dock' }).focus()
  await press(app, 'ArrowRight', 'ArrowDown', 'Enter')
  await expect(page.getByRole('heading', { name: 'Ben' })).toBeVisible()
  await press(app, 'Escape')

  await cellsOf(page, 'Dock').nth(2).getByRole('button').dragTo(cellsOf(page, 'Dock').first())
  await expect(cellsOf(page, 'Dock')).toHaveText([/Cy/, /Ana/, /Cy/, /Ana/])
  await expect(gridIn(page).getByRole('img', { name: 'pinned' })).toHaveCount(1)
  await expect(app.status).toContainText('keeps Cy on Dock in period 06:00')

  await page.getByLabel('Ana is in').uncheck()
  await page.getByLabel('By worker').click()
  await expect(cellsOf(page, 'Ben').nth(2)).toHaveText('Out')
  await expect(cellsOf(page, 'Unfilled').nth(2)).toContainText('Till')
  await page.evaluate(axe.source)
  const { violations } = await page.evaluate(() => window.axe.run('table', { preload: false }))
  expect(violations).toEqual([])

  await page.getByLabel('Find a worker or task').fill('cy')
  await expect(gridIn(page).getByRole('rowheader')).toHaveText(['Cy'])
  await cellsOf(page, 'Cy').first().getByRole('button').click()
  await expect(page.getByRole('dialog')).toContainText('Dock')
})

test('someone who drops out stays in the periods that are over', async ({ app }) => {
  const { page } = app
  await app.button('Publish').click()
  await expect(page.getByRole('banner')).toContainText('Published')
  await page.getByLabel('Ana is in').uncheck()
  await page.getByLabel('Changes start with').selectOption('10:00')
  await page.getByLabel('By worker').click()
  await expect(cellsOf(page, 'Ana')).toHaveText([/Dock/, /Dock/, 'Out', 'Out'])
  await expect(gridIn(page).getByRole('columnheader', { name: /over/ })).toHaveText([
    /06:00/,
    /08:00/
  ])
})

test('History and the paper have the grid, with the rules that held', async ({ app }) => {
  const { page } = app
  const rule = 'Nobody stays on one task for more than 2 periods in a row.'
  await app.button('Publish').click()
  await app.button('History').click()
  await page.getByLabel('By worker').click()
  await expect(cellsOf(page, 'Ana')).toHaveText([/Dock/, /Dock/, /Till/, /Dock/])
  await expect(page.getByRole('region', { name: 'The published plan' })).toContainText(rule)

  // The paper stays on the page for as long as the print dialog is open.
  await app.electron.evaluate(({ BrowserWindow }) => {
    BrowserWindow.getAllWindows()[0].webContents.print = () => {}
  })
  await app.button('Print').click()
  await page.emulateMedia({ media: 'print' })
  const paper = page.getByRole('article')
  await expect(cellsOf(paper, 'Ben')).toHaveText(['Till', 'Till', 'Out', 'No task'])
  await expect(paper).toContainText(rule)
  await expect(paper).toContainText('7 of 7 places filled')
})
