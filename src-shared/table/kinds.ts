// Tasks of the table that serve only as kinds of listed tasks.
import { nameKey } from '../base/names'
import { meansCan } from '../cells/marks'
import { answerOf } from '../languages/answers'
import { detailOf } from '../problem/details'
import { closeRow, openRow } from '../problem/row'
import { applyEdit } from './edit'
import type { Table, Worker } from './table'

/**
 * The positions of those who can do a new kind. Where people have a detail of its name, that is
 * whoever has a yes in it. Otherwise it is everyone.
 */
export function ableFor(workers: Pick<Worker, 'details'>[], kind: string): number[] {
  const said = workers.map((worker) => detailOf(worker, kind))
  const isOpen = said.every((text) => text === undefined)
  return [...said.keys()].filter(
    (at) => isOpen || answerOf(said[at]) === 'yes' || meansCan(nameKey(String(said[at] ?? '')))
  )
}

/** They get no places, so they are never planned themselves. */
export function addKinds(table: Table, kinds: string[]): Table {
  if (kinds.length === 0) return table
  const first = table.tasks.length
  const tasks = kinds.map((name, at) => ({ at: first + at, name, count: 0 }))
  const wider = applyEdit(table, { kind: 'write', workers: [], tasks })
  const able = kinds.map((kind) => new Set(ableFor(table.workers, kind)))
  const tick =
    1 + (table.marks ?? []).findIndex(({ text, value }) => value === 0 && meansCan(nameKey(text)))
  const rows = wider.rows.map((row, worker) => {
    const open = openRow(row, wider.tasks.length)
    able.forEach((workers, at) => {
      if (!workers.has(worker)) return
      open.values[first + at] = 0
      open.marks[first + at] = tick
    })
    return closeRow(open)
  })
  return { ...wider, rows }
}
