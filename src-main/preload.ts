import type { Bridge } from '@shared/ipc/ipc'
import { contextBridge, ipcRenderer, webUtils } from 'electron'

const bridge: Bridge = {
  locale: /--regional-format=(\S*)/.exec(process.argv.join(' '))?.[1] ?? '',
  invoke: (channel, request) => ipcRenderer.invoke(channel, request),
  on: (event, listener) => void ipcRenderer.on(event, (_event, payload) => listener(payload)),
  pathOf: (file) => webUtils.getPathForFile(file as File)
}

contextBridge.exposeInMainWorld('shiftproof', bridge)
