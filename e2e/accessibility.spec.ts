import axe from 'axe-core'
import { expect, SMALL, test } from './fixtures'

for (const colorScheme of ['light', 'dark']) {
  test(`axe-core finds nothing serious on any screen, ${colorScheme}`, async ({ app, file }) => {
    const { page } = app
    await page.emulateMedia({ colorScheme, reducedMotion: 'reduce' })
    await page.evaluate(axe.source)
    const found = []
    const look = async (screen, sign) => {
      await page.getByText(sign).first().waitFor()
      const { violations } = await page.evaluate(async () => {
        await Promise.allSettled(document.getAnimations().map(({ finished }) => finished))
        return window.axe.run({ resultTypes: ['violations'], preload: false })
      })
      for (const { id, impact, nodes } of violations)
        if (['serious', 'critical'].includes(impact) || id === 'region')
          found.push(`${screen}: ${id} ${nodes[0].html} ${nodes[0].failureSummary}`)
      if (await page.getByRole('dialog').count()) await page.keyboard.press('Escape')
    }

    await look('Start', 'Open the sample')
    await app.pickFile(file('team.csv', SMALL))
    await look('Import', 'Best is')
    await page.keyboard.press('ControlOrMeta+T')
    await app.button(/^Open the sample/).click()
    await page.getByLabel('Carla Reyes is in').uncheck()
    await page.getByRole('list', { name: 'Plan', exact: true }).getByText('Jonas Weber').click()
    await look('Today', 'Vera Novak takes')
    await app.button(/^Fairness/).click()
    await look('Fairness', 'Even spread')
    await app.button('Publish').click()
    for (const [screen, sign] of [
      ['Table', 'Allow repeats'],
      ['Proof', 'price'],
      ['History', 'checked again'],

      ['Dispatch', 'Take turns']
    ]) {
      await app.button(screen).click()
      await look(screen, sign)
    }
    await app.button('Rota').click()
    await page.getByRole('grid', { name: 'Rota' }).waitFor()
    await page.keyboard.type('E+L\nsick\nN\n')
    await look('Rota', '1 breach')
    for (const [item, sign] of [
      ['Shifts, hours', 'Runs on'],
      ['Rules', 'only a start']
    ]) {
      await app.button('Set up').click()
      await page.getByRole('menuitem', { name: item }).click()
      await look(item, sign)
    }
    await page.getByLabel('Shifts', { exact: true }).click()
    await look('Week', 'Not on the rota')
    for (let typed = 0; typed < 3; typed++) await app.button('Undo').click()
    await app.button('Dispatch').click()
    await app.button('Start dispatch').click()
    await page.getByLabel('Next task').pressSequentially('Dock\n'.repeat(5))
    await look('Dispatch, running', 'task waiting')
    await app.button('Compare methods').click()
    await look('Compare', 'Take turns')
    await app.clickMenu('backups')
    await look('Backups', 'Back up to a file')
    await page.keyboard.press('ControlOrMeta+K')
    await look('Shortcuts', 'Fill down')
    expect(found).toEqual([])
  })
}
