import { readFileSync } from 'node:fs'
import { addDays, monthOf } from '../src-shared/base/calendar'
import { card, clockAt, expect, setUp, test } from './fixtures'

const NAMES = ['Ana', 'Ben', 'Cy', 'Di', 'Ed', 'Flo', 'Gus', 'Hal']
/** The first four can drive, and the first three can also pack. */
const MATRIX = [
  'Worker,Forklift,Packing',
  'Needed Early,1,1',
  'Needed Late,1,0',
  'Needed Night,0,1',
  ...NAMES.map((name, at) => `${name} Smith,${at < 4 ? 5 : ''},${at === 3 ? '' : 10 + at}`)
].join('\n')

const MORNING = clockAt(9)
const { from: FIRST } = monthOf(addDays(monthOf(MORNING.date).to, 1))

const panel = (app) => app.page.getByRole('region', { name: 'Fill' })
const cellOf = (app, name, day) =>
  app.page
    .getByRole('row', { name: new RegExp(`^${name} Smith`) })
    .getByRole('gridcell')
    .nth(day)

async function openMonth({ start, file }) {
  const app = await start([], MORNING.env)
  await app.importFile(file('skills.csv', MATRIX))
  await app.button('Rota').click()
  await app.button('Month after').click()
  await expect(app.page.getByRole('columnheader').nth(28)).toBeVisible()
  await cellOf(app, 'Ana', 0).click()
  return app
}

async function fill(app, lastDay) {
  await app.button('Fill…').click()
  if (lastDay !== undefined) await app.page.getByLabel('Last day').fill(addDays(FIRST, lastDay))
  await app.button('Fill').click()
}

test('from a skills matrix to a printed month, its first morning’s plan, and its mending', async ({
  start,
  file,
  path
}) => {
  test.slow()
  const app = await openMonth({ start, file })
  await app.page.keyboard.type('leave\noff?\nL\n')
  await expect(cellOf(app, 'Ben', 0)).toHaveText('off?')
  await fill(app)
  await expect(panel(app)).toContainText('Every place is filled.', { timeout: 40_000 })
  // The search may have ended by itself.
  await app.button('Stop here').evaluateAll((found) => found[0]?.click())
  await expect(panel(app).getByRole('status')).toContainText(/^(Proven|The best found)/, {
    timeout: 40_000
  })
  await app.button('Use this rota').click()
  await expect(panel(app)).toBeHidden()
  await expect(cellOf(app, 'Ben', 0)).toHaveText('✓')
  await expect(cellOf(app, 'Di', 0)).toHaveText('E')
  await app.button('Undo').click()
  await expect(cellOf(app, 'Ben', 0)).toHaveText('off?')
  await app.button('Redo').click()
  await expect(cellOf(app, 'Di', 0)).toHaveText('E')

  await app.exportAs('Rota as PDF', path('month.pdf'))
  expect(readFileSync(path('month.pdf'), 'latin1')).toMatch(/\/Count 1\b/)
  await app.button('Today').click()
  await app.page.getByLabel('Date', { exact: true }).fill(FIRST)
  await expect(card(app, 'Forklift')).toContainText('Di Smith')
  await expect(app.status).toContainText('proven best')

  await app.page.getByLabel('Di Smith is in').uncheck()
  await app.button('Rota').click()
  await fill(app, 6)
  await expect(app.button('Use this rota')).toBeVisible({ timeout: 40_000 })
  await expect(panel(app).getByRole('group', { name: 'To be told' })).toContainText(
    /Ben Smith: .* Early, not off/
  )
  await expect(panel(app).getByRole('group', { name: 'Given up, by person' })).toContainText(
    'and wished not to'
  )
  await app.button('Leave it').click()
  await expect(cellOf(app, 'Ben', 0)).toHaveText('✓')
  await fill(app, 6)
  await app.button('Use this rota').click({ timeout: 40_000 })
  await expect(app.page.getByLabel('Changes by person')).toBeFocused()
  await app.page.keyboard.press('ControlOrMeta+C')
  await expect.poll(() => app.clipboard()).toMatch(/Ben Smith: .* Early, not off/)
})

test('rules are added as sentences, and those that clash are named', async ({ start, file }) => {
  const app = await openMonth({ start, file })
  await setUp(app, 'Rules')
  await app.button('Add a rule').click()
  await app.page.getByRole('menuitem', { name: 'Days or shifts' }).click()
  const rule = app.page.getByRole('listitem', { name: 'Rule 4' })
  await expect(app.button('Apply')).toBeDisabled()
  await rule.getByLabel('How much it matters').selectOption('Must')
  await rule.getByLabel('Works or not').selectOption('Works')
  await rule.getByLabel('For whom: names').first().pressSequentially('Gus\n')
  await app.button('Apply').click()
  await fill(app, 6)
  await expect(
    panel(app)
      .getByRole('group', { name: /for Gus Smith/ })
      .getByRole('listitem')
  ).toHaveText(['For everyone: at most 6 days of work in a row.', 'For Gus Smith: a shift.'], {
    timeout: 40_000
  })
  await expect(app.button('Use this rota')).toBeHidden()
})
