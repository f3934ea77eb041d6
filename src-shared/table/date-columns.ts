// A column of dates beside the workers, such as "Forklift licence expires", as a task's last valid days.
import { today } from '../base/calendar'
import { dateOrder } from '../base/locale'
import { nameKey, quoted } from '../base/names'
import { Refusal } from '../base/refusal'
import { readDate } from '../languages/dates'
import { hasClue } from '../languages/headings'
import { hasPhrase, plain } from '../languages/languages'
import { detailNamesOf, detailOf, withDetails, type Head } from '../problem/details'
import { closeRow, dateNumber, openRow } from '../problem/row'
import { changeDetail } from './edit-details'
import { staffDetailCalled } from './staff'
import { withRemembered, type Table } from './table'

/** A word as long as this may be the start of a compound, as in "Staplerschein". */
const STEM_LENGTH = 5

/** The positions of the tasks that a heading names. "Reach truck" does not also name "Truck". */
export function tasksNamedIn(heading: string, tasks: { name: string }[]): number[] {
  if (staffDetailCalled(heading)) return []
  const [words, names] = [plain(heading), tasks.map(({ name }) => plain(name))]
  const named = [...names.keys()].filter((at) => {
    const name = names[at]
    return (
      /\p{L}/u.test(name) &&
      (hasPhrase(words, name) || (name.length >= STEM_LENGTH && ` ${words}`.includes(` ${name}`)))
    )
  })
  return named.filter(
    (at) => !named.some((other) => other !== at && names[other].includes(names[at]))
  )
}

/** For each worker. The dates settle the order of day and month for each other, or else the region does. */
export function datesUnder(workers: Head[], detail: string): (string | null)[] {
  const dates = workers.map((worker) => readDate(String(detailOf(worker, detail) ?? '')))
  const usual =
    dateOrder()[0] === 'month' ? (['month', 'day'] as const) : (['day', 'month'] as const)
  const order = usual.find((one) => dates.every((date) => !date || date[one]))
  return dates.map((date) =>
    order ? (date?.[order] ?? null) : date?.day === date?.month ? (date?.day ?? null) : null
  )
}

/** Dates that are all past, under a heading that does not speak of expiry, may be those of a training. */
export function isExpiry(heading: string, dates: (string | null)[], now = today()): boolean {
  if (!dates.some(Boolean)) return false
  return (
    hasClue(heading, 'validUntil') ||
    (!hasClue(heading, 'doneOn') && dates.some((date) => date && date > now))
  )
}

/** The details of a file that are last valid days, each with the positions of its tasks. */
export function dateColumnsOf(table: Table): [detail: string, tasks: number[]][] {
  return detailNamesOf(table, 'workers').flatMap((detail): [string, number[]][] => {
    const tasks = isExpiry(detail, datesUnder(table.workers, detail))
      ? tasksNamedIn(detail, table.tasks)
      : []
    return tasks.length > 0 ? [[detail, tasks]] : []
  })
}

/** Each date leaves the detail for its cells, where the earlier of two counts. Any other text stays, as a doubt. */
export function moveDates(table: Table, detail: string, tasks: number[]): Table {
  const dates = datesUnder(table.workers, detail)
  const rows = table.rows.map((old, worker) => {
    if (!dates[worker]) return old
    const row = openRow(old, table.tasks.length)
    for (const task of tasks.filter((at) => !Number.isNaN(row.values[at])))
      row.until[task] = Math.min(row.until[task] || Infinity, dateNumber(dates[worker]))
    return closeRow(row)
  })
  const workers = table.workers.map((one, at) =>
    dates[at] ? withDetails(one, [[detail, null]]) : one
  )
  const moved = { ...table, workers, rows }
  const isListed = detailNamesOf(moved, 'workers').includes(detail)
  const isEmpty = workers.every((one) => detailOf(one, detail) === undefined)
  return isListed && isEmpty ? changeDetail(moved, 'workers', detail, null) : moved
}

/** By hand, and so also for later versions of the file. */
export function linkDateColumn(table: Table, detail: string, tasks: number[]): Table {
  if (tasks.length === 0 || tasks.some((at) => at >= table.tasks.length))
    throw new Refusal('Choose a task of the table.')
  if (!datesUnder(table.workers, detail).some(Boolean))
    throw new Refusal(`Nobody has a date as their ${quoted(detail)}.`)
  const others =
    table.remembered?.dateColumns?.filter(([own]) => nameKey(own) !== nameKey(detail)) ?? []
  const links = tasks.map((at): [string, number] => [detail, table.tasks[at].id])
  return withRemembered(moveDates(table, detail, tasks), { dateColumns: [...others, ...links] })
}
