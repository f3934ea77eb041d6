import { expect, readSheet, test } from './fixtures'

const TEAM = 'Worker,Call,Visit,Budget\nAna,5,50,3\nBen,4,,2\nCy,6,40,2\nSize,1,,\n'

const answer = (app) => app.page.getByRole('region', { name: 'Answer' })
const log = (app) => app.page.getByRole('list', { name: 'Log' }).getByRole('listitem')

async function begin(app, path, policy) {
  await app.importFile(path)
  await app.button('Dispatch').click()
  await app.page.getByLabel(policy).check()
  await app.button('Start dispatch').click()
  await expect(app.page.getByLabel('Next task')).toBeFocused()
}

test('a shift goes on after the app is killed in the middle of it', async ({
  start,
  file,
  path
}) => {
  let app = await start()
  await begin(app, file('team.csv', TEAM), 'Serve the most tasks')
  await app.page.keyboard.type('vi\nVisit\nVisit\n')
  await expect(answer(app)).toContainText('Has to wait Everyone who can do it is busy.')
  await expect(app.page.getByText('best possible, had all tasks been known: 2')).toBeVisible()
  await expect(app.page.getByText('63%')).toBeHidden()
  await app.button('Why?').click()
  await expect(app.page.getByText(/63%.*A single shift may do worse/)).toBeVisible()
  await app.button('Close').click()
  const before = await log(app).allTextContents()

  await app.kill()
  app = await start()
  await app.button('Dispatch').click()
  await expect(log(app)).toHaveText(before)
  await app.page.keyboard.type('Call\n')
  await expect(answer(app)).toContainText('Ben The only one who is able and free.')

  await app.button('Cy has finished Visit').click()
  await app.button('Give Visit no. 3 to Cy').click()
  await expect(answer(app)).toContainText('Visit no. 3 Cy')
  await app.button('Why?').click()
  await expect(app.page.getByText('No guarantee is claimed any more')).toBeVisible()
  await app.button('Close').click()

  await app.button('Compare methods').click()
  await expect(app.page.getByRole('row', { name: /^Take turns/ })).toBeVisible()
  await app.button('Close').click()
  await app.exportAs('Excel workbook', path('plan.xlsx'))
  const exported = readSheet(path('plan.xlsx'), 'Dispatch').map((row) => row[3])
  expect(exported).toEqual([
    'What',
    'Given',
    'Given',
    'Waiting',
    'Given',
    'Finished',
    'Given after waiting'
  ])
})

test('hours are shared out by size, with lists, one-offs, an override and someone leaving', async ({
  app,
  file
}) => {
  await begin(app, file('team.csv', TEAM), 'Share out limited hours')
  await app.page.keyboard.type('Visit\n')
  await expect(app.page.getByLabel('Size', { exact: true })).toBeFocused()
  await app.page.keyboard.type('1:30\n')
  await expect(app.page.getByLabel('Size', { exact: true })).toHaveJSProperty(
    'validationMessage',
    'Type a plain number from 0 to 1,000,000,000.'
  )
  await app.page.getByLabel('Size', { exact: true }).fill('')
  await app.page.keyboard.type('2,5\n')
  await expect(answer(app)).toContainText(/Ana.*It uses 2.5/)

  await app.page.getByLabel('Ben is in').uncheck()
  await app.button('List…').click()
  await app.answerDialogs(file('list.txt', 'Call\nCall\nCall\n'))
  await app.button('Read them from a file…').click()
  await app.button('Hand out 3 tasks').click()
  await expect(app.page.getByText('1 task waiting')).toBeVisible()
  await expect(
    app.page.getByText(/Budget used: 4.5 · had all tasks been known, at most: /)
  ).toBeVisible()

  await log(app).first().getByText('Override').click()
  await app.page.getByLabel('Worker', { exact: true }).selectOption({ index: 1 })
  await app.page.getByRole('dialog').getByRole('button', { name: 'Override' }).click()
  await expect(answer(app)).toContainText('Ana Your choice.')

  await app.page.getByLabel('Ben is in').check()
  await app.page.getByLabel('Next task').fill('Spill')
  await app.page.keyboard.press('Enter')
  await app.page.getByLabel('Size of the task').fill('1')
  await app.button('Everyone').click()
  await app.page.getByRole('dialog').getByRole('button', { name: 'Hand out' }).click()
  await expect(answer(app)).toContainText('Spill no. 5 Ben')
})

test('typing goes to the next task after a click, and half a name is not guessed at', async ({
  app,
  file
}) => {
  await begin(
    app,
    file('rooms.csv', 'Worker,Room 1,Room 12\nAna,1,1\nBen,2,2\nCy,3,\n'),
    'Best person first'
  )
  await app.page.getByLabel('Ana is in').uncheck()
  await app.page.keyboard.type('ro\n')
  await expect(app.page.getByRole('alert')).toContainText(
    '“ro” is the start of Room 1 and Room 12.'
  )
  await app.page.keyboard.type('om 12\n')
  await expect(answer(app)).toContainText('Room 12 no. 1 Ben')
  await log(app).first().getByText('Override').click()
  await expect(app.page.getByText('Nobody else who is in can do it.')).toBeVisible()
})
