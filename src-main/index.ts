// The Electron main process.
import { setLocale } from '@shared/base/locale'
import { messageOf } from '@shared/base/refusal'
import { app, dialog } from 'electron'
import { join, resolve } from 'node:path'
import { claimFolder, markInUse } from './shell/data-folder'
import { handleRequests } from './shell/handlers'
import { logEvent, logFault, startLog } from './shell/log'
import { installMenu } from './shell/menu'
import { declareScheme, PAGE_URL, servePage } from './shell/page'
import { loggedThread } from './shell/threads'
import { createWindow, send } from './shell/window'
import { explained, ifWritable } from './store/storage-errors'
import { TableStore } from './store/tables'
import type { StoreJobs } from './store/thread'
import createStoreThread from './store/thread?nodeWorker'
import { UserData } from './store/user-data'

const BACKUP = { firstAfterMs: 5000, lookEveryMs: 600_000 }

const dataFolder = resolve(process.env.SHIFTPROOF_DATA || app.getPath('userData'))
const logFolder = join(dataFolder, 'logs')

// Unpackaged, the first argument that is no switch is the app's own folder.
const [named] = process.argv
  .slice(1)
  .filter((arg) => !arg.startsWith('-'))
  .slice(app.isPackaged ? 0 : 1)
let waitingFile = named ? resolve(named) : null

try {
  if (claimFolder(dataFolder, waitingFile)) {
    startLog(logFolder)
    process.on('uncaughtExceptionMonitor', (error) => logFault('main process', error))
    declareScheme()
    app.on('window-all-closed', () => app.quit())
    app
      .whenReady()
      .then(start)
      .catch((error) => {
        logFault('start', error)
        giveUp(error)
      })
  } else app.quit()
} catch (error) {
  // Before it is ready, Linux shows no dialog.
  void app.whenReady().then(() => giveUp(error))
}

function giveUp(error: unknown): void {
  dialog.showErrorBox(
    'Shiftproof cannot start',
    `${messageOf(explained(error))}\n\nThe data folder is ${dataFolder}`
  )
  app.exit(1)
}

async function start(): Promise<void> {
  logEvent(
    `Shiftproof ${app.getVersion()}, Electron ${process.versions.electron}, ${process.platform}`
  )
  if (!markInUse(dataFolder)) return app.quit()
  setLocale(app.getSystemLocale())
  const userData = await UserData.open(dataFolder, finishCopyInThread)
  app.on('will-quit', () => userData.close())
  ifWritable(() => new TableStore(userData.database).forgetLongRemoved())

  const out = join(app.getAppPath(), 'out')
  servePage(join(out, 'renderer'))
  app.setAboutPanelOptions({ applicationName: 'Shiftproof', applicationVersion: app.getVersion() })
  const window = createWindow(join(out, 'preload', 'index.cjs'), join(dataFolder, 'window.json'))
  installMenu((command) => send(window, 'command', command), logFolder)

  let isListening = false
  handleRequests(window, userData, () => {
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

  // The app may stay open for weeks.
  const backUp = (): Promise<void> =>
    userData.backUpDaily().catch((error) => {
      logFault('daily backup', error)
      send(window, 'backupFailed', messageOf(explained(error)))
    })
  setTimeout(backUp, BACKUP.firstAfterMs)
  setInterval(backUp, BACKUP.lookEveryMs)
}

function finishCopyInThread(path: string): Promise<boolean> {
  const thread = loggedThread<StoreJobs>(createStoreThread)
  return thread.run('finishCopy', path).finally(() => thread.stop())
}
