// `npm run package` makes the installer for this machine's system, in dist/.
import { cpSync, rmSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { build } from './setup/app.js'
import { ensureDependencies } from './setup/dependencies.js'
import { fallbackExecutable } from './setup/fallback-runtime.js'
import { ensureRuntime } from './setup/runtime.js'
import { root, run, script, step, tool } from './setup/shell.js'
import { ensureSystemPackages } from './setup/system-packages.js'

const dist = join(root, 'dist')
const isArm = process.arch === 'arm64'

/** The command needs Electron to run as Node, and Playwright attaches through the inspector. */
const LINUX_FUSES = ['runAsNode', 'enableNodeCliInspectArguments']

script(async () => {
  await ensureDependencies()
  await build()
  const { executable, version } = await ensureRuntime()
  const isFallback = executable === fallbackExecutable
  const isLinux = process.platform === 'linux'
  rmSync(dist, { recursive: true, force: true })

  const args = ['--config', 'packaging/electron-builder.yml', '--publish', 'never']
  if (isLinux) args.push(...LINUX_FUSES.map((fuse) => `-c.electronFuses.${fuse}=true`))
  const runtime = join(dist, 'runtime')
  if (isFallback) {
    cpSync(dirname(executable), runtime, { recursive: true })
    rmSync(join(runtime, 'resources', 'app'), { recursive: true })
    args.push(`-c.electronDist=${runtime}`, `-c.electronVersion=${version}`)
  }
  await step('Packaging', () => run(tool('electron-builder', args)))
  rmSync(runtime, { recursive: true, force: true })
  if (isLinux) await makeDeb(version, isFallback)
})

/**
 * electron-builder's own .deb target downloads its tools, which not every machine can.
 * @param {string} electronVersion
 * @param {boolean} isFallback
 * @returns {Promise<void>}
 */
async function makeDeb(electronVersion, isFallback) {
  await ensureSystemPackages(['fakeroot'])
  const { default: installer } = await import('electron-installer-debian')
  const src = join(dist, isArm ? 'linux-arm64-unpacked' : 'linux-unpacked')
  writeFileSync(join(src, 'version'), electronVersion)
  const mark = isFallback ? '_fallback-electron-not-for-release' : ''
  await step('Making the .deb', () =>
    installer({
      src,
      dest: dist,
      arch: isArm ? 'arm64' : 'amd64',
      bin: 'shiftproof',
      section: 'misc',
      maintainer: 'Shiftproof',
      compression: 'gzip',
      depends: ['libasound2'],
      icon: join(root, 'packaging', 'icon.png'),
      desktopTemplate: join(root, 'packaging', 'shiftproof.desktop'),
      rename: (/** @type {string} */ folder) =>
        join(folder, `<%= name %>_<%= version %>_<%= arch %>${mark}.deb`)
    })
  )
}
