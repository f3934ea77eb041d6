// Everything that SheetJS opens: .xlsx, .xlsm, .xlsb, .xls, .ods, and Excel 2003's XML.
import { messageOf, Refusal } from '@shared/base/refusal'
import { parseRange, type Range } from '@shared/cells/address'
import * as XLSX from 'xlsx'
import * as codePages from 'xlsx/dist/cpexcel.full.mjs'
import { newSheet, textCell, type Book, type Cell, type NumberFormat, type Sheet } from '../sheet'
import { BUILT_IN_FORMATS, codeFor } from './built-in-formats'
import { MOST_SHEET_CELLS, SHEET_SIZE, tooManyCells } from './limits'
import { mendXlsx, type Archive } from './mend-xlsx'
import { numberFormat } from './number-format'
import { withPastedSigns } from './styles/symbol-fonts'
import { applyWorkbookStyles } from './styles/workbook-styles'
import { DAMAGED, PROTECTED } from './zip-guard'

XLSX.set_cptable(codePages)

const NOT_CALCULATED =
  'has a formula with no saved result. Open the file in Excel and save it again'

/** `source` is a zip archive, the records of an .xls, or XML. */
export function openWorkbook(source: Buffer | string, locale?: string): Book {
  const workbook = parse(source)
  const formats = new Map<string, NumberFormat>()
  const formatOf = (code: string): NumberFormat => {
    if (!formats.has(code)) {
      // SheetJS gives LibreOffice's General as 0, which would show 1.5 as 2.
      const meant = workbook.bookType === 'ods' && code === '0' ? 'General' : code
      formats.set(code, numberFormat(meant, workbook.Workbook?.WBProps?.date1904, locale))
    }
    return formats.get(code)!
  }

  const zerosAreResults = !hasPlaceholderZeros(workbook)
  let cells = 0
  const sheets = workbook.SheetNames.map((name, position): Sheet => {
    const source = workbook.Sheets[name]
    // SheetJS leaves out a sheet that it cannot parse, and the table may be on it.
    if (!source) throw new Refusal(DAMAGED)
    // The declared range is not used: writers get it wrong in both directions.
    const data: XLSX.CellObject[][] = source['!data'] ?? []
    if (data.length > SHEET_SIZE.rows || data.some((row) => row?.length > SHEET_SIZE.columns))
      throw new Refusal(DAMAGED)
    const rows: Sheet['rows'] = data.map((row) =>
      row?.map((cell) => (cells++, toCell(cell, formatOf, zerosAreResults)))
    )
    if (cells > MOST_SHEET_CELLS) throw tooManyCells()
    return {
      ...newSheet(name, rows),
      merges: (source['!merges'] ?? []).map(toRange).filter(isMerge),
      hidden: Boolean(workbook.Workbook?.Sheets?.[position]?.Hidden),
      hiddenRows: hiddenOf(source['!rows']),
      hiddenColumns: hiddenOf(source['!cols'])
    }
  })

  if (typeof source !== 'string') applyWorkbookStyles(sheets, workbook, source)

  const names: Book['names'] = new Map()
  for (const { Name, Ref } of workbook.Workbook?.Names ?? []) {
    const [, sheetName, address = ''] = /^'?(.*?)'?!([^!]*)$/.exec(Ref ?? '') ?? []
    const sheet = sheets.find(({ name }) => name === sheetName?.replaceAll("''", "'"))
    const range = parseRange(address)
    if (sheet && range) names.set(Name, { sheet, range })
  }
  return { sheets, names, usualDecimal: 'point', parseAgain: () => parse(source) }
}

function parse(source: Buffer | string): XLSX.WorkBook {
  // SheetJS prints a line for each number format of LibreOffice's that it does not know.
  const { error: printError } = console
  console.error = () => {}
  try {
    return read(source, {
      type: typeof source === 'string' ? 'string' : 'buffer',
      dense: true,
      cellText: false,
      cellHTML: false,
      cellNF: true,
      bookFiles: true, // for fills and fonts
      cellStyles: true, // for hidden rows and columns
      sheetStubs: true // for formulas without a result
    })
  } catch (error) {
    if (/password|encrypt/i.test(messageOf(error))) throw new Refusal(PROTECTED)
    throw new Refusal(DAMAGED, { cause: error })
  } finally {
    console.error = printError
  }
}

/** SheetJS's types leave out the half of `read` that comes after unzipping. */
const { parse_zip: parseArchive } = XLSX as unknown as {
  parse_zip(archive: Archive, options: XLSX.ParsingOptions): XLSX.WorkBook
}

function read(source: Buffer | string, options: XLSX.ParsingOptions): XLSX.WorkBook {
  if (typeof source === 'string' || source.toString('latin1', 0, 2) !== 'PK') {
    for (const { id, code } of BUILT_IN_FORMATS) XLSX.SSF.load(code, id)
    return XLSX.read(source, options)
  }
  const archive: Archive = XLSX.CFB.read(source, { type: 'buffer' })
  mendXlsx(archive)
  return parseArchive(archive, options)
}

/**
 * A program that cannot calculate saves 0 for every formula, and asks Excel to calculate on loading.
 * Some that can calculate ask too, so one real result anywhere shows that the zeros are real as well.
 */
function hasPlaceholderZeros({ Workbook: settings, Sheets: sheets }: XLSX.WorkBook): boolean {
  const { CalcPr: calculation } = (settings ?? {}) as { CalcPr?: { fullCalcOnLoad?: unknown } }
  if (!/^(1|true)$/.test(String(calculation?.fullCalcOnLoad))) return false
  const hasResult = (cell?: XLSX.CellObject): boolean =>
    cell?.v !== undefined &&
    Boolean(cell.f ?? cell.F) &&
    (cell.t === 'b' || cell.t === 'e' || Boolean(cell.v))
  return !Object.values(sheets).some((sheet) =>
    sheet?.['!data']?.some((row?: XLSX.CellObject[]) => row?.some(hasResult))
  )
}

function toCell(
  cell: XLSX.CellObject | undefined,
  formatOf: (code: string) => NumberFormat,
  zerosAreResults: boolean
): Cell {
  if (!cell) return undefined
  // Of an array formula, only the first cell has the text. The others have its range.
  const { t: type, v: value, f: formula, F: array, z: code } = cell
  if (
    (formula || array) &&
    (type === 'z' || value === undefined || (value === 0 && type === 'n' && !zerosAreResults))
  )
    return { text: `=${formula ?? `{${array}}`}`, problem: NOT_CALCULATED, uncalculated: true }
  switch (type) {
    case 'z':
      return undefined
    case 'b':
      return value ? 'TRUE' : 'FALSE'
    case 'e': {
      const text = XLSX.utils.format_cell(cell)
      // #N/A is how a look-up says that there is no such pair.
      return text === '#N/A' ? text : { text, problem: `has the error ${text}` }
    }
    case 'n':
      if (typeof value !== 'number' || Number.isNaN(value))
        return { text: '', problem: 'cannot be read' }
      return typeof code === 'string' && code !== 'General'
        ? { value, format: formatOf(codeFor(code, value)) }
        : value
    default:
      return value instanceof Date
        ? value.toISOString()
        : textCell(withPastedSigns(String(value ?? '')))
  }
}

function toRange({ s: first, e: last }: XLSX.Range): Range {
  return { top: first.r, left: first.c, bottom: last.r, right: last.c }
}

/** Whether a range is of several cells, all on the sheet. */
function isMerge({ top, left, bottom, right }: Range): boolean {
  const isOnSheet = top >= 0 && left >= 0 && bottom < SHEET_SIZE.rows && right < SHEET_SIZE.columns
  return isOnSheet && bottom >= top && right >= left && (bottom > top || right > left)
}

function hiddenOf(lines: ({ hidden?: boolean } | undefined)[] = []): Set<number> {
  return new Set(lines.flatMap((line, position) => (line?.hidden ? [position] : [])))
}
