// Importing a new version of a file into the table that it came from.
import { groupBy } from '../base/group-by'
import { nameKey } from '../base/names'
import { markKey, MOST_MARKS, writtenNumber, type Mark } from '../cells/marks'
import { detailNamesOf, detailOf, withDetails, type Details } from '../problem/details'
import { closeRow, hasDates, openRow, type Row } from '../problem/row'
import { moveDates } from '../table/date-columns'
import { followImport } from '../table/follow-names'
import type { Table } from '../table/table'
import { withLeftOut } from './left-out'
import { matchArchived, matchByName, matchWorkers } from './match-workers'

/** What the file says, beyond names and cells. What it does not say stays as it is in the table. */
export interface Stated {
  capacities: boolean
  places: boolean
  settings: boolean
  /** The workers' detail that is headed like an id, such as "Clock no". */
  id?: string
  /** The columns that were read as last valid days, with their tasks' positions. */
  dated?: [detail: string, tasks: number[]][]
}

/** For each worker or task of the file, its position in the table, if it is there. The archive follows the workers. */
type Matches = Record<'workers' | 'tasks', (number | undefined)[]>

/** Workers and tasks that are in both keep their ids, and take their spelling and order from the file. */
export function updateTable(old: Table, fresh: Table, stated: Stated): Table {
  const archive = old.archive ?? []
  const archived = archive.map(({ worker }) => worker)
  const present = matchWorkers(old.workers, fresh.workers, stated.id)
  const returning = matchArchived(archived, fresh.workers, present, stated.id)
  const everyone = {
    workers: [...old.workers, ...archived],
    rows: [...old.rows, ...archive.map(({ row }) => row)]
  }
  const matches: Matches = {
    workers: returning.map((was, at) =>
      was === undefined ? present[at] : old.workers.length + was
    ),
    tasks: matchByName(old.tasks, fresh.tasks)
  }
  const [workerDetails, taskDetails] = (['workers', 'tasks'] as const).map((side) => {
    const inFile = detailNamesOf(fresh, side)
    const dated = side === 'workers' ? (stated.dated ?? []).map(([detail]) => detail) : []
    const keys = new Set([...inFile, ...dated].map(nameKey))
    const stays = (name: string): boolean => !keys.has(nameKey(name))
    return {
      names: [...inFile, ...detailNamesOf(old, side).filter(stays)],
      keptOf: (known?: { details?: Details }): Details =>
        known?.details?.filter(([name]) => stays(name)) ?? []
    }
  })

  let { nextId } = old
  const workers = fresh.workers.map((worker, at) => {
    const known = everyone.workers[matches.workers[at] ?? -1]
    const capacity = known && !stated.capacities ? known.capacity : worker.capacity
    return withDetails(
      { ...worker, capacity, id: known?.id ?? nextId++ },
      workerDetails.keptOf(known)
    )
  })
  const tasks = fresh.tasks.map((task, at) => {
    const known = old.tasks[matches.tasks[at] ?? -1]
    const places = known && !stated.places ? known.places : task.places
    return withDetails({ ...task, places, id: known?.id ?? nextId++ }, taskDetails.keptOf(known))
  })
  // The file's marks come first, because its cells know them by position.
  const marks = [...(fresh.marks ?? []), ...keptMarks(old, fresh)].slice(0, MOST_MARKS)
  const detailNames = { workers: workerDetails.names, tasks: taskDetails.names }
  const linked = (old.remembered?.dateColumns ?? []).flatMap(([detail, id]) => {
    const task = tasks.findIndex((one) => one.id === id)
    return task >= 0 && fresh.workers.some((one) => detailOf(one, detail) !== undefined)
      ? { detail, task }
      : []
  })
  const byColumns = new Set([
    ...(stated.dated ?? []).flatMap(([, own]) => own),
    ...linked.map(({ task }) => task)
  ])
  const updated = withLeftOut(old, {
    name: old.name,
    unit: fresh.unit || old.unit,
    settings: stated.settings ? fresh.settings : { ...old.settings, goal: fresh.settings.goal },
    workers,
    tasks,
    rows: withOldDates({ ...old, ...everyone }, fresh, matches, byColumns),
    ...(old.remembered && { remembered: old.remembered }),
    nextId,
    ...(fresh.numberStyle && { numberStyle: fresh.numberStyle }),
    ...(marks.length > 0 && { marks }),
    ...(detailNames.workers.length + detailNames.tasks.length > 0 && { detailNames })
  })
  const dated = [...groupBy(linked, ({ detail }) => detail)].reduce(
    (table, [detail, own]) =>
      moveDates(
        table,
        detail,
        own.map(({ task }) => task)
      ),
    updated
  )
  return followImport(old, fresh, dated)
}

/** The share of the names that two tables have in common, on the side where it is less. */
export function overlap(
  a: Record<'workers' | 'tasks', { name: string }[]>,
  b: Record<'workers' | 'tasks', { name: string }[]>
): number {
  const shares = (['workers', 'tasks'] as const).map((side) => {
    const common = matchByName(a[side], b[side]).filter((at) => at !== undefined).length
    return common / Math.max(a[side].length, b[side].length, 1)
  })
  return Math.min(...shares)
}

/** A file with dates in its cells decides all of them. A column of dates decides only those of its tasks. */
function withOldDates(old: Table, fresh: Table, matches: Matches, byColumns: Set<number>): Row[] {
  const hasOwn = (row: Row): boolean =>
    hasDates(row) &&
    row.notes!.until.some((day, at) => day > 0 && !byColumns.has(row.notes!.tasks[at]))
  if (fresh.rows.some(hasOwn)) return fresh.rows
  return fresh.rows.map((row, worker) => {
    const was = old.rows[matches.workers[worker] ?? -1]
    if (!was || !hasDates(was)) return row
    const [{ until }, open] = [openRow(was, old.tasks.length), openRow(row, fresh.tasks.length)]
    matches.tasks.forEach((task, at) => {
      if (task !== undefined && !byColumns.has(at)) open.until[at] = until[task]
    })
    return closeRow(open)
  })
}

/** The table's marks that the file does not have, but for those that would now be typed to mean something false. */
function keptMarks(old: Table, fresh: Table): Mark[] {
  const inFile = new Set(fresh.marks?.map(({ text }) => markKey(text)))
  const others = (old.marks ?? []).filter(({ text }) => !inFile.has(markKey(text)))
  if (others.length === 0) return []
  const values = new Set(old.marks!.map(({ value }) => value))
  const isAllMarks = ({ rows }: Table): boolean =>
    rows.every((row) => row.values.every((value) => values.has(value)))
  // Ticks that have become minutes, say.
  const isNewScale =
    old.settings.goal !== fresh.settings.goal ||
    (!fresh.marks?.some(({ value }) => value !== null) && isAllMarks(old) && !isAllMarks(fresh))
  // "0 means cannot" cannot stay beside a file in which 0 is a number.
  const isContradicted = (mark: Mark): boolean => {
    const number = writtenNumber(mark)
    return number !== null && number !== mark.value && holdsPlainly(fresh, number)
  }
  return others.filter((mark) => !isContradicted(mark) && (mark.value === null || !isNewScale))
}

function holdsPlainly({ rows, tasks }: Table, number: number): boolean {
  return rows.some((row) => {
    if (!row.values.includes(number)) return false
    const { values, marks } = openRow(row, tasks.length)
    return values.some((value, task) => value === number && marks[task] === 0)
  })
}
