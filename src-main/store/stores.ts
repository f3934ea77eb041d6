import type { Database } from 'better-sqlite3'
import { CalendarStore } from './calendars'
import { FollowedFileStore } from './followed-files'
import { HistoryStore } from './history'
import { PlanStore } from './plans'
import { RotaStore } from './rotas'
import { RunStore } from './runs'
import { ShiftStore } from './shifts'
import { TableStore } from './tables'

export interface Stores {
  tables: TableStore
  shifts: ShiftStore
  rotas: RotaStore
  calendars: CalendarStore
  plans: PlanStore
  history: HistoryStore
  runs: RunStore
  followed: FollowedFileStore
  /** Makes one transaction of writes to several stores. */
  together(writes: () => void): void
}

export function storesOf(database: Database): Stores {
  return {
    tables: new TableStore(database),
    shifts: new ShiftStore(database),
    rotas: new RotaStore(database),
    calendars: new CalendarStore(database),
    plans: new PlanStore(database),
    history: new HistoryStore(database),
    runs: new RunStore(database),
    followed: new FollowedFileStore(database),
    together: (writes) => database.transaction(writes)()
  }
}
