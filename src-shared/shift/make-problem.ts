// Turns a shift, which goes by ids, into the positions that the solver and the checker use.
import { offDuring } from '../problem/hours'
import { periodNames } from '../problem/period-match'
import {
  isLiteral,
  onDay,
  type Assignment,
  type Pair,
  type Period,
  type Priority
} from '../problem/problem'
import { cellOf } from '../problem/row'
import { isVoid } from '../problem/rules/mentions'
import { expiredPair, onDate } from '../table/expiry'
import type { Table, Task } from '../table/table'
import { rulesOn } from '../table/table-rules'
import { attendanceOf, type Attendance } from './attendance'
import { pairsByPosition, type Shift, type ShiftSetup } from './shift'
import { taskSettings } from './task-changes'
import { barsWithKinds, kindsById, listedId, withList } from './task-list'

/** From published plans, by id. */
export interface Past {
  keep: Assignment[] | null
  recent: Pair[]
}

/** Each lists only how it differs from the whole shift, which `table` and `absent` are of. */
function periodsOf({ workers, tasks }: Table, shift: Shift, absent: Set<number>): Period[] {
  const off = offDuring(workers, periodNames(shift))
  return shift.periods.map(({ name, places }, period) => {
    const own = new Map(places)
    const out = new Set(shift.outDuring.flatMap((one) => (one.period === period ? one.worker : [])))
    for (const at of off[period]) out.add(workers[at].id)

    return {
      name,
      absent: workers.flatMap(({ id }, at) => (out.has(id) && !absent.has(id) ? at : [])),
      places: tasks.flatMap(({ id, places: usual }, at): Period['places'] =>
        (own.get(id) ?? usual) === usual ? [] : [[at, own.get(id)!]]
      )
    }
  })
}

/** The table as this shift sees it. It shares the table's rows in which nothing has expired. */
export function shiftTable(
  table: Table,
  setup: ShiftSetup,
  past: Past,
  attendance = attendanceOf(table, setup)
): Table {
  const { shift } = setup
  return onShift(
    withList(table, shift.list),
    kindsById(table, shift.list),
    { shift, attendance },
    past
  )
}

/** `whole` has the shift's list in it already, as a snapshot does. */
export function onShift(
  whole: Table,
  kinds: Map<number, Pick<Task, 'id'>>,
  { shift, attendance }: { shift: Shift; attendance: Attendance },
  past: Past
): Table {
  const table = onDate(whole, shift.date)
  const { absent } = attendance
  const offStaff = table.workers.flatMap(({ id }, at) => (attendance.offStaff.has(id) ? at : []))
  const settings = taskSettings(shift)
  const listed = new Map(shift.list?.tasks.map(({ name, priority }) => [listedId(name), priority]))
  const priorityOf = (id: number): Priority => {
    const usual = settings.get(kinds.get(id)?.id ?? id)?.priority ?? 'normal'
    // A list is work to be done, and a task without cells of its own would never be worthwhile.
    const isDue = listed.has(id) && usual === 'normal' && table.settings.fill === 'worthwhile'
    return listed.get(id) ?? (isDue ? 'must' : usual)
  }
  const tasksOf = (priority: Priority): number[] =>
    table.tasks.flatMap(({ id }, at) => (priorityOf(id) === priority ? at : []))
  const { rotation, spread } = shift.fairness
  const isAllowed = ({ worker, task }: Pair): boolean => cellOf(table.rows[worker], task) !== null
  const tasks = table.tasks.map((task) => ({
    ...task,
    places: settings.get(task.id)?.places ?? task.places
  }))
  const workers = table.workers.flatMap(({ id }, at) => (absent.has(id) ? at : []))
  const periods = periodsOf({ ...table, tasks }, shift, absent)
  const problem = { ...table, tasks }
  const rules = rulesOn(table, shift.rulesOff)
  return onDay(problem, {
    absent: workers,
    offStaff,
    // A pin is ignored while its worker is out, or its pair has expired.
    pins: pairsByPosition(
      table,
      shift.pins.filter(({ worker }) => !absent.has(worker))
    ).filter(
      (pin) =>
        !expiredPair(table, pin) &&
        (pin.period === undefined || !periods[pin.period].absent.includes(pin.worker))
    ),
    periods,
    over: past.keep ? shift.over : 0,
    bars: pairsByPosition(table, barsWithKinds(shift.bars, kinds)).filter(isAllowed),
    must: tasksOf('must'),
    optional: tasksOf('optional'),
    keep: past.keep && pairsByPosition(table, past.keep),
    // Doubts tell of the others, and the plan must not be said to follow them.
    rules: isLiteral(table)
      ? rules
      : rules.filter((rule) => !isVoid(rule, onDay(problem, { periods }))),
    rotation,
    recent: rotation > 0 ? pairsByPosition(table, past.recent).filter(isAllowed) : [],
    // A spread changes nothing where nobody may take two places.
    spread: table.workers.some(({ capacity }) => capacity > 1) ? spread : 0
  })
}
