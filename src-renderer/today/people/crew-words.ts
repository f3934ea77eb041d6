// Where a shift has its people from, in words.
import { listed, nameKey, quoted } from '@shared/base/names'
import type { Attendance, ShiftView } from '@shared/ipc/tables'
import { crewNamesOf } from '@shared/rota/crews'
import { leftOutAs } from '@shared/shift/due'
import type { Due } from '@shared/shift/shift'
import type { Table } from '@shared/table/table'

/** "Team A" for an A or a 2, which say little alone. A longer name stands as it is. */
export function crewLabel(detail: string, crew: string): string {
  return crew.length <= 2 ? `${detail} ${crew}` : crew
}

/** Why someone is not due, or that they were ticked against it. Empty for one who is in as due. */
export function dueRemark(due: Due | undefined, { shift, attendance }: ShiftView): string {
  if (!due) return ''
  if (due.as === 'in')
    return due.by === 'rota' && shift.out.includes(due.worker) ? 'Unticked by hand' : ''
  const isCalledIn = shift.calledIn.includes(due.worker)
  if (due.by === 'crew') {
    const crew = crewLabel(attendance.crews?.detail ?? 'Crew', due.names[0])
    return isCalledIn ? `Borrowed from ${crew}` : crew
  }
  if (due.as === 'unlisted') return isCalledIn ? 'Ticked by hand' : 'Not on the rota'
  const said = {
    off: 'Off',
    leave: 'On leave',
    elsewhere: `On ${listed(due.names)}`,
    unknown: `Unknown code ${listed(due.names.map(quoted))}`
  }[due.as]
  return isCalledIn ? `Ticked by hand. Rota: ${said}` : said
}

/** Why the rota or the crews do not say who is in on this shift. */
export function sourceWarnings(table: Table, { shift, attendance }: ShiftView): string[] {
  const { rota, crews } = attendance
  const warnings: string[] = []
  if (rota && !rota.coversDate) warnings.push('The rota does not cover this date.')
  if (rota?.coversDate && !rota.shifts.some((name) => nameKey(name) === nameKey(shift.name)))
    warnings.push(`The rota has no shift called ${quoted(shift.name)}.`)
  const unlisted = leftOutAs(table, shift, 'unlisted')
  if (unlisted.length > 0)
    warnings.push(
      `Not on the rota, and so not in: ${listed(
        unlisted.map(({ name }) => name),
        3
      )}.`
    )
  if (crews && crewNamesOf(table, crews.detail).length === 0)
    warnings.push(`Nobody has a ${quoted(crews.detail)} any more. Set up the crews again.`)
  return warnings
}

/** Null unless a published shift differs from what the rota and the crews now say. */
export function unfollowedSentence({ workers }: Table, attendance: Attendance): string | null {
  const { rota, crews, unfollowed } = attendance
  if (!unfollowed) return null
  const nameOf = new Map(workers.map(({ id, name }) => [id, name]))
  const part = (ids: number[], state: string): string[] =>
    ids.length > 0 ? [`${listed(ids.map((id) => nameOf.get(id)!))} would be ${state}`] : []
  const changes = [...part(unfollowed.comes, 'in'), ...part(unfollowed.goes, 'out')].join(', and ')
  const basis = rota?.coversDate
    ? 'By the rota as it is now'
    : crews
      ? 'By the crews as they are now'
      : 'Now that it has no rota or crew'
  return `This shift keeps the people that it was published with. ${basis}, ${changes}.`
}
