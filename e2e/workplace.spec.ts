// Sheets as workplaces keep them, from the file to a published plan.
import { addDays, today } from '../src-shared/base/calendar'
import { card, expect, press, test } from './fixtures'

const ACROSS = [
  ['Line 2 skills'],
  [],
  ['Station', 'Needed', 'Maria', 'Tom', 'Ines', 'Omar'],
  ['Team', undefined, 'Red', 'Red', 'Blue', 'Blue'],
  ['Welding', 1, 4, 0, 2, 1],
  ['Painting', 1, 1, 3, 0, 0],
  ['Packing', 2, 2, 2, 3, 4],
  [],
  ['0 = not trained, 1 = in training, 2 = with support, 3 = independent, 4 = can train others']
]

const understood = (app) => app.page.getByRole('region', { name: 'What was understood' })
const giveRole = (app, role) => app.page.getByRole('menuitem', { name: role }).click()

test('people across, a key and a team become a published plan with one key, and the table keeps them', async ({
  app,
  file
}) => {
  const { page } = app
  await app.pickFile(file('line 2.xlsx', { Skills: ACROSS }))
  await expect(understood(app)).toContainText('4 people: Maria, Tom, Ines, Omar')
  await expect(understood(app)).toContainText('3 tasks: Welding, Painting, Packing')
  await expect(understood(app)).toContainText(
    'Maria can do Welding, at level 4 (can train others).'
  )
  await expect(page.getByRole('heading', { name: 'Please check' })).toBeHidden()
  await expect(app.button('Import')).toBeFocused()
  await press(app, 'Enter')
  await expect(app.status).toContainText('4 of 4 places filled · total score 14')
  await expect(card(app, 'Painting')).toContainText('Tom')
  await app.button('Publish').click()
  await expect(page.getByRole('dialog')).toContainText('The key says “with support”')
  await app.button('Publish anyway').click()
  await expect(page.getByText(/Published/).first()).toBeVisible()

  // The team is the third column. A 0 typed for Tom on Painting means what the key said.
  await press(app, 'ControlOrMeta+2')
  await expect(app.cell(4, 2)).toHaveText('Blue')
  await app.cell(3, 4).click()
  await press(app, '0', 'Enter')
  await expect(app.cell(3, 4)).toHaveText('0')
  await press(app, 'ControlOrMeta+1')
  await app.button('Repair the plan').click()
  await expect(app.status).not.toContainText('total score 14')
  await expect(card(app, 'Painting')).not.toContainText('Tom')
})

test('sides and roles are changed on the sheet, several at once, and hold for the next file', async ({
  app,
  file
}) => {
  const rows = (third) => `Minutes,Ana,Ben,Q1,Q2\nK1,11,25,2,7\nK2,23,12,1,8\n${third}`
  await app.pickFile(file('times 1.csv', rows('')))
  await expect(understood(app)).toContainText('4 people: Ana, Ben, Q1, Q2')
  await app.button('Swap').click()
  await expect(understood(app)).toContainText('2 people: K1, K2')
  await app.button('Swap').click()

  await app.button('column D: Worker').dragTo(app.button('column E: Worker'))
  await giveRole(app, 'Detail')
  await expect(understood(app)).toContainText('2 people: Ana, Ben')
  await app.button('column E: Detail').focus()
  await press(app, 'ArrowLeft', 'Enter')
  await giveRole(app, 'Needed')
  await expect(app.button('column D: Needed')).toBeFocused()
  await app.button('Import').click()
  await expect(app.status).toContainText('2 of 3 places filled · total 23')

  await app.pickFile(file('times 2.csv', rows('K3,5,30,1,9\n')))
  await expect(understood(app)).toContainText('2 people: Ana, Ben')
  await app.button('Update table').click()
  await expect(app.status).toContainText('2 of 4 places filled · total 17')
})

test('a table in which nobody can do anything is not imported unasked', async ({ app, file }) => {
  await app.pickFile(file('none.csv', 'Name,Dock,Till\nAna,no,no\nBen,no,no\n'))
  await expect(app.button('Import')).toBeDisabled()
  await app.page.getByLabel('Import it as it is').click()
  await expect(app.button('Import')).toBeEnabled()
})

test('a sheet of certificate dates stops a pair on the day after its date', async ({
  app,
  file
}) => {
  const last = addDays(today(), 2)
  const goTo = (date) => app.page.getByLabel('Date', { exact: true }).fill(date)
  await app.importFile(
    file('tickets.csv', `Valid until\nName,Forklift,Crane\nAna,${last},\nBen,,2090-01-01\n`)
  )
  await expect(app.status).toContainText('2 of 2 places filled')
  await expect(app.page.getByText(/Ana’s Forklift/)).toBeVisible()
  await goTo(last)
  await expect(card(app, 'Forklift')).toContainText('Ana')
  await goTo(addDays(last, 1))
  await expect(app.status).toContainText('1 of 2 places filled')
  await expect(app.page.getByText(/Ana’s Forklift ran out on/).first()).toBeVisible()
})
