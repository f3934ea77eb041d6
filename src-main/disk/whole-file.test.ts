import {
  chmodSync,
  readdirSync,
  readFileSync,
  renameSync,
  statSync,
  symlinkSync,
  utimesSync,
  writeFileSync
} from 'node:fs'
import { dirname, join } from 'node:path'
import { afterEach, expect, test, vi } from 'vitest'
import { saveFile } from '../sheets/write/save-file'
import { UserData } from '../store/user-data'
import { scratchPath } from '../testing/scratch'

vi.mock('node:fs', async (original) => {
  const fs = await original()
  return { ...fs, renameSync: vi.fn(fs.renameSync) }
})
afterEach(() => {
  vi.useRealTimers()
  renameSync.mockReset()
})

const held = () => {
  throw Object.assign(new Error('held'), { code: 'EPERM' })
}
const isWindows = process.platform === 'win32'

test('an export waits for a scanner to let go of the file', async () => {
  const path = scratchPath('plan.csv', 'old')
  renameSync.mockImplementationOnce(held).mockImplementationOnce(held)
  await saveFile(path, 'new')
  expect([readFileSync(path, 'utf8'), renameSync.mock.calls.length]).toEqual(['new', 3])
})

test('a file that stays held is left as it was, with nothing beside it', async () => {
  const path = scratchPath('plan.csv', 'old')
  vi.useFakeTimers({ toFake: ['setTimeout'] })
  renameSync.mockImplementation(() => {
    setImmediate(() => vi.isFakeTimers() && vi.runAllTimers())
    held()
  })
  await expect(saveFile(path, 'new')).rejects.toThrow('is open in Excel or another program')
  expect([readFileSync(path, 'utf8'), readdirSync(dirname(path))]).toEqual(['old', ['plan.csv']])
})

test('a backup and a restore wait too', async () => {
  const path = scratchPath('backup.db')
  const userData = await UserData.open(dirname(path))
  const rename = renameSync.getMockImplementation()
  let tries = 0
  renameSync.mockImplementation((from, to) => (tries++ % 2 === 0 ? held() : rename(from, to)))
  await userData.backUpTo(path)
  await userData.restore(path)
  expect(userData.takeNews()).toMatchObject({ kind: 'restored' })
  userData.close()
})

test.skipIf(isWindows)(
  'a link is written through, and the file keeps its permissions',
  async () => {
    const path = scratchPath('plan.csv', 'old')
    chmodSync(path, 0o660)
    symlinkSync(path, `${path}.link`)
    await saveFile(`${path}.link`, 'new')
    expect([readFileSync(path, 'utf8'), statSync(path).mode & 0o777]).toEqual(['new', 0o660])
  }
)

test.skipIf(isWindows).each(['~$plan.xlsx', '.~lock.plan.xlsx#'])(
  '%s blocks the name for a day, and the refusal says how to remove it',
  async (name) => {
    const path = scratchPath('plan.xlsx', 'old')
    const lock = join(dirname(path), name)
    writeFileSync(lock, '')
    await expect(saveFile(path, 'new')).rejects.toThrow(`delete the hidden file “${name}”`)
    const then = new Date(Date.now() - 25 * 3_600_000)
    utimesSync(lock, then, then)
    await saveFile(path, 'new')
    expect(readFileSync(path, 'utf8')).toBe('new')
  }
)
