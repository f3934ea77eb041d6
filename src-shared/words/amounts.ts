// Cells and totals where they stand alone, and so need their unit.
import { formatNumber } from '../base/locale'
import { standsForItself, writtenNumber } from '../cells/marks'
import type { Pair } from '../problem/problem'
import { markAt, type Table } from '../table/table'
import { amountText, markText, withUnit } from './cells'

/** "412 min", "85%", "12.50 €". `plain` writes a number that has no style. */
export function amountWithUnit(
  table: Pick<Table, 'unit' | 'numberStyle'>,
  amount: number | string,
  plain: (amount: number | string) => string = formatNumber
): string {
  return table.numberStyle ? amountText(table, amount) : withUnit(plain(amount), table.unit)
}

/** "Expert" or ◎. Null where the cell is written as its own number. */
export function markOfPair(table: Table, { worker, task }: Pair): string | null {
  const mark = markAt(table, worker, task)
  return mark && !standsForItself(mark) ? markText(table, mark) : null
}

/** "level 3", "Expert" or ◎. Null without a mark, or where the table has only one way to say "can". */
export function levelOfPair(table: Table, { worker, task }: Pair): string | null {
  const mark = markAt(table, worker, task)
  if (!mark || table.marks!.filter(({ value }) => value !== null).length < 2) return null
  const isBareNumber = writtenNumber(mark) !== null && !table.numberStyle
  return `${isBareNumber ? 'level ' : ''}${markText(table, mark)}`
}
