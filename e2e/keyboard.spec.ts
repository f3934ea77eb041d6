// Nothing here clicks, or puts the focus anywhere but by a key.
import { card, expect, press, SMALL, test } from './fixtures'

/** Tabs on until the control has the focus, and then presses the keys. */
async function tabTo(app, control, ...keys) {
  const hasFocus = () => control.evaluate((element) => element === document.activeElement)
  for (let tabs = 0; tabs < 100 && !(await hasFocus()); tabs++) await press(app, 'Tab')
  await expect(control).toBeFocused()
  await press(app, ...keys)
}

async function importSmall(app, file) {
  await app.pickFile(file('Team.csv', SMALL))
  await tabTo(app, app.button('Import'), 'Enter')
  await app.button('proven best').waitFor()
}

test('the morning: absence, a pin, places, publishing and history', async ({ app, file }) => {
  const { page } = app
  await importSmall(app, file)
  await expect(page.getByLabel('Ana is in')).toBeFocused()
  await press(app, 'End', 'Space')
  await expect(page.getByLabel('Cy is in')).not.toBeChecked()
  await tabTo(app, app.button('Cy is sick'), 'Enter')
  await expect(app.button('Cy is sick')).toBeHidden()
  await expect(page.getByText('Sick', { exact: true })).toBeVisible()
  await expect(page.getByLabel('Cy is in')).toBeFocused()

  await press(app, 'ArrowUp', 'ArrowUp', 'ArrowRight', 'Enter')
  const panel = page.getByRole('complementary', { name: 'Ana' })
  await tabTo(app, panel.getByLabel('Packing').getByText('Pin'), 'Space')
  await expect(card(app, 'Packing')).toContainText('Ana')
  await press(app, 'Escape')
  await expect(app.button('Ana').first()).toBeFocused()
  await press(app, 'F6')
  await expect(page.getByLabel('By task')).toBeFocused()
  await tabTo(app, app.button('Ana pinned to Packing'), 'Enter')
  await expect(card(app, 'Picking').getByRole('button').first()).toBeFocused()

  await press(app, 'Enter', '2', 'Enter')
  await expect(app.status).toContainText('2 of 3 places')
  await press(app, 'ControlOrMeta+Shift+M')
  await expect(page.getByText('Published')).toBeVisible()
  await press(app, 'ControlOrMeta+F', 'b')
  await expect(card(app, 'Picking')).toBeHidden()
  await press(app, 'Enter')
  await expect(page.getByLabel('Ben is in')).toBeFocused()
  await press(app, 'ControlOrMeta+5')
  await tabTo(app, page.getByLabel('Plans', { exact: true }), 'ArrowRight')
  await expect(page.getByRole('rowheader', { name: 'Ben' })).toBeVisible()
})

test('importing: a name is left out and a cell mended, and a dialog’s Escape is its own', async ({
  app,
  file
}) => {
  const { page } = app
  await app.pickFile(file('Team.csv', `${SMALL}Spare,1,1\nDee,2O,30\n`))
  await tabTo(app, page.getByLabel('Leave out'), 's', 'p', 'Enter')
  await expect(app.status).toContainText('4 people')
  await press(app, 'ControlOrMeta+K')
  await expect(page.getByRole('dialog')).toBeVisible()
  await press(app, 'ControlOrMeta+N', 'Escape')
  await tabTo(app, page.getByLabel('B6'), '9', 'Escape')
  await expect(page.getByLabel('B6')).toHaveValue('2O')
  await press(app, 'ControlOrMeta+A', '2', '0', 'Enter')
  await expect(app.button('Import')).toBeFocused()
  await press(app, 'Enter')
  await expect(app.status).toContainText('total 19')
})

test('the table: finding a name, the cell’s menu, and the settings', async ({ app, file }) => {
  const { page } = app
  await importSmall(app, file)
  await press(app, 'ControlOrMeta+2', 'ControlOrMeta+F', 'n', 'Enter', 'Escape')
  await expect(page.getByLabel('Name of Ben')).toBeFocused()
  await press(app, 'Shift+F10')
  await expect(page.getByRole('menuitem', { name: 'Cut' })).toBeFocused()
  await press(app, 'End', 'Enter')
  await expect(page.getByLabel('Name of Cy')).toBeFocused()
  await expect(app.status).toContainText('total 27')

  await press(app, 'ArrowRight', 'q', 'Enter')
  await expect(page.getByRole('alert')).toContainText('not a whole number')
  await press(app, 'Escape')
  await expect(page.getByRole('alert')).toBeHidden()
  await press(app, '1', 'ControlOrMeta+S')
  await expect(page.getByRole('alert')).toContainText('Every change is saved')
  await press(app, 'Escape', 'Shift+F6')
  await tabTo(app, page.getByLabel('Lowest cost'), 'ArrowRight', 'F6')
  await expect(app.status).toContainText('total score')
  await expect(page.getByLabel('Capacity of Cy: 1')).toBeFocused()
})

test('dispatch: after a change to the log, no key can change another task or the table unseen', async ({
  app,
  file
}) => {
  const { page } = app
  const log = page.getByRole('list', { name: 'Log' })
  await importSmall(app, file)
  await press(app, 'End', 'Space', 'Space', 'ControlOrMeta+4')
  await tabTo(app, page.getByLabel('Share evenly'), 'ArrowUp', 'ArrowUp', 'Enter')
  await expect(page.getByLabel('Next task')).toBeFocused()
  await page.keyboard.type('pi\npa\n')
  await expect(page.getByLabel('Answer')).toContainText('Ben')
  await press(app, 'F6', 'ArrowDown', 'ArrowRight', 'Enter')
  await expect(page.getByRole('dialog')).toContainText('Give Picking')
  await press(app, 'c')
  await tabTo(app, page.getByRole('dialog').getByRole('button', { name: 'Override' }), 'Enter')
  await expect(log).toContainText('Overridden, now Cy')
  await expect(page.getByLabel('Next task')).toBeFocused()
  await press(app, 'F6', 'Enter')
  await expect(log).toContainText('Finished by Cy')
  await expect(page.getByLabel('Next task')).toBeFocused()

  await press(app, 'F6', 'ControlOrMeta+Z')
  await expect(page.getByRole('alert')).toContainText('Override or Void')
  await expect(page.getByLabel('Cy is in')).toBeChecked()

  await tabTo(app, app.button('Change method'), 'Enter')
  await expect(page.getByLabel('Best person first')).toBeChecked()
  await tabTo(app, page.getByLabel('Best person first'))
  await press(app, 'ArrowUp', 'ArrowUp', 'F6', '3', 'Enter')
  await expect(page.getByLabel('Ben')).toHaveValue('3')
  await expect(page.getByLabel('Use preferred workers first')).toBeChecked()
})

test('a removed table is brought back by Ctrl+Z, and Escape leaves the list', async ({
  app,
  file
}) => {
  await importSmall(app, file)
  await press(app, 'ControlOrMeta+T')
  await tabTo(app, app.button('Remove Team'), 'Enter')
  await app.page.getByText('Removed “Team”').waitFor()
  await press(app, 'ControlOrMeta+Z')
  await expect(card(app, 'Picking')).toBeVisible()
  await press(app, 'ControlOrMeta+T')
  await app.page.getByLabel('Your tables').waitFor()
  await press(app, 'Escape')
  await expect(card(app, 'Picking')).toBeVisible()
})
