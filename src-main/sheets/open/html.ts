// The tables of a web page, which is what many systems export under the name .xls.
import { Refusal } from '@shared/base/refusal'
import type { Range } from '@shared/cells/address'
import { Parser } from 'htmlparser2'
import { newSheet, textCell, type Book, type Cell, type Sheet } from '../sheet'
import { MOST_SHEET_CELLS, tooManyCells } from './limits'
import { applyStyles, styleOfRuns, type CellStyle, type Run } from './styles/cell-styles'
import { addClassStyles, styleOfTag, type ClassStyles } from './styles/html-styles'
import { withPastedSigns } from './styles/symbol-fonts'

/** The most rows or columns that one cell is taken to span. */
const MOST_SPAN = 1000

interface OpenTable {
  rows: Cell[][]
  merges: Range[]
  /** For each column, the row down to which a cell from above covers it. */
  covered: number[]
  column: number
  styled: [Range, CellStyle][]
  cell?: { range: Range; fill?: string; runs: Run[] }
}

/** Each table is a sheet. */
export function openHtml(html: string): Book {
  const tables: OpenTable[] = []
  const open: OpenTable[] = []
  let cells = 0
  const classes: ClassStyles = new Map()
  /** The style of each open element, with what it inherits. */
  const styles: CellStyle[] = []
  /** The text so far of an open script or style sheet. */
  let code: string | undefined

  const parser = new Parser({
    onopentag(tag, attributes) {
      const { colspan, rowspan } = attributes
      const table = open.at(-1)
      code = tag === 'script' || tag === 'style' ? '' : undefined
      // The colour of the page around a table is no mark.
      const style = { ...(table && styles.at(-1)), ...styleOfTag(tag, attributes, classes) }
      styles.push(style)
      if (tag === 'table') {
        open.push({ rows: [], merges: [], styled: [], covered: [], column: 0 })
        tables.push(open[open.length - 1])
      } else if (table?.cell && /^(br|p|div)$/.test(tag)) table.cell.runs.push({ text: ' ' })
      else if (table && tag === 'tr') {
        table.rows.push([])
        table.column = 0
      } else if (table && (tag === 'td' || tag === 'th')) {
        if (table.rows.length === 0) table.rows.push([])
        const [width, height] = [colspan, rowspan].map((span) =>
          Math.min(Math.max(parseInt(span) || 1, 1), MOST_SPAN)
        )
        if ((cells += width) > MOST_SHEET_CELLS) throw tooManyCells()
        endCell(table)
        while (table.covered[table.column] >= table.rows.length) table.column++
        const [top, left] = [table.rows.length - 1, table.column]
        const range = { top, left, bottom: top + height - 1, right: left + width - 1 }
        table.cell = { range, fill: style.fill, runs: [] }
        if (width * height > 1) table.merges.push(range)
        for (let at = 0; at < width; at++)
          table.covered[table.column++] = table.rows.length + height - 1
      }
    },
    ontext(text) {
      if (code !== undefined) code += text
      else open.at(-1)?.cell?.runs.push({ ...styles.at(-1), text })
    },
    onclosetag(tag) {
      if (tag === 'style') addClassStyles(code ?? '', classes)
      code = undefined
      styles.pop()
      if (/^(td|th|tr|table)$/.test(tag) && open.length > 0) endCell(open[open.length - 1])
      if (tag === 'table') open.pop()
    }
  })
  parser.end(html)

  if (tables.length === 0) throw new Refusal('There is no table in this page.')
  const sheets = tables.map((table, at) =>
    toSheet(table, tables.length > 1 ? `Table ${at + 1}` : '')
  )
  return { sheets, names: new Map(), usualDecimal: 'point' }
}

function endCell(table: OpenTable): void {
  if (!table.cell) return
  const { range, fill, runs } = table.cell
  const text = runs.reduce((whole, run) => whole + run.text, '')
  table.rows[range.top][range.left] = textCell(withPastedSigns(collapsed(text)))
  const style = styleOfRuns(fill, runs)
  if (style) table.styled.push([range, { ...style, shown: style.shown && collapsed(style.shown) }])
  table.cell = undefined
}

function collapsed(text: string): string {
  return text.replace(/[ \t\r\n]+/g, ' ').trim()
}

function toSheet({ rows, merges, styled }: OpenTable, name: string): Sheet {
  const sheet = newSheet(name, rows)
  // A span ends with its table.
  for (const merge of merges) merge.bottom = Math.min(merge.bottom, rows.length - 1)
  sheet.merges = merges.filter(({ top, left, bottom, right }) => bottom > top || right > left)
  if (styled.length > 0)
    applyStyles(sheet, (painter) => styled.forEach(([range, style]) => painter.range(range, style)))
  return sheet
}
