// A list of tasks or people while it is being read and corrected: cells, and what each column means.
import type { DecimalMark } from '../base/locale'

export interface ListCell {
  text: string
  /** What a workbook holds, where the text may be rounded. */
  number?: number
  /** Such as "has the error #REF!". */
  problem?: string
}

export interface ListRow {
  cells: ListCell[]
  /** Why the row is not read, such as "hidden". */
  leftOut?: string
}

/** A row's position is its position in the sheet, so that messages can name cells. */
export interface ListSheet {
  name: string
  rows: ListRow[]
  /** Only where the kind of file tells. */
  decimal?: DecimalMark
  /** The file does not say how its letters are stored, so they were guessed. */
  isEncodingGuessed?: boolean
}

export const ROLES = {
  name: 'Name',
  kind: 'Kind',
  size: 'Size',
  hours: 'Size in hours',
  area: 'Area',
  from: 'From',
  to: 'To',
  times: 'From and To',
  places: 'People',
  priority: 'Priority',
  detail: 'Detail',
  none: 'Leave out'
} as const
export type Role = keyof typeof ROLES

export type ListSide = 'tasks' | 'workers'

export interface ListDraft extends Omit<ListSheet, 'name'> {
  side: ListSide
  /** The row of headings, or −1. */
  header: number
  roles: Role[]
}

export function rolesOf(side: ListSide): [Role, string][] {
  const all = Object.entries(ROLES) as [Role, string][]
  if (side === 'tasks') return all
  return all
    .filter(([role]) => !['kind', 'area', 'places', 'priority'].includes(role))
    .map(([role, label]) => [role, label.replace('Size', 'Budget')])
}

export function textAt({ rows }: Pick<ListDraft, 'rows'>, row: number, column: number): string {
  return rows[row]?.cells[column]?.text.trim() ?? ''
}

export function filledCount({ cells }: ListRow): number {
  return cells.filter(({ text, problem }) => problem || text.trim() !== '').length
}

/** Whether two roles give the same fact, so that a list can have only one of them. */
export function rolesClash(a: Role, b: Role): boolean {
  const facts = (role: Role): string[] =>
    role === 'times' ? ['from', 'to'] : [role === 'hours' ? 'size' : role]
  return a !== 'detail' && a !== 'none' && facts(a).some((fact) => facts(b).includes(fact))
}

/** A column that had the role becomes a detail. */
export function withRole(draft: ListDraft, column: number, role: Role): ListDraft {
  const roles = draft.roles.map((own, at) =>
    at === column ? role : rolesClash(role, own) ? 'detail' : own
  )
  return { ...draft, roles }
}

export function withCell(draft: ListDraft, row: number, column: number, text: string): ListDraft {
  const own = draft.rows[row]
  const cells = draft.roles.map((_, at) =>
    at === column ? { text } : (own.cells[at] ?? { text: '' })
  )
  return { ...draft, rows: draft.rows.with(row, { ...own, cells }) }
}

export function withRowIn(draft: ListDraft, row: number, isIn: boolean): ListDraft {
  const { cells } = draft.rows[row]
  return { ...draft, rows: draft.rows.with(row, isIn ? { cells } : { cells, leftOut: 'unticked' }) }
}

/** Whether the list says how large or when anything is. */
export function hasAmounts({ roles }: ListDraft): boolean {
  return roles.some((role) => ['size', 'hours', 'from', 'to', 'times'].includes(role))
}
