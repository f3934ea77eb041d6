import { appendFileSync, renameSync, rmSync, writeFileSync } from 'node:fs'
import { expect, test } from './fixtures'

const DESK = 'Minutes,Laptop,Password\nAna,15,2\nBen,26,3\nCy,,4\n'
const HEADER = 'Opened,Ticket,Category,Priority,Summary,Status\n'
const ticket = (number, task, priority = 'Low', status = 'New') =>
  `08:0${number},INC-${number},${task},${priority},"Room ${number}, east",${status}\n`

const log = (app) => app.page.getByRole('list', { name: 'Log' }).getByRole('listitem')
const followed = (app) => app.page.getByRole('region', { name: 'Followed file', exact: true })
const trouble = (app) => app.page.getByRole('region', { name: 'Trouble with the followed file' })

async function startDispatch(app) {
  await app.button('Dispatch').click()
  await app.page.getByLabel('Share evenly').check()
  await app.button('Start dispatch').click()
}

test('a desk follows a file through a shift, a kill and the handover', async ({ start, file }) => {
  test.slow()
  let app = await start()
  await app.importFile(file('desk.csv', DESK))
  await startDispatch(app)
  const path = file('tickets.csv', HEADER + ticket(0, 'Laptop'))
  await app.answerDialogs(path)
  await app.button('Follow a file…').click()
  await expect(app.page.getByLabel('Column B')).toHaveValue('reference')
  await expect(app.button('Follow')).toBeDisabled()
  await app.page.getByLabel('Take only rows that come from now on').check()
  await app.button('Follow').click()
  await expect(followed(app)).toContainText(/tickets.csv for .* 0 rows taken · last read at/)

  const third = ticket(3, 'Laptop')
  appendFileSync(
    path,
    ticket(1, 'Laptop') + ticket(9, 'Coffee') + ticket(2, 'Laptop') + third.slice(0, 15)
  )
  await expect(log(app)).toHaveText([/INC-2.*Ben/s, /INC-1.*Ana/s])
  await expect(followed(app)).toContainText('Line 4 (INC-9) has “Coffee”')
  await expect(followed(app)).toContainText('may be half written')

  await app.kill()
  appendFileSync(path, third.slice(15) + ticket(4, 'Laptop', 'High'))
  app = await start()
  await expect(trouble(app)).toContainText('1 row of “tickets.csv” has not been handed out')
  await app.button('Go to Dispatch').click()
  await expect(log(app)).toHaveText([/INC-3/, /INC-4/, /INC-2/, /INC-1/])
  await app.button('Leave it out').click()
  const waiting = () => app.page.getByRole('list', { name: 'Waiting' }).getByRole('listitem')
  await expect(waiting()).toHaveText([/INC-4/, /INC-3/])

  rmSync(path)
  await expect(trouble(app)).toContainText('There is no file')
  const anew = [5, 4, 3, 2, 0].map((number) =>
    ticket(number, number === 5 ? 'Password' : 'Laptop', 'Low', 'Seen')
  )
  writeFileSync(`${path}.new`, HEADER + anew.join(''))
  renameSync(`${path}.new`, path)
  await expect(log(app)).toHaveText([/INC-5.*Cy/s, /INC-3/, /INC-4/, /INC-2/, /INC-1/])
  await expect(trouble(app)).toBeHidden()

  await app.page.getByLabel('Shift', { exact: true }).selectOption('Late')
  appendFileSync(path, ticket(6, 'Password'))
  await expect(trouble(app)).toContainText('is followed for Early')
  await startDispatch(app)
  await app.button('Take over…').click()
  await app.button('Take over 5 tasks').click()
  await app.button('Follow “tickets.csv” for this shift').click()
  await expect(followed(app)).toContainText(/for Late.* 1 row taken/)
  await expect(log(app)).toHaveCount(6)
  for (const number of [1, 2, 3, 4, 5, 6])
    await expect(log(app).filter({ hasText: `INC-${number}` })).toHaveCount(1)
})

test('a pasted list shows its guesses, and names the rows that it cannot use', async ({
  app,
  file
}) => {
  await app.importFile(file('desk.csv', DESK))
  await startDispatch(app)
  await app.button('List…').click()
  await app.page
    .getByLabel('Arrivals')
    .fill('Nr;What;Priority;Where\n71;Laptop;1;Hall\n72;Coffee;3;Bar\n')
  await expect(app.page.getByText('Line 3 has “Coffee”')).toBeVisible()
  await expect(app.button('Hand out 1 task')).toBeDisabled()
  await app.page.getByLabel('Column D').selectOption('Note')
  await app.page.getByLabel('Leave out the 1 row').check()
  await app.button('Hand out 1 task').click()
  await expect(log(app)).toHaveCount(1)
  await expect(app.page.getByRole('region', { name: 'Answer' })).toContainText('Laptop 71 Hall')
})
