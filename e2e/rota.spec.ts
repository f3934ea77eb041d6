import { addDays } from '../src-shared/base/calendar'
import { card, clockAt, expect, test } from './fixtures'

const TABLE = 'Worker,Picking,Packing\nAna Li,10,12\nBen Roy,11,9\nBen Day,20,20\nCy Oh,15,14\n'
const MORNING = clockAt(9)
const DATES = [-1, 0, 1, 2].map((day) => addDays(MORNING.date, day))
const rota = (ana, cy) => [
  ['Name', ...DATES],
  ['Li, Ana', 'D', ana, 'D', 'D'],
  ['Ben', '06:00-14:00', '06:00-14:00', 'D', 'D'],
  ['Cy', 'OFF', cy, '06:00-14:00', 'OFF'],
  ['Visitor', 'V', 'V', 'V', 'V']
]

test('a rota says who is in, its answers last, and a new version can be undone', async ({
  start,
  file
}) => {
  let app = await start([], MORNING.env)
  const first = file('week.xlsx', { Rota: rota('06:00-14:00', '14:00-22:00') })
  await app.pickFile(first)
  await expect(app.page.getByText('Import the table of who can do what first')).toBeVisible()
  await expect(app.button('Import rota')).toBeDisabled()
  await app.button('Cancel').click()
  await app.importFile(file('times.csv', TABLE))

  await app.pickFile(first)
  await expect(app.status).toContainText('Say what 1 code means, and who 1 name is.')
  await expect(app.button('Import rota')).toBeDisabled()
  await app.page.getByLabel('Meaning of D', { exact: true }).selectOption('Off')
  await app.page.getByLabel('Who Ben is').selectOption('Cy Oh')
  await expect(app.page.getByText('“Ben” and “Cy” are taken for one person')).toBeVisible()
  await app.page.getByLabel('Who Ben is').selectOption('Ben Day')
  await expect(app.page.getByText('Early, 06:00–14:00; Late, 14:00–22:00.')).toBeVisible()
  await app.button('Import rota').click()
  await app.button('Check 1 thing').click()
  await expect(app.page.getByText('The rota does not have Ben Roy')).toBeVisible()
  await app.button('Close').click()
  await expect(app.page.getByLabel('Ana Li is in')).toBeChecked()
  await expect(card(app, 'Picking')).toContainText('Ana Li')

  await app.electron.close()
  app = await start([], MORNING.env)
  await app.pickFile(file('week (2).xlsx', { Rota: rota('Sick', '06:00-14:00') }))
  const changes = app.page.getByRole('region', { name: 'What will change' }).getByRole('listitem')
  await expect(changes).toHaveText([/^Ana Li, .* Early → Sick$/, /^Cy Oh, .* Late → Early$/])
  await app.button('Import rota').click()
  await expect(card(app, 'Packing')).toContainText('Cy Oh')
  await app.page.keyboard.press('ControlOrMeta+Z')
  await expect(card(app, 'Picking')).toContainText('Ana Li')
})

test('a rota that is said to be a table does not overwrite the table that it was for', async ({
  app,
  file
}) => {
  await app.importFile(file('times.csv', TABLE))
  await app.pickFile(file('week.xlsx', { Rota: rota('D', 'D') }))
  await app.page.getByLabel('It is').selectOption('A table of who can do what')
  await expect(app.page.getByLabel('Into')).toHaveValue('')
  await app.page.getByLabel('It is').selectOption('A rota of who is in when')
  await expect(app.status).toContainText('A rota of 4 people')
})
