import { counted, listed } from '@shared/base/names'
import type { Changed, Differences } from '@shared/import/differences'
import type { ChangedNeed } from '@shared/rota/needed-rows'

type ChangeText = [what: string, how: string]

/** One line for each thing that an update changes, the weightiest first. */
export function changeLines(differences: Differences): ChangeText[] {
  const { workers, tasks, cells, changedCells, dates, changedDates, marks, newGoal } = differences
  const names = (list: string[], noun: string, verb: string): ChangeText[] =>
    list.length > 0 ? [[`${counted(list.length, noun)} ${verb}`, listed(list, 12)]] : []
  const line = (what: string, { from, to }: Changed): ChangeText => [what, `${from} → ${to}`]
  const unlisted = (count: number, noun: string): ChangeText[] =>
    count > 0 ? [[counted(count, `more ${noun}`), 'changed']] : []
  const oldGoal = newGoal === 'cost' ? 'scores' : 'costs'
  return [
    ...(newGoal ? [line('The cells', { from: oldGoal, to: `${newGoal}s` })] : []),
    ...marks.map((change) => line(`What ${change.mark} means`, change)),
    ...names(workers.removed, 'worker', 'removed'),
    ...names(tasks.removed, 'task', 'removed'),
    ...workers.renamed.map((change) => line('Renamed', change)),
    ...names(differences.returned, 'worker', 'brought back'),
    ...names(
      workers.added.filter((name) => !differences.returned.includes(name)),
      'worker',
      'added'
    ),
    ...names(tasks.added, 'task', 'added'),
    ...cells.map((change) => line(`${change.worker} on ${change.task}`, change)),
    ...unlisted(changedCells - cells.length, 'cell'),
    ...dates.map((change) => line(`${change.worker} on ${change.task}, valid until`, change)),
    ...unlisted(changedDates - dates.length, 'date'),
    ...names([...workers.newDetails, ...tasks.newDetails], 'detail', 'added'),
    ...[...workers.fields, ...tasks.fields].map((change) =>
      line(`${change.name}, ${change.field}`, change)
    )
  ]
}

export function needLine({ shift, task, from, to }: ChangedNeed): ChangeText {
  return [`${task} on ${shift}, people needed`, `${from} → ${to}`]
}
