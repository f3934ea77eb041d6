import type { Preview, Role } from '@shared/import/report'

/** What a cell is read as, from its row's role and its column's. Null outside the table. */
export function roleOfCell(
  { rowRoles, columnRoles }: Preview,
  row: number,
  column: number
): Role | null {
  const roles = [rowRoles[row], columnRoles[column]]
  if (roles.includes(null)) return null
  return (['left out', 'names', 'counts'] as const).find((role) => roles.includes(role)) ?? 'data'
}
