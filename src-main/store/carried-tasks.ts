import type { Shift } from '@shared/shift/shift'
import { takenOver } from '@shared/shift/task-changes'
import type { Database } from 'better-sqlite3'

/** With the places and priorities that earlier shifts of its name hand on, unless it has settled them. */
export function withCarriedTasks(database: Database, tableId: number, shift: Shift): Shift {
  if (shift.settled.includes('places')) return shift
  const earlier = database
    .prepare<[number, string, string], string>(
      `SELECT json_object('date', date, 'places', settings -> 'places', 'priorities', settings -> 'priorities',
         'carriesAllTasks', settings -> 'carriesAllTasks',
         'taskChanges', json(coalesce(settings -> 'taskChanges', '[]')))
       FROM shifts WHERE table_id = ? AND name = ? AND date < ?
         AND (settings ->> 'carriesAllTasks' OR json_array_length(settings, '$.taskChanges') > 0)
       ORDER BY date`
    )
    .pluck()
    .all(tableId, shift.name, shift.date)
  return { ...shift, ...takenOver(earlier.map((one) => JSON.parse(one))), carriesAllTasks: false }
}
