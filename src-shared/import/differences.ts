// What an update changes in a table, with each value as the window shows it.
import { formatDay, formatNumber, localDecimal } from '../base/locale'
import { nameKey, type Side } from '../base/names'
import { markKey } from '../cells/marks'
import { writeNumber } from '../cells/number-text'
import { detailNamesOf, detailOf, type DetailValue } from '../problem/details'
import type { Goal } from '../problem/problem'
import { openRow, untilAt } from '../problem/row'
import type { Table, Task, Worker } from '../table/table'
import { amountText, cellText, markText } from '../words/cells'

const LISTED_CHANGES = 100

export interface Changed {
  from: string
  to: string
}

export interface CellChange extends Changed {
  worker: string
  task: string
}

export interface Differences {
  workers: SideDifferences
  tasks: SideDifferences
  /** Those of the added workers who had been removed, and are the same person again. */
  returned: string[]
  /** The first `LISTED_CHANGES` of `changedCells`, among workers and tasks that are in both. */
  cells: CellChange[]
  changedCells: number
  /** Likewise for last valid days. */
  dates: CellChange[]
  changedDates: number
  /** Marks with a new meaning. Their cells are not listed one by one. */
  marks: (Changed & { mark: string })[]
  newGoal: Goal | null
}

export interface SideDifferences {
  added: string[]
  removed: string[]
  /** Not those whose name differs only in case or spacing. */
  renamed: Changed[]
  /** Details that the table did not have. Their values are not listed one by one. */
  newDetails: string[]
  /** Changed capacities or places, and details. */
  fields: (Changed & { name: string; field: string })[]
}

export function differences(before: Table, after: Table): Differences {
  const archived = new Set(before.archive?.map(({ worker }) => worker.id))
  return {
    returned: after.workers.flatMap(({ id, name }) => (archived.has(id) ? name : [])),
    workers: sideDifferences(before, after, 'workers'),
    tasks: sideDifferences(before, after, 'tasks'),
    ...cellDifferences(before, after),
    marks: markDifferences(before, after),
    newGoal: before.settings.goal === after.settings.goal ? null : after.settings.goal
  }
}

function cellDifferences(
  before: Table,
  after: Table
): Pick<Differences, 'cells' | 'changedCells' | 'dates' | 'changedDates'> {
  const [oldWorkers, oldTasks] = [before.workers, before.tasks].map(
    (heads) => new Map(heads.map(({ id }, at) => [id, at]))
  )
  const taskWas = after.tasks.map(({ id }) => oldTasks.get(id))
  const [oldKeys, keys] = [before, after].map(({ marks = [] }) => [
    undefined,
    ...marks.map(({ text }) => markKey(text))
  ])
  const [cells, dates]: CellChange[][] = [[], []]
  let [changedCells, changedDates] = [0, 0]
  after.workers.forEach(({ id, name }, worker) => {
    const was = oldWorkers.get(id)
    if (was === undefined) return
    const old = openRow(before.rows[was], before.tasks.length)
    const now = openRow(after.rows[worker], after.tasks.length)
    const change = (task: number, text: typeof shownCell): CellChange => ({
      worker: name,
      task: after.tasks[task].name,
      from: text(before, was, taskWas[task]!),
      to: text(after, worker, task)
    })
    taskWas.forEach((at, task) => {
      if (at === undefined) return
      // A number that only gains or loses its mark is the same cell.
      const [oldKey, key] = [oldKeys[old.marks[at]], keys[now.marks[task]]]
      const isSame = oldKey && key ? oldKey === key : Object.is(old.values[at], now.values[task])
      if (!isSame && changedCells++ < LISTED_CHANGES) cells.push(change(task, shownCell))
      if (old.until[at] !== now.until[task] && changedDates++ < LISTED_CHANGES)
        dates.push(change(task, shownDate))
    })
  })
  return { cells, changedCells, dates, changedDates }
}

function shownCell(table: Table, worker: number, task: number): string {
  return cellText(table, worker, task) || 'cannot'
}

function shownDate(table: Table, worker: number, task: number): string {
  const until = untilAt(table, worker, task)
  return until ? formatDay(until) : 'no date'
}

function markDifferences(before: Table, after: Table): Differences['marks'] {
  const old = new Map(before.marks?.map(({ text, value }) => [markKey(text), value]))
  const meaning = (table: Table, value: number | null): string =>
    value === null ? 'cannot' : amountText(table, value)
  return (after.marks ?? []).flatMap((mark) => {
    const was = old.get(markKey(mark.text))
    if (was === undefined || was === mark.value) return []
    return {
      mark: markText(after, mark),
      from: meaning(before, was),
      to: meaning(after, mark.value)
    }
  })
}

function sideDifferences(before: Table, after: Table, side: Side): SideDifferences {
  const [old, kept] = [before, after].map(
    (table) => new Map<number, Worker | Task>(table[side].map((head) => [head.id, head]))
  )
  const known = new Set(detailNamesOf(before, side).map(nameKey))
  const details = detailNamesOf(after, side)
  const oldDetails = details.filter((name) => known.has(nameKey(name)))
  const fieldsOf = (head: Worker | Task): [field: string, text: string][] => [
    'capacity' in head
      ? ['capacity', formatNumber(head.capacity)]
      : ['places', formatNumber(head.places)],
    ...oldDetails.map((name): [string, string] => [name, shownDetail(detailOf(head, name))])
  ]
  const both = [...kept.values()].flatMap((now) =>
    old.has(now.id) ? { was: old.get(now.id)!, now } : []
  )
  return {
    added: [...kept.values()].filter(({ id }) => !old.has(id)).map(({ name }) => name),
    removed: [...old.values()].filter(({ id }) => !kept.has(id)).map(({ name }) => name),
    renamed: both.flatMap(({ was, now }) =>
      nameKey(was.name) === nameKey(now.name) ? [] : { from: was.name, to: now.name }
    ),
    newDetails: details.filter((name) => !known.has(nameKey(name))),
    fields: both.flatMap(({ was, now }) => {
      const earlier = fieldsOf(was)
      return fieldsOf(now).flatMap(([field, to], at) =>
        earlier[at][1] === to ? [] : { name: now.name, field, from: earlier[at][1], to }
      )
    })
  }
}

/** With no groups of thousands, since a number here is often a clock number. */
function shownDetail(value: DetailValue = 'none'): string {
  return typeof value === 'number' ? writeNumber(value, localDecimal()) : value
}
