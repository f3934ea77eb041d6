// A pair with a last valid day is "cannot" on every later date. Only `onDate` makes it so: the solver
// and the checker are given its rows, and know nothing of dates.
import { formatDay } from '../base/locale'
import { counted } from '../base/names'
import { detailOf, type Head } from '../problem/details'
import type { Pair, Problem } from '../problem/problem'
import {
  cellOf,
  dateNumber,
  dateOfNumber,
  hasDates,
  packRow,
  unpackRow,
  type Row
} from '../problem/row'

export interface DatedPair extends Pair {
  /** The last valid day. */
  until: string
}

/** Shares the rows in which nothing has expired, and is the same table if that is all of them. */
export function onDate<T extends Problem>(table: T, date: string): T {
  const day = dateNumber(date)
  return withRows(table, (row) => rowOn(wholeRow(row, table.tasks.length), day, table.tasks.length))
}

/** Undoes `onDate`. */
export function withExpired<T extends Problem>(table: T): T {
  return withRows(table, (row) => wholeRow(row, table.tasks.length))
}

/** In a table from `onDate`: the pair with its last valid day, if that is why it is "cannot". */
export function expiredPair({ rows }: Problem, { worker, task }: Pair): DatedPair | null {
  const { expired, notes } = rows[worker]
  if (!expired || !notes || cellOf(expired, task) === null) return null
  return { worker, task, until: dateOfNumber(notes.until[notes.tasks.indexOf(task)]) }
}

/** The pairs whose last valid day is in a range, both ends included, the earliest first. */
export function pairsEnding({ rows }: Problem, from: string, to: string): DatedPair[] {
  const [first, last] = [dateNumber(from), dateNumber(to)]
  const found: (Pair & { day: number })[] = []
  rows.forEach(
    (row, worker) =>
      hasDates(row) &&
      row.notes!.until.forEach((day, at) => {
        if (day < first || day > last) return
        const task = row.notes!.tasks[at]
        // A date on a cell that is "cannot" anyway ends nothing.
        if (cellOf(row, task) !== null || (row.expired && cellOf(row.expired, task) !== null))
          found.push({ worker, task, day })
      })
  )
  return found
    .sort((a, b) => a.day - b.day)
    .map(({ day, ...pair }) => ({ ...pair, until: dateOfNumber(day) }))
}

/** All that `onDate` has made "cannot" on some tasks, or on any, the latest first. */
export function expiredPairs(table: Problem, tasks?: number[]): DatedPair[] {
  const wanted = tasks && new Set(tasks)
  return table.rows
    .flatMap(({ expired }, worker) =>
      [...(expired?.tasks ?? [])].flatMap((task) =>
        !wanted || wanted.has(task) ? expiredPair(table, { worker, task })! : []
      )
    )
    .sort((a, b) => dateNumber(b.until) - dateNumber(a.until))
}

function withRows<T extends Problem>(table: T, change: (row: Row) => Row): T {
  const rows = table.rows.map(change)
  return rows.every((row, worker) => row === table.rows[worker]) ? table : { ...table, rows }
}

function rowOn(row: Row, day: number, taskCount: number): Row {
  if (!hasDates(row)) return row
  const { notes } = row
  const ended = notes?.tasks.filter(
    (task, at) => notes.until[at] > 0 && notes.until[at] < day && cellOf(row, task) !== null
  )
  if (!ended?.length) return row
  const cells = unpackRow(row, taskCount)
  const expired = { tasks: ended, values: Float64Array.from(ended, (task) => cells[task]) }
  for (const task of ended) cells[task] = NaN
  return { ...packRow(cells), notes, expired }
}

function wholeRow(row: Row, taskCount: number): Row {
  const { expired, notes } = row
  if (!expired) return row
  const cells = unpackRow(row, taskCount)
  expired.tasks.forEach((task, at) => (cells[task] = expired.values[at]))
  return { ...packRow(cells), notes }
}

export function ranOutSentence(problem: Problem, pair: DatedPair): string {
  return `${skillOf(problem, pair)} ran out on ${formatDay(pair.until)}.`
}

export function validUntilSentence(problem: Problem, pair: DatedPair): string {
  return `${skillOf(problem, pair)} is valid until ${formatDay(pair.until)}.`
}

/** Past `most` pairs, the rest are counted. */
export function ranOutSentences(problem: Problem, pairs: DatedPair[], most: number): string[] {
  const all = [...new Set(pairs.map((pair) => ranOutSentence(problem, pair)))]
  const shown = all.length > most ? all.slice(0, most - 1) : all
  const rest = all.length - shown.length
  return [...shown, ...(rest > 0 ? [`${counted(rest, 'other')} have run out too.`] : [])]
}

/** A listed task, whose id is negative, has its dates from its kind. */
export function skillOf({ workers, tasks }: Problem, { worker, task }: Pair): string {
  const head: Head & { id?: number } = tasks[task]
  return `${workers[worker].name}’s ${(head.id! < 0 && detailOf(head, 'Kind')) || head.name}`
}
