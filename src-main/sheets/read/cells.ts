// The cells of a table as they are written, before anything is known of what they mean.
import { splitUntil } from '@shared/languages/dates'
import { firstPositions, packRow, type Row } from '@shared/problem/row'
import type { Layout } from '../layouts/layout'
import type { Book, Cell, Sheet } from '../sheet'
import { formatName, type Formats } from './formats'

export interface Cells {
  /** The rows that hold nothing but bare numbers, which are nearly all of a large table. */
  plain: (Row | null)[]
  each(
    worker: number,
    visit: (task: number, cell: Cell, until: Cell, row: number, column: number) => void
  ): void
}

const PLAIN_DECIMAL = /^-?\d{1,15}(?:\.(?:\d\d?|\d{4,}))?$/

/** A format that is a mark takes the place of what is written, and "3 until …" comes apart. */
export function cellsOf(book: Book, sheet: Sheet, layout: Layout, formats: Formats): Cells {
  // Such as 12.50, which stayed text in case it was a name.
  const numberIn = (text: string): number =>
    book.separator === ',' && PLAIN_DECIMAL.test(text) ? Number(text) : NaN
  const hasFormats = formats.marks.size > 0
  return {
    plain: layout.workers.map((_, worker) => {
      const numbers = hasFormats ? null : layout.plainNumbers?.(worker, numberIn)
      if (!numbers) return null
      let isFull = true
      for (let task = 0; task < numbers.length; task++) {
        if (Number.isNaN(numbers[task])) isFull = false
        else numbers[task] = withoutNoise(numbers[task])
      }
      return isFull ? { tasks: firstPositions(numbers.length), values: numbers } : packRow(numbers)
    }),
    each: (worker, visit) =>
      layout.eachCell(worker, (task, cell, row, column, until) => {
        const format = hasFormats ? formatName(sheet.looks[row]?.[column]) : undefined
        const dated = typeof cell === 'string' && cell.includes(' until ') ? splitUntil(cell) : null
        if (format && formats.marks.has(format)) visit(task, format, undefined, row, column)
        else visit(task, dated?.written ?? cell, dated?.until ?? until, row, column)
      })
  }
}

/** Visits the cells of the rows that are not plain. */
export function eachOther({ plain, each }: Cells, visit: (cell: Cell, until: Cell) => void): void {
  plain.forEach((row, worker) => row ?? each(worker, (_task, cell, until) => visit(cell, until)))
}

/** 0.1 + 0.2 is stored as 0.30000000000000004, past the 15 digits that Excel shows. It is 0.3. */
export function withoutNoise(value: number): number {
  if ((value | 0) === value) return value + 0
  const tidy = Math.round(value * 1e6) / 1e6
  return Math.abs(tidy - value) <= Math.abs(value) * 5e-16 && Math.abs(value) < 1e8 ? tidy : value
}
