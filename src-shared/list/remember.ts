// What the columns of a table's lists are, from one day's export to the next.
import * as v from 'valibot'
import { nameKey } from '../base/names'
import type { TaskList } from '../shift/task-list'
import { withRemembered, type Table } from '../table/table'
import { ROLES, textAt, withRole, type ListDraft, type Role } from './draft'

export const ColumnChoicesSchema = v.array(
  v.tuple([v.string(), v.picklist(Object.keys(ROLES) as Role[])])
)
export type ColumnChoices = v.InferOutput<typeof ColumnChoicesSchema>

/** By its heading, or else by its place among so many columns. */
function columnKey(draft: ListDraft, column: number): string {
  return nameKey(textAt(draft, draft.header, column)) || `${column + 1} of ${draft.roles.length}`
}

/** A column that is empty today says nothing of tomorrow's. */
function filledColumns(draft: ListDraft): number[] {
  return [...draft.roles.keys()].filter((column) =>
    draft.rows.some((_, row) => row !== draft.header && textAt(draft, row, column) !== '')
  )
}

export function columnsOf(draft: ListDraft): ColumnChoices {
  return filledColumns(draft).map((column) => [columnKey(draft, column), draft.roles[column]])
}

export function withListColumns(table: Table, columns: ColumnChoices): Table {
  if (columns.length === 0) return table
  return withRemembered(table, {
    listColumns: [...new Map([...(table.remembered?.listColumns ?? []), ...columns])]
  })
}

/** The guess stands where the list is of another kind, and would be left without names. */
export function asLastTime(guess: ListDraft, { remembered }: Table): ListDraft {
  const roles = new Map(remembered?.listColumns as ColumnChoices | undefined)
  const draft = filledColumns(guess).reduce((sofar, column) => {
    const role = roles.get(columnKey(guess, column))
    return role ? withRole(sofar, column, role) : sofar
  }, guess)
  return draft.roles.includes('name') ? draft : guess
}

export function columnsLacking(
  { roles }: ListDraft,
  { remembered }: Table
): NonNullable<TaskList['lacks']> {
  return (['places', 'priority'] as const).flatMap((role): [string, typeof role][] => {
    const last = remembered?.listColumns?.findLast(([, own]) => own === role)
    return last && !roles.includes(role) ? [[last[0], role]] : []
  })
}
