// What the dialog for adding someone suggests.
import { knownAs } from '@shared/shift/temps'
import { onDate } from '@shared/table/expiry'
import { isTemp } from '@shared/table/staff'
import type { Table } from '@shared/table/table'

/** By id: what the worker `like` may do on that date, or else what is known of the name. */
export function suggestedTasks(
  table: Table,
  name: string,
  like: number | null,
  date: string
): number[] {
  const at = table.workers.findIndex(({ id }) => id === like)
  const row = at >= 0 ? onDate(table, date).rows[at] : knownAs(table, name)?.row
  return Array.from(row?.tasks ?? [], (task) => table.tasks[task].id)
}

export function earlierTemps({ workers }: Table): string[] {
  return workers.filter(isTemp).map(({ name }) => name)
}
