// The tasks that are not as usual on this shift alone, each with the edit that takes that back.
import { counted } from '@shared/base/names'
import type { Priority } from '@shared/problem/problem'
import type { Shift } from '@shared/shift/shift'
import type { ShiftEdit } from '@shared/shift/shift-edit'
import { lastingSetting } from '@shared/shift/task-changes'
import type { Task } from '@shared/table/table'

export interface ChangedTask {
  task: Task
  /** "is closed" */
  change: string
  back: ShiftEdit
}

export function changedTasks(tasks: Task[], shift: Shift): ChangedTask[] {
  return tasks.flatMap((task): ChangedTask | [] => {
    const own = shift.taskChanges.find((change) => change.task === task.id)
    if (!own) return []
    const usual = lastingSetting(shift, task.id)
    const places = usual.places ?? task.places
    const change = changePhrase(
      { places, priority: usual.priority },
      { ...own, places: own.places ?? task.places }
    )
    return change
      ? { task, change, back: { kind: 'task', task: task.id, places, priority: usual.priority } }
      : []
  })
}

type Setting = { places: number; priority: Priority }

const PRIORITY_PHRASES = {
  must: 'must be filled',
  normal: 'has normal priority',
  optional: 'is optional'
}

function changePhrase(usual: Setting, { places, priority }: Setting): string {
  if (places === 0 && usual.places > 0) return 'is closed'
  return [
    ...(places === usual.places
      ? []
      : [`needs ${counted(places, 'person')} instead of ${usual.places}`]),
    ...(priority === usual.priority ? [] : [PRIORITY_PHRASES[priority]])
  ].join(' and ')
}
