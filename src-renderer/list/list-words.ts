// What is said about a list of tasks, in its dialog and on Today.
import { formatNumber } from '@shared/base/locale'
import { counted, listed, nameKey, quoted } from '@shared/base/names'
import { amountOf, spanOf } from '@shared/problem/details'
import {
  isListed,
  kindPositions,
  listedId,
  unknownKinds,
  withList,
  type ListedTask,
  type TaskList
} from '@shared/shift/task-list'
import { ableFor } from '@shared/table/kinds'
import type { Table, Worker } from '@shared/table/table'

/** "30 tasks, with sizes that add up to 1,240, 4 with times". `table` has the list in it. */
export function listSummary(table: Table): string {
  const tasks = table.tasks.filter(({ id }) => isListed(id))
  const total = tasks.reduce((sum, task) => sum + task.places * (amountOf(task, 'size') ?? 0), 0)
  const timed = tasks.filter(spanOf).length
  return [
    counted(tasks.length, 'task'),
    total > 0 && `with sizes that add up to ${formatNumber(Number(total.toFixed(2)))}`,
    timed > 0 && `${timed === tasks.length ? 'all' : formatNumber(timed)} with times`
  ]
    .filter(Boolean)
    .join(', ')
}

export function listSentence(table: Table, list: TaskList): string {
  const all = withList(table, list)
  const standing = all.tasks.flatMap(({ id, name }) => (isListed(id) ? [] : name))
  return [
    `This shift’s list has ${listSummary(all)}.`,
    standing.length > 0 && `From the table: ${listed(standing, 4)}.`,
    table.settings.fill === 'worthwhile' &&
      list.tasks.some(({ priority }) => !priority) &&
      'Those with no priority must be filled, worthwhile or not.',
    list.keepsCapacity
      ? 'Nobody takes more than their Capacity.'
      : 'People take as many as the rules allow.'
  ]
    .filter(Boolean)
    .join(' ')
}

export function unknownKindsSentence(table: Table, tasks: ListedTask[]): string | null {
  const unknown = unknownKinds(table, tasks)
  return unknown.length === 0
    ? null
    : `The table has no task called ${listed(unknown.map(quoted), 4)}, so nobody can do tasks of ${unknown.length > 1 ? 'those kinds' : 'that kind'} yet.`
}

/** Who will be able to do kinds that are added to the table. */
export function ableSentence(workers: Pick<Worker, 'name' | 'details'>[], kinds: string[]): string {
  const open: string[] = []
  const limited = kinds.flatMap((kind) => {
    const able = ableFor(workers, kind).map((at) => workers[at].name)
    if (able.length < workers.length)
      return `${able.length > 0 ? `Only ${listed(able, 4)}` : 'Nobody'} can do ${kind}.`
    open.push(kind)
    return []
  })
  return [...limited, ...(open.length > 0 ? [`Anyone can do ${listed(open, 6)}.`] : [])].join(' ')
}

/** Where a task of the table is named only in a detail, its cells do not count. */
export function idleKindSentence(table: Table, tasks: ListedTask[]): string | null {
  const known = new Set(table.tasks.map(({ name }) => nameKey(name)))
  const positions = kindPositions(table, tasks)
  for (const [at, { name, kind, details }] of tasks.entries()) {
    if (kind || positions[at] >= 0) continue
    const found = details.find(([, text]) => typeof text === 'string' && known.has(nameKey(text)))
    if (found)
      return `Anyone can do ${name}, although it has ${quoted(String(found[1]))} under ${found[0]}. To go by the table, make that column the Kind.`
  }
  return null
}

/** Null if the same tasks are on both. */
export function changeSentence(before: ListedTask[], after: ListedTask[]): string | null {
  const onlyIn = (one: ListedTask[], other: ListedTask[]): string[] => {
    const ids = new Set(other.map(({ name }) => listedId(name)))
    return one.flatMap(({ name }) => (ids.has(listedId(name)) ? [] : name))
  }
  const [added, dropped] = [onlyIn(after, before), onlyIn(before, after)]
  const parts = [
    added.length > 0 && `New: ${listed(added, 4)}.`,
    dropped.length > 0 && `No longer listed: ${listed(dropped, 4)}.`
  ]
  return parts.filter(Boolean).join(' ') || null
}
