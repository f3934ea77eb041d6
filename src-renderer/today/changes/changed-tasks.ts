// The tasks that are not as the table says on this shift, each with the edit that takes that back.
import { formatDate } from '@shared/base/locale'
import { counted } from '@shared/base/names'
import type { Shift } from '@shared/shift/shift'
import type { ShiftEdit } from '@shared/shift/shift-edit'
import { lastingSetting, taskSettings, type TaskSetting } from '@shared/shift/task-changes'
import type { Task } from '@shared/table/table'

export interface ChangedTask {
  task: Task
  /** "is closed" */
  change: string
  /** "on this shift only" */
  lasts: string
  back: { label: string; edit: ShiftEdit }
}

export function changedTasks(tasks: Task[], shift: Shift): ChangedTask[] {
  const settings = taskSettings(shift, shift.taskChanges)
  return tasks.flatMap((task): ChangedTask | [] => {
    const setting = settings.get(task.id)
    if (!setting) return []
    const own = shift.taskChanges.filter((change) => change.task === task.id)
    const change = changePhrase(task, setting)
    const edit = { kind: 'task', task: task.id } as const
    if (own.some(({ isOnward }) => !isOnward)) {
      const { places, priority } = lastingSetting(shift, task.id)
      return {
        task,
        change: change || 'is as in the table',
        lasts: 'on this shift only',
        back: { label: 'Take back', edit: { ...edit, places: places ?? task.places, priority } }
      }
    }
    if (!change) return []
    const since = new Map(shift.carriedSince).get(task.id)
    return {
      task,
      change,
      lasts:
        own.length > 0 || !since
          ? `on ${shift.name} shifts from now on`
          : `carried over from ${formatDate(since)}`,
      back: {
        label: 'Back to usual',
        edit: { ...edit, places: task.places, priority: 'normal', isOnward: true }
      }
    }
  })
}

function changePhrase(task: Task, { places, priority }: TaskSetting): string {
  const differs = places !== null && places !== task.places
  if (differs && places === 0) return 'is closed'
  return [
    ...(differs ? [`needs ${counted(places, 'person')} instead of ${task.places}`] : []),
    ...(priority === 'normal' ? [] : [priority === 'must' ? 'must be filled' : 'is optional'])
  ].join(' and ')
}
