import type { LogLine } from '@shared/dispatch/view'
import { dateCell, fitted, styled, STYLES } from '../../sheets/write/styles'
import type { OutSheet } from '../../sheets/write/xlsx'
import { SHEETS } from '../layout/sheets'

/** Each is there only if the log has something for it. */
const TICKET_COLUMNS: [string, (line: LogLine) => string | undefined][] = [
  ['Reference', ({ reference }) => reference],
  ['Urgent', ({ urgent }) => (urgent ? 'Yes' : undefined)],
  ['Note', ({ note }) => note]
]

export function logSheet(log: LogLine[]): OutSheet {
  const byLocalClock = (at: number): number => at - 60_000 * new Date(at).getTimezoneOffset()
  const tickets = TICKET_COLUMNS.filter(([, textOf]) => log.some(textOf))
  const header = [
    'Time',
    'Arrival',
    'Task',
    'What',
    'Worker',
    'Reason',
    ...tickets.map(([title]) => title)
  ]
  return {
    name: SHEETS.log,
    rows: [
      header.map((title) => styled(title, STYLES.header)),
      ...log.map((line) => [
        dateCell(byLocalClock(line.at), 'yyyy-mm-dd hh:mm:ss'),
        line.arrival === null ? undefined : styled(line.arrival + 1, { align: 'left' }),
        ...[line.task, line.what, line.worker, line.reason],
        ...tickets.map(([, textOf]) => textOf(line))
      ])
    ],
    widths: [
      21,
      9,
      fitted(log.map(({ task }) => task)),
      21,
      fitted(log.map(({ worker }) => worker)),
      64,
      ...tickets.map(([title, textOf]) => fitted([title, ...log.map((line) => textOf(line) ?? '')]))
    ],
    frozen: { rows: 1, columns: 0 },
    titleRow: 0
  }
}
