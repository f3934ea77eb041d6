import { spawnSync } from 'node:child_process'
import { card, expect, press, readSheet, test } from './fixtures'

/** Best: Ana on Dock and Ben on Till, for 4. */
const CREW = 'Costs\nWorker,Dock,Till\nAna,1,9\nBen,2,3\nCy,8,4\nDi,10,10\n'

const goTo = (app, date) => app.page.getByLabel('Date', { exact: true }).fill(date)
const person = (app, name) =>
  app.page.getByRole('complementary', { name: 'Who is in' }).getByRole('button', { name })

async function expectPlan(app, dock, till) {
  await expect(card(app, 'Dock')).toContainText(dock)
  await expect(card(app, 'Till')).toContainText(till)
}

async function publish(app) {
  await app.button(/^Publish/).click()
  await expect(app.page.getByRole('banner').getByText('Published')).toBeVisible()
}

test('three days: absence, pin, publish, drop-out, repair, rotation and a restart', async ({
  start,
  file,
  path
}) => {
  // West of Greenwich, a date that passed through UTC would come out a day early.
  const zone = { TZ: 'America/Los_Angeles' }
  let app = await start([], zone)
  await app.importFile(file('crew.csv', CREW))

  await goTo(app, '2026-03-02')
  await app.page.getByLabel('Ben is in').uncheck()
  await expectPlan(app, 'Ana', 'Cy')
  await person(app, 'Di').dragTo(card(app, 'Till'))
  await expect(app.status).toContainText('total 11 · proven best plan that keeps')
  await expect(app.page.getByText('With your pin, the plan costs 6 more.')).toBeVisible()
  await publish(app)

  await app.button('Day after').click()
  await expectPlan(app, 'Ana', 'Ben')
  await publish(app)
  await app.page.getByLabel('Ana is in').uncheck()
  const changes = app.page.getByRole('region', { name: 'Changes since publishing' })
  await expect(changes.getByRole('listitem')).toHaveText([
    'Ana is out, so comes off Dock.',
    'Cy takes Dock.'
  ])
  await expect(changes).toContainText('A full replan costs 5 less, and moves 2 people.')
  await expect(app.status).toContainText('total 11 · proven best repair')
  await publish(app)

  await app.electron.close()
  app = await start([], zone)
  await goTo(app, '2026-03-03')
  await expect(app.page.getByText('Published v2')).toBeVisible()
  await expectPlan(app, 'Cy', 'Ben')

  await app.button('Day after').click()
  await app.button('Fairness: off').click()
  await app.page.getByLabel('Amount for rotation').fill('2')
  await app.page.getByLabel('Shifts to look back').fill('2')
  await app.button('Apply').click()
  await expectPlan(app, 'Ben', 'Cy')
  await expect(app.status).toContainText(
    'total 6 · proven best plan that follows your fairness settings'
  )
  await publish(app)

  await app.button('Table').click()
  await app.cell(4, 0).click()
  await app.page.keyboard.type('Cyrus\n')
  await app.button('History').click()
  const plans = app.page.getByRole('list', { name: 'Published plans' }).getByRole('button')
  await expect(plans).toHaveText([
    /Wed, Mar 4.*Version 1/,
    /Mar 3.*Version 2/,
    /Mar 3.*Version 1/,
    /Mon, Mar 2.*Version 1/
  ])
  await plans.nth(1).click()
  await expect(card(app, 'Dock')).toHaveText('Dock 1 of 1 Cy 8')
  await expect(app.page.getByText('Its proof was checked again just now.')).toBeVisible()
  await app.exportAs('Excel workbook', path('repair.xlsx'))
  const verified = spawnSync(process.execPath, ['out/main/cli.js', 'verify', path('repair.xlsx')], {
    encoding: 'utf8'
  })
  expect(verified.stdout).toContain('total 11 · proven best repair')

  await app.page.getByLabel('Who did what').click()
  await expect(app.page.getByRole('row', { name: /^Ben/ }).getByRole('cell')).toHaveText(['1', '1'])
  await app.answerDialogs(path('history.xlsx'))
  await app.button('Export these dates').click()
  await app.button('Show in folder').waitFor()
  const march2 = 46083
  expect(readSheet(path('history.xlsx'), 'Plans').slice(3, 6)).toEqual([
    [march2, 'Early', 'Dock', 'Ana', 1, 1],
    [march2, 'Early', 'Till', 'Di', 1, 10],
    [march2 + 1, 'Early', 'Dock', 'Cy', 1, 8]
  ])
})

test('a person’s panel gives cover and "why not", and pins and bars by keyboard', async ({
  app,
  file
}) => {
  await app.importFile(file('crew.csv', CREW))
  await person(app, 'Ben').press('Enter')
  const panel = app.page.getByRole('complementary', { name: 'Ben' })
  await expect(panel).toContainText('If they drop out Cy takes Till.')
  await press(app, 'Tab', 'Tab', 'Tab', 'Enter')
  await expect(panel.getByRole('note').locator('p, li')).toHaveText([
    'With that pair, the best plan costs 2 more.',
    'Ana comes off Dock.',
    'Ben moves from Till to Dock.',
    'Cy takes Till.'
  ])
  await press(app, 'Tab', 'Enter')
  await expectPlan(app, 'Ben', 'Cy')
  await press(app, 'Tab', 'Enter')
  await expect(app.button('Ben barred from Dock')).toBeVisible()
  await expectPlan(app, 'Ana', 'Ben')
  await press(app, 'Escape')
  await expect(person(app, 'Ben')).toBeFocused()

  await person(app, 'Cy').dragTo(card(app, 'Till'))
  await person(app, 'Di').dragTo(card(app, 'Till'))
  await expect(app.page.getByRole('alert')).toContainText(
    'Cy and Di are pinned to Till, which has 1 place.'
  )
  await app.page.getByLabel('Cover', { exact: true }).click()
  await expect(app.page.getByRole('list', { name: 'Cover' }).getByRole('listitem')).toHaveText([
    'Ana Dock Di takes Dock.',
    'Cy Till Ben takes Till.'
  ])
})

test('a pasted crew, places and priorities carry to the next shift, and leave ends on its date', async ({
  app,
  file
}) => {
  await app.importFile(file('crew.csv', CREW))
  await goTo(app, '2026-03-02')
  await app.button('Paste a list').click()
  await app.page.getByLabel('Names').fill('ana\nBen\nZed')
  await expect(app.page.getByText('Not in the table, and so left out: “Zed”.')).toBeVisible()
  await app.button('Set 2 people as in').click()
  await card(app, 'Till').getByRole('button', { name: '1 of 1' }).click()
  await app.page.getByLabel('People needed').fill('2')
  await app.page.getByLabel('Must fill').click()
  await app.page.getByLabel('From now on').click()
  await app.button('Apply').click()
  await expectPlan(app, '1 place unfilled', /Ana.*Ben/)
  await expect(app.page.getByText('Call in Cy or Di.')).toBeVisible()

  await person(app, 'Ana').click()
  await app.button('Leave or sick…').click()
  await app.page.getByLabel('Last day').fill('2026-03-03')
  await app.button('Enter it').click()
  await expect(app.page.getByText('On leave until Tue, Mar 3')).toBeVisible()
  await app.button('Day after').click()
  await expect(app.page.getByLabel('Ana is in')).not.toBeChecked()
  await app.button('Day after').click()
  await expect(app.status).toContainText(
    '2 of 3 places filled · total 12 · proven best plan that follows your priorities'
  )
  await publish(app)

  await app.page.getByLabel('Shift', { exact: true }).selectOption('Night')
  await expect(
    app.page.getByText('Ana and Ben are already planned on Early that day.')
  ).toBeVisible()
  await app.button('Table').click()
  await expect(app.cell(1, 3)).toHaveText('1')
})
