// Where a shift has its people from, in words.
import { daysBetween } from '@shared/base/calendar'
import { formatNearDay, formatDay, formatWeekday } from '@shared/base/locale'
import { listed, quoted } from '@shared/base/names'
import type { ShiftView } from '@shared/ipc/tables'
import { crewNamesOf } from '@shared/rota/crews'
import { isIn, isOwn, type Duty } from '@shared/rota/duties'
import { typeOf } from '@shared/rota/rota'
import { runsOn } from '@shared/rota/shift-types'
import type { Table } from '@shared/table/table'
import { AWAY_REMARKS, whyNotText } from '@shared/words/rota'

/** Why someone is not in, or that they were ticked against the rota. Empty for one who is in as due. */
export function dutyRemark(
  duty: Duty,
  { shift, hasRota, awayUntil, standIns }: ShiftView,
  id: number
): string {
  const { works, due, away, lacking } = duty
  const others = works.filter((name) => name !== shift.name)
  if (isIn(duty, shift.name)) {
    if (!hasRota || (isOwn(duty, shift.name) && !away)) return ''
    return due.length > 0 && !away ? `Borrowed from ${listed(due)}` : 'Called in'
  }
  const until = awayUntil.get(id)
  if (away && works.length === 0)
    return (
      AWAY_REMARKS[away] +
      (until && until > shift.date
        ? ` until ${(daysBetween(shift.date, until) < 180 ? formatNearDay : formatDay)(until)}`
        : '')
    )
  if (others.length > 0) return `On ${listed(others)}`
  if (isOwn(duty, shift.name)) return ''
  if (!hasRota) return 'Not on this crew'
  if (duty.unticked.length > 0) return `Out of ${listed(duty.unticked)}`
  const standIn = standIns.get(id)
  return [lacking ? 'Not on the rota' : 'Off', standIn && whyNotText(standIn)]
    .filter(Boolean)
    .join(' · ')
}

/** Why the rota has nobody, or everybody, on this shift. */
export function sourceWarnings(table: Table, { shift, rota: { settings } }: ShiftView): string[] {
  const { crews } = settings
  return [
    ...(runsOn(typeOf(settings, shift.name), shift.date)
      ? []
      : [`${shift.name} does not run on ${formatWeekday(shift.date)}.`]),
    ...(crews && crewNamesOf(table, crews.detail).length === 0
      ? [`Nobody has a ${quoted(crews.detail)} any more. Set up the crews again.`]
      : [])
  ]
}
