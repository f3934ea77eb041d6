// Adding someone for one shift. They get a row in the table, but are only in the shifts that the rota gives them.
import * as v from 'valibot'
import { IdSchema, NameSchema } from '../base/limits'
import { nameKey, tidyName } from '../base/names'
import { Refusal } from '../base/refusal'
import { costSign } from '../problem/problem'
import { blankRow, cellOf, closeRow, noteOf, openRow, type Row } from '../problem/row'
import { bringBack } from '../table/archive'
import { applyEdit } from '../table/edit'
import { isTemp, outsideDays, STAFF_DETAILS } from '../table/staff'
import type { Table, Worker } from '../table/table'
import type { ShiftSetup } from './shift'
import { applyShiftEdit } from './shift-edit'

export const NewTempSchema = v.object({
  name: NameSchema,
  /** What they can do. */
  tasks: v.array(IdSchema),
  /** The worker whose cells they get. Without one, someone who is known keeps their own. */
  like: v.nullable(IdSchema)
})
export type NewTemp = v.InferOutput<typeof NewTempSchema>

/** Who has that name: in the table, or else the last to be removed from it. */
export function knownAs(table: Table, name: string): { worker: Worker; row: Row } | undefined {
  const isCalled = (worker: Worker): boolean => nameKey(worker.name) === nameKey(name)
  const at = table.workers.findIndex(isCalled)
  return at >= 0
    ? { worker: table.workers[at], row: table.rows[at] }
    : table.archive?.findLast(({ worker }) => isCalled(worker))
}

/** Why nobody can be added under that name. Null if they can. */
export function whyNotAdded(table: Table, name: string, date: string): string | null {
  const worker = table.workers.find((one) => nameKey(one.name) === nameKey(name))
  if (!worker) return null
  const outside = outsideDays(worker, date)
  if (outside) return `${worker.name} ${outside}. Change their days on Table first.`
  return isTemp(worker)
    ? null
    : `${worker.name} is in the table already. Tick them in the list, or use another name.`
}

export function addTemp(
  before: Table,
  setup: ShiftSetup,
  temp: NewTemp
): { table: Table; setup: ShiftSetup } {
  const name = tidyName(temp.name)
  const problem = whyNotAdded(before, name, setup.shift.date)
  if (problem) throw new Refusal(problem)
  if (temp.tasks.length === 0 && !setup.shift.list)
    throw new Refusal('Tick at least one task that they can do.')

  const known = knownAs(before, name)?.worker
  const listed = known && before.workers.includes(known) ? before : enrol(before, name, known)
  const at = listed.workers.findIndex((one) => nameKey(one.name) === nameKey(name))
  const { id } = listed.workers[at]
  const table = { ...listed, rows: listed.rows.with(at, rowFor(listed, at, temp)) }

  return {
    table,
    setup: applyShiftEdit(table, setup, { kind: 'presence', worker: id, isIn: true })
  }
}

/** Someone who was removed comes back as a temp, without the days of their earlier time. */
function enrol(table: Table, name: string, archived: Worker | undefined): Table {
  const { first, last, temp } = STAFF_DETAILS
  return applyEdit(archived ? bringBack(table, archived.id) : table, {
    kind: 'write',
    workers: [
      {
        at: table.workers.length,
        name: archived?.name ?? name,
        details: [
          [first, null],
          [last, null],
          [temp, 'yes']
        ]
      }
    ],
    tasks: []
  })
}

/** A last valid day is a person's own, and is never copied from another. */
function rowFor(table: Table, worker: number, { tasks, like }: NewTemp): Row {
  const own = table.rows[worker]
  const model = table.rows[table.workers.findIndex(({ id }) => id === like)] ?? own
  const chosen = new Set(tasks)
  const { until } = openRow(own, table.tasks.length)
  const row = blankRow(table.tasks.length)
  table.tasks.forEach(({ id }, task) => {
    if (!chosen.has(id)) return
    const [from, at] = cellOf(model, task) === null ? weakestCell(table, task) : [model, task]
    row.values[task] = cellOf(from, at) ?? 0
    row.marks[task] = cellOf(from, at) === null ? 0 : noteOf(from, at, 'marks')
    row.until[task] = until[task]
  })
  return closeRow(row)
}

/** The worst cell of a task, or where nobody can do it of the whole table. */
function weakestCell({ rows, settings }: Table, task: number): [row: Row, task: number] {
  const sign = costSign(settings.goal)
  const able = rows.filter((row) => cellOf(row, task) !== null)
  let [worst, found]: [number, [Row, number]] = [-Infinity, [rows[0], task]]
  for (const row of able.length > 0 ? able : rows) {
    for (const at of able.length > 0 ? [task] : row.tasks) {
      const badness = sign * cellOf(row, at)!
      if (badness > worst) [worst, found] = [badness, [row, at]]
    }
  }
  return found
}
