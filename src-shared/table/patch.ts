import type { Row } from '../problem/row'
import type { Table } from './table'

/** A table in which each row that the receiver already has is replaced by its old position, and an unchanged archive by `true`. */
export type Patch = Omit<Table, 'rows' | 'archive'> & {
  rows: (Row | number)[]
  archive?: Table['archive'] | true
}

export function makePatch(before: Table, after: Table): Patch {
  const positions = new Map(before.rows.map((row, position) => [row, position]))
  const rows = after.rows.map((row) => positions.get(row) ?? row)
  return {
    ...after,
    rows,
    ...(after.archive && after.archive === before.archive && { archive: true })
  }
}

export function applyPatch(before: Table, patch: Patch): Table {
  const rows = patch.rows.map((row) => (typeof row === 'number' ? before.rows[row] : row))
  const { archive, ...rest } = patch
  return { ...rest, rows, ...(archive && { archive: archive === true ? before.archive : archive }) }
}
