import { expect, test } from './fixtures'

/** Three runs are under way at 09:30, and the last ends after both drivers have gone home. */
const DEPOT = `Worker,Capacity,Airport,Bakery,Clinic,Docks,Evening,From,To
Needed,,1,1,1,1,1,detail,detail
Ana,1,10,12,30,10,10,06:00,14:00
Ben,1,12,10,30,12,10,06:00,14:00
From,detail,08:30,09:00,09:30,11:00,13:30
To,detail,10:00,10:00,10:30,12:00,14:30
Zone,detail,North,South,North,North,South
`

test('rules on loads and times are written in the editor, and say why a run is left over', async ({
  app,
  file
}) => {
  const add = async (title, sentence, fill) => {
    await app.button(new RegExp(`^${title}`)).click()
    const form = app.page.getByRole('dialog', { name: title })
    await fill?.(form)
    await expect(form).toContainText(sentence)
    await app.button('Add rule').click()
  }
  await app.importFile(file('depot.csv', DEPOT), 'Check 1 thing')
  await app.button('Rules').click()
  await add('No overlaps', 'Leave 15 minutes between a person’s tasks', async (form) => {
    await form.getByLabel('Minutes between tasks').fill('15')
    await expect(form).toContainText('Everyone has a Capacity of 1')
    await app.button('Let everyone take several tasks').click()
    await expect(form).not.toContainText('Capacity of 1')
  })
  await add('Limit the load', 'Nobody gets more than their hours.')
  await add('One area each', 'Keep each person in one zone.')
  await add('Share evenly', 'Share the work evenly, give or take 60.', (form) =>
    form.getByLabel('Give or take').fill('60')
  )
  await app.button('Close').click()
  await expect(app.button(/^proven best.*your 4 rules/)).toBeVisible()

  const reasons = app.page.getByRole('list', { name: 'Why places stay empty' })
  await reasons.getByRole('button', { name: /^Show more/ }).click()
  await expect(reasons).toContainText(
    /Bakery is left over\..*At 09:30, 3 tasks overlap\. 2 people are in\./s
  )
  await expect(reasons).toContainText(/Evening is left over\..*It ends after the hours of/s)
  await app.button('Show all, with what they cost').click()
  await expect(app.page.getByText(/without it, loads would run from 60 to 150/)).toBeVisible()
  await app.button(/^proven best/).click()
  await expect(app.page.getByRole('heading', { name: /heaviest load/ })).toBeVisible()
})
