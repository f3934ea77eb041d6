// Changes to a shift's periods, and to what it has for single periods.
import { withDated } from '../base/dated'
import { nameKey, quoted, tidyName } from '../base/names'
import { Refusal } from '../base/refusal'
import { matchPeriods, periodNames, rematched } from '../problem/period-match'
import { MOST_PERIODS, TOO_MANY_PERIODS } from '../problem/periods'
import { samePair, type Pin } from '../problem/problem'
import { withType, type Rota } from '../rota/rota'
import { periodsOn, type ShiftPeriod } from '../rota/shift-types'
import type { Shift, ShiftSetup } from './shift'

/** Why a shift cannot have periods of these names. No names are a shift without periods. */
export function periodsFault(names: string[]): string | null {
  if (names.length === 1) return 'A shift needs at least two periods, or none.'
  if (names.length > MOST_PERIODS) return `${TOO_MANY_PERIODS}.`
  const keys = names.map(nameKey)
  if (keys.includes('')) return 'Every period needs a name.'
  const twice = names.find((_, at) => keys.indexOf(keys[at]) < at)
  return twice === undefined ? null : `Two periods are called ${quoted(twice)}.`
}

/** What was set for a period goes to the periods that continue it. */
export function divided(
  shift: Shift,
  typed: string[]
): Pick<Shift, 'periods' | 'outDuring' | 'pins' | 'over'> {
  const names = typed.map(tidyName)
  const fault = periodsFault(names)
  if (fault) throw new Refusal(fault)
  const match = matchPeriods(periodNames(shift), names)
  const firstAhead = match.findIndex((was) => was === null || was >= shift.over)
  return {
    periods: renamedTo(shift.periods, names),
    outDuring: rematched(shift.outDuring, match),
    pins: rematched(shift.pins, match),
    over: firstAhead < 0 ? Math.max(names.length - 1, 0) : firstAhead
  }
}

export function requirePeriod({ periods }: Shift, period: number): void {
  if (period >= periods.length) throw new Refusal('The shift has no such period.')
}

function renamedTo(periods: ShiftPeriod[], names: string[]): ShiftPeriod[] {
  return matchPeriods(periodNames({ periods }), names).map((was, at) => ({
    name: names[at],
    places: was === null ? [] : periods[was].places
  }))
}

/** Gives the shift's type its periods from this shift on, with the places that the type had for them. */
export function withLastingPeriods(
  { shift, rota }: ShiftSetup,
  change: (periods: ShiftPeriod[]) => ShiftPeriod[] = (same) => same
): Rota {
  return withType(rota, shift.name, (type) => {
    const periods = change(renamedTo(periodsOn(type, shift.date), periodNames(shift)))
    if (JSON.stringify(periods) === JSON.stringify(periodsOn(type, shift.date))) return type
    return { ...type, periods: withDated(type.periods, { from: shift.date, periods }) }
  })
}

/** `places` has an entry for each period, which is null where it has those of the whole shift. */
export function withPlacesByPeriod(
  periods: ShiftPeriod[],
  task: number,
  places: (number | null)[]
): ShiftPeriod[] {
  if (places.length !== periods.length)
    throw new Refusal('Those places are for other periods than the shift has.')
  if (placesByPeriod({ periods }, task).every((own, at) => own === places[at])) return periods
  return periods.map(({ name, places: all }, at) => {
    const others = all.filter(([id]) => id !== task)
    return { name, places: places[at] === null ? others : [...others, [task, places[at]]] }
  })
}

export function placesByPeriod(
  { periods }: Pick<Shift, 'periods'>,
  task: number
): (number | null)[] {
  return periods.map(({ places }) => places.find(([id]) => id === task)?.[1] ?? null)
}

export function periodsOut({ outDuring }: Shift, worker: number): number[] {
  return outDuring.flatMap((out) => (out.worker === worker ? out.period : [])).sort((a, b) => a - b)
}

/** Takes pins out of one period, or with none out of all. One for the whole shift stays in the others. */
export function unpinned(
  { pins, periods }: Shift,
  period: number | undefined,
  goes: (pin: Pin) => boolean
): Pin[] {
  return pins.flatMap((pin) => {
    if (!goes(pin)) return pin
    if (period === undefined) return []
    const each = pin.period === undefined ? periods.map((_, at) => ({ ...pin, period: at })) : [pin]
    return each.filter((one) => one.period !== period)
  })
}

/** With no period, whether it is pinned for the whole shift. */
export function hasPin({ pins }: Shift, pair: Pin): boolean {
  return pins.some((pin) => samePair(pin, pair) && (pin.period ?? pair.period) === pair.period)
}
