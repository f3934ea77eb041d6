import type { Differences } from '@shared/import/update'
import { counted, listed } from '@shared/words/lists'
import { formatAmount } from '../app/format'

/** One line for each thing that an update changes, the weightiest first. */
export function changeLines({
  workers,
  tasks,
  cells,
  changedCells,
  newGoal
}: Differences): [what: string, how: string][] {
  const names = (list: string[], noun: string, verb: string): [string, string][] =>
    list.length > 0 ? [[`${counted(list.length, noun)} ${verb}`, listed(list, 12)]] : []
  const amount = (value: number | null, without: string): string =>
    value === null ? without : formatAmount(value)
  const line = (what: string, from: string, to: string): [string, string] => [
    what,
    `${from} → ${to}`
  ]
  const unlisted = changedCells - cells.length
  return [
    ...(newGoal ? [line('The cells', newGoal === 'cost' ? 'scores' : 'costs', `${newGoal}s`)] : []),
    ...names(workers.removed, 'worker', 'removed'),
    ...names(tasks.removed, 'task', 'removed'),
    ...names(workers.added, 'worker', 'added'),
    ...names(tasks.added, 'task', 'added'),
    ...[...workers.counts, ...tasks.counts].map(({ name, field, from, to }) =>
      line(`${name}, ${field}`, amount(from, 'none'), amount(to, 'none'))
    ),
    ...cells.map(({ worker, task, from, to }) =>
      line(`${worker} on ${task}`, amount(from, 'cannot'), amount(to, 'cannot'))
    ),
    ...(unlisted > 0 ? [[counted(unlisted, 'more cell'), 'changed'] as [string, string]] : [])
  ]
}
