// The table as a shift's rules are checked against it.
import { LIMITS } from '../base/limits'
import { placeCount } from '../problem/periods'
import { PLAIN_DAY } from '../problem/problem'
import type { Edit } from '../table/edit'
import type { Table } from '../table/table'
import type { Shift } from './shift'
import { withList, withListAndTasks } from './task-list'

/** Enough that a longer list of tasks on another day does not run into it. */
const SEVERAL = 99

export type Seen = Pick<Table, 'tasks' | 'day'> & { shift: Shift }

/** With a list, it also has the kinds, closed, since a rule may name them. */
export function asOnShift(table: Table, { tasks, day, shift: { list } }: Seen): Table {
  if (!list) return { ...table, tasks, day }
  const places = new Map(tasks.map((task) => [task.id, task.places]))
  const whole = withListAndTasks(table, list)
  return {
    ...whole,
    workers: withList(table, list).workers,
    tasks: whole.tasks.map((task) => ({ ...task, places: places.get(task.id) ?? 0 })),
    // The rest of the day goes by the positions of a plan's tasks.
    day: day && {
      ...PLAIN_DAY,
      absent: day.absent,
      rules: day.rules,
      periods: day.periods?.map((period) => ({ ...period, places: [] }))
    }
  }
}

/** Someone with a capacity of 0 keeps it. */
export function severalEach(table: Table, seen: Table): Edit {
  const count = Math.min(Math.max(SEVERAL, placeCount(seen)), LIMITS.count)
  const workers = table.workers.flatMap(({ capacity }, at) => (capacity === 1 ? { at, count } : []))
  return { kind: 'write', workers, tasks: [] }
}
