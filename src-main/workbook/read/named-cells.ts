// The cells of an exported workbook, by their defined names.
import { LIMITS } from '@shared/base/limits'
import { quoted } from '@shared/base/names'
import { Refusal } from '@shared/base/refusal'
import { addressOf } from '@shared/cells/address'
import { cellAt, span, textOf, type Book, type Cell } from '../../sheets/sheet'

export interface Placed {
  cell: Cell
  where: () => string
}

export function* rowsOf(book: Book, name: string): Generator<Placed[]> {
  const named = book.names.get(name)
  if (!named)
    throw new Refusal(
      `The workbook has lost its defined name ${name}, so its proof cannot be found.`
    )
  const { sheet, range } = named
  const longest = name.startsWith('Plan') ? LIMITS.count : LIMITS.side
  if (range.bottom - range.top >= longest || range.right - range.left >= LIMITS.side)
    throw reshaped()
  for (const row of span(range.top, range.bottom)) {
    yield span(range.left, range.right).map((column) => ({
      cell: cellAt(sheet, row, column),
      where: () => `${addressOf(row, column)} on the sheet ${quoted(sheet.name)}`
    }))
  }
}

/** Text as it is stored, since to a formula "Ben " is not "Ben". */
export function exactText(cell: Cell): string {
  return typeof cell === 'string' ? cell : textOf(cell)
}

export function numberOf(placed: Placed): number {
  const { cell } = placed
  const value = typeof cell === 'object' && 'value' in cell ? cell.value : cell
  const wanted = /^[-\d.,]+$/.test(textOf(cell))
    ? 'a number that is not stored as text'
    : 'a number'
  return typeof value === 'number' ? value : refuse(placed, wanted)
}

export function refuse({ cell, where }: Placed, wanted: string): never {
  throw new Refusal(
    `${where()} has ${cell === undefined ? 'nothing' : quoted(textOf(cell))}, where ${wanted} is needed.`
  )
}

export function reshaped(): Refusal {
  return new Refusal(
    'Rows or columns have been added or removed, so the parts of the proof no longer fit together.'
  )
}
