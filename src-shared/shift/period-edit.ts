// Changes to a shift's periods, and to what it has for single periods.
import { nameKey, quoted, tidyName } from '../base/names'
import { Refusal } from '../base/refusal'
import { matchPeriods, periodNames, rematched } from '../problem/period-match'
import { MOST_PERIODS, TOO_MANY_PERIODS } from '../problem/periods'
import { samePair, type Pin } from '../problem/problem'
import type { Shift } from './shift'
import { isListed } from './task-list'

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
): Pick<Shift, 'periods' | 'setsPeriods' | 'outDuring' | 'pins' | 'over'> {
  const names = typed.map(tidyName)
  const fault = periodsFault(names)
  if (fault) throw new Refusal(fault)
  const match = matchPeriods(periodNames(shift), names)
  const firstAhead = match.findIndex((was) => was === null || was >= shift.over)
  return {
    periods: match.map((was, at) => ({
      ...(was === null ? { places: [] } : shift.periods[was]),
      name: names[at]
    })),
    setsPeriods: true,
    outDuring: rematched(shift.outDuring, match),
    pins: rematched(shift.pins, match),
    over: firstAhead < 0 ? Math.max(names.length - 1, 0) : firstAhead
  }
}

export function requirePeriod({ periods }: Shift, period: number): void {
  if (period >= periods.length) throw new Refusal('The shift has no such period.')
}

/** `places` has an entry for each period, which is null where it has those of the whole shift. */
export function withPlacesByPeriod(
  shift: Shift,
  task: number,
  places: (number | null)[],
  isOnward: boolean
): Partial<Shift> {
  if (places.length !== shift.periods.length)
    throw new Refusal('Those places are for other periods than the shift has.')
  const [now, usual] = [shift, { periods: carriedPeriods(shift) }].map((one) =>
    placesByPeriod(one, task)
  )
  if (places.every((own, at) => own === now[at] && (!isOnward || own === usual[at]))) return {}
  const periods = shift.periods.map(({ name, places: all, lasting: others = [] }, at) => {
    const own: [number, number][] = places[at] === null ? [] : [[task, places[at]]]
    const lasting = others.filter(([id]) => id !== task)
    if (!isOnward && places[at] !== usual[at]) lasting.push([task, usual[at]])
    return {
      name,
      places: [...all.filter(([id]) => id !== task), ...own],
      ...(lasting.length > 0 && { lasting })
    }
  })
  return { periods, setsPeriods: shift.setsPeriods || isOnward }
}

/** As later shifts take them over: without what is for this shift only, and without its list. */
export function carriedPeriods({ periods }: Pick<Shift, 'periods'>): Shift['periods'] {
  return periods.map(({ name, places, lasting = [] }) => ({
    name,
    places: [...new Map([...places, ...lasting])].flatMap(([task, count]) =>
      count === null || isListed(task) ? [] : [[task, count]]
    )
  }))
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
