import axe from 'axe-core'
import { readFileSync } from 'node:fs'
import { card, expect, press, test } from './fixtures'

const PEOPLE = ['Ana', 'Ben', 'Cy', 'Dev']
const ROOMS = [60, 60, 45, 45, 30, 30, 30, 30, 30, 15, 15, 10].map((size, at) => [
  `Room ${at + 1}`,
  size
])

async function fromLists(app, people, tasks) {
  await app.button(/^Start from two lists/).click()
  for (const [label, lines] of Object.entries({ People: people, Tasks: tasks })) {
    await app.setClipboard(lines.join('\n'))
    await app.page.getByRole('dialog').getByLabel(label).press('ControlOrMeta+V')
  }
  await app.button('Make the plan').click()
  const check = app.page.getByRole('dialog', { name: 'Check the two lists' })
  await check.getByRole('button', { name: 'Make the plan' }).click()
  await app.button(/^proven best/).waitFor()
}

/** By name, the rooms on each slip that goes to the printer. */
async function printedSlips(app) {
  await app.electron.evaluate(({ BrowserWindow }) => {
    BrowserWindow.getAllWindows()[0].webContents.print = (_, done) => (globalThis.printed = done)
    globalThis.printed = undefined
  })
  await app.button('Print slips').click()
  await app.page.emulateMedia({ media: 'print' })
  const paper = app.page.getByRole('article', { name: 'Slips' })
  await paper.waitFor()
  const slips = await paper.getByRole('region').allInnerTexts()
  await app.page.emulateMedia({ media: 'screen' })
  await expect.poll(() => app.electron.evaluate(() => Boolean(globalThis.printed))).toBe(true)
  await app.electron.evaluate(() => globalThis.printed(true))
  return Object.fromEntries(slips.map((text) => [text.split('\n')[0], text.match(/Room \d+/g)]))
}

async function seriousFaults({ page }) {
  await page.evaluate(axe.source)
  const { violations } = await page.evaluate(() =>
    window.axe.run({ resultTypes: ['violations'], preload: false })
  )
  return violations.flatMap(({ id, impact, nodes }) =>
    ['serious', 'critical'].includes(impact) ? `${id} ${nodes[0].html}` : []
  )
}

test('two pasted lists become slips, and with one person out only their rooms move', async ({
  app,
  path
}) => {
  const everyRoom = ROOMS.map(([name]) => name).sort()
  await fromLists(app, PEOPLE, ['Room\tMinutes', ...ROOMS.map((room) => room.join('\t'))])
  await expect(app.status).toContainText(/12 of 12 places filled\s*·\s*loads 90 to 105/)
  await expect(card(app, 'Ana').getByRole('img', { name: /fair share 100/ })).toBeVisible()
  await app.button('Publish').click()
  await app.page.getByText('Published', { exact: true }).waitFor()

  const before = await printedSlips(app)
  expect(Object.keys(before)).toEqual(PEOPLE)
  expect(Object.values(before).flat().sort()).toEqual(everyRoom)
  await app.exportAs('Slips as PDF', path('slips.pdf'))
  expect(readFileSync(path('slips.pdf'), 'latin1').match(/\/Type \/Page\b/g)).toHaveLength(1)

  await app.page.getByLabel('Ben is in').uncheck()
  await app.button(/^proven best repair/).waitFor()
  const after = await printedSlips(app)
  expect(Object.keys(after)).toEqual(['Ana', 'Cy', 'Dev'])
  expect(Object.values(after).flat().sort()).toEqual(everyRoom)
  for (const [name, rooms] of Object.entries(after))
    expect(rooms.filter((room) => !before.Ben.includes(room))).toEqual(before[name])

  const [room] = after.Ana
  await app.button(new RegExp(`^${room},`)).dragTo(card(app, 'Cy'))
  await expect(app.page.getByRole('dialog')).toContainText('Afterwards: loads')
  await app.button('Move and pin').click()
  await expect(card(app, 'Cy').getByRole('button', { name: /pinned/ })).toContainText(room)
  expect(await seriousFaults(app)).toEqual([])
})

test('on a night’s timeline a run moves by keyboard or by dragging, unless a rule forbids it', async ({
  app
}) => {
  await fromLists(
    app,
    ['Name\tFrom\tTo', 'Ana\t22:00\t06:00', 'Ben\t22:00\t06:00', 'Cy\t18:00\t23:30'],
    ['Run\tFrom\tTo', 'Bakery\t02:00\t03:00', 'Airport\t23:30\t00:30', 'Depot\t19:00\t20:00']
  )
  await app.page.getByLabel('Timeline').check()
  const lines = app.page.getByRole('list', { name: 'Timeline' }).getByRole('listitem')
  const lineOf = (name) => lines.filter({ has: app.page.getByRole('heading', { name }) })
  const holderOf = (run) =>
    lines
      .filter({ has: app.button(new RegExp(`^${run}`)) })
      .getByRole('heading')
      .innerText()
  const [from, to] = [await holderOf('Bakery'), await holderOf('Airport')]
  const dialog = app.page.getByRole('dialog')
  expect(await seriousFaults(app)).toEqual([])

  await app.button(/^Bakery/).dragTo(lineOf('Cy'))
  await expect(dialog).toContainText('outside their hours')
  await expect(app.button('Move and pin')).toBeDisabled()
  await press(app, 'Escape')

  await app.button(/^Bakery/).press('Enter')
  await app.page.keyboard.type(to)
  await expect(dialog).toContainText('Nothing else moves.')
  await expect(dialog).toContainText(`${to}: from 60 to 120 min`)
  await press(app, 'ControlOrMeta+Enter')
  await expect(lineOf(to).getByRole('button')).toHaveText([/Airport/, /Bakery/])
  await expect(app.button(/^Bakery.*pinned$/)).toBeFocused()
  await press(app, 'ControlOrMeta+Z')
  await expect(lineOf(from).getByRole('button')).toHaveText([/Bakery/])
})

test('slips for 12 people with 11 rooms each fit two pages', async ({ app, path }) => {
  const people = Array.from({ length: 12 }, (_, at) => `Person ${at + 1}\tyes`)
  const rooms = Array.from({ length: 132 }, (_, at) => `Room ${101 + at}\t30\t4\tDeep clean`)
  await fromLists(app, ['Name\tDeep clean', ...people], ['Room\tMinutes\tFloor\tKind', ...rooms])
  await expect(card(app, 'Person 12')).toContainText('Floor 4')
  await app.exportAs('Slips as PDF', path('slips.pdf'))
  expect(readFileSync(path('slips.pdf'), 'latin1').match(/\/Type \/Page\b/g)).toHaveLength(2)
})

test('a status line that wraps shows a dot only between two parts of one line', async ({ app }) => {
  await app.button(/^Try housekeeping/).click()
  await app.button(/^proven best/).waitFor()
  const dotsAt = (width) =>
    app.status.evaluate((line, width) => {
      line.style.cssText = `flex: none; width: ${width}px`
      return [...line.querySelectorAll('.dot')].map((dot) => {
        const { x, y, width, height } = dot.getBoundingClientRect()
        return document.elementFromPoint(x + width / 2, y + height / 2) === dot
      })
    }, width)
  expect(await dotsAt(600)).toEqual([true, false])
  expect(await dotsAt(300)).toEqual([false, false])
})
