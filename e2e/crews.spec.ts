import { card, expect, press, setUp, test } from './fixtures'

const SITE =
  'Costs\nWorker,Team,Dock,Till\nAna,A,1,9\nBen,A,2,3\nCy,B,1,4\nDi,B,9,5\nEd,C,2,8\nFlo,C,7,3\n'

const list = (app) => app.page.getByRole('complementary', { name: 'Who is in' })
const goTo = (app, date) => app.page.getByLabel('Date', { exact: true }).fill(date)

async function expectListed(app, ...names) {
  await expect(list(app).locator('li button[draggable]')).toHaveText(names)
}

async function openCrews(app, file) {
  await app.importFile(file('site.csv', SITE))
  await goTo(app, '2026-03-04')
  await app.button('Rota').click()
  await app.button('Fill it from a pattern…').click()
  await app.button('Apply').click()
  await app.button('Today').click()
}

test('three crews turn on Monday with no click, lend people for one shift, and outlive a restart', async ({
  start,
  file
}) => {
  let app = await start()
  await openCrews(app, file)
  await expectListed(app, 'Ana', 'Ben')

  await app.page.getByLabel('Ben is in').uncheck()
  await app.button('Borrow from 4 others').click()
  await app.page.getByLabel('Flo is in').check()
  await expect(card(app, 'Till')).toContainText('Flo')
  await app.button('Hide the others').click()
  await expectListed(app, 'Ana', 'Ben', 'Flo')
  await expect(list(app)).toContainText('Borrowed from Night')
  await expect(list(app).getByRole('heading')).toHaveText('2 of 3 in')
  await app.page.getByLabel('Flo is in').focus()
  await press(app, 'Space')
  await expect(app.button('Borrow from 4 others')).toBeFocused()

  await app.electron.close()
  app = await start()
  await goTo(app, '2026-03-06')
  await expectListed(app, 'Ana', 'Ben')
  await goTo(app, '2026-03-08')
  await expect(app.status).toContainText('Nobody is in')
  await app.button('Day after').click()
  await expectListed(app, 'Ed', 'Flo')
  await expect(card(app, 'Dock')).toContainText('Ed')
})

test('a pattern warns of its own breaches, and makes a repair of a published shift', async ({
  app,
  file
}) => {
  await openCrews(app, file)
  await expectListed(app, 'Ana', 'Ben')
  await app.button(/^Publish/).click()
  const published = app.page.getByRole('banner').getByText('Published')
  await expect(published).toBeVisible()

  await app.button('Rota').click()
  await setUp(app, 'Crews and pattern')
  await app.page.getByLabel('Pattern', { exact: true }).selectOption('four')
  await app.page.getByLabel('Team A in turn 2').selectOption('Late')
  await expect(app.page.getByText('Team A works more than 6 days in a row.')).toBeVisible()
  await app.page.getByLabel('Team A in turn 2').selectOption('Off')
  await app.page.getByLabel('Days of turn 1').fill('2')
  await press(app, 'Enter')
  await expect(app.page.getByRole('dialog')).toBeHidden()
  await app.button('Today').click()
  await expectListed(app, 'Ed', 'Flo')
  await expect(app.button('Publish v2')).toBeVisible()
  await app.button('Undo').click()
  await expect(published).toBeVisible()
})
