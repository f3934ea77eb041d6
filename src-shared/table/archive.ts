// Removed workers are kept, with their ids, so that they can come back as the same person. Their rows
// follow every change of the table's tasks and marks, as if they were still in it.
import { LIMITS } from '../base/limits'
import { counted, nameKey } from '../base/names'
import { Refusal } from '../base/refusal'
import { pairCount } from '../problem/row'
import { requireRoom } from './edit-cells'
import type { Archived, Table } from './table'

export function withArchive(table: Table, archive: Archived[]): Table {
  const changed: Table = { ...table, archive }
  if (archive.length === 0) delete changed.archive
  return changed
}

/** An entry that does not change stays the same object, so that it is not stored or sent again. */
export function changeArchive(table: Table, change: (entry: Archived) => Partial<Archived>): Table {
  const archive = (table.archive ?? []).map((entry) => {
    const { worker = entry.worker, row = entry.row } = change(entry)
    return worker === entry.worker && row === entry.row ? entry : { worker, row }
  })
  return withArchive(table, archive)
}

/** `gone` are positions. A row that was inserted and never filled in is nobody, and is not kept. */
export function archiveWorkers(table: Table, gone: Set<number>): Table {
  const stays = (_: unknown, at: number): boolean => !gone.has(at)
  const removed = table.workers.flatMap((worker, at) => {
    const row = table.rows[at]
    const isBlank = row.tasks.length === 0 && !worker.details && /^Worker \d+$/.test(worker.name)
    return gone.has(at) && !isBlank ? { worker, row } : []
  })
  return withArchive(
    { ...table, workers: table.workers.filter(stays), rows: table.rows.filter(stays) },
    [...(table.archive ?? []), ...removed]
  )
}

export function bringBack(table: Table, id: number): Table {
  const entry = table.archive?.find(({ worker }) => worker.id === id)
  if (!entry) throw new Refusal('That worker is not among the removed ones.')
  const { name } = entry.worker
  if (table.workers.some((other) => nameKey(other.name) === nameKey(name)))
    throw new Refusal(`There is already a worker called “${name}”. Rename or remove them first.`)
  if (table.workers.length >= LIMITS.side)
    throw new Refusal(`A table holds at most ${counted(LIMITS.side, 'worker')}.`)
  const rows = [...table.rows, entry.row]
  requireRoom(pairCount(rows))
  return withArchive(
    { ...table, workers: [...table.workers, entry.worker], rows },
    table.archive!.filter((other) => other !== entry)
  )
}
