import { card, expect, press, test } from './fixtures'

const PEOPLE = 'Name\tFrom\tTo\nAna\t08:00\t14:00\nBen\t08:00\t14:00\nCy\t08:00\t11:00\n'
const rooms = (numbers) =>
  `Rooms today\n\nRoom\tFloor\tMinutes\n${numbers.map((room) => `${room}\t${String(room)[0]}\t30 min\n`).join('')}Total\t\t150\n`
const MONDAY = [101, 102, 103, 201, 202]

async function paste(app, text) {
  await app.setClipboard(text)
  await press(app, 'ControlOrMeta+V')
}

test('a list belongs to its day, is repaired by name, and outlives a restart', async ({
  start,
  file
}) => {
  let app = await start()
  await app.button(/^Start from two lists/).click()
  await app.page.getByLabel('People').fill(PEOPLE)
  await app.page.getByLabel('Tasks').fill(rooms(MONDAY))
  await app.button('Make the plan').click()
  const check = app.page.getByRole('dialog', { name: 'Check the two lists' })
  await expect(check).toContainText('5 tasks, with sizes that add up to 150')
  await expect(check.getByLabel('Share the work evenly')).toBeChecked()
  await expect(check.getByLabel('Keep each person')).not.toBeChecked()
  await check.getByRole('button', { name: 'Make the plan' }).click()
  await expect(app.page.getByRole('dialog')).toHaveCount(0)
  await expect(app.status).toContainText(/5 of 5 places filled.*proven best/)
  await app.button(/^Publish/).click()
  await app.page.getByText('Published').waitFor()

  await app.button('Today’s tasks: 5').click()
  let dialog = app.page.getByRole('dialog')
  await paste(app, rooms([203, 202, 201, 103, 102]).replace('30 min', '3O'))
  await expect(dialog).toContainText('C4 has “3O”, where a size such as 45')
  await expect(app.button('Use this list')).toBeDisabled()
  await app.button('Correct it').click()
  await dialog.getByLabel('C4').fill('0:30')
  await expect(dialog).toContainText('New: 203. No longer listed: 101.')
  await app.button('Use this list').click()
  const changes = app.page.getByRole('region', { name: 'Changes since publishing' })
  await expect(changes.getByRole('listitem')).toHaveText([/203/, /101 is no longer a task/])

  await app.button('Day after').click()
  await app.button('Add today’s tasks').click()
  await app.answerDialogs(
    file('rooms.xlsx', {
      Rooms: [
        ['Minutes', 'Room'],
        [20, 301],
        [40, 302]
      ]
    })
  )
  await app.button('Choose a file…').click()
  await app.button('Use this list').click()
  await expect(app.status).toContainText('2 of 2 places filled')

  await app.electron.close()
  app = await start()
  await expect(app.page.getByRole('region', { name: 'Changes since publishing' })).toContainText(
    '203'
  )
  await app.button('Day after').click()
  await app.button('Today’s tasks: 2').click()
  dialog = app.page.getByRole('dialog')
  await app.button('Add a task').click()
  await app.page.keyboard.type('Lobby')
  await expect(dialog).toContainText('No size is given for Lobby.')
  await app.button('Use this list').click()
  await app.button('Today’s tasks: 3').click()
  await app.button('Clear the list').click()
  await expect(app.button('Add today’s tasks')).toBeVisible()
  await press(app, 'ControlOrMeta+Z')
  await expect(app.status).toContainText('3 of 3 places filled')
})

test('the housekeeping sample opens with today’s rooms planned', async ({ app }) => {
  await app.button(/^Try housekeeping/).click()
  await expect(app.status).toContainText(/39 of 39 places filled.*proven best/)
})

test('the drivers’ sample opens with today’s runs planned', async ({ app }) => {
  await app.button(/^Try drivers/).click()
  await expect(app.status).toContainText(/16 of 16 places filled.*proven best/)
})

test('late rooms are dropped on the list and added, once a misspelt kind has its meaning', async ({
  app,
  file
}) => {
  await app.button(/^Start from two lists/).click()
  await app.page.getByLabel('People').fill('Name\tDeep clean\nAna\t\nBen\tyes\n')
  await app.page
    .getByLabel('Tasks')
    .fill('Room\tStatus\tMinutes\n101\tDeparture\t30\n102\tDeparture\t30\n103\tDeep clean\t90\n')
  await app.button('Make the plan').click()
  const check = app.page.getByRole('dialog', { name: 'Check the two lists' })
  await expect(check).toContainText('Only Ben can do Deep clean.')
  await check.getByRole('button', { name: 'Make the plan' }).click()

  await app.button('Today’s tasks: 3').click()
  const late = file('late.csv', 'Room,Type,Minutes\n201,Dep clean,90\n202,Turndown,10\n')
  const protocol = await app.page.context().newCDPSession(app.page)
  const data = { items: [], files: [late], dragOperationsMask: 1 }
  for (const type of ['dragEnter', 'dragOver', 'drop'])
    await protocol.send('Input.dispatchDragEvent', { type, x: 640, y: 360, data })
  await expect(app.page.getByLabel('Add these to the 3 tasks')).toBeChecked()
  await app.page.getByLabel('“Turndown” is').selectOption('a new kind, to add to the table')
  await expect(app.button('Use this list')).toBeDisabled()
  await app.page.getByLabel('“Dep clean” is').selectOption('Deep clean')
  await app.button('Use this list').click()
  await expect(app.status).toContainText('5 of 5 places filled')
  await expect(card(app, 'Ben').getByRole('button', { name: /^\d/ })).toHaveText([/103/, /201/])
})
