// A task's places and priority on a shift. Over the table lies what the shift takes over from earlier
// ones of its name, over that what it sets from now on, and on top what it sets for itself alone.
import { isCount } from '../base/limits'
import { detailOf, type Head } from '../problem/details'
import type { Priority } from '../problem/problem'
import type { Shift } from './shift'

/** Null places are the table's, and follow it. */
export interface TaskSetting {
  places: number | null
  priority: Priority
}

export type TaskChange = Shift['taskChanges'][number]
export type TakenOver = Pick<Shift, 'places' | 'priorities' | 'carriedSince'>
export type EarlierShift = Pick<
  Shift,
  'date' | 'places' | 'priorities' | 'carriesAllTasks' | 'taskChanges'
>

const USUAL: TaskSetting = { places: null, priority: 'normal' }

export function isSameSetting(a: TaskSetting, b: TaskSetting = USUAL): boolean {
  return a.places === b.places && a.priority === b.priority
}

/** By task id. A task that is not listed is as the table says. */
export function taskSettings(
  shift: Pick<Shift, 'places' | 'priorities'>,
  changes: TaskChange[]
): Map<number, TaskSetting> {
  const settings = new Map<number, TaskSetting>()
  for (const [task, places] of shift.places) settings.set(task, { ...USUAL, places })
  for (const [task, priority] of shift.priorities)
    settings.set(task, { ...(settings.get(task) ?? USUAL), priority })
  for (const onward of [true, false]) {
    for (const { task, places, priority, isOnward } of changes)
      if (isOnward === onward) settings.set(task, { places, priority })
  }
  return settings
}

/** What a task is on this shift, but for a change to this shift alone. */
export function lastingSetting(shift: Shift, task: number): TaskSetting {
  const onward = shift.taskChanges.filter(({ isOnward }) => isOnward)
  return taskSettings(shift, onward).get(task) ?? USUAL
}

/** A change that changes nothing is left out, so that it does not block one made to an earlier shift. */
export function withTaskChange(shift: Shift, change: TaskChange): TaskChange[] {
  const others = shift.taskChanges.filter(
    ({ task, isOnward }) => task !== change.task || (isOnward && !change.isOnward)
  )
  // What a published shift once took over need not be what later shifts take over now.
  const mayMatterLater = change.isOnward && shift.settled.includes('places')
  const without = lastingSetting({ ...shift, taskChanges: others }, change.task)
  return isSameSetting(change, without) && !mayMatterLater ? others : [...others, change]
}

/** From the earlier shifts of one name, in order of date. Each task has its latest lasting change. */
export function takenOver(earlier: EarlierShift[]): TakenOver {
  const carried = new Map<number, TaskSetting & { since: string }>()
  let handedOn = new Map<number, TaskSetting>()
  for (const shift of earlier) {
    const set = (task: number, { places, priority }: TaskSetting): void => {
      if (!isSameSetting({ places, priority }, carried.get(task)))
        carried.set(task, { places, priority, since: shift.date })
    }
    if (shift.carriesAllTasks) {
      const whole = taskSettings(shift, [])
      for (const task of new Set([...handedOn.keys(), ...whole.keys()])) {
        const setting = whole.get(task) ?? USUAL
        if (!isSameSetting(setting, handedOn.get(task))) set(task, setting)
      }
      handedOn = whole
    }
    for (const change of shift.taskChanges) if (change.isOnward) set(change.task, change)
  }
  const unusual = [...carried].filter(([, setting]) => !isSameSetting(setting))
  return {
    places: unusual.flatMap(([task, { places }]) => (places === null ? [] : [[task, places]])),
    priorities: unusual.flatMap(([task, { priority }]) =>
      priority === 'normal' ? [] : [[task, priority]]
    ),
    carriedSince: unusual.map(([task, { since }]) => [task, since])
  }
}

/** A detail such as "Needed Late" as a number of places, if it is one. */
export function placesUnder(task: Head, detail: string): number | undefined {
  const places = Number(detailOf(task, detail))
  return isCount(places) ? places : undefined
}
