// Writes workbooks with write-excel-file, and adds what it lacks through its feature hooks: saved
// results of formulas, defined names, number formats by value, the default font, and printing.
import type { Paper } from '@shared/base/locale'
import { addressOf, columnLetters, formatRange, type Range } from '@shared/cells/address'
import type { Blob } from 'node:buffer'
import type { Stream } from 'node:stream'
import writeExcelFile, { type CellObject, type Feature } from 'write-excel-file/node'
import { asText, escaped } from './xml-text'

export type Style = Omit<CellObject, 'value' | 'type'>

/** A string is always stored as text. Only `formula` makes a formula. `verify` passes any explanation. */
export type OutCell =
  | undefined
  | string
  | number
  | { value?: string | number | boolean; formula?: string; style?: Style; isExplanation?: true }

export interface OutSheet {
  name: string
  rows: OutCell[][]
  /** In characters. */
  widths: number[]
  frozen?: { rows: number; columns: number }
  /** The row that is repeated on each printed page. */
  titleRow?: number
  /** The workbook's names that lie on this sheet. */
  names?: [name: string, range: Range][]
  gridLines?: boolean
  /** Conditional formatting, so that a number that is typed over shows as what it has become. */
  formatsByValue?: { range: Range; formats: { value: number; code: string }[] }
}

/** A formula's saved result. Empty text is no value. */
export function valueOf(cell: OutCell): string | number | boolean | undefined {
  const value = typeof cell === 'object' ? cell.value : cell
  return value === '' ? undefined : value
}

export function isExplanation(cell: OutCell): boolean {
  return typeof cell === 'object' && cell.isExplanation === true
}

export function absolute({ top, left, bottom, right }: Range): string {
  const first = `$${columnLetters(left)}$${top + 1}`
  return top === bottom && left === right
    ? first
    : `${first}:$${columnLetters(right)}$${bottom + 1}`
}

const FONT = { fontFamily: 'Calibri', fontSize: 11 }
const PAPER_CODES: Record<Paper, number> = { Letter: 1, A4: 9 }

export function writeXlsx(sheets: OutSheet[], paper: Paper = 'A4'): Promise<Buffer> {
  const written = sheets.map((sheet) => ({
    sheet: sheet.name,
    data: sheet.rows.map((row) => row.map(toLibraryCell)),
    columns: sheet.widths.map((width) => ({ width })),
    orientation: 'landscape' as const,
    stickyRowsCount: sheet.frozen?.rows,
    stickyColumnsCount: sheet.frozen?.columns,
    showGridLines: sheet.gridLines ?? true
  }))
  return writeExcelFile(written, { features: [additions(sheets, paper)] }).toBuffer()
}

function toLibraryCell(cell: OutCell): CellObject | string | number | undefined {
  if (typeof cell !== 'object') return typeof cell === 'string' ? asText(cell) : cell
  const { value, formula } = cell
  // The library gives a styled cell a font without a name unless it is told one.
  const style = cell.style && { ...FONT, ...cell.style }
  if (formula !== undefined) return { ...style, type: 'Formula', value: formula }
  return { ...style, value: typeof value === 'string' ? asText(value) : value }
}

function additions(sheets: OutSheet[], paper: Paper): Feature<Stream | Buffer | Blob> {
  return {
    files: {
      transform: {
        'xl/workbook.xml': {
          transform: (xml) => replaceOnce(xml, /<definedNames\s*\/>/, definedNames(sheets))
        },
        'xl/styles.xml': { transform: (xml) => withFormatCodes(withDefaultFont(xml), sheets) },
        'xl/worksheets/sheet{id}.xml': {
          transformElementAttributes: (tag, attributes) =>
            tag === 'pageSetup'
              ? { ...attributes, paperSize: PAPER_CODES[paper], fitToWidth: 1, fitToHeight: 0 }
              : attributes,
          transform(xml, _options, { sheetIndex }) {
            const fitted = replaceOnce(
              xml,
              /(?<=<worksheet[^>]{0,2000}>)/,
              '<sheetPr><pageSetUpPr fitToPage="1"/></sheetPr>'
            )
            return withResults(withFormatRules(fitted, sheets, sheetIndex), sheets[sheetIndex])
          }
        }
      }
    }
  }
}

/** The first font is that of plain cells, and the measure of every column's width. */
function withDefaultFont(xml: string): string {
  return replaceOnce(
    xml,
    /<font>.*?<\/font>/,
    `<font><sz val="${FONT.fontSize}"/><color theme="1"/><name val="${FONT.fontFamily}"/><family val="2"/></font>`
  )
}

function definedNames(sheets: OutSheet[]): string {
  const all = sheets.flatMap(({ name: sheet, names = [], titleRow }, position) => [
    ...names.map(
      ([name, range]) => `<definedName name="${name}">'${sheet}'!${absolute(range)}</definedName>`
    ),
    titleRow === undefined
      ? ''
      : `<definedName name="_xlnm.Print_Titles" localSheetId="${position}">'${sheet}'!$${titleRow + 1}:$${titleRow + 1}</definedName>`
  ])
  return all.some(Boolean) ? `<definedNames>${all.join('')}</definedNames>` : ''
}

/** Above the ids of the cells' own formats, of which Excel allows about 250. */
const FIRST_RULE_FORMAT = 1000

function formatCodes(sheets: OutSheet[]): string[] {
  return sheets.flatMap(
    ({ formatsByValue }) => formatsByValue?.formats.map(({ code }) => code) ?? []
  )
}

function withFormatCodes(xml: string, sheets: OutSheet[]): string {
  const styles = formatCodes(sheets).map(
    (code, at) =>
      `<dxf><numFmt numFmtId="${FIRST_RULE_FORMAT + at}" formatCode="${escaped(code)}"/></dxf>`
  )
  if (styles.length === 0) return xml
  return replaceOnce(
    xml,
    /(?=<\/styleSheet>)/,
    `<dxfs count="${styles.length}">${styles.join('')}</dxfs>`
  )
}

/** The rules must follow any merged cells, and a sheet with rules has none. */
function withFormatRules(xml: string, sheets: OutSheet[], position: number): string {
  const { formatsByValue } = sheets[position]
  if (!formatsByValue?.formats.length) return xml
  const first = formatCodes(sheets.slice(0, position)).length
  const rules = formatsByValue.formats.map(
    ({ value }, at) =>
      `<cfRule type="cellIs" dxfId="${first + at}" priority="${at + 1}" operator="equal"><formula>${value}</formula></cfRule>`
  )
  return replaceOnce(
    xml,
    /<\/sheetData>/,
    `</sheetData><conditionalFormatting sqref="${formatRange(formatsByValue.range)}">${rules.join('')}</conditionalFormatting>`
  )
}

/** With its result saved, a formula shows its value in viewers that do not calculate. */
function withResults(xml: string, { rows }: OutSheet): string {
  const results = new Map<string, string | number | boolean>()
  rows.forEach((cells, row) =>
    cells.forEach((cell, column) => {
      if (typeof cell === 'object' && cell.formula)
        results.set(addressOf(row, column), cell.value ?? '')
    })
  )
  if (results.size === 0) return xml
  const patched = xml.replace(
    /<c r="(\w+)"([^>]*)>(<f>[^<]*<\/f>)/g,
    (_, address: string, rest, formula) => {
      const result = results.get(address)
      results.delete(address)
      const type = typeof result === 'string' ? 'str' : typeof result === 'boolean' ? 'b' : 'n'
      const text = typeof result === 'string' ? escaped(asText(result)) : Number(result)
      return `<c r="${address}"${rest} t="${type}">${formula}<v>${text}</v>`
    }
  )
  if (results.size > 0) throw new Error('write-excel-file wrote a formula in an unknown form.')
  return patched
}

function replaceOnce(xml: string, pattern: RegExp, replacement: string): string {
  if (!pattern.test(xml)) throw new Error(`write-excel-file wrote no ${pattern.source}.`)
  return xml.replace(pattern, () => replacement)
}
