import { cellsOf, namesOf } from '@shared/testing/tables'
import { strFromU8, strToU8, unzipSync, zipSync } from 'fflate'
import * as XLSX from 'xlsx'
import { openBook } from '../sheets/open/open-book'
import { readTable } from '../sheets/read/read-table'

/** The bytes of a workbook. A cell may be one of SheetJS's objects; `extras` go on every sheet. */
export function workbook(sheets, { bookType = 'xlsx', ...extras } = {}) {
  const book = XLSX.utils.book_new()
  for (const [name, rows] of Object.entries(sheets)) {
    XLSX.utils.book_append_sheet(book, Object.assign(XLSX.utils.aoa_to_sheet(rows), extras), name)
  }
  return XLSX.write(book, { type: 'buffer', bookType })
}

/** A copy of a workbook with the XML of its parts changed, as another program might have saved it. */
export function rewritten(bytes, change) {
  const parts = Object.entries(unzipSync(bytes)).map(([name, data]) => [
    name,
    strToU8(change(strFromU8(data), name))
  ])
  return Buffer.from(zipSync(Object.fromEntries(parts)))
}

/** Reads a text or bytes as the command line does, or with `attended` as the import screen does. */
export async function read(content, { attended = false, name = 'test', ...choices } = {}) {
  const { table, report } = readTable(
    await openBook(Buffer.from(content), choices.encoding),
    choices,
    { name, attended }
  )
  return {
    table,
    report,
    workers: namesOf(table.workers),
    tasks: namesOf(table.tasks),
    cells: cellsOf(table),
    capacities: table.workers.map(({ capacity }) => capacity),
    places: table.tasks.map(({ places }) => places),
    bad: report.badCells.map(({ address }) => address),
    said: [...report.notes, ...report.questions].map(({ text }) => text).join('\n')
  }
}

/** A copy of an export with a number, or null for nothing, in one cell of its nth sheet. */
export function withCell(bytes, sheet, address, value) {
  const cell = value === null ? '' : `<c r="${address}"><v>${value}</v></c>`
  const existing = new RegExp(`<c r="${address}"[^>]*>.*?</c>`)
  const rowEnd = new RegExp(`(<row r="${address.replace(/\D/g, '')}".*?)</row>`)
  return rewritten(bytes, (xml, name) => {
    if (name !== `xl/worksheets/sheet${sheet}.xml`) return xml
    return existing.test(xml) ? xml.replace(existing, cell) : xml.replace(rowEnd, `$1${cell}</row>`)
  })
}
