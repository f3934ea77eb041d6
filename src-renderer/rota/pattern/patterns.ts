// What the dialog for crews offers, and how it changes a pattern.
import { addDays, datesIn, daysBetween, mondayOf } from '@shared/base/calendar'
import { formatWeekday } from '@shared/base/locale'
import { nameKey } from '@shared/base/names'
import { STARTING_RULES } from '@shared/problem/rota/rule'
import {
  crewDetails,
  crewLabel,
  crewNameOf,
  crewNamesOf,
  turnOn,
  type Crews,
  type Turn
} from '@shared/rota/crews'
import { likelyHours } from '@shared/rota/hours'
import { PATTERNS, turnsOf, type Pattern } from '@shared/rota/patterns'
import { typeOf, type RotaSettings } from '@shared/rota/rota'
import { runsOn } from '@shared/rota/shift-types'
import { Stretch } from '@shared/rota/stretch'
import type { Table } from '@shared/table/table'
import { rotaBreachSentence } from '@shared/words/rota'

/** What the dialog starts from: the table's pattern from its latest round, or else a weekly turn from this Monday. */
export function firstCrews(table: Table, { crews, types }: RotaSettings, date: string): Crews {
  const [likeliest = ''] = crewDetails(table)
  const detail = crews && crewNamesOf(table, crews.detail).length > 0 ? crews.detail : likeliest
  const own = crewNamesOf(table, detail)
  if (!crews?.turns.some((turn) => own.some((crew) => shiftOf(turn, crew))))
    return {
      detail,
      start: mondayOf(date),
      turns: turnsOf(
        'weekly',
        own,
        types.map(({ name }) => name)
      )
    }
  const length = daysBetween(crews.start, turnStarts(crews.start, crews.turns).at(-1)!)
  const rounds = Math.floor(daysBetween(crews.start, date) / length)
  return {
    detail,
    turns: crews.turns,
    start: addDays(crews.start, length * (crews.repeatsBack ? rounds : Math.max(rounds, 0)))
  }
}

/** So many days of a long pattern are checked. */
const CHECKED_DAYS = 400

/** Each rule that a crew would break, once. Until the user has set rules and hours, it goes by the likely ones. */
export function patternWarnings(table: Table, settings: RotaSettings, crews: Crews): string[] {
  const { detail, start, turns } = crews
  const length = Math.min(daysBetween(start, turnStarts(start, turns).at(-1)!), CHECKED_DAYS)
  if (length === 0) return []
  const types = settings.types.map((type) => ({ ...type, hours: likelyHours(type), lists: [] }))
  const rules = settings.rules ?? STARTING_RULES
  const rota = {
    settings: { ...settings, types, rules, crews: { ...crews, repeatsBack: true } },
    days: new Map()
  }
  const stretch = new Stretch(table, rota, {
    from: addDays(start, 1),
    to: addDays(start, length + 7)
  })
  const warnings = new Map<string, string>()
  for (const date of datesIn({
    from: start,
    to: addDays(start, Math.min(7 * length, CHECKED_DAYS) - 1)
  }))
    for (const { shift } of turnOn(crews, date)!.works)
      if (!runsOn(typeOf(settings, shift), date) && !warnings.has(shift))
        warnings.set(
          shift,
          `${shift} does not run on ${formatWeekday(date)}, so its crew is off then.`
        )
  table.workers.forEach((worker, at) => {
    const crew = crewNameOf(worker, detail)
    for (const breach of crew ? stretch.breachesOf(at) : []) {
      const key = JSON.stringify([nameKey(crew), breach.rule])
      if (!warnings.has(key))
        warnings.set(
          key,
          rotaBreachSentence([breach.rule?.who ? worker.name : crewLabel(detail, crew)], breach)
        )
    }
  })
  return [...warnings.values()]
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
