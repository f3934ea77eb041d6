import type { Shift } from '@shared/shift/shift'
import { takenOver } from '@shared/shift/task-changes'
import type { Database } from 'better-sqlite3'

/** With the places and priorities that earlier shifts of its name hand on, unless it has settled them. */
export function withCarriedTasks(database: Database, tableId: number, shift: Shift): Shift {
  if (shift.settled.includes('places')) return shift
  // A shift of version 0.1.0 lacks the last two fields, and hands on only what it has settled.
  const earlier = database
    .prepare<[number, string, string], string>(
      `SELECT json_object('date', date, 'places', settings -> 'places', 'priorities', settings -> 'priorities',
         'handsOnTasks', json(iif(hands_on, 'true', 'false')),
         'taskChanges', json(coalesce(settings -> 'taskChanges', '[]')))
       FROM (
         SELECT date, settings, coalesce(settings ->> 'handsOnTasks',
           'places' IN (SELECT value FROM json_each(settings, '$.settled'))) AS hands_on
         FROM shifts WHERE table_id = ? AND name = ? AND date < ?)
       WHERE hands_on OR json_array_length(settings, '$.taskChanges') > 0 ORDER BY date`
    )
    .pluck()
    .all(tableId, shift.name, shift.date)
  return { ...shift, ...takenOver(earlier.map((one) => JSON.parse(one))), handsOnTasks: false }
}
