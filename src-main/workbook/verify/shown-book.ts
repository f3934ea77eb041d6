// A workbook as its reader sees it. An import is forgiving: it trims text, and takes "12" for 12.
// Formulas do neither, so nor does `verify`.
import { posix } from 'node:path'
import * as XLSX from 'xlsx'
import { attribute, element, elements, itemsOf, unescaped } from '../../sheets/open/styles/xml'
import type { Book, Sheet } from '../../sheets/sheet'

/** A conditional number format. `value` is NaN unless it is for the cells that equal one number. */
export interface FormatRule {
  value: number
  code: string
}

export interface ShownSheet extends Sheet {
  hasFormula(row: number, column: number): boolean
  /** Null for another kind of file than .xlsx, of which these cannot be told. */
  overlays: { settings: FormatRule[]; hasDrawings: boolean } | null
}

export interface ShownBook extends Book {
  sheets: ShownSheet[]
}

/** What the option `bookFiles` leaves on a workbook. */
interface Unpacked extends XLSX.WorkBook {
  Directory?: { workbooks: string[] }
  files?: Record<string, { content?: Uint8Array }>
}

export function shownBook(book: Book): ShownBook {
  const parsed = book.parseAgain!() as Unpacked
  const overlays = overlaysOf(parsed)
  const sheets = book.sheets.map((sheet, position) => {
    const data: (XLSX.CellObject | undefined)[][] = parsed.Sheets[sheet.name]?.['!data'] ?? []
    data.forEach((cells, row) =>
      cells?.forEach((cell, column) => {
        if (cell?.t === 's' && cell.v) sheet.rows[row]![column] = shownAs(String(cell.v), cell.z)
      })
    )
    return Object.assign(sheet, {
      hasFormula: (row: number, column: number) =>
        Boolean(data[row]?.[column]?.f ?? data[row]?.[column]?.F),
      overlays: overlays?.[position] ?? null
    })
  })
  return { ...book, sheets }
}

/** A number format has a part for text too, which may put any other text in its place. */
function shownAs(text: string, code: XLSX.CellObject['z']): string {
  if (typeof code !== 'string' || !/@|;.*;.*;/.test(code)) return text
  try {
    return XLSX.SSF.format(code.replace(/[_*]./g, ''), text)
  } catch {
    return code
  }
}

function overlaysOf({ bookType, Directory, files }: Unpacked): ShownSheet['overlays'][] | null {
  if (bookType !== 'xlsx' || !Directory || !files) return null
  const keyOf = (path: string): string =>
    posix.resolve('/', path.replaceAll('\\', '/')).toLowerCase()
  const parts = new Map(Object.entries(files).map(([path, file]) => [keyOf(path), file.content]))
  const part = (path: string): Buffer => Buffer.from(parts.get(keyOf(path)) ?? [])
  const [main] = Directory.workbooks
  const folder = posix.dirname(main)
  const links = [
    ...elements(part(`${folder}/_rels/${posix.basename(main)}.rels`).toString(), 'Relationship')
  ]
  const linked = (name: 'Id' | 'Type', value: string | undefined): Buffer => {
    const link = links.find((link) => attribute(link, name)?.split('/').pop() === value)
    return part(posix.resolve('/', folder, attribute(link, 'Target') ?? ''))
  }
  const codeIn = (xml: string): string | undefined =>
    attribute(element(xml, 'numFmt'), 'formatCode')
  const codes = itemsOf(linked('Type', 'styles').toString(), 'dxfs', 'dxf').map(({ inner }) =>
    codeIn(inner)
  )

  return itemsOf(part(main).toString(), 'sheets', 'sheet').map((entry) => {
    const bytes = linked('Id', attribute(entry, 'id'))
    const afterCells = bytes.toString('utf8', Math.max(bytes.indexOf('</sheetData>'), 0))
    const settings = [...elements(afterCells, 'cfRule')].flatMap((rule) => {
      const code = codeIn(rule.inner) ?? codes[Number(attribute(rule, 'dxfId'))]
      if (code === undefined) return []
      const isEquality =
        attribute(rule, 'type') === 'cellIs' && attribute(rule, 'operator') === 'equal'
      const value = isEquality ? Number(element(rule.inner, 'formula')?.inner) : NaN
      return { value, code: unescaped(code) }
    })
    return { settings, hasDrawings: element(afterCells, 'drawing|legacyDrawing') !== undefined }
  })
}
