// CSV, TSV and the clipboard. Every field is kept as raw text: what it means is decided later.
import { Refusal } from '@shared/base/refusal'
import { unguardFormula } from '@shared/cells/formula-guard'
import { isUtf8 } from 'node:buffer'
import Papa from 'papaparse'
import { newSheet, textCell, type Book, type Cell } from '../sheet'
import { MOST_SHEET_CELLS, tooManyCells } from './limits'
import { likelySeparator } from './separator'
import { withPastedSigns } from './styles/symbol-fonts'
import { splitUnquoted, type Split } from './unquoted'

export function openDelimited(raw: string): Book {
  // Excel's own first line; Excel does not count it as a row either.
  const declared = /^"?sep=(.)"?[,;\t]*\r*\n?/i.exec(raw)
  const whole = raw.slice(declared?.[0].length).replace(/\r+\n|\r/g, '\n')
  const text = whole.endsWith('\x1a') ? whole.slice(0, -1) : whole
  const separator = declared?.[1] ?? likelySeparator(text)
  return bookOf(separator, (cellOf, take) =>
    splitQuoted(text, separator, (fields) =>
      take({ cells: fields.map(cellOf), width: fields.length })
    )
  )
}

/** Below this size the usual way is quick enough. */
const LARGE_BYTES = 1 << 14
const SAMPLE_BYTES = 1 << 18

/** A large UTF-8 file that needs no parsing is never made into one string. Null for any other. */
export function openUnquoted(file: Buffer): Book | null {
  const bytes = file.toString('hex', 0, 3) === 'efbbbf' ? file.subarray(3) : file
  if (bytes.length < LARGE_BYTES || ['"', '\0', '\x1a'].some((sign) => bytes.includes(sign)))
    return null
  for (let at = bytes.indexOf('\r'); at >= 0; at = bytes.indexOf('\r', at + 1))
    if (bytes.toString('latin1', at + 1, at + 2) !== '\n') return null
  const head = bytes.toString('utf8', 0, SAMPLE_BYTES).replaceAll('\r', '')
  if (/^\s*(<|%PDF|sep=|$)/i.test(head) || !isUtf8(bytes)) return null
  const separator = likelySeparator(head)
  return bookOf(separator, (cellOf, take) => splitUnquoted(bytes, separator, cellOf, take))
}

function bookOf(
  separator: string,
  split: (cellOf: (field: string) => Cell, take: (line: Split) => void) => void
): Book {
  const sheet = newSheet('', [])
  const widths: number[] = []
  let count = 0
  split(separator === ',' ? pointCell : fieldCell, ({ cells, width, packed, numbers }) => {
    while (cells.length > 0 && cells[cells.length - 1] === undefined) cells.pop()
    if (packed) sheet.packed[widths.length] = packed
    count += numbers ?? cells.filter((cell) => cell !== undefined).length
    if (count > MOST_SHEET_CELLS) throw tooManyCells()
    sheet.rows.push(cells)
    widths.push(width)
  })
  // After a final line break comes one empty row, so a whole file's last width is 1.
  const last = widths.pop() ?? 0
  const looksCutOff = last > 1 && last < widths[0] && widths.every((width) => width === widths[0])
  const usualDecimal = separator === ';' ? 'comma' : 'point'
  return { sheets: [sheet], names: new Map(), separator, usualDecimal, looksCutOff }
}

function splitQuoted(text: string, separator: string, take: (fields: string[]) => void): void {
  let count = 0
  Papa.parse<string[]>(closeUpQuotes(text, separator), {
    delimiter: separator,
    newline: '\n',
    // The fast mode splits the whole text at once, which takes more memory and is no quicker.
    fastMode: false,
    step({ data, errors }) {
      count++
      if (errors.length > 0)
        throw new Refusal(
          `Row ${count} has a quotation mark that is not closed where its cell ends.`
        )
      take(data)
    }
  })
}

/** A decimal that is written as JavaScript would, and cannot be mistaken for thousands. */
const PLAIN_DECIMAL = /^(?:0|[1-9]\d{0,8})\.\d?[1-9]$/

/** Beside commas a point is a decimal point, and reading it now halves the time for a large file. */
function pointCell(field: string): Cell {
  const cell = fieldCell(field)
  return typeof cell === 'string' && PLAIN_DECIMAL.test(field) ? Number(field) : cell
}

/** Undoes the two ways of telling Excel that a field is text: ="007" and '=name. */
function fieldCell(field: string): Cell {
  if (field[0] >= '0' && field[0] <= '9') return textCell(field)
  if (field[0] === '=') return textCell(field.replace(/^="([^"]*)"$/, '$1'))
  return textCell(withPastedSigns(unguardFormula(field)))
}

/** People put a space after the separator, and a quote opens a field only as its first character. */
function closeUpQuotes(text: string, separator: string): string {
  if (!text.includes(' "')) return text
  const escaped = `\\u${separator.charCodeAt(0).toString(16).padStart(4, '0')}`
  return text.replace(new RegExp(`(?<=^|${escaped}) *("[^"]*(?:""[^"]*)*")`, 'gm'), '$1')
}
