// Copied into the fallback runtime, which lacks Electron's default app: starts the app whose
// folder is the first argument, as the official runtime does.
import { app } from 'electron'
import { readFileSync } from 'node:fs'
import { join, resolve } from 'node:path'
import { pathToFileURL } from 'node:url'

const folder = resolve(process.argv.slice(1).find((arg) => !arg.startsWith('-')) ?? '.')
const manifest = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'))

// @ts-expect-error Electron leaves setAppPath out of its public types.
app.setAppPath(folder)
// @ts-expect-error Likewise setVersion.
app.setVersion(manifest.version)
app.setName(manifest.productName)
app.setPath('userData', join(app.getPath('appData'), manifest.productName))
await import(pathToFileURL(join(folder, manifest.main)).href)
