// The thread that reads and writes files, so that the window never waits for one.
import { Refusal } from '@shared/base/refusal'
import type { ArrivalRow, KnownTask } from '@shared/dispatch/arrivals/layout'
import type { Choices } from '@shared/import/choices'
import type { Preview, Report } from '@shared/import/report'
import type { RotaReport } from '@shared/import/rota-report'
import type { Stated } from '@shared/import/update'
import type { FileCheck } from '@shared/ipc/files'
import type { ListSheet } from '@shared/list/draft'
import type { Table } from '@shared/table/table'
import { workerData } from 'node:worker_threads'
import { growingText, readFollowed } from '../arrivals/followed-file'
import { splitRows } from '../arrivals/rows'
import { serve } from '../threads/serve'
import { readSheets } from './layouts/recognise'
import { listSheets } from './open/as-list'
import { readAsText } from './open/as-text'
import { openBook, readBytes } from './open/open-book'
import { openPasted } from './open/pasted'
import { previewOf } from './read/preview'
import { asRota, asTable } from './read/read-book'
import type { Book } from './sheet'
import type { ExportJob } from './write/export'

export type Source = { path: string } | { text: string }

export type Read = { sheets: string[]; preview: Preview } & (
  { table: Table; report: Report; stated: Stated } | { table: null; sheet: string; refusal: string }
)

export type RotaRead = { sheets: string[] } & (
  { rota: RotaReport } | { rota: null; refusal: string }
)

const locale: string | undefined = workerData?.locale

/** Kept between readings, since only another encoding needs the file opened again. */
let opened: { bytes?: Buffer; book: Book; encoding: Choices['encoding'] } | undefined

async function bookIn(encoding: Choices['encoding']): Promise<Book> {
  if (!opened) throw new Error('No file is open.')
  if (opened.bytes && opened.book.encodingQuestion && encoding !== opened.encoding) {
    opened = { ...opened, book: await openBook(opened.bytes, encoding, locale), encoding }
  }
  return opened.book
}

async function opening(source: Source): Promise<{ bytes?: Buffer; book: Book }> {
  if ('text' in source) return { book: openPasted(source.text) }
  const bytes = await readBytes(source.path)
  return { bytes, book: await openBook(bytes, undefined, locale) }
}

const jobs = {
  async open(source: Source): Promise<void> {
    opened = { ...(await opening(source)), encoding: undefined }
  },

  async read({ choices, name }: { choices: Choices; name: string }): Promise<Read> {
    const book = await bookIn(choices.encoding)
    const sheets = book.sheets.map((sheet) => sheet.name)
    try {
      const read = asTable(book, choices, { name, attended: true })
      const { table, report, stated } = read
      return { sheets, preview: previewOf(read.sheet, read), table, report, stated }
    } catch (error) {
      // The user can still choose another sheet or range.
      const sheet =
        book.sheets.find((one) => one.name === choices.sheet) ??
        readSheets(book.sheets, { choices: {}, attended: true })?.best.block.sheet ??
        book.sheets[0]
      if (!(error instanceof Refusal) || !sheet) throw error
      return {
        sheets,
        preview: previewOf(sheet),
        table: null,
        sheet: sheet.name,
        refusal: error.message
      }
    }
  },

  /** Null if the file is rather a table. */
  async readRota({ choices, name }: { choices: Choices; name: string }): Promise<RotaRead | null> {
    const book = await bookIn(choices.encoding)
    const sheets = book.sheets.map((sheet) => sheet.name)
    try {
      const rota = asRota(book, choices, { name, attended: true })
      return rota && { sheets, rota }
    } catch (error) {
      if (!(error instanceof Refusal)) throw error
      return choices.kind === 'rota' ? { sheets, rota: null, refusal: error.message } : null
    }
  },

  asText: (path: string): Promise<string> => readAsText(path, locale),

  asArrivals: ({ text, tasks }: { text: string; tasks: KnownTask[] }): ArrivalRow[] =>
    splitRows(text, tasks),

  asGrowingText: async (path: string): Promise<string> =>
    growingText(await readBytes(path), null).text,

  readFollowed,

  asList: async (source: Source): Promise<ListSheet[]> => listSheets((await opening(source)).book),

  async check(path: string): Promise<FileCheck> {
    return (await import('../workbook/verify/check-file')).checkFile(path)
  },

  async write({ path, job }: { path: string; job: ExportJob }): Promise<void> {
    await (await import('./write/export')).exportFile(path, job)
  }
}

export type SheetJobs = typeof jobs
serve(jobs)
