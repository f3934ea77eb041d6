// A stored list as a draft again, to be corrected and added to.
import { nameKey } from '../base/names'
import { detailOf } from '../problem/details'
import type { ListedTask } from '../shift/task-list'
import type { Table } from '../table/table'
import { ROLES, type ListCell, type ListDraft, type Role } from './draft'

const PRIORITY_TEXTS = { must: 'Must', normal: 'Normal', optional: 'Optional' }

/** It has every column that a list can have, so that any can be filled in. */
export function redraft(table: Table, tasks: ListedTask[], areaName: string): ListDraft {
  const detail = (name: string) => (task: ListedTask) => detailOf(task, name)
  const own = ['Size', 'From', 'To', areaName].map(nameKey)
  const others = new Set(tasks.flatMap(({ details }) => details.map(([name]) => name)))
  const kindOf = ({ kind, kindId }: ListedTask): string | undefined =>
    kind && (table.tasks.find(({ id }) => id === kindId)?.name ?? kind)
  type Column = [Role, (task: ListedTask) => string | number | undefined, string?]
  const columns: Column[] = [
    ['name', ({ name }) => name],
    ['kind', kindOf],
    ['size', detail('Size')],
    ['area', detail(areaName), areaName],
    ['from', detail('From')],
    ['to', detail('To')],
    ['places', ({ places }) => (places === 1 ? undefined : places)],
    ['priority', ({ priority }) => priority && PRIORITY_TEXTS[priority]],
    ...[...others]
      .filter((name) => !own.includes(nameKey(name)))
      .map((name): Column => ['detail', detail(name), name])
  ]
  const cellOf = (value: string | number = ''): ListCell =>
    typeof value === 'number' ? { text: String(value), number: value } : { text: value }
  const rows = [
    { cells: columns.map(([role, , heading]) => cellOf(heading ?? ROLES[role])) },
    ...tasks.map((task) => ({ cells: columns.map(([, valueOf]) => cellOf(valueOf(task))) }))
  ]
  return { side: 'tasks', rows, header: 0, roles: columns.map(([role]) => role) }
}
