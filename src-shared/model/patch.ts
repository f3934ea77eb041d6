import type { Row, Table } from './table'

/** A table in which each row that the receiver already has is replaced by its old position. */
export type Patch = Omit<Table, 'rows'> & { rows: (Row | number)[] }

export function makePatch(before: Table, after: Table): Patch {
  const positions = new Map(before.rows.map((row, position) => [row, position]))
  return { ...after, rows: after.rows.map((row) => positions.get(row) ?? row) }
}

export function applyPatch(before: Table, patch: Patch): Table {
  const rows = patch.rows.map((row) => (typeof row === 'number' ? before.rows[row] : row))
  return { ...patch, rows }
}
