import { expect, readSheet, test } from './fixtures'

const DESK = 'Worker,Laptop,Printer\nAna,1,2\nBen,2,\n'

const list = (app, name) => app.page.getByRole('list', { name }).getByRole('listitem')
const answer = (app) => app.page.getByRole('region', { name: 'Answer' })

async function begin(app) {
  await app.button('Dispatch').click()
  await app.button('Start dispatch').click()
  await expect(app.page.getByLabel('Next task')).toBeFocused()
}

test('a wrong Done is taken back, the method changes, and the next shift takes over', async ({
  app,
  file,
  path
}) => {
  const { page } = app
  await app.importFile(file('desk.csv', DESK))
  await begin(app)
  await page.keyboard.type('pr INC-1\npr INC-2\n')
  await expect(list(app, 'Waiting')).toHaveCount(1)
  await page.getByLabel('Next task').fill('Printer')
  await page.getByLabel('Reference').fill('INC-3')
  await page.getByLabel('Urgent').check()
  await page.getByLabel('Note').fill('Payroll')
  await page.keyboard.press('Enter')
  const waiting = [/just now\s+Printer INC-3\s+Urgent\s+Payroll/, /Printer INC-2/]
  await expect(list(app, 'Waiting')).toHaveText(waiting)

  await app.button('Ana has finished Printer INC-1').click()
  await app.button('Give Printer INC-3 to Ana').click()
  await app.button('Take back').click()
  await expect(page.getByRole('dialog')).toContainText('Ana has since been given Printer INC-3')
  await page.getByRole('dialog').getByRole('button', { name: 'Take back' }).click()
  await expect(list(app, 'Waiting')).toHaveText(waiting)

  await app.button('Change method').click()
  await page.getByLabel('Take turns').check()
  await app.button('Go on').click()
  await expect(list(app, 'Log').first()).toContainText('Now: Take turns.')
  await expect(list(app, 'Waiting')).toHaveText(waiting)

  await app.button('Day after').click()
  await begin(app)
  await app.button('Take over…').click()
  await page.getByRole('dialog').getByLabel('INC-2').uncheck()
  await app.button('Take over 2 tasks').click()
  await expect(app.button('Ana has finished Printer INC-3')).toBeVisible()
  await expect(list(app, 'Waiting')).toHaveText([/INC-1/])
  await expect(app.button('Take over…')).toBeHidden()

  await app.button('Day before').click()
  await expect(list(app, 'Log').first()).toContainText('Handed over')
  await app.exportAs('Excel workbook', path('plan.xlsx'))
  const rows = readSheet(path('plan.xlsx'), 'Dispatch')
  expect(rows[0].slice(6)).toEqual(['Reference', 'Urgent', 'Note'])
  expect(rows[3].slice(6)).toEqual(['INC-3', 'Yes', 'Payroll'])

  await app.button('History').click()
  await page.getByText('Who did what', { exact: true }).click()
  await expect(page.getByRole('region', { name: 'Tasks dispatched' })).toContainText(/Ana\s*1/)
  await app.answerDialogs(path('history.xlsx'))
  await app.button('Export these dates').click()
  await app.button('Show in folder').waitFor()
  expect(readSheet(path('history.xlsx'), 'Who did what').slice(2)).toEqual([
    ['Tasks dispatched', 'Printer'],
    ['Ana', 1]
  ])
})

test('a break leaves the published plan alone, and Print prints the log', async ({ app, file }) => {
  const { page } = app
  await app.importFile(file('desk.csv', DESK))
  await app.button('Publish').click()
  await begin(app)
  await page.getByLabel('Ana is in').uncheck()
  await page.keyboard.type('Laptop INC-7\n')
  await expect(answer(app)).toContainText('Laptop INC-7 Ben')
  await expect(page.getByText('Published').first()).toBeVisible()
  await expect(app.button(/^Publish/)).toBeHidden()

  await app.electron.evaluate(({ BrowserWindow }) => {
    BrowserWindow.getAllWindows()[0].webContents.print = () => {}
  })
  await app.button('Print').click()
  await page.emulateMedia({ media: 'print' })
  await expect(page.getByRole('article').getByRole('row')).toHaveText([
    /^Time/,
    /On a break\s*Ana/,
    /Laptop\s+INC-7\s*Given\s*Ben/
  ])
})
