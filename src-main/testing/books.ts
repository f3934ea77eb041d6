import { untilAt } from '@shared/problem/row'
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

/**
 * An .xlsx of one sheet, in which a cell may be `{ v, fill: 'FF0000', struck: true, font: 'Wingdings' }`
 * with any of those left out, and `z` for a number format. `extras` are as for `workbook`.
 */
export function styledWorkbook(rows, extras = {}) {
  const isObject = (cell) => typeof cell === 'object' && cell !== null
  const values = rows.map((row) =>
    row.map((cell) => {
      if (!isObject(cell) || cell.t) return cell
      // A cell without a value is written as a 0, which is taken out below.
      return { t: typeof cell.v === 'string' ? 's' : 'n', v: cell.v ?? 0, z: cell.z }
    })
  )
  const parts = unzipSync(workbook({ Sheet1: values }, extras))
  let styles = strFromU8(parts['xl/styles.xml'])
  const itemsOf = (list, item) =>
    new RegExp(`<${list}\\b.*</${list}>`)
      .exec(styles)![0]
      .match(new RegExp(`<${item}\\b[^>]*>`, 'g'))!
  const add = (list, item, xml) => {
    styles = styles.replace(new RegExp(`<${list} count="\\d+"`), `<${list}`)
    styles = styles.replace(`</${list}>`, `${xml}</${list}>`)
    return itemsOf(list, item).length - 1
  }
  const added = new Map()
  const styleOf = (base, { fill, struck, font = 'Calibri' }) => {
    const key = [base, fill, struck, font].join()
    if (added.has(key)) return added.get(key)
    const pattern = `<patternFill patternType="solid"><fgColor rgb="FF${fill}"/></patternFill>`
    const fillId = fill ? add('fills', 'fill', `<fill>${pattern}</fill>`) : 0
    const fontId = add(
      'fonts',
      'font',
      `<font>${struck ? '<strike/>' : ''}<name val="${font}"/></font>`
    )
    const format = /numFmtId="\d+"/.exec(itemsOf('cellXfs', 'xf')[base])![0]
    added.set(key, add('cellXfs', 'xf', `<xf ${format} fontId="${fontId}" fillId="${fillId}"/>`))
    return added.get(key)
  }
  const sheet = strFromU8(parts['xl/worksheets/sheet1.xml']).replace(
    /<c r="(\w+)"(?: s="(\d+)")?(.*?<\/c>)/gs,
    (whole, address, base = 0, rest) => {
      const { r, c } = XLSX.utils.decode_cell(address)
      const cell = rows[r][c]
      if (!isObject(cell)) return whole
      const isEmpty = cell.v === undefined && !cell.t
      return `<c r="${address}" s="${styleOf(base, cell)}"${isEmpty ? '/>' : rest}`
    }
  )
  parts['xl/worksheets/sheet1.xml'] = strToU8(sheet)
  parts['xl/styles.xml'] = strToU8(styles)
  return Buffer.from(zipSync(parts))
}

/** A copy of a workbook with the XML of its parts changed, as another program might have saved it. */
export function rewritten(bytes, change) {
  const parts = Object.entries(unzipSync(bytes)).map(([name, data]) => [
    name,
    strToU8(change(strFromU8(data), name))
  ])
  return Buffer.from(zipSync(Object.fromEntries(parts), { level: 0 }))
}

/** Reads a text or bytes as the command line does, or with `attended` as the import screen does. */
export async function read(content, { attended = false, name = 'test', ...choices } = {}) {
  const { table, report, stated } = readTable(
    await openBook(Buffer.from(content), choices.encoding),
    choices,
    { name, attended }
  )
  return {
    table,
    report,
    stated,
    workers: namesOf(table.workers),
    tasks: namesOf(table.tasks),
    cells: cellsOf(table),
    capacities: table.workers.map(({ capacity }) => capacity),
    places: table.tasks.map(({ places }) => places),
    bad: report.badCells.map(({ address }) => address),
    said: [...report.notes, ...report.questions].map(({ text }) => text).join('\n')
  }
}

/** The import screen's first reading, of bytes or of rows separated by " / ". */
export async function suggested(content, choices = {}) {
  const source = typeof content === 'string' ? content.replaceAll(' / ', '\n') : content
  const reading = await read(source, { attended: true, ...choices })
  const { table, report } = reading
  return {
    ...reading,
    asked: report.questions.map(({ about }) => about),
    until: table.workers.map((_, worker) =>
      table.tasks.map((_, task) => untilAt(table, worker, task))
    )
  }
}

/** A copy of an export with a number, a text, or null for nothing, in one cell of its nth sheet. */
export function withCell(bytes, sheet, address, value) {
  const { r: row, c: column } = XLSX.utils.decode_cell(address)
  /** Puts an element in place of the one with its position, or else before the first later one. */
  const placed = (xml, pattern, positionOf, position, make) => {
    const next = [...xml.matchAll(pattern)].find(([, at]) => positionOf(at) >= position)
    const old = next && positionOf(next[1]) === position ? next[0] : ''
    const start = next?.index ?? xml.search(/<\/(sheetData|row)>(?!.*<\/sheetData>)/s)
    return xml.slice(0, start) + make(old) + xml.slice(start + old.length)
  }
  const cell = (old) => {
    const start = `<c r="${address}"${/ s="\d+"/.exec(old)?.[0] ?? ''}`
    if (typeof value !== 'string') return value === null ? '' : `${start}><v>${value}</v></c>`
    return `${start} t="inlineStr"><is><t xml:space="preserve">${value}</t></is></c>`
  }
  const line = (old) =>
    placed(
      (old || `<row r="${row + 1}"/>`).replace(/\/>$/, '></row>'),
      /<c r="([A-Z]+)\d+"[^>]*?(?:\/>|>.*?<\/c>)/gs,
      XLSX.utils.decode_col,
      column,
      cell
    )
  return rewritten(bytes, (xml, name) =>
    name === `xl/worksheets/sheet${sheet}.xml`
      ? placed(xml, /<row r="(\d+)"[^>]*?(?:\/>|>.*?<\/row>)/gs, Number, row + 1, line)
      : xml
  )
}
