// When a shift is worked, by the clocks where this computer is.
import { addDays, datesIn, momentOf, today } from '../base/calendar'
import { DAY_MINUTES, isDuring, type Span } from '../base/clock'
import { hoursAmong, isWithin } from '../problem/hours'
import type { Worked } from '../problem/rota/schedule'
import type { Worker } from '../table/table'
import { usualHours } from './code-meaning'
import { runsOn, typeCalled, type ShiftKey, type ShiftType } from './shift-types'

/** So shortly before a shift, it is the one that its lead has come for. */
const HANDOVER_MINUTES = 30
const NIGHT_HOUR = 3 * 60

/** Its own, or else those that its name suggests. Only advice goes by these, and no figure or rule. */
export function likelyHours({ hours, name }: ShiftType): Span | null {
  return hours ?? usualHours(name)
}

export function isNight(type: ShiftType): boolean {
  const hours = likelyHours(type)
  return hours !== null && isDuring(NIGHT_HOUR, hours)
}

function onDate(date: string, { from, to }: Span): Span {
  return { from: momentOf(date, from), to: momentOf(date, to) }
}

/** Someone whose own From and To cover only a part of the shift works that part, and has no break. */
export function workedOn(type: ShiftType, date: string, worker: Worker): Worked {
  const { name: shift, hours, unpaidMinutes } = type
  if (!hours) return { shift, times: null, minutes: 0 }
  const part = partWithin(hours, worker)
  const times = onDate(date, part ?? hours)
  return { shift, times, minutes: times.to - times.from - (part ? 0 : unpaidMinutes) }
}

export function paidMinutes({ hours, unpaidMinutes }: ShiftType): number {
  return hours ? hours.to - hours.from - unpaidMinutes : 0
}

/** Whether their own From and To leave nothing of it. */
export function isOutsideHours({ hours }: ShiftType, worker: Worker): boolean {
  const [own] = hours && worker.details ? hoursAmong([worker], [hours]) : []
  return Boolean(own) && !isWithin(hours!, own!) && !partWithin(hours!, worker)
}

function partWithin(shift: Span, worker: Worker): Span | undefined {
  const [own] = hoursAmong([worker], [shift])
  if (!own || isWithin(shift, own)) return undefined
  return [-DAY_MINUTES, 0, DAY_MINUTES]
    .map((days) => ({
      from: Math.max(shift.from, own.from + days),
      to: Math.min(shift.to, own.from + days + own.length)
    }))
    .find(({ from, to }) => from < to)
}

/**
 * The shift that is running or comes next. Of several, and where no shift has hours, it is the `last`
 * that was open. `isBusy` holds a running shift open until its end.
 */
export function shiftAt(
  types: ShiftType[],
  now: Date,
  last: string,
  isBusy: (shift: ShiftKey) => boolean = () => false
): ShiftKey {
  const [date, moment] = [today(now), now.getTime() / 60_000]
  const own = typeCalled(types, last)
  if (own ? !own.hours : types.every(({ hours }) => !hours)) {
    const type = own ?? types[0]
    const [before, hours] = [addDays(date, -1), likelyHours(type)]
    return { date: hours && moment < momentOf(before, hours.to) ? before : date, name: type.name }
  }
  const shifts = datesIn({ from: addDays(date, -1), to: addDays(date, 7) })
    .flatMap((day) =>
      types.flatMap((type) =>
        type.hours && runsOn(type, day)
          ? { key: { date: day, name: type.name }, ...onDate(day, type.hours) }
          : []
      )
    )
    .filter(({ to }) => moment < to)
    .sort((a, b) => a.from - b.from)
  const begun = shifts.filter(({ from }) => from - HANDOVER_MINUTES <= moment)
  const staying = begun.filter(({ key, to }) => moment < to - HANDOVER_MINUTES || isBusy(key))
  const chosen =
    staying.find(({ key }) => key.name === last) ?? staying[0] ?? begun.at(-1) ?? shifts[0]
  return chosen?.key ?? { date, name: (own ?? types[0]).name }
}
