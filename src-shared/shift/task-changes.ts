// A task's places and priority on a shift. Over the table lies what the shift's type has, and on top
// what the shift sets for itself alone.
import { weekdayOf } from '../base/calendar'
import { withDated } from '../base/dated'
import type { Priority } from '../problem/problem'
import { withType } from '../rota/rota'
import { needOn, needsOf, variesByWeekday, withNeeds } from '../rota/shift-types'
import type { Shift, ShiftSetup } from './shift'

/** Null places are the table's, and follow it. */
export interface TaskSetting {
  places: number | null
  priority: Priority
}

type TaskChange = Shift['taskChanges'][number]

const USUAL: TaskSetting = { places: null, priority: 'normal' }

/** By task id. A task that is not listed is as the table says. */
export function taskSettings(
  shift: Pick<Shift, 'places' | 'priorities' | 'taskChanges'>
): Map<number, TaskSetting> {
  const settings = new Map<number, TaskSetting>()
  for (const [task, places] of shift.places) settings.set(task, { ...USUAL, places })
  for (const [task, priority] of shift.priorities)
    settings.set(task, { ...(settings.get(task) ?? USUAL), priority })
  for (const { task, places, priority } of shift.taskChanges)
    settings.set(task, { places, priority })
  return settings
}

/** What a task is on this shift, but for a change to this shift alone. */
export function lastingSetting(shift: Shift, task: number): TaskSetting {
  return taskSettings({ ...shift, taskChanges: [] }).get(task) ?? USUAL
}

/** A change that changes nothing is left out, so that it does not block one made to the type. */
export function withTaskChange(shift: Shift, change: TaskChange): Shift {
  const others = shift.taskChanges.filter(({ task }) => task !== change.task)
  const { places, priority } = lastingSetting(shift, change.task)
  const isSame = change.places === places && change.priority === priority
  return { ...shift, taskChanges: isSame ? others : [...others, change] }
}

/** For the type from this shift on. Where its places differ by weekday, only this weekday's change. */
export function withLastingChange(
  { shift, rota }: ShiftSetup,
  { task, places, priority }: TaskChange
): ShiftSetup {
  const { date, name } = shift
  const others = <T>(pairs: [number, T][]): [number, T][] => pairs.filter(([id]) => id !== task)
  return {
    shift: {
      ...shift,
      places: places === null ? others(shift.places) : [...others(shift.places), [task, places]],
      priorities:
        priority === 'normal'
          ? others(shift.priorities)
          : [...others(shift.priorities), [task, priority]],
      taskChanges: shift.taskChanges.filter((change) => change.task !== task)
    },
    rota: withType(rota, name, (type) => {
      const old = needOn(type, task, date)
      const all = variesByWeekday(old)
        ? old.places.with(weekdayOf(date), places)
        : old.places.map(() => places)
      if (priority === old.priority && all.every((count, day) => count === old.places[day]))
        return type
      return withNeeds(
        type,
        task,
        withDated(needsOf(type, task), { from: date, places: all, priority })
      )
    })
  }
}
