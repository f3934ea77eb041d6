// The system's dialogs for files and printing, and what follows from them.
import { today } from '@shared/base/calendar'
import { paperOf, type Paper } from '@shared/base/locale'
import { fileStem } from '@shared/base/names'
import { Refusal } from '@shared/base/refusal'
import { isOfRota, type ExportKind, type ExportSource } from '@shared/ipc/files'
import type { ListSheet } from '@shared/list/draft'
import { app, dialog, shell, type BrowserWindow } from 'electron'
import { existsSync } from 'node:fs'
import { basename, dirname, extname, join } from 'node:path'
import type { SheetJobs } from '../sheets/thread'
import { saveFile } from '../sheets/write/save-file'
import type { Thread } from '../threads/thread'
import type { ExportSources } from '../workspace/export-sources'

const FORMATS: Record<ExportKind | 'backup', { title: string; suffix: string; extension: string }> =
  {
    'plan-xlsx': { title: 'Excel workbook', suffix: 'plan', extension: 'xlsx' },
    'plan-csv': { title: 'CSV', suffix: 'plan', extension: 'csv' },
    'plan-pdf': { title: 'PDF', suffix: 'plan', extension: 'pdf' },
    'slips-pdf': { title: 'PDF', suffix: 'slips', extension: 'pdf' },
    'log-pdf': { title: 'PDF', suffix: 'dispatch log', extension: 'pdf' },
    'table-csv': { title: 'CSV', suffix: 'table', extension: 'csv' },
    proof: { title: 'Proof file', suffix: 'proof', extension: 'json' },
    history: { title: 'Excel workbook', suffix: 'history', extension: 'xlsx' },
    rota: { title: 'Excel workbook', suffix: 'rota', extension: 'xlsx' },
    'rota-pdf': { title: 'PDF', suffix: 'rota', extension: 'pdf' },
    calendars: { title: 'Zipped folder', suffix: 'calendars', extension: 'zip' },
    calendar: { title: 'Calendar', suffix: 'shifts', extension: 'ics' },
    template: { title: 'Excel workbook', suffix: 'template', extension: 'xlsx' },
    backup: { title: 'Shiftproof backup', suffix: 'backup', extension: 'db' }
  }

const SPREADSHEETS = ['xlsx', 'xlsm', 'xls', 'ods', 'csv', 'tsv', 'txt']

export class Files {
  private folder = documentsFolder()
  private lastExport: string | undefined

  constructor(
    private readonly window: BrowserWindow,
    private readonly thread: Thread<SheetJobs>,
    private readonly exportSources: ExportSources
  ) {}

  pick(): Promise<string | null> {
    return this.askWhich('Import a spreadsheet', 'Spreadsheets', SPREADSHEETS)
  }

  pickBackup(): Promise<string | null> {
    return this.askWhich('Restore a backup', FORMATS.backup.title, [FORMATS.backup.extension])
  }

  pickPlan(): Promise<string | null> {
    return this.askWhich('Check a plan file', 'Workbooks and proof files', ['xlsx', 'json'])
  }

  pickToFollow(): Promise<string | null> {
    return this.askWhich('Follow a file', 'CSV and text files', ['csv', 'tsv', 'txt', 'log'])
  }

  async pickText(): Promise<string | null> {
    const path = await this.pick()
    return path === null ? null : this.thread.run('asText', path)
  }

  async openList(source: { text: string } | { path: string } | null): Promise<ListSheet[] | null> {
    if (source) return this.thread.run('asList', source)
    const path = await this.pick()
    return path === null ? null : this.thread.run('asList', { path })
  }

  async export(kind: ExportKind, source: ExportSource): Promise<string | null> {
    const { job, name, whenSaved } = await this.exportSources.job(kind, source)
    const path = await this.askWhere(kind, name)
    if (path === null) return null
    if (job) {
      await this.thread.run('write', { path, job: { ...job, paper: paperSize() } })
      if (!this.thread.isBusy) this.thread.stop()
    } else {
      const pdf = await this.window.webContents.printToPDF({
        landscape: true,
        pageSize: paperSize()
      })
      await saveFile(path, pdf)
    }
    whenSaved?.()
    this.lastExport = path
    return basename(path)
  }

  async saveBackup(write: (path: string) => Promise<void>): Promise<string | null> {
    const path = await this.askWhere('backup', `Shiftproof ${today()}`)
    if (path === null) return null
    await write(path)
    this.lastExport = path
    return basename(path)
  }

  showLastExport(): void {
    if (this.lastExport) shell.showItemInFolder(this.lastExport)
  }

  async print(source: ExportSource): Promise<void> {
    if (!isOfRota(source)) await this.exportSources.plan(source)
    return this.printPage('The plan was not printed', 'You can export it as a PDF instead.')
  }

  printPage(failure: string, advice: string): Promise<void> {
    return new Promise((resolve, reject) => {
      this.window.webContents.print(
        { landscape: true, pageSize: paperSize() },
        (printed, reason) => {
          if (printed || /cancel/i.test(reason)) resolve()
          else reject(new Refusal(`${failure} (${reason}). ${advice}`))
        }
      )
    })
  }

  private async askWhich(
    title: string,
    name: string,
    extensions: string[]
  ): Promise<string | null> {
    const { filePaths } = await dialog.showOpenDialog(this.window, {
      title,
      defaultPath: this.folder,
      properties: ['openFile'],
      filters: [
        { name, extensions },
        { name: 'All files', extensions: ['*'] }
      ]
    })
    if (filePaths.length === 0) return null
    this.folder = dirname(filePaths[0])
    return filePaths[0]
  }

  private async askWhere(kind: keyof typeof FORMATS, name: string): Promise<string | null> {
    const { title, suffix, extension } = FORMATS[kind]
    const fileName = `${fileStem(name)} ${suffix}.${extension}`
    const { canceled, filePath } = await dialog.showSaveDialog(this.window, {
      defaultPath: join(this.folder, fileName),
      filters: [{ name: title, extensions: [extension] }],
      properties: ['showOverwriteConfirmation', 'createDirectory']
    })
    if (canceled || !filePath) return null
    this.folder = dirname(filePath)
    if (extname(filePath).toLowerCase() === `.${extension}`) return filePath
    // Linux's dialog adds no extension, and so has not asked about overwriting this name.
    const path = `${filePath}.${extension}`
    if (existsSync(path))
      throw new Refusal(
        `“${basename(path)}” already exists. To replace it, choose it by its full name.`
      )
    return path
  }
}

/** Windows has none while OneDrive, to which it was moved, is broken. The dialog then chooses. */
function documentsFolder(): string {
  try {
    return app.getPath('documents')
  } catch {
    return ''
  }
}

function paperSize(): Paper {
  return paperOf(app.getLocaleCountryCode())
}
