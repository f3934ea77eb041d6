import { card, expect, SMALL, test } from './fixtures'

const goTo = (app, date) => app.page.getByLabel('Date', { exact: true }).fill(date)
const whoIsIn = (app) => app.page.getByRole('complementary', { name: 'Who is in' })

async function fromMenuOf(app, row, item) {
  await app.button('Table').click()
  await app.cell(row, 0).click({ button: 'right' })
  await app.page.getByRole('menuitem', { name: item }).click()
}

test('after their last day, a worker is no part of a shift', async ({ app, file }) => {
  await app.importFile(file('crew.csv', SMALL))
  await goTo(app, '2027-03-03')
  await fromMenuOf(app, 2, 'First and last day of “Ana”…')
  await app.page.getByRole('textbox', { name: 'Last day' }).fill('3/2/2027')
  await app.button('Set the days').click()
  await expect(app.cell(2, 2)).toHaveText('2027-03-02')
  await expect(app.page.getByRole('img', { name: 'left on Mar 2, 2027' })).toBeVisible()

  await app.button('Today').click()
  await expect(card(app, 'Picking')).toContainText('Cy')
  await expect(app.page.getByText('Ana')).toHaveCount(0)
  await app.button('Paste a list').click()
  await app.page.getByLabel('Names').fill('Ana\nBen')
  await expect(app.page.getByRole('dialog')).toContainText('and so left out: Ana.')
  await app.button('Cancel').click()
  await app.button('Day before').click()
  await expect(card(app, 'Picking')).toContainText('Ana')
  await expect(whoIsIn(app)).toContainText('Ana')
})

test('an imported day that is in doubt is reported until it is typed again', async ({
  app,
  file
}) => {
  await app.importFile(
    file('crew.csv', 'Worker,Last day,Dock,Till\nAna,3/4/2020,1,2\nBen,,3,5\n'),
    'Check 1 thing'
  )
  await app.button('Check 1 thing').click()
  const problems = app.page.getByRole('list', { name: 'Things to check' })
  await expect(problems).toContainText('Last day of Ana is ignored')
  await app.button('Go to the table').click()
  await app.cell(2, 2).click()
  await app.page.keyboard.type('4/3/2020\n')
  await expect(app.cell(2, 2)).toHaveText('2020-04-03')
  await app.button('Today').click()
  await expect(whoIsIn(app)).not.toContainText('Ana')
  await expect(app.button('proven best')).toBeVisible()
})

test('a temp is added to one shift, and again another day', async ({ app, file }) => {
  await app.importFile(file('crew.csv', SMALL))
  await app.button('Add someone for this shift').click()
  await app.page.keyboard.type('Tia')
  await app.page.getByLabel('Works like').selectOption('Ana')
  await app.page.getByRole('checkbox', { name: 'Packing' }).uncheck()
  await app.button('Add to this shift').click()
  await app.page.getByLabel('Ana is in').uncheck()
  await expect(card(app, 'Picking')).toContainText('Tia')

  await app.button('Day after').click()
  await expect(app.page.getByText('Tia')).toHaveCount(0)
  await app.button('Add someone for this shift').click()
  await app.page.keyboard.type('tia')
  await expect(app.page.getByRole('dialog')).toContainText('Tia has been here before')
  await app.button('Add to this shift').click()
  await expect(app.page.getByLabel('Tia is in')).toBeChecked()
  await app.button('Undo').click()
  await expect(whoIsIn(app)).not.toContainText('Tia')
})

test('a removed worker is brought back after a restart', async ({ start, file }) => {
  let app = await start()
  await app.importFile(file('crew.csv', SMALL))
  await fromMenuOf(app, 2, 'Remove worker “Ana”')
  await expect(app.cell(2, 0)).toHaveText('Ben')
  await app.electron.close()

  app = await start()
  await app.button('Table').click()
  await app.button('Add or remove').click()
  await app.page.getByRole('menuitem', { name: 'Bring back a removed worker…' }).click()
  await app.button('Bring back').click()
  await expect(app.cell(4, 0)).toHaveText('Ana')
  await expect(app.cell(4, 3)).toHaveText('12')
})
