import { expect, test } from './fixtures'

const DESK = 'Worker,Laptop,Password\nAna,10,3\nBen,12,4\nCy,15,5\nDee,20,6\nEli,25,7\n'

test('a service desk that takes the defaults gets even counts, and sees them', async ({
  app,
  file
}) => {
  const { page } = app
  await app.importFile(file('desk.csv', DESK))
  await app.button('Dispatch').click()
  await app.button('Start dispatch').click()
  await expect(page.getByLabel('Next task')).toBeFocused()
  for (let ticket = 0; ticket < 10; ticket++) {
    await page.getByLabel('Next task').fill(ticket % 3 ? 'Laptop' : 'Password')
    await page.keyboard.press('Enter')
    await app.button(/has finished/).click()
    await expect(app.button(/has finished/)).toBeHidden()
  }
  await expect(page.getByTitle(/^Given to/)).toHaveText(['2', '2', '2', '2', '2'])

  await app.button('Compare methods').click()
  const each = (name) => page.getByRole('row', { name }).getByRole('cell').nth(2)
  await expect(each('Share evenly')).toHaveText('2')
  await expect(each('Serve the most tasks')).toHaveText('0 to 10')
})

test('the answers about the work choose the method', async ({ app, file }) => {
  const { page } = app
  const answer = (name, text) => page.getByRole('radiogroup', { name }).getByLabel(text).check()
  await app.importFile(file('desk.csv', DESK))
  await app.button('Dispatch').click()
  await page.getByLabel('Serve the most tasks').check()
  await expect(page.getByText('the same few people get most of the tasks')).toBeVisible()
  await answer('hours to share', 'Yes')
  await expect(page.getByLabel('Share out limited hours')).toBeChecked()
  await answer('hours to share', 'No')
  await answer('come free', 'No')
  await expect(page.getByLabel('Serve the most tasks Suggested')).toBeChecked()
})
