import { card, expect, press, test } from './fixtures'

/** Tom is a trainee welder and can do nothing else. Mia and Olga are the experts. */
const SHOP = `Skills matrix

Name,Welding,Packing
Mia,Expert,
Tom,Trainee,
Olga,Expert,Expert
Pat,,Competent
Needed,2,1
`
const SENTENCE = 'Anyone marked Trainee works only with someone marked Expert.'

const rulesOf = (app) => app.page.getByRole('region', { name: 'Rules of this shift' })

async function addTraineeRule(app) {
  await app.button('Rules').click()
  await app.button(/^Never alone/).click()
  await app.button('Add rule').click()
  await app.button('Close').click()
}

async function publish(app, shown) {
  await app.button(/^Publish/).click()
  await expect(app.page.getByRole('banner').getByText(shown)).toBeVisible()
}

test('the mentor rings in sick: the repair finds another, and then the trainee does not weld alone', async ({
  start,
  file
}) => {
  let app = await start()
  await app.importFile(file('shop.csv', SHOP))
  await addTraineeRule(app)
  await expect(rulesOf(app)).toContainText(`${SENTENCE} costs nothing today`)
  await app.page.getByLabel('Pat is in').uncheck()
  await expect(card(app, 'Welding')).toContainText(/Mia.*Tom/s)
  await expect(card(app, 'Packing')).toContainText('Olga')
  await publish(app, 'Published')

  await app.page.getByLabel('Pat is in').check()
  await app.page.getByLabel('Mia is in').uncheck()
  const changes = app.page.getByRole('region', { name: 'Changes since publishing' })
  await expect(changes).toContainText('Olga moves from Packing to Welding')
  await expect(card(app, 'Welding')).toContainText(/Tom.*Olga|Olga.*Tom/s)
  await publish(app, 'Published v2')

  await app.page.getByLabel('Olga is in').uncheck()
  await expect(changes).toContainText('Tom comes off Welding.')
  await expect(rulesOf(app)).toContainText('leaves 1 place empty')
  await publish(app, 'Published v3')

  await app.electron.close()
  app = await start()
  await expect(app.page.getByText('Published v3')).toBeVisible()
  await expect(card(app, 'Welding')).not.toContainText('Tom')
  await app.page.getByLabel(SENTENCE).uncheck()
  await expect(card(app, 'Welding')).toContainText('Tom')
  await app.button('Day after').click()
  await expect(app.page.getByLabel(SENTENCE)).toBeChecked()
})

test('a pin that clashes with a rule is named with it, and either can be lifted on the spot', async ({
  app,
  file
}) => {
  await app.importFile(file('shop.csv', SHOP))
  await addTraineeRule(app)
  const crew = app.page.getByRole('complementary', { name: 'Who is in' })
  await crew.getByRole('button', { name: 'Tom' }).dragTo(card(app, 'Welding'))
  await app.page.getByLabel('Mia is in').uncheck()
  await app.page.getByLabel('Olga is in').uncheck()
  const clash = app.page.getByRole('main').getByText(/Tom is pinned to Welding, but.*Trainee/)
  await expect(clash).toBeVisible()

  await app.page.getByLabel(SENTENCE).uncheck()
  await expect(app.status).toContainText('proven best')
  await app.page.getByLabel(SENTENCE).check()
  await expect(clash).toBeVisible()
  await app.button(/^Tom pinned to Welding/).click()
  await expect(rulesOf(app)).toContainText('leaves 1 place empty')
})

test('a rule is written by keyboard, and is doubted when someone in it has gone', async ({
  app,
  file
}) => {
  await app.importFile(file('shop.csv', SHOP))
  await app.button('Rules').press('Enter')
  await press(app, 'ArrowRight', 'ArrowRight', 'Enter', 'Tab', 'm', 'i', 'Enter', 'Enter')
  await expect(app.page.getByText('Who: pick at least 2 names.')).toBeVisible()
  await press(app, 'p', 'Escape', 't', 'o', 'Enter', 'Enter')
  await app.button(/^Remove: Keep Mia and Tom apart/).press('Enter')
  await expect(app.button('Put it back')).toBeFocused()
  await press(app, 'Enter')
  await expect(app.button(/^Change: Keep/)).toBeFocused()
  await press(app, 'Escape')
  await expect(card(app, 'Welding')).toContainText('Olga')

  await app.pickFile(file('shop.csv', SHOP.replace('Tom,Trainee,\n', '')))
  await app.button('Update table').click()
  await app.button('Today').click()
  await app.button('Check 1 thing').click()
  await expect(app.page.getByRole('dialog')).toContainText('The table has no worker called “Tom”.')
  await app.button('Change the rule…').click()
  await expect(app.button('Take out Tom')).toContainText('not in the table')
})
