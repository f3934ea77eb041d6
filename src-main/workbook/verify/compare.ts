// Holds a sheet of a workbook to the one that was written again from what the checker passed.
import { quoted } from '@shared/base/names'
import { addressOf, formatRange } from '@shared/cells/address'
import { numberFormat } from '../../sheets/open/number-format'
import { cellAt, type Cell } from '../../sheets/sheet'
import { STYLES } from '../../sheets/write/styles'
import { isExplanation, valueOf, type OutCell, type OutSheet } from '../../sheets/write/xlsx'
import { isSameInSheet } from '../layout/digits'
import type { ShownBook, ShownSheet } from './shown-book'

export interface Expected extends OutSheet {
  /** Whether the sheet may hold more than these cells. */
  isPartial?: boolean
}

const CHOSEN_FILL = STYLES.chosen.backgroundColor.slice(1)

/** The first thing that a reader would see differently, or null. */
export function differenceFrom(expected: Expected, book: ShownBook): string | null {
  const sheet = book.sheets.find(({ name }) => name === expected.name)
  const title = `the sheet ${quoted(expected.name)}`
  if (!sheet || sheet.hidden) return `The workbook no longer shows ${title}.`

  for (let row = 0; row < Math.max(sheet.rows.length, expected.rows.length); row++) {
    const cells = expected.rows[row] ?? []
    const width = Math.max(sheet.rows[row]?.length ?? 0, cells.length)
    for (let column = 0; column < width; column++) {
      if (isExplanation(cells[column]) || (expected.isPartial && cells[column] === undefined))
        continue
      const fault =
        contentFault(cells[column], cellAt(sheet, row, column), sheet.hasFormula(row, column)) ??
        lookFault(cells[column], sheet, row, column)
      if (fault) return `${addressOf(row, column)} on ${title} ${fault}.`
    }
  }
  const moved = expected.names?.find(([name, range]) => {
    const found = book.names.get(name)
    return found?.sheet !== sheet || formatRange(found.range) !== formatRange(range)
  })
  if (moved) return `The defined name ${moved[0]} no longer refers to its cells on ${title}.`
  const fault = mergeFault(sheet) ?? ruleFault(expected, sheet)
  return fault && `On ${title}, ${fault}.`
}

function contentFault(expected: OutCell, cell: Cell, hasFormula: boolean): string | null {
  const wanted = valueOf(expected)
  const { formula, style } = typeof expected === 'object' ? expected : ({} as never)
  if (hasFormula) {
    // Its saved result need not be what it gives when the workbook is next opened.
    if (!formula) return 'has a formula, where a plain value was checked'
    // A result that is text only repeats the other sheets, and one that is missing shows nothing.
    const isMissing = typeof cell === 'object' && 'uncalculated' in cell
    if (isMissing || (typeof wanted !== 'number' && typeof wanted !== 'boolean')) return null
    if (cell === undefined && wanted === 0) return null
  }
  if (cell === undefined && wanted === undefined) return null
  const shown = shownText(cell)
  if (wanted === undefined) return `has ${quoted(shown)}, which the proof does not cover`

  const value = typeof cell === 'object' && 'value' in cell ? cell.value : cell
  if (typeof wanted !== 'number') {
    const text = typeof wanted === 'boolean' ? String(wanted).toUpperCase() : wanted
    return value === text ? null : differs(shown, text)
  }
  if (typeof value === 'string' && Number(value) === wanted) return 'has a number stored as text'
  if (typeof value !== 'number' || !isSameInSheet(value, wanted))
    return differs(typeof value === 'number' ? String(value) : shown, String(wanted))
  if (typeof cell === 'number' || Number(shown.replaceAll(',', '') || NaN) === value) return null
  const right = style?.format ? numberFormat(style.format, false).show(wanted) : String(wanted)
  return shown === right ? null : differs(shown, right)
}

function lookFault(
  expected: OutCell,
  sheet: ShownSheet,
  row: number,
  column: number
): string | null {
  if (valueOf(expected) === undefined) return null
  if (sheet.hiddenRows.has(row) || sheet.hiddenColumns.has(column)) return 'is hidden'
  const look = sheet.looks[row]?.[column]
  if (look?.struck) return 'is struck through'
  const fill = typeof expected === 'object' ? expected.style?.backgroundColor?.slice(1) : undefined
  return look?.fill === CHOSEN_FILL && fill !== CHOSEN_FILL
    ? 'is marked as chosen, but is not'
    : null
}

function mergeFault(sheet: ShownSheet): string | null {
  const covering = sheet.merges.find(({ top, left, bottom, right }) =>
    sheet.rows
      .slice(top, bottom + 1)
      .some((cells, down) =>
        cells?.slice(down === 0 ? left + 1 : left, right + 1).some((cell) => cell !== undefined)
      )
  )
  return covering ? `the merged cells ${formatRange(covering)} hide something` : null
}

/** A number may show as itself or as its own mark. */
function ruleFault({ formatsByValue }: OutSheet, { overlays }: ShownSheet): string | null {
  const show = (code: string, value: number): string => numberFormat(code, false).show(value)
  const wrong = overlays?.settings.find(({ value, code }) => {
    const own = formatsByValue?.formats.find((format) => format.value === value)
    return Number.isNaN(value) || show(code, value) !== show(own?.code ?? 'General', value)
  })
  if (!wrong) return null
  return Number.isNaN(wrong.value)
    ? 'a conditional format changes how numbers read'
    : `a conditional format shows ${wrong.value} as ${quoted(show(wrong.code, wrong.value))}`
}

function shownText(cell: Cell): string {
  if (typeof cell !== 'object') return String(cell ?? '')
  return 'format' in cell ? cell.format.show(cell.value) : cell.text
}

/** Long texts are quoted from shortly before where they part. */
function differs(shown: string, right: string): string {
  let same = 0
  while (same < shown.length && shown[same] === right[same]) same++
  const from = same < 25 ? 0 : shown.lastIndexOf(' ', same - 10) + 1
  const excerpt = (text: string): string => quoted(from > 0 ? `…${text.slice(from)}` : text)
  return `${shown === '' ? 'is empty' : `shows ${excerpt(shown)}`}, where the checked plan has ${excerpt(right)}`
}
