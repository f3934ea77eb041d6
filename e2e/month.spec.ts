import { unzipSync } from 'fflate'
import { readFileSync } from 'node:fs'
import { addDays, mondayOf, monthOf } from '../src-shared/base/calendar'
import { card, clockAt, expect, press, setUp, test } from './fixtures'

/** Three teams of 15. The first two of each can drive the forklift. */
const PEOPLE = [...'ABC'].flatMap((team) =>
  Array.from(
    { length: 15 },
    (_, at) => `${team}${at + 1} Smith,${team},${at < 2 ? 5 : ''},${10 + at}`
  )
)
const SITE = [
  'Costs',
  'Worker,Team,Forklift,Packing',
  'Needed Early,,1,9',
  'Needed Late,,1,6',
  'Needed Night,,1,3',
  ...PEOPLE
].join('\n')

const NIGHT = clockAt(2)
/** The first Monday of the month after next. */
const MONTH = monthOf(addDays(monthOf(NIGHT.date).to, 40))
const MONDAY = mondayOf(addDays(MONTH.from, 6))
const dayAt = (day) => addDays(MONDAY, day)

const goTo = (app, date) => app.page.getByLabel('Date', { exact: true }).fill(date)
const said = (app) => app.page.getByRole('status', { name: 'This cell' })
const cellOf = (app, name, day) =>
  app.page
    .getByRole('row', { name: new RegExp(`^${name} Smith`) })
    .getByRole('gridcell')
    .nth(Number(dayAt(day).slice(8)) - 1)

async function openSite(app, file, date) {
  await app.importFile(file('site.csv', SITE))
  await goTo(app, date)
  await app.button('Rota').click()
  await setUp(app, 'Shifts, hours')
  await app.button('Use these hours').click()
  await app.button('Apply').click()
}

test('a month with a swap, a week’s leave, a sick call after nights, its files, and a restart at 02:00', async ({
  start,
  file,
  path
}) => {
  test.slow()
  let app = await start([], NIGHT.env)
  const { page } = app
  await openSite(app, file, MONDAY)
  await app.button('Fill it from a pattern…').click()
  await page.getByLabel('First day').fill(dayAt(-21))
  await app.button('Apply').click()
  await app.button('We are closed then').click()
  await app.button('Check these').click()
  await expect(cellOf(app, 'A1', 0)).toHaveText('E')

  await test.step('a swap shows its breach first, and is one step', async () => {
    await cellOf(app, 'A3', 1).click()
    await app.button('Swap…').click()
    await page.getByLabel('With whom').selectOption('B3 Smith (Late)')
    await expect(page.getByRole('dialog')).toContainText('A3 Smith has only 8 hours of rest')
    await page.getByLabel('First day').fill(dayAt(0))
    await page.getByLabel('Last day').fill(dayAt(4))
    await expect(page.getByRole('dialog')).toContainText('It breaks no rule')
    await app.button('Swap').click()
    await expect(cellOf(app, 'A3', 4)).toHaveText('L')
    await press(app, 'ControlOrMeta+Z')
    await expect(cellOf(app, 'A3', 0)).toHaveText('E')
    await press(app, 'ControlOrMeta+Y')
    await expect(cellOf(app, 'A3', 0)).toHaveText('L')
  })

  await test.step('a week’s leave can be granted, and the other driver’s cannot', async () => {
    await cellOf(app, 'A1', 0).click()
    await cellOf(app, 'A1', 4).click({ modifiers: ['Shift'] })
    await app.button('Leave or sick…').click()
    await expect(page.getByRole('dialog')).toContainText('It leaves no shift short.')
    await app.button('Enter it').click()
    await expect(cellOf(app, 'A1', 4)).toHaveText('Leave')
    await cellOf(app, 'A2', 2).click()
    await app.button('Leave or sick…').click()
    await expect(page.getByRole('dialog')).toContainText('short of Forklift. Nobody who is free')
    await app.button('Cancel').click()
  })

  await test.step('a typed cell shows its breach, and never blocks', async () => {
    await cellOf(app, 'A5', 1).click()
    await page.keyboard.type('n\n')
    await expect(cellOf(app, 'A5', 2)).toHaveText('E!')
    await app.button('1 breach').click()
    await expect(said(app)).toContainText('A5 Smith has no rest between Night')
    await page.keyboard.type('?\n')
    await expect(cellOf(app, 'A5', 2)).toHaveText('E')
    // On Wednesday C1 has just come off a night, and B1 has been off since Monday.
    await cellOf(app, 'A1', 1).click()
    await app.setClipboard('B1 Smith\t\t\nC1 Smith\tN\t\n')
    await press(app, 'ControlOrMeta+V')
    await expect(cellOf(app, 'B1', 2)).toHaveText('')
  })

  await test.step('a sick call is answered with someone who is rested', async () => {
    await app.button('Today').click()
    await goTo(app, dayAt(2))
    await expect(card(app, 'Forklift')).toContainText('A2 Smith')
    await app.button('Publish').click()
    await page.getByLabel('A2 Smith is in').uncheck()
    await app.button('A2 Smith is sick').click()
    await expect(page.getByText('Call in B1 Smith (24 → 32 hours that week).')).toBeVisible()
    await app.button('Rota').click()
    await app.button('1 plan to repair').click()
    await app.button('Repair it').click()
    await app.button('Tick B1 Smith in').click()
    await app.button('Publish v2').click()
    await app.button('Rota').click()
    await expect(cellOf(app, 'A2', 2)).toHaveText('Sick')
    await expect(cellOf(app, 'B1', 2)).toHaveText('E')
  })

  await test.step('the month goes onto one page, to Excel and back, and into calendars', async () => {
    await app.exportAs('Rota as PDF', path('rota.pdf'))
    expect(readFileSync(path('rota.pdf'), 'latin1').match(/\/Type ?\/Page\b/g)).toHaveLength(1)
    await app.exportAs('A calendar file for each person', path('all.zip'))
    expect(Object.keys(unzipSync(readFileSync(path('all.zip'))))).toHaveLength(45)
    await app.exportAs('Rota as Excel workbook', path('rota.xlsx'))
    await app.pickFile(path('rota.xlsx'))
    await expect(page.getByText('Nothing on the days that the rota has already.')).toBeVisible()
    await app.button('Import rota').click()
  })

  await test.step('a restart at 02:00 comes back to the night’s dispatch', async () => {
    const night = addDays(NIGHT.date, -1)
    await setUp(app, 'Shifts, hours')
    for (const day of ['Sat', 'Sun']) await page.getByLabel(`Night runs on ${day}`).check()
    await app.button('Apply').click()
    await app.button('Dispatch').click()
    await goTo(app, night)
    await page.getByLabel('Shift', { exact: true }).selectOption('Night')
    await app.button('Start dispatch').click()
    await page.getByLabel('Next task').pressSequentially('Packing\n')
    await page.getByLabel('Shift', { exact: true }).selectOption('Early')
    await app.electron.close()

    app = await start([], NIGHT.env)
    await expect(app.page.getByLabel('Date', { exact: true })).toHaveValue(night)
    await expect(app.page.getByLabel('Shift', { exact: true })).toHaveValue('Night')
    await app.button('Dispatch').click()
    await expect(app.page.getByLabel('Next task')).toBeVisible()
  })
})
