// The one record of who is in. Workers are named by id, and shifts by their type's name.
import { SiteRuleSchema } from './site-rules'
import * as v from 'valibot'
import type { DateRange } from '../base/calendar'
import { groupBy } from '../base/group-by'
import { IdSchema } from '../base/limits'

import { CodeMeaningSchema } from './code-meaning'
import { CrewsSchema } from './crews'
import {
  newType,
  ShiftTypeSchema,
  typeCalled,
  USUAL_SHIFTS,
  withTypes,
  type ShiftType
} from './shift-types'

export const AWAY = ['leave', 'sick'] as const
export type Away = (typeof AWAY)[number]

/** What is stored of one person on one date. Where it is silent, the pattern speaks. */
export interface RotaEntry {
  /** A file's word or Fill's, or a pattern's that is kept although the pattern or the person's crew has changed. */
  given?: { source: 'import' | 'filled' | 'pattern'; shifts: string[]; away?: Away }
  /** The rest is by hand, and lies over that. Typed shifts stand for the whole day; none is a day off. */
  shifts?: string[]
  away?: Away
  /** Single shifts that they were ticked into, or out of. */
  ticks?: [shift: string, isIn: boolean][]
  /** For Fill: one of these shifts, or with none a day off. */
  wish?: string[]
}

export type Entries = Map<number, RotaEntry>

/** Also the stored form, so a field can only be added with a default. */
export const RotaSettingsSchema = v.object({
  types: v.array(ShiftTypeSchema),
  crews: v.nullable(CrewsSchema),
  /** Null until the user has taken or declined some. */
  rules: v.nullable(v.array(SiteRuleSchema)),
  /** What the user has said of files' codes, and of their names by `nameKey`. Null is nobody of the table. */
  codes: v.array(v.tuple([v.string(), CodeMeaningSchema])),
  names: v.array(v.tuple([v.string(), v.nullable(IdSchema)]))
})

export type RotaSettings = v.InferOutput<typeof RotaSettingsSchema>

export const NO_ROTA: RotaSettings = {
  types: withTypes([], USUAL_SHIFTS),
  ...{ crews: null, rules: null, codes: [], names: [] }
}

/** With the entries of those dates that it was loaded for. A change gives new maps, and shares the rest. */
export interface Rota {
  settings: RotaSettings
  days: Map<string, Entries>
}

export interface RotaCell {
  worker: number
  date: string
}

export function entryAt({ days }: Rota, { worker, date }: RotaCell): RotaEntry {
  return days.get(date)?.get(worker) ?? {}
}

/** An entry that says nothing is removed. A wish stays unless the change has a word on it. */
export function withEntries<Cell extends RotaCell>(
  rota: Rota,
  cells: Cell[],
  change: (entry: RotaEntry, cell: Cell) => RotaEntry
): Rota {
  const days = new Map(rota.days)
  for (const [date, own] of groupBy(cells, ({ date }) => date)) {
    const entries = new Map(days.get(date))
    for (const cell of own) {
      const old = entries.get(cell.worker) ?? {}
      const { given, shifts, away, ticks, wish } = { wish: old.wish, ...change(old, cell) }
      const entry = {
        ...(given && { given }),
        ...(shifts && { shifts }),
        ...(away && { away }),
        ...(ticks?.length && { ticks }),
        ...(wish && { wish })
      }
      if (Object.keys(entry).length > 0) entries.set(cell.worker, entry)
      else entries.delete(cell.worker)
    }
    days.set(date, entries)
  }
  return { ...rota, days }
}

export function withSettings(rota: Rota, change: Partial<RotaSettings>): Rota {
  return { ...rota, settings: { ...rota.settings, ...change } }
}

/** One that has been removed, by an undo for example, counts as new. */
export function typeOf({ types }: RotaSettings, name: string): ShiftType {
  return typeCalled(types, name) ?? newType(name, types)
}

export function withType(rota: Rota, name: string, change: (type: ShiftType) => ShiftType): Rota {
  const types = withTypes(rota.settings.types, [name])
  const own = typeCalled(types, name)
  return withSettings(rota, { types: types.map((type) => (type === own ? change(type) : type)) })
}

export function awayOf({ away, shifts, given }: RotaEntry): Away | undefined {
  return away ?? (shifts ? undefined : given?.away)
}

export function isByHand({ shifts, away, ticks }: RotaEntry): boolean {
  return (shifts ?? away ?? ticks) !== undefined
}

/** Days in a row, both ends included. */
export interface Absence extends DateRange {
  away: Away
}
