// A book as plain cells for the window, which guesses and reads a list there as it is corrected.
import { clockText, DAY_MINUTES } from '@shared/base/clock'
import { LIMITS } from '@shared/base/limits'
import { counted } from '@shared/base/names'
import { Refusal } from '@shared/base/refusal'
import type { ListCell, ListRow, ListSheet } from '@shared/list/draft'
import { cellAt, rowAt, span, textOf, type Book, type Cell, type Sheet } from '../sheet'

const MOST_COLUMNS = 60

/** The sheets that are shown, and could hold a list. */
export function listSheets(book: Book): ListSheet[] {
  const { sheets, separator, looksCutOff, encodingQuestion } = book
  const filled = sheets.filter(({ hidden, rows }) => !hidden && rows.some((row) => row?.length))
  if (filled.length === 0) throw new Refusal('There is nothing in it.')
  const lists = filled.flatMap((sheet): ListSheet | [] => {
    const height = sheet.rows.findLastIndex((row) => row?.some((cell) => cell !== undefined)) + 1
    if (height > LIMITS.side) return []
    const rows = span(0, height - 1).map((row) => rowOf(sheet, row, separator === undefined))
    if (rows.some(({ cells }) => cells.length > MOST_COLUMNS)) return []
    if (looksCutOff) rows[height - 1].leftOut = 'it looks cut off'
    return {
      name: sheet.name,
      rows,
      isEncodingGuessed: encodingQuestion !== undefined,
      ...(separator === ';' && { decimal: 'comma' })
    }
  })
  if (lists.length > 0) return lists
  throw new Refusal(
    `A list has at most ${counted(LIMITS.side, 'row')} and ${counted(MOST_COLUMNS, 'column')}.`
  )
}

function rowOf(sheet: Sheet, row: number, isWorkbook: boolean): ListRow {
  const own = [...rowAt(sheet, row)]
  const isStruck =
    own.some((cell) => cell !== undefined) &&
    sheet.looks[row]?.[own.findIndex((cell) => cell !== undefined)]?.struck
  // A floor that is merged down its rooms is the floor of each.
  for (const { top, bottom, left } of own.length > 0 ? sheet.merges : [])
    if (top < row && row <= bottom) own[left] ??= cellAt(sheet, top, left)
  const width = own.findLastIndex((cell) => cell !== undefined) + 1
  const cells = own.slice(0, width).map((cell) => cellOf(cell, isWorkbook))
  const leftOut = sheet.hiddenRows.has(row) ? 'hidden' : isStruck ? 'struck out' : undefined
  return { cells: Array.from(cells, (cell) => cell ?? { text: '' }), ...(leftOut && { leftOut }) }
}

/** A time is written from its value, since its format may hide the hours or the half of the day. */
function cellOf(cell: Cell, isWorkbook: boolean): ListCell {
  const text = textOf(cell)
  if (typeof cell === 'number') return isWorkbook ? { text, number: cell } : { text }
  if (typeof cell !== 'object') return { text }
  if ('problem' in cell) return { text, problem: cell.problem }
  const { value, format } = cell
  if (format.kind === 'number') return { text, number: value }
  if (value < 0 || (format.kind === 'date' && Number.isInteger(value))) return { text }
  const minutes = Math.round(value * DAY_MINUTES)
  if (value >= 2) return { text: `${format.dateOf(value)} ${clockText(minutes)}` }
  return { text: minutes === DAY_MINUTES ? '24:00' : clockText(minutes) }
}
