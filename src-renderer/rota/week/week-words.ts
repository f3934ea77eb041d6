import { formatDate, formatDay } from '@shared/base/locale'
import { counted, listed } from '@shared/base/names'
import type { Skill } from '@shared/rota/skills'
import type { ShiftState, Training, WeekShift } from '@shared/shift/week'
import { markAt, type Table } from '@shared/table/table'

export const STATE_NAMES: Record<ShiftState, string> = {
  draft: 'Not published',
  published: 'Published',
  changed: 'Changed since published',
  invalid: 'Needs repair',
  nobody: 'Nobody in',
  unknown: 'Not on the rota',
  unsolved: 'No plan: open it to see why'
}

export function needsAttention({ state, filled, places }: WeekShift): boolean {
  return filled < places || ['changed', 'invalid', 'unsolved'].includes(state)
}

export function filledText({ filled, places, reason, mayFillMore }: WeekShift): string {
  return `${reason ? 'Was ' : mayFillMore ? 'At least ' : ''}${filled} of ${places} filled`
}

export function gapsSentence(shifts: WeekShift[]): string {
  const gaps = shifts.filter(({ filled, places }) => filled < places)
  if (gaps.length === 0) return 'Every place is filled.'
  const [{ name, date }] = gaps
  const verb = gaps.some(({ mayFillMore }) => mayFillMore) ? 'that may have' : 'with'
  return `${counted(gaps.length, 'shift')} ${verb} an empty place, ${gaps.length > 1 ? 'first ' : ''}${name} on ${formatDate(date)}.`
}

export function trainingSentence({ task, workers, shifts }: Training): string {
  const who = workers.length > 1 ? `one of ${listed(workers, 4)}` : workers[0]
  return `Training ${who} on ${task} would fill a place in ${counted(shifts, 'shift')} of this week.`
}

/** Who can do a task: by name where they are few, or else by their marks. */
export function ableText(table: Table, task: number, { able }: Skill): string {
  const markOf = (worker: number): string | undefined => markAt(table, worker, task)?.text
  const named = (worker: number): string =>
    table.workers[worker].name + (markOf(worker) ? ` (${markOf(worker)})` : '')
  if (able.length <= 2) return (able.length === 1 ? 'only ' : '') + listed(able.map(named))
  const marks = able.flatMap((worker) => markOf(worker) ?? [])
  return [...new Set(marks)]
    .map((mark) => `${marks.filter((one) => one === mark).length} × ${mark}`)
    .join(', ')
}

export function endingText({ workers }: Table, { ending }: Skill): string {
  return listed(
    ending.map(({ worker, until }) => `${workers[worker].name} until ${formatDay(until)}`),
    3
  )
}
