import { card, expect, SMALL, test } from './fixtures'

/** A thread that is asked for cover takes in nothing from then on, as if that solve never ended. */
function makeCoverEndless() {
  const { prototype } = process.getBuiltinModule('node:worker_threads').Worker
  const post = prototype.postMessage
  const stuck = (globalThis.stuckThreads = new Set())
  prototype.postMessage = function (message) {
    if (message.input?.about?.kind === 'cover') stuck.add(this.on('exit', () => stuck.delete(this)))
    if (!stuck.has(this)) post.call(this, message)
  }
}

test('cover that is still being worked out is dropped on leaving, and History does not wait', async ({
  app,
  file
}) => {
  const stuck = () => app.electron.evaluate(() => globalThis.stuckThreads.size)
  await app.importFile(file('crew.csv', SMALL))
  await app.button(/^Publish/).click()
  await expect(app.page.getByRole('banner').getByText('Published')).toBeVisible()
  await app.electron.evaluate(makeCoverEndless)
  await app.page.getByLabel('Cover', { exact: true }).click()
  await expect.poll(stuck).toBe(1)

  await app.button('History').click()
  await app.page.getByRole('list', { name: 'Published plans' }).getByRole('button').click()
  await expect(app.page.getByText('Its proof was checked again just now.')).toBeVisible()
  await expect(card(app, 'Picking')).toContainText('Ana')
  await expect.poll(stuck).toBe(0)
})
