// What is said about a list of tasks, in its dialog and on Today.
import { formatNumber } from '@shared/locale'
import { amountOf } from '@shared/model/details'
import type { Table } from '@shared/model/table'
import { isListed, kindPositions, listedId, withList } from '@shared/model/task-list'
import type { ListedTask, TaskList } from '@shared/model/task-list'
import { counted, listed, quoted } from '@shared/words/lists'
import { spanOf } from '@shared/model/clock'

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
    list.keepsCapacity
      ? 'Nobody takes more than their Capacity.'
      : 'People take as many as the rules allow.'
  ]
    .filter(Boolean)
    .join(' ')
}

/** A misspelt kind would let anyone do a task that needs training. */
export function unknownKindsSentence(table: Table, tasks: ListedTask[]): string | null {
  const kinds = kindPositions(table, tasks)
  const unknown = new Set(tasks.flatMap(({ kind }, at) => (kind && kinds[at] < 0 ? kind : [])))
  return unknown.size === 0
    ? null
    : `The table has no task called ${listed([...unknown].map(quoted), 4)}, so anyone can do tasks of ${unknown.size > 1 ? 'those kinds' : 'that kind'}.`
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
