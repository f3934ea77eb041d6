// Whatever a reader of a workbook sees must be what was checked. So once the checker has passed the
// plan, the sheets are written again from it, and the workbook is held to those cell by cell.
import { quoted } from '@shared/base/names'
import { isRuled } from '@shared/problem/problem'
import { isPriced, type Plan } from '@shared/shift/plan'
import type { Table } from '@shared/table/table'
import { NAMES } from '../layout/names'
import { workbookSheets } from '../write/workbook'
import { differenceFrom, type Expected } from './compare'
import { firstEditionSheets } from './first-edition'
import type { ShownBook } from './shown-book'

export interface Comparison {
  difference: string | null
  /** What the workbook holds beside the plan, such as “the sheet “Notes””. */
  unchecked: string[]
}

export function compareWorkbook(
  book: ShownBook,
  table: Table,
  plan: Omit<Plan, 'shortfalls'>
): Comparison {
  const expected: Expected[] =
    !book.names.has(NAMES.edition) && !isRuled(table) && isPriced(plan)
      ? firstEditionSheets(book, table, plan)
      : workbookSheets(table, plan)
  let difference: string | null = null
  for (const sheet of expected) difference ??= differenceFrom(sheet, book)

  const unchecked = book.sheets.flatMap(({ name, overlays }) => {
    const title = `the sheet ${quoted(name)}`
    if (!expected.some((sheet) => sheet.name === name)) return title
    if (!overlays) return `any pictures and conditional formats on ${title}`
    return overlays.hasDrawings ? `the pictures or notes on ${title}` : []
  })
  return { difference, unchecked }
}
