import { expect, test } from './fixtures'

/** Best: Ana on Dock and Ben on Till, for 4 in each period. Without Ana, Cy takes Dock, for 11. */
const CREW = 'Costs\nWorker,Dock,Till\nAna,1,9\nBen,2,3\nCy,8,4\n'

const goToMonday = (app) => app.page.getByLabel('Date', { exact: true }).fill('2026-03-02')
const repairOf = (app) => app.page.getByRole('region', { name: 'Changes since publishing' })

async function divide(app, file) {
  await app.importFile(file('crew.csv', CREW))
  await goToMonday(app)
  await app.button('Periods').click()
  await expect(app.page.getByText('4 periods: 06:00, 08:00, 10:00 and 12:00.')).toBeVisible()
  await app.button('Apply').click()
  await expect(app.status).toContainText('8 of 8 places filled · total 16')
}

test('a drop-out from the third period leaves the first two, and the next day has the periods', async ({
  start,
  file
}) => {
  let app = await start()
  await divide(app, file)
  await app.button('Publish').click()
  await app.page.getByLabel('Ana is in').uncheck()
  await expect(app.status).toContainText('total 44')
  await app.page.getByLabel('Changes start with').selectOption('10:00')
  await expect(repairOf(app)).toContainText('06:00 and 08:00 stay as published.')
  await expect(repairOf(app).getByRole('listitem')).toHaveText([
    'Ana is out, so comes off Dock in periods 10:00 and 12:00.',
    'Cy takes Dock in periods 10:00 and 12:00.'
  ])
  await expect(repairOf(app)).toContainText('A full replan costs 10 less')
  await app.button(/^Publish/).click()
  await expect(repairOf(app)).toBeHidden()
  await app.electron.close()

  app = await start()
  await goToMonday(app)
  await expect(app.status).toContainText('8 of 8 places filled · total 30')
  await expect(app.page.getByRole('banner').getByText(/Published/)).toBeVisible()
  await app.button('Day after').click()
  await expect(app.button('Periods: 4')).toBeVisible()
  await expect(app.status).toContainText('8 of 8 places filled · total 16')
})

test('presence and a pin are set for one period', async ({ app, file }) => {
  await divide(app, file)
  await app.button('Cy').first().click()
  const panel = app.page.getByRole('complementary', { name: 'Cy' })
  await panel.getByRole('checkbox', { name: '12:00' }).uncheck()
  await expect(app.page.getByText('Out in period 12:00')).toBeVisible()
  await panel.getByLabel('Pin for').selectOption('08:00')
  await panel.getByRole('listitem', { name: 'Till' }).getByRole('button', { name: 'Pin' }).click()
  await expect(app.status).toContainText('total 17')
  await app.button('Cy pinned to Till in period 08:00').click()
  await expect(app.status).toContainText('total 16')
})
