// What the Table sheet's plain numbers leave out. `restoreExport` reads it back.
import { counted } from '@shared/base/names'
import { Refusal } from '@shared/base/refusal'
import { MEANINGS } from '@shared/cells/own-layout'
import { isTickTable } from '@shared/problem/problem'
import { dateOfNumber, openRow } from '@shared/problem/row'
import { expiredPair, withExpired } from '@shared/table/expiry'
import type { Table } from '@shared/table/table'
import { usualMarks } from '../../sheets/usual-marks'
import { SheetBuilder } from '../../sheets/write/sheet-builder'
import { dateCell, fitted, styled, STYLES } from '../../sheets/write/styles'
import type { OutCell, OutSheet } from '../../sheets/write/xlsx'
import { NAMES, RAN_OUT } from '../layout/names'
import { SHEETS } from '../layout/sheets'

/** Excel's rows, less room for the key. */
const MOST_NOTES = 2 ** 20 - 300

/** `table` is as its shift sees it. Null if it has neither marks nor dates. */
export function notesSheet(table: Table): OutSheet | null {
  const { marks = [] } = table
  const whole = withExpired(table)
  const notes = cellNotes(table, whole)
  if (marks.length + notes.length === 0) return null
  if (notes.length > MOST_NOTES)
    throw new Refusal(
      `The table has ${counted(notes.length, 'cell')} with a date or a mark of their own, more than Excel has rows. Export it as CSV instead.`
    )

  const sheet = new SheetBuilder()
  const list = (title: string, name: string, header: string[], rows: OutCell[][]): void => {
    if (rows.length === 0) return
    sheet.rows.push([], [styled(title, STYLES.section)])
    const top = sheet.rows.length
    header.forEach((text, column) =>
      sheet.put(top, column, styled(text, STYLES.header), column === 0 ? name : undefined)
    )
    for (const row of rows) sheet.rows.push(row)
  }
  sheet.rows.push(
    [styled('Marks and dates', STYLES.title)],
    ...[
      'The Table sheet holds numbers only. Shiftproof reads the rest from here when you import this workbook.',
      'To renew something, change its date here. If you change a name on the Table sheet, change it here too.'
    ].map((line) => [styled(line, STYLES.quiet)])
  )
  const hasTicks = isTickTable(whole)
  const key = marks.map(({ text, value, label }) => [
    text,
    hasTicks && value === 0 ? MEANINGS.can : meaning(value),
    label
  ])
  list('Key', NAMES.markKey, ['Mark', 'Means', 'Label'], key)
  list(
    'Single cells',
    NAMES.cellNotes,
    ['Worker', 'Task', 'Mark', 'Means', 'Valid until', 'Note'],
    notes
  )

  const texts = marks.map(({ text }) => text)
  return {
    name: SHEETS.notes,
    rows: sheet.rows,
    names: sheet.names,
    widths: [
      fitted([...table.workers.map(({ name }) => name), ...texts]),
      fitted(table.tasks.map(({ name }) => name)),
      fitted([...texts, ...marks.map(({ label = '' }) => label)]),
      12,
      13,
      12
    ]
  }
}

/** A row for each cell that has a date, or another mark than its number usually has. */
function cellNotes(table: Table, { workers, tasks, rows, marks }: Table): OutCell[][] {
  const usual = usualMarks(marks)
  return rows.flatMap((row, worker) => {
    if (!row.notes && usual.size === 0) return []
    const cells = openRow(row, tasks.length)
    return tasks.flatMap(({ name }, task) => {
      const [value, mark, until] = [cells.values[task], cells.marks[task], cells.until[task]]
      if (until === 0 && mark === (usual.get(value) ?? 0)) return []
      return [
        [
          workers[worker].name,
          name,
          marks?.[mark - 1]?.text,
          meaning(Number.isNaN(value) ? null : value),
          until > 0 ? dateCell(Date.parse(dateOfNumber(until)), 'yyyy-mm-dd') : undefined,
          expiredPair(table, { worker, task }) ? RAN_OUT : undefined
        ]
      ]
    })
  })
}

function meaning(value: number | null): OutCell {
  return value === null ? MEANINGS.cannot : styled(value, { align: 'left' })
}
