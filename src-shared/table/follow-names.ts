// Rules go by names, so they must follow when a worker, a task or a detail gets another.
import { nameKey, type Side } from '../base/names'
import { detailNamesOf, detailOf } from '../problem/details'
import { detailsUsed, groupsOf } from '../problem/rules/mentions'
import type { Group } from '../problem/rules/schema'
import type { Table, Task, Worker } from './table'

const SIDES = ['workers', 'tasks'] as const

/** A new column of a file is an old detail under another heading if this share of its values is. */
const SAME_DETAIL_SHARE = 0.8

/**
 * After names were typed or pasted. A name that is still there keeps its rules: a list that was
 * pasted in another order has renamed nobody.
 */
export function followEdit(before: Table, after: Table): Table {
  if (!after.rules) return after
  return SIDES.reduce((table, side) => {
    const names = newNames(before[side], after[side])
    for (const { name } of after[side]) names.set(nameKey(name), name)
    return followHeads(table, side, names)
  }, after)
}

/** `updated` is `old` with a file's content, and gets its rules. */
export function followImport(old: Table, fresh: Table, updated: Table): Table {
  if (!old.rules) return updated
  const archived = (old.archive ?? []).map(({ worker }) => worker)
  let table: Table = { ...updated, rules: old.rules }
  for (const side of SIDES) {
    const known = side === 'workers' ? [...archived, ...old.workers] : old.tasks
    table = followHeads(table, side, newNames(known, updated[side]))
    const [inFile, inTable] = [fresh, old].map((one) => detailNamesOf(one, side))
    const added = inFile.filter((name) => !inTable.map(nameKey).includes(nameKey(name)))
    for (const used of detailsUsed(old.rules, side)) {
      if (inFile.map(nameKey).includes(used)) continue
      const alike = added.filter((name) => agree(updated[side], used, name))
      if (alike.length === 1) table = followDetail(table, side, used, alike[0])
    }
  }
  return table
}

export function followDetail(table: Table, side: Side, from: string, to: string): Table {
  const renamed = <T extends object>(one: T): T =>
    'detail' in one && nameKey(String(one.detail)) === nameKey(from) ? { ...one, detail: to } : one
  const followed = withGroups(table, side, renamed)
  return side === 'tasks' && followed.rules
    ? { ...followed, rules: followed.rules.map(renamed) }
    : followed
}

/** By the key of each earlier name. Of two who had the same name, the later one counts. */
export function newNames(before: (Worker | Task)[], after: (Worker | Task)[]): Map<string, string> {
  const nameOf = new Map(after.map(({ id, name }) => [id, name]))
  return new Map(before.map(({ id, name }) => [nameKey(name), nameOf.get(id) ?? name]))
}

function followHeads(table: Table, side: Side, names: Map<string, string>): Table {
  return withGroups(table, side, (group) =>
    'names' in group
      ? { names: [...new Set(group.names.map((name) => names.get(nameKey(name)) ?? name))] }
      : group
  )
}

function agree(heads: (Worker | Task)[], old: string, added: string): boolean {
  const valueOf = (head: Worker | Task, name: string): string =>
    nameKey(String(detailOf(head, name) ?? ''))
  const had = heads.filter((head) => valueOf(head, old) !== '')
  const same = had.filter((head) => valueOf(head, old) === valueOf(head, added))
  return had.length > 0 && same.length >= SAME_DETAIL_SHARE * had.length
}

function withGroups(table: Table, side: Side, change: (group: Group) => Group): Table {
  if (!table.rules) return table
  const rules = table.rules.map((rule) => {
    const groups = groupsOf(rule).filter((one) => one.side === side)
    return { ...rule, ...Object.fromEntries(groups.map((one) => [one.field, change(one.group)])) }
  })
  return { ...table, rules }
}
