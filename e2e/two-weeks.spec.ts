import { readFileSync } from 'node:fs'
import { addDays, mondayOf, today } from '../src-shared/base/calendar'
import { card, expect, test } from './fixtures'

const SITE =
  'Costs\nWorker,Team,Dock,Till\nAna,A,1,9\nBen,A,2,3\nCy,B,1,4\nDi,B,9,5\nEd,C,2,8\nFlo,C,7,3\n'
const MONDAY = addDays(mondayOf(today()), 7)

const goTo = (app, day) => app.page.getByLabel('Date', { exact: true }).fill(addDays(MONDAY, day))
const cellOf = (app, shift, day) =>
  app.page
    .getByRole('row')
    .filter({ has: app.page.getByRole('rowheader', { name: shift, exact: true }) })
    .getByRole('cell')
    .nth(day)

async function showShifts(app) {
  await app.button('Rota').click()
  await app.page.getByLabel('Shifts', { exact: true }).click()
}

async function publishWeek(app, count) {
  await app.button('Publish the week…').click()
  await expect(app.page.getByRole('dialog', { name: `Publish ${count}?` })).toBeVisible()
  await app.button('Publish them').click()
  await expect(cellOf(app, 'Night', 4)).toContainText('Published')
  await expect(app.button('Publish the week…')).toBeDisabled()
}

test('two weeks with a crew turn, a temp, a closed station, a withdrawal and a restart', async ({
  start,
  file,
  path
}) => {
  let app = await start()
  await app.importFile(file('site.csv', SITE))
  await goTo(app, 0)
  await app.button('Rota').click()
  await app.button('Fill it from a pattern…').click()
  await app.button('Apply').click()
  await app.button('Today').click()
  await expect(card(app, 'Dock')).toContainText('Ana')

  await goTo(app, 1)
  await card(app, 'Dock').getByRole('button', { name: '1 of 1' }).click()
  await app.page.getByLabel('People needed').fill('0')
  await app.button('Apply').click()
  await goTo(app, 3)
  await app.page.getByLabel('Ben is in').uncheck()

  await showShifts(app)
  await expect(cellOf(app, 'Early', 1)).toContainText('1 of 1 filled')
  await expect(cellOf(app, 'Early', 2)).toContainText('2 of 2 filled')
  await expect(cellOf(app, 'Early', 3)).toContainText(/Short on Till.*Out: Ben/s)
  await cellOf(app, 'Early', 3).getByRole('button').click()
  await app.button('Add someone for this shift').click()
  await app.page.keyboard.type('Tia')
  await app.page.getByLabel('Works like').selectOption('Ben')
  await app.button('Add to this shift').click()
  await expect(card(app, 'Till')).toContainText('Tia')
  await showShifts(app)
  await publishWeek(app, '15 shifts')

  await app.button('History').click()
  await app.button('Withdraw…').click()
  await app.button('Withdraw').click()
  await expect(app.page.getByText('This plan no longer counts.')).toBeVisible()
  await app.electron.close()

  app = await start()
  await goTo(app, 0)
  await showShifts(app)
  await expect(app.button(/: Published$/)).toHaveCount(14)
  await publishWeek(app, '1 shift')
  await app.page.getByLabel('People').click()
  await app.page.getByLabel('Week', { exact: true }).click()
  const daysOf = (name) => app.page.getByRole('row', { name }).getByRole('gridcell')
  await expect(daysOf(/^Ana/)).toContainText(['EDock', 'E', 'EDock'])
  await expect(daysOf(/^Tia/).nth(3)).toHaveText('ETill')

  await app.button('Week after').click()
  await expect(app.page.getByText('Tia')).toHaveCount(0)
  await app.page.getByLabel('Shifts', { exact: true }).click()
  await publishWeek(app, '15 shifts')
  await app.page.getByLabel('People').click()
  await app.answerDialogs(path('Ed.ics'))
  await daysOf(/^Ed/).first().click({ button: 'right' })
  await app.page.getByRole('menuitem', { name: 'Calendar file for Ed' }).click()
  await app.button('Dismiss').click()
  expect(readFileSync(path('Ed.ics'), 'utf8').match(/SUMMARY:Early: Dock/g)).toHaveLength(5)
})

test('the sample site has crews, a rota with holidays, and a skill that only one person has', async ({
  app
}) => {
  await app.button(/^Try a site with crews/).click()
  await app.button(/^Borrow from/).waitFor()
  await showShifts(app)
  await expect(app.button(/: Not published$/)).toHaveCount(15)
  await expect(app.page.getByText('Short on Forklift').first()).toBeVisible()
  await app.page.getByLabel('Skills').click()
  await expect(app.page.getByRole('row').nth(1)).toContainText(/Forklift.*only Mei Chen/s)
})
