// What the dialog for crews offers, and how it changes a pattern.
import { addDays, mondayOf } from '@shared/base/calendar'
import { nameKey } from '@shared/base/names'
import type { ShiftView } from '@shared/ipc/tables'
import { detailNamesOf } from '@shared/problem/details'
import { crewNamesOf, type Crews, type Turn } from '@shared/rota/crews'
import type { Table } from '@shared/table/table'

/** A detail with more values than this, such as a clock number, does not divide people into crews. */
export const MOST_CREWS = 20

export const PATTERNS = [
  ['weekly', 'Crews turn weekly'],
  ['four', 'Four on, four off'],
  ['fixed', 'Each crew keeps its shift'],
  ['hand', 'No pattern: choose on each shift']
] as const
export type Pattern = (typeof PATTERNS)[number][0]

/** The likeliest first. */
export function crewDetails(table: Table): string[] {
  const isLikely = (name: string): number => Number(/crew|team|shift/i.test(name))
  return detailNamesOf(table, 'workers')
    .filter((name) => {
      const { length } = crewNamesOf(table, name)
      return length > 0 && length <= MOST_CREWS
    })
    .sort((a, b) => isLikely(b) - isLikely(a))
}

/** What the dialog starts from: the table's crews, or else a weekly turn from this week's Monday. */
export function firstCrews(table: Table, { attendance, names, shift }: ShiftView): Crews {
  const { crews } = attendance
  if (crews && crewNamesOf(table, crews.detail).length > 0) return crews
  const [detail = ''] = crewDetails(table)
  const own = crewNamesOf(table, detail)
  // After a detail has been renamed, its pattern still fits.
  if (crews?.turns.some((turn) => own.some((crew) => shiftOf(turn, crew))))
    return { ...crews, detail }
  return { detail, start: mondayOf(shift.date), turns: turnsOf('weekly', own, names) }
}

/** Crews take the shifts in order. One for which no shift is left is off. */
export function turnsOf(pattern: Pattern, crews: string[], shifts: string[]): Turn[] {
  const turn = (days: number, working: string[]): Turn => ({
    days,
    works: working.slice(0, shifts.length).map((crew, at) => ({ crew, shift: shifts[at] }))
  })
  const half = Math.ceil(crews.length / 2)
  switch (pattern) {
    case 'weekly':
      return crews.map((_, week) =>
        turn(7, [...crews.slice(-week), ...crews].slice(0, crews.length))
      )
    case 'four':
      return [turn(4, crews.slice(0, half)), turn(4, crews.slice(half))]
    case 'fixed':
      return [turn(7, crews)]
    case 'hand':
      return []
  }
}

/** Null for a pattern of the user's own. */
export function patternOf(turns: Turn[], crews: string[], shifts: string[]): Pattern | null {
  const cells = (all: Turn[]): string =>
    JSON.stringify(all.map((turn) => [turn.days, crews.map((crew) => shiftOf(turn, crew))]))
  return PATTERNS.find(([one]) => cells(turnsOf(one, crews, shifts)) === cells(turns))?.[0] ?? null
}

/** Empty for a crew that is off. */
export function shiftOf({ works }: Turn, crew: string): string {
  return works.find((one) => nameKey(one.crew) === nameKey(crew))?.shift ?? ''
}

export function withShift(turn: Turn, crew: string, shift: string): Turn {
  const others = turn.works.filter((one) => nameKey(one.crew) !== nameKey(crew))
  return { ...turn, works: shift === '' ? others : [...others, { crew, shift }] }
}

/** The first date of each turn, and last the date on which they start again. */
export function turnStarts(start: string, turns: Turn[]): string[] {
  return turns.reduce((dates, { days }) => [...dates, addDays(dates.at(-1)!, days)], [start])
}
