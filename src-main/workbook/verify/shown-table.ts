// The table that a workbook shows: the checked problem, with all that is only for show.
import { addDays } from '@shared/base/calendar'
import type { Problem } from '@shared/problem/problem'
import { cellOf, untilAt } from '@shared/problem/row'
import { onDate } from '@shared/table/expiry'
import { createTable, type Table } from '@shared/table/table'
import type { Book } from '../../sheets/sheet'
import { NAMES } from '../layout/names'
import { styleOfSetting } from '../layout/number-style'
import { readDetails } from '../read/details'
import { namedCell } from '../read/exported'
import { restoreExport } from '../read/marks-and-dates'
import { exactText } from '../read/named-cells'

export function shownTable(book: Book, problem: Problem): Table {
  const setting = (name: string): string => exactText(namedCell(book, name))
  const { detailNames, ...heads } = readDetails(book, problem)
  const table: Table = {
    ...createTable(setting(NAMES.tableName), { ...problem, ...heads }, setting(NAMES.unit)),
    day: problem.day,
    keepsLast: problem.keepsLast,
    isHeld: problem.isHeld,
    detailNames,
    numberStyle: styleOfSetting(setting(NAMES.numberStyle)),
    occasion: setting(NAMES.occasion) || undefined
  }
  return asOfShift(restoreExport(book, table), problem)
}

/** The shift's date is not in the workbook. Any day serves on which the same pairs have run out. */
function asOfShift(whole: Table, checked: Problem): Table {
  let last = ''
  whole.rows.forEach(({ tasks, notes }, worker) => {
    for (const task of notes ? tasks : []) {
      const until = cellOf(checked.rows[worker], task) === null && untilAt(whole, worker, task)
      if (until && until > last) last = until
    }
  })
  return last ? onDate(whole, addDays(last, 1)) : whole
}
