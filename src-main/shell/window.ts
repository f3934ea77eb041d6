import type { Events } from '@shared/ipc/ipc'
import { app, BrowserWindow, dialog, nativeTheme, screen } from 'electron'
import { logEvent } from './log'
import { lastSize, LEAST_SIZE, rememberSize } from './window-size'

const CRASHES = { most: 3, withinMs: 60_000 }

export function createWindow(preload: string, sizeFile: string): BrowserWindow {
  const { width, height, isMaximized } = lastSize(sizeFile, screen.getPrimaryDisplay().workAreaSize)
  const window = new BrowserWindow({
    title: 'Shiftproof',
    width,
    height,
    minWidth: LEAST_SIZE.width,
    minHeight: LEAST_SIZE.height,
    // The page's own background, so that nothing flashes while it loads.
    backgroundColor: nativeTheme.shouldUseDarkColors ? '#151819' : '#f6f7f7',
    webPreferences: {
      // Page numbers in print. The fallback Electron has them only on request.
      enableBlinkFeatures: 'PageMarginBoxes',
      preload,
      additionalArguments: [`--regional-format=${app.getSystemLocale()}`],
      sandbox: true,
      contextIsolation: true,
      nodeIntegration: false,
      spellcheck: false
    }
  })
  window.webContents.on('will-navigate', (event) => event.preventDefault())
  window.webContents.setWindowOpenHandler(() => ({ action: 'deny' }))
  if (isMaximized) window.maximize()
  rememberSize(window, sizeFile)
  reloadAfterCrash(window)
  return window
}

/** The page holds nothing that is not stored, so loading it again is a full recovery. */
function reloadAfterCrash(window: BrowserWindow): void {
  let crashes: number[] = []
  window.webContents.on('render-process-gone', (_event, { reason }) => {
    if (reason === 'clean-exit' || window.isDestroyed()) return
    logEvent(`The page ended: ${reason}`)
    crashes = [...crashes.filter((at) => Date.now() - at < CRASHES.withinMs), Date.now()]
    if (crashes.length <= CRASHES.most) return window.webContents.reload()
    dialog.showErrorBox('Shiftproof has to close', 'Its window keeps failing. Your data is stored.')
    window.close()
  })
}

export function send<E extends keyof Events>(
  window: BrowserWindow,
  event: E,
  payload: Events[E]
): void {
  if (!window.isDestroyed()) window.webContents.send(event, payload)
}
