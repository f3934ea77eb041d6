// The Electron main process.
import { messageOf } from '@shared/refusal'
import { app, dialog } from 'electron'
import { mkdirSync } from 'node:fs'
import { join, resolve } from 'node:path'
import { handleRequests } from './shell/handlers'
import { installMenu } from './shell/menu'
import { declareScheme, PAGE_URL, servePage } from './shell/page'
import { createWindow, send } from './shell/window'
import { openDatabase } from './store/database'
import { storesOf } from './store/stores'

// Before the lock, which is one for each data folder.
const dataFolder = resolve(process.env.SHIFTPROOF_DATA || app.getPath('userData'))
mkdirSync(dataFolder, { recursive: true })
app.setPath('userData', dataFolder)

// Unpackaged, the first argument that is no switch is the app's own folder.
const [named] = process.argv
  .slice(1)
  .filter((arg) => !arg.startsWith('-'))
  .slice(app.isPackaged ? 0 : 1)
let waitingFile = named ? resolve(named) : null

if (app.requestSingleInstanceLock({ file: waitingFile })) {
  declareScheme()
  app.on('window-all-closed', () => app.quit())
  app
    .whenReady()
    .then(start)
    .catch((error) => {
      dialog.showErrorBox(
        'Shiftproof cannot start',
        `${messageOf(error)}\n\nThe data folder is ${dataFolder}`
      )
      app.exit(1)
    })
} else app.quit()

async function start(): Promise<void> {
  const database = openDatabase(join(dataFolder, 'shiftproof.db'))
  app.on('will-quit', () => database.close())
  const stores = storesOf(database)
  stores.tables.forgetLongRemoved()

  const out = join(app.getAppPath(), 'out')
  servePage(join(out, 'renderer'))
  app.setAboutPanelOptions({ applicationName: 'Shiftproof', applicationVersion: app.getVersion() })
  const window = createWindow(join(out, 'preload', 'index.cjs'))
  installMenu((command) => send(window, 'command', command))

  let isListening = false
  handleRequests(window, stores, () => {
    const file = waitingFile
    waitingFile = null
    isListening = true
    return file
  })
  app.on('second-instance', (_event, _argv, _folder, data) => {
    const { file } = data as { file: string | null }
    if (file && isListening) send(window, 'openFile', file)
    else waitingFile = file ?? waitingFile
    if (window.isMinimized()) window.restore()
    window.focus()
  })
  await window.loadURL(PAGE_URL)
}
