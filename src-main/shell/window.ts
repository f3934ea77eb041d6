import type { Events } from '@shared/ipc'
import { BrowserWindow, nativeTheme } from 'electron'

export function createWindow(preload: string): BrowserWindow {
  const window = new BrowserWindow({
    title: 'Shiftproof',
    width: 1280,
    height: 800,
    minWidth: 900,
    minHeight: 560,
    // The page's own background, so that nothing flashes while it loads.
    backgroundColor: nativeTheme.shouldUseDarkColors ? '#151819' : '#f6f7f7',
    webPreferences: {
      preload,
      sandbox: true,
      contextIsolation: true,
      nodeIntegration: false,
      spellcheck: false
    }
  })
  window.webContents.on('will-navigate', (event) => event.preventDefault())
  window.webContents.setWindowOpenHandler(() => ({ action: 'deny' }))
  return window
}

export function send<E extends keyof Events>(
  window: BrowserWindow,
  event: E,
  payload: Events[E]
): void {
  if (!window.isDestroyed()) window.webContents.send(event, payload)
}
