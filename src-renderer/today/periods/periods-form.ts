// What is typed into the Periods dialog, and the periods that it gives.
import { clockText, DAY_MINUTES, minutesOf } from '@shared/base/clock'
import { listed, nameKey, tidyName } from '@shared/base/names'
import { periodNames } from '@shared/problem/period-match'
import { startsOf } from '@shared/problem/period-times'
import { divided, periodsFault } from '@shared/shift/period-edit'
import { pairsByPosition, type Shift } from '@shared/shift/shift'
import type { Table } from '@shared/table/table'

export interface PeriodsForm {
  by: 'clock' | 'name' | 'none'
  start: string
  minutes: number | null
  count: number | null
  text: string
}

export type FormResult = { names: string[] } | { fault: string }

const USUAL_STARTS = new Map([
  ['late', '14:00'],
  ['night', '22:00']
])

/** Shows the shift's periods by the clock if that gives just their names. */
export function formOf(shift: Shift): PeriodsForm {
  const names = periodNames(shift)
  const start = USUAL_STARTS.get(nameKey(shift.name)) ?? '06:00'
  const usual: PeriodsForm = { by: 'clock', start, minutes: 120, count: 4, text: names.join('\n') }
  if (names.length === 0) return usual
  const [first, second] = startsOf(names) ?? [0, 0]
  const [minutes, count] = [second - first, names.length]
  return timesFrom(first, minutes, count).join() === names.join()
    ? { ...usual, start: names[0], minutes, count }
    : { ...usual, by: 'name' }
}

export function resultOf({ by, start, minutes, count, text }: PeriodsForm): FormResult {
  if (by === 'none') return { names: [] }
  if (by === 'name') {
    const names = text.split(/[\r\n\t]/).map(tidyName)
    return checked(names.filter(Boolean))
  }
  const first = minutesOf(start)
  if (first === null) return { fault: 'Type the start as a time, such as 06:00.' }
  if (!minutes || !count) return { fault: 'Type how long a period is, and how many there are.' }
  if (minutes * count > DAY_MINUTES) return { fault: 'Those periods last more than 24 hours.' }
  return checked(timesFrom(first, minutes, count))
}

/** Null if everything that is set for single periods has a period to go to. */
export function lossSentence(table: Table, shift: Shift, names: string[]): string | null {
  const [before, after] = [shift, divided(shift, names)].map(({ pins, outDuring, periods }) => {
    const out = new Set(outDuring.map(({ worker }) => worker))
    const placed = new Set(periods.flatMap(({ places }) => places.map(([task]) => task)))
    return new Set([
      ...table.workers.flatMap(({ id, name }) => (out.has(id) ? `the absence of ${name}` : [])),
      ...pairsByPosition(table, pins).map(
        ({ worker, task }) =>
          `the pin of ${table.workers[worker].name} to ${table.tasks[task].name}`
      ),
      ...table.tasks.flatMap(({ id, name }) => (placed.has(id) ? `the places of ${name}` : []))
    ])
  })
  const lost = [...before].filter((one) => !after.has(one))
  return lost.length > 0
    ? `This drops what was set for the periods that go: ${listed(lost)}.`
    : null
}

function timesFrom(first: number, minutes: number, count: number): string[] {
  return Array.from({ length: count }, (_, at) => clockText(first + at * minutes))
}

function checked(names: string[]): FormResult {
  const fault = names.length === 0 ? 'Type a name for each period.' : periodsFault(names)
  return fault ? { fault } : { names }
}
