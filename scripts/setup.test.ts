import { once } from 'node:events'
import { readFileSync, writeFileSync } from 'node:fs'
import { createServer } from 'node:http'
import { dirname, join } from 'node:path'
import { expect, onTestFinished, test, vi } from 'vitest'
import { scratchPath } from '../src-main/testing/scratch'
import { proxyVariables } from './setup/proxy.js'
import { sandboxRemedy } from './setup/sandbox.js'
import { packageFolder, run } from './setup/shell.js'

const locked = Object.entries(JSON.parse(readFileSync('package-lock.json', 'utf8')).packages)
const namesWhere = (holds) => locked.filter(([, entry]) => holds(entry)).map(([name]) => name)

test('every package that is for some systems only is optional, so npm ci works on all', () => {
  expect(namesWhere(({ os, cpu, libc, optional }) => (os || cpu || libc) && !optional)).toEqual([])
})

test('the lock file names no registry', () => {
  expect(namesWhere(({ resolved }) => resolved)).toEqual([])
})

test('the system’s proxy comes before npm’s, and without either none is used', () => {
  expect(proxyVariables({})).toEqual({})
  expect(proxyVariables({ https_proxy: 'own', npm_config_https_proxy: 'npm' })).toMatchObject({
    HTTPS_PROXY: 'own'
  })
})

// Node cannot connect to a port of its own machine under Wine 8.
const isWine = process.platform === 'win32' && 'WINEPREFIX' in process.env

test.skipIf(isWine)('Electron’s installer goes through npm’s proxy', async () => {
  const asked = []
  const proxy = createServer((_, response) => response.writeHead(404).end())
  proxy.on('connect', ({ url }, socket) => {
    asked.push(url)
    socket.end('HTTP/1.1 403 Forbidden\r\n\r\n')
  })
  await once(proxy.listen(0, '127.0.0.1'), 'listening')
  onTestFinished(() => void proxy.close())
  onTestFinished(() => void vi.unstubAllEnvs())
  for (const name of Object.keys(process.env))
    if (/proxy|mirror/i.test(name)) vi.stubEnv(name, undefined)

  // The mirror is this server too, so nothing leaves the machine whichever way the request goes.
  const address = `127.0.0.1:${proxy.address().port}`
  const env = {
    ...proxyVariables({ npm_config_https_proxy: `http://${address}` }),
    ELECTRON_MIRROR: `https://${address}/`,
    ELECTRON_OVERRIDE_DIST_PATH: scratchPath('absent'),
    electron_config_cache: scratchPath('cache')
  }
  const installer = join(packageFolder('electron'), 'install.js')
  await expect(run([process.execPath, installer], { env, quiet: true })).rejects.toThrow()
  expect(asked).toContain(address)
})

test('where namespaces are denied, the remedy names the sandbox’s helper', () => {
  const helper = scratchPath('chrome-sandbox', '')
  const folder = dirname(helper)
  const remedyAt = (value) => {
    writeFileSync(join(folder, 'apparmor_restrict_unprivileged_userns'), `${value}\n`)
    return sandboxRemedy(join(folder, 'electron'), folder)
  }
  expect(remedyAt(0)).toBe('')
  expect(remedyAt(1)).toContain(`sudo chmod 4755 '${helper}'`)
})
