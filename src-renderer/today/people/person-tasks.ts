// The tasks on a person's panel.
import { formatDay } from '@shared/base/locale'
import { isTickTable } from '@shared/problem/problem'
import { cellOf, untilAt } from '@shared/problem/row'
import type { Table } from '@shared/table/table'
import { amountWithUnit, markOfPair } from '@shared/words/amounts'

export interface PersonTask {
  task: number
  /** Empty in a table of ticks. */
  cell: string
  /** Empty without a last valid day. */
  validity: string
  hasExpired: boolean
}

/** What they can do on that date, and what has run out. */
export function tasksOfPerson(table: Table, worker: number, date: string): PersonTask[] {
  const row = table.rows[worker]
  const hasTicks = isTickTable(table)
  return Array.from(row.tasks, (task): PersonTask => {
    const until = untilAt(table, worker, task)
    const hasExpired = until !== null && until < date
    return {
      task,
      cell: hasTicks
        ? ''
        : (markOfPair(table, { worker, task }) ?? amountWithUnit(table, cellOf(row, task)!)),
      validity: until ? `${hasExpired ? 'Ran out on' : 'Valid until'} ${formatDay(until)}` : '',
      hasExpired
    }
  })
}
