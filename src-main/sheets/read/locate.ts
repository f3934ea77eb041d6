// The reading to go by: of the sheet and range that were chosen, that an export marks, or the best.
import { listed, nameKey, quoted } from '@shared/base/names'
import { Refusal } from '@shared/base/refusal'
import { formatRange, parseRange, type Range } from '@shared/cells/address'
import type { Choices } from '@shared/import/choices'
import { exportedTable } from '../../workbook/read/exported'
import { isCountsRow } from '../find/columns'
import { readBlock, readSheets, type Asking, type Suggestion } from '../layouts/recognise'
import { cellAt, isValue, kindOf, rowAt, span, textCell, type Book, type Sheet } from '../sheet'

const ABOUT_LINES = [
  'range',
  'layout',
  'rowsAre',
  'namesOnTop',
  'namesOnLeft',
  'part',
  'roles',
  'lines',
  'mended'
] as const

export function suggest(book: Book, asking: Asking): Suggestion {
  const { choices } = asking
  const chosen = choices.sheet === undefined ? undefined : sheetNamed(book, choices.sheet)
  const exported = exportedTable(book)
  const isExport = exported !== null && (!chosen || chosen === exported.sheet)
  const sheets = chosen ? [chosen] : book.sheets
  // What was said of a table's rows and columns must not move the search to another block.
  const isSteered = ABOUT_LINES.some((choice) => [choices[choice] ?? []].flat().length > 0)
  const searching = isSteered ? { ...asking, choices: { marks: choices.marks } } : asking
  const found =
    isExport || (chosen && choices.range !== undefined) ? null : readSheets(sheets, searching)
  const block = isExport ? exported : found?.best.block
  const sheet = block?.sheet ?? sheets.find(({ rows }) => rows.length > 0)
  const range =
    sheet && choices.range !== undefined ? chosenRange(sheet, choices.range) : block?.range
  const suggestion =
    found && !isSteered
      ? found.best
      : sheet && range && readBlock({ sheet: mend(sheet, choices.mended), range }, asking, true)
  if (suggestion) {
    if (found?.otherSheets && choices.range === undefined)
      suggestion.findings.questions.unshift(found.otherSheets)
    return suggestion
  }
  const where = range
    ? `in ${formatRange(range)}`
    : chosen?.name
      ? `on the sheet ${quoted(chosen.name)}`
      : 'here'
  throw new Refusal(
    `There is no table ${where}. A table has the tasks across the top, the workers down the side, and a number or a mark where they meet.`
  )
}

/** A copy of the sheet with the user's corrections in it. */
function mend(sheet: Sheet, mended: Choices['mended'] = []): Sheet {
  const [rows, packed] = [sheet.rows.slice(), sheet.packed.slice()]
  for (const [address, text] of mended) {
    const { top, left } = parseRange(address) ?? {}
    if (top === undefined || left === undefined) continue
    const cells = (rows[top] = rowAt({ ...sheet, rows, packed }, top).slice())
    packed[top] = undefined
    cells[left] = textCell(text)
  }
  return { ...sheet, rows, packed }
}

function sheetNamed({ sheets }: Book, name: string): Sheet {
  const sheet =
    sheets.find((one) => one.name === name) ??
    sheets.find((one) => nameKey(one.name) === nameKey(name))
  if (sheet) return sheet
  if (sheets.length === 1 && sheets[0].name === '')
    throw new Refusal(`There is no sheet ${quoted(name)}: a text file has no sheets.`)
  throw new Refusal(
    `There is no sheet ${quoted(name)}. The workbook has ${listed(
      sheets.map((one) => quoted(one.name)),
      12
    )}.`
  )
}

/** Cut to what the sheet holds, and widened to the names if the user selected the values alone. */
function chosenRange(sheet: Sheet, text: string): Range {
  const asked = parseRange(text)
  if (!asked) throw new Refusal(`${quoted(text)} is not a range. Write it like A1:F9.`)
  const bottom = Math.min(asked.bottom, sheet.rows.length - 1)
  const width = span(asked.top, bottom).reduce(
    (most, row) => Math.max(most, (sheet.packed[row] ?? sheet.rows[row])?.length ?? 0),
    0
  )
  const range = { ...asked, bottom, right: Math.min(asked.right, width - 1) }
  if (range.bottom < range.top || range.right < range.left)
    throw new Refusal(`The range ${formatRange(asked)} is empty.`)

  // A row of counts over the header is found from the header.
  if (isCountsRow(sheet, range.top, range.left)) return { ...range, top: range.top + 1 }
  const { top, left } = range
  const rows = span(top, Math.min(bottom, top + 50))
  const columns = span(left, Math.min(range.right, left + 50))
  const edge = [
    ...rows.map((row) => cellAt(sheet, row, left)),
    ...columns.map((column) => cellAt(sheet, top, column))
  ]
  const around = [
    ...rows.map((row) => cellAt(sheet, row, left - 1)),
    ...columns.map((column) => cellAt(sheet, top - 1, column))
  ]
  const isValuesAlone =
    edge.every((cell) => cell === undefined || isValue(cell)) &&
    around.every((cell) => kindOf(cell) !== 'blank')
  return isValuesAlone ? { ...range, top: top - 1, left: left - 1 } : range
}
