// Plans that were once green and of no use. Each is now right, or not green.
import { card, expect, press, test } from './fixtures'

const green = (app) => app.button(/^proven/)
const toCheck = (app) => app.page.getByRole('list', { name: 'Things to check' })

async function pasteList(app, text) {
  await app.button(/^Today’s tasks/).click()
  await app.setClipboard(text)
  await press(app, 'ControlOrMeta+V')
  await expect(app.page.getByRole('region', { name: 'Tasks' })).toContainText(
    `A: ${text.split('\t')[0]}`
  )
}

test('a licence that has run out takes its driver off the forklift, by its heading or by hand', async ({
  app,
  file
}) => {
  const sheet = (heading) =>
    `Skills\nName,Forklift,Packing,${heading}\nAna,4,1,2025-11-30\nBen,2,3,2099-06-30\n`
  await app.importFile(file('skills.csv', sheet('Forklift licence expires')))
  await expect(card(app, 'Forklift')).toContainText('Ben')

  const other = (text) => file('yard.csv', text.replace('Ana', 'Cy').replace('Ben', 'Di'))
  await app.importFile(other(sheet('FLT card expires')), 'Check 1 thing')
  await expect(card(app, 'Forklift')).toContainText('Cy')
  await app.button('Check 1 thing').click()
  await app.button('Use them for a task…').click()
  await app.page.getByRole('checkbox', { name: 'Forklift' }).check()
  await app.button('Use the dates').click()
  await expect(app.page.getByRole('dialog')).toHaveCount(0)
  await expect(card(app, 'Forklift')).toContainText('Di')

  await app.pickFile(other(sheet('FLT card expires').replace('2025', '2098')))
  await app.button('Update table').click()
  await expect(card(app, 'Forklift')).toContainText('Cy')
})

test('a patient marked Y gets a nurse marked Yes, and a value that is neither is asked about', async ({
  app
}) => {
  const patients = (chemo) => `Patient\tAcuity\tChemo\nBed 1\t3\t${chemo}\nBed 2\t3\tNo\n`
  await app.button(/^Start from two lists/).click()
  await app.page.getByLabel('People').fill('Name\tChemo certified\nAna\tNo\nBen\tYes')
  await app.page.getByLabel('Tasks').fill(patients('Yes'))
  await app.button('Make the plan').click()
  await app.page
    .getByRole('dialog', { name: 'Check the two lists' })
    .getByRole('button', { name: 'Make the plan' })
    .click()
  await app.button('Check 1 thing').click()
  await app.button(/^Add the rule/).click()
  await expect(green(app)).toBeVisible()

  await pasteList(app, patients('Y'))
  await app.button('Use this list').click()
  await app.page.getByRole('radio', { name: 'By task' }).check()
  await expect(card(app, 'Bed 1')).toContainText('Ben')
  await expect(green(app)).toBeVisible()

  await pasteList(app, patients('from 14:00'))
  await app.button('Use this list').click()
  await app.button('Check 2 things').click()
  await expect(toCheck(app)).toContainText('No task has “Yes” as Chemo')
  await expect(toCheck(app)).toContainText('Chemo is “from 14:00” for Bed 1')
  await app.button('Make it “Yes”').click()
  await expect(green(app)).toBeVisible()
  await expect(card(app, 'Bed 1')).toContainText('Ben')
})

test('someone who leaves at 14:00 is on no desk at 15:00', async ({ app }) => {
  await app.button(/^Start from two lists/).click()
  await app.page.getByLabel('People').fill('Name\tStart\tEnd\nAna\t09:00\t14:00\nBen\t09:00\t17:00')
  await app.page.getByLabel('Tasks').fill('Loans\nEnquiries')
  await app.button('Make the plan').click()
  const check = app.page.getByRole('dialog', { name: 'Check the two lists' })
  await expect(check).toContainText('2 people')
  await check.getByRole('button', { name: 'Make the plan' }).click()

  await app.button('Check 1 thing').click()
  await app.button('Set the periods…').click()
  await app.page.getByLabel('Start').fill('13:00')
  await app.page.getByLabel('Minutes each').fill('60')
  await app.page.getByLabel('How many').fill('3')
  await app.button('Apply').click()
  await expect(app.status).toContainText(/4 of 6 places filled.*proven best/)
  await app.page.getByRole('radio', { name: 'By worker' }).check()
  await expect(app.page.getByRole('row', { name: /^Ana/ }).getByRole('cell')).toHaveText([
    /Loans|Enquiries/,
    /out/i,
    /out/i
  ])
})

test('the column that was the area yesterday is the area today', async ({ app, file }) => {
  await app.importFile(file('ward.csv', 'Costs\nName,Meds\nAna,1\nBen,1\n'))
  const beds = (acuity) =>
    `Bed\tHall\tAcuity\n${acuity.map((own, at) => `Bed ${at}\t${at < 2 ? 'East' : 'West'}\t${own}\n`).join('')}`
  await pasteList(app, beds([2, 2, 2, 2]))
  await app.page.getByRole('checkbox', { name: 'Meds' }).uncheck()
  await app.page.getByRole('combobox', { name: /Hall|B/ }).selectOption('Area')
  await app.page.getByLabel('Keep each person').check()
  await app.button('Use this list').click()
  await expect(green(app)).toBeVisible()

  await app.button('Day after').click()
  await pasteList(app, beds([5, 5, 1, 1]))
  await app.page.getByRole('checkbox', { name: 'Meds' }).uncheck()
  await app.button('Use this list').click()
  // Across the halls, both would have 6.
  await expect(app.status).toContainText(/loads 2 to 10.*proven best/)
})

test('a rule on periods is doubted on a shift that has none, until that is fine', async ({
  start,
  file
}) => {
  let app = await start()
  await app.importFile(file('crew.csv', 'Costs\nWorker,Lifting,Till\nAna,1,9\nBen,2,3\n'))
  await app.button('Periods').click()
  await app.button('Apply').click()
  await app.button('Rules').click()
  await app.button(/^Rotate/).click()
  await app.button('Add rule').click()
  await app.button('Close').click()
  await expect(green(app)).toContainText('follows your rule')

  await app.page.getByLabel('Shift', { exact: true }).selectOption('Night')
  await expect(app.button('Check 1 thing')).toBeVisible()
  await app.button('Publish').click()
  await expect(toCheck(app)).toContainText('It has no effect in a shift without periods.')
  await app.button('That is fine').click()
  await app.page.getByRole('dialog').getByRole('button', { name: 'Publish' }).click()
  await expect(green(app)).toHaveText('proven best')

  await press(app, 'ControlOrMeta+Z')
  await app.button('Withdraw').click()
  await expect(app.button('Publish v2')).toBeEnabled()

  await app.electron.close()
  app = await start()
  await app.button('Day after').click()
  await expect(green(app)).toHaveText('proven best')
})

test('a trainee whom the key calls supervised does not work alone, and the wall is not told why', async ({
  app,
  file
}) => {
  const key = 'Key\n1 = trainee (supervised)\n2 = works alone\n3 = can train others\n'
  await app.importFile(
    file('skills.csv', `Skills\nName,Press,Packing\nAna,1,\nBen,2,3\n\n${key}`),
    'Check 1 thing'
  )
  await expect(card(app, 'Press')).toContainText('Ana')
  await app.button('Check 1 thing').click()
  await expect(toCheck(app)).toContainText('no rule keeps Ana from working alone')
  await press(app, 'Enter')
  await expect(app.status).toContainText(/1 of 2 places filled.*follows your rule/)

  const printed = async (command) => {
    await app.electron.evaluate(({ BrowserWindow }) => {
      BrowserWindow.getAllWindows()[0].webContents.print = (_, done) => (globalThis.endPrint = done)
    })
    await app.clickMenu(command)
    const page = app.page.locator('body > article')
    const text = await page.textContent()
    await expect.poll(() => app.electron.evaluate(() => Boolean(globalThis.endPrint))).toBe(true)
    await app.electron.evaluate(() => (globalThis.endPrint = globalThis.endPrint(true)))
    await expect(page).toHaveCount(0)
    return text
  }
  const wall = await printed('print')
  expect(wall).toMatch(/Press is (1 person short|left over)/)
  expect(wall).not.toMatch(/level|score|only with/)
  expect(await printed('printPrivate')).toMatch(/total score.*works only with/s)
})
