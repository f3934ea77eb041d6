// LibreOffice saves 15 digits of a number, which may then round to another unit than the proof has.
// So the cells of a rounded table that have more stand once more on the Proof sheet, as text.
import type { Table } from '@shared/table/table'
import type { SheetBuilder } from '../../sheets/write/sheet-builder'
import { styled, STYLES } from '../../sheets/write/styles'
import { toSheetDigits } from '../layout/digits'
import { NAMES } from '../layout/names'

export function addAllDigits(sheet: SheetBuilder, row: number, { rows, tasks }: Table): void {
  const top = row + 1
  sheet.put(row, 0, styled('Cells with more digits than a spreadsheet keeps', STYLES.section))
  rows.forEach((cells, worker) =>
    cells.values.forEach((value, at) => {
      if (toSheetDigits(value) !== value) sheet.put(top + worker, cells.tasks[at], String(value))
    })
  )
  const range = { top, bottom: top + rows.length - 1, left: 0, right: tasks.length - 1 }
  sheet.names.push([NAMES.allDigits, range])
}
