import { card, expect, test } from './fixtures'

const why = (app) => app.page.getByRole('list', { name: 'Why places stay empty' })
const argument = (app) => app.page.getByRole('region', { name: 'The argument' })

/** Past the editor, which would take a minute for so many rules. */
async function addRules({ page }, rules) {
  await page.evaluate(async (rules) => {
    const ask = async (...request) => (await window.shiftproof.invoke(...request)).value
    let { revision } = (await ask('start')).open
    for (const rule of rules)
      ({ revision } = await ask('edit', { revision, edit: { kind: 'rule', rule } }))
  }, rules)
  await page.reload()
}

/** Twenty rings of five, in which neighbours are kept apart. Each ring doubles the cases of a proof. */
function rings() {
  const people = [...Array(100).keys()]
  const lines = [
    ['Worker', 'North', 'South'],
    ['Places', 50, 50],
    ...people.map((at) => [`Person ${at + 1}`, 1 + ((at * 7) % 40), 1 + ((at * at) % 37)])
  ]
  const next = (at) => at - (at % 5) + ((at + 1) % 5)
  const rules = people.map((at) => ({
    kind: 'apart',
    who: { names: [`Person ${at + 1}`, `Person ${next(at) + 1}`] }
  }))
  return { csv: `Costs\n${lines.join('\n')}\n`, rules }
}

test('a search is cancelled, and its best plan is asked about, checked and published', async ({
  app,
  file,
  path
}) => {
  const { csv, rules } = rings()
  await app.importFile(file('teams.csv', csv))
  await addRules(app, rules)
  // Four of each ring is the most, and is found early. From then on Cancel keeps a plan as full.
  await expect(app.status).toContainText(/80 of 100 places filled.*Looking for a better plan/s, {
    timeout: 60_000
  })
  await expect(why(app)).toBeHidden()
  await app.status.getByRole('button', { name: 'Cancel' }).click()
  await expect(app.button('Search again')).toBeVisible()
  await expect(app.status).toContainText('another plan might fill')
  await expect(why(app)).toContainText('It is not proven that there is no other way.')
  await app.page.getByLabel('Cover', { exact: true }).click()
  await expect(app.page.getByRole('list', { name: 'Cover' })).toContainText('A longer search may')

  await app.button(/^meets every rule/).click()
  await expect(argument(app)).toContainText('What remains open')
  await expect(argument(app)).toContainText('Keep Person 1 and Person 2 apart.')
  await app.answerDialogs(path('proof.json'))
  await app.button('Save the proof file').click()
  await expect(app.page.getByText('proof.json')).toBeVisible()
  await app.clickMenu('check')
  await expect(app.page.getByRole('dialog')).toContainText('holds, but is not finished')
  await app.page.keyboard.press('Escape')

  const before = await app.status.locator('strong').textContent()
  await app.button('Publish').click()
  await expect(app.page.getByRole('banner').getByText('Published')).toBeVisible()
  await expect(app.status).toContainText(before)
  await expect(app.status).toContainText('another plan might fill')
})

test('the rule that keeps a place empty is named, and switched off with one click', async ({
  app,
  file
}) => {
  await app.importFile(file('crew.csv', 'Costs\nWorker,Weld,Till\nAna,1,\nBen,2,\nCy,,4\n'))
  const [who, by] = [{ names: ['Ana'] }, { names: ['Ben'] }]
  await addRules(app, [{ kind: 'supervised', who, by }])
  await app.page.getByLabel('Ben is in').uncheck()
  await expect(why(app)).toContainText(
    'Ana is free to take it. But that would break the rule “Ana works only with Ben.”'
  )
  await app.button('Switch this rule off for this shift').click()
  await expect(card(app, 'Weld')).toContainText('Ana')
})
