import { COMMANDS, type Command, type CommandId } from '@shared/ipc/commands'
import { dialog, Menu, shell, type MenuItemConstructorOptions } from 'electron'

export function installMenu(run: (command: CommandId) => void, logFolder: string): void {
  const isMac = process.platform === 'darwin'
  const line: MenuItemConstructorOptions = { type: 'separator' }
  const items = (...ids: CommandId[]): MenuItemConstructorOptions[] =>
    ids.map((id) => {
      const { label, key, shift }: Command = COMMANDS[id]
      const accelerator =
        isMac && id === 'redo' ? 'Cmd+Shift+Z' : key && `CmdOrCtrl+${shift ? 'Shift+' : ''}${key}`
      return { id, label, accelerator, registerAccelerator: false, click: () => run(id) }
    })

  const template: MenuItemConstructorOptions[] = [
    {
      label: '&File',
      submenu: [
        ...items('newTable', 'newFromLists', 'import', 'allTables', 'template'),
        line,
        ...items(
          'exportWorkbook',
          'exportCsv',
          'exportPdf',
          'exportSlips',
          'exportTable',
          'exportProof'
        ),
        line,
        ...items('publish', 'print', 'printPrivate', 'printSlips'),
        line,
        ...items('check', 'backups'),
        line,
        { role: isMac ? 'close' : 'quit' }
      ]
    },
    {
      label: '&Edit',
      submenu: [
        ...items('undo', 'redo'),
        line,
        { role: 'cut' },
        { role: 'copy' },
        { role: 'paste' },
        { role: 'selectAll' },
        line,
        ...items('find')
      ]
    },
    {
      label: '&View',
      submenu: [
        ...items('showPlan', 'showTable', 'showProof', 'showDispatch', 'showHistory', 'showRota'),
        line,
        { role: 'zoomIn' },
        { role: 'zoomOut' },
        { role: 'resetZoom' },
        line,
        { role: 'togglefullscreen' },
        ...(import.meta.env.DEV ? [{ role: 'toggleDevTools' } as const] : [])
      ]
    },
    ...(isMac ? [{ role: 'windowMenu' } as const] : []),
    {
      label: '&Help',
      role: 'help',
      submenu: [
        ...items('shortcuts'),
        { id: 'logs', label: 'Open Logs', click: () => void showLogs(logFolder) },
        ...(isMac ? [] : [{ role: 'about' } as const])
      ]
    }
  ]
  Menu.setApplicationMenu(
    Menu.buildFromTemplate(isMac ? [{ role: 'appMenu' }, ...template] : template)
  )
}

export function enableCommands(enabled: string[]): void {
  const menu = Menu.getApplicationMenu()
  for (const id of Object.keys(COMMANDS)) {
    const item = menu?.getMenuItemById(id)
    if (item) item.enabled = enabled.includes(id)
  }
}

async function showLogs(folder: string): Promise<void> {
  const failure = await shell.openPath(folder)
  if (failure) dialog.showErrorBox('The folder could not be opened', `The log is in ${folder}`)
}
