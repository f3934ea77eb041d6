// Crews are the values of one detail of the workers. A pattern says which shift each crew works when.
import * as v from 'valibot'
import { daysBetween } from '../base/calendar'
import { DateSchema, NameSchema, ShiftNameSchema } from '../base/limits'
import { compareText } from '../base/locale'
import { nameKey, tidyName } from '../base/names'
import { detailNamesOf, detailOf } from '../problem/details'
import { staffDetailCalled } from '../table/staff'
import type { Table, Worker } from '../table/table'

export const LONGEST_TURN = 366
export const MOST_TURNS = 100

const TurnSchema = v.object({
  days: v.pipe(v.number(), v.integer(), v.minValue(1), v.maxValue(LONGEST_TURN)),
  /** A crew that is not listed is off. */
  works: v.array(v.object({ crew: NameSchema, shift: ShiftNameSchema }))
})
export type Turn = v.InferOutput<typeof TurnSchema>

/** Also the stored form. */
export const CrewsSchema = v.object({
  detail: v.pipe(NameSchema, v.nonEmpty()),
  /** The first day of the first turn. */
  start: DateSchema,
  /** A pattern of release 365052e also holds before its start. */
  repeatsBack: v.optional(v.boolean()),
  /** With none, the crews only group the rota's rows. */
  turns: v.pipe(v.array(TurnSchema), v.maxLength(MOST_TURNS))
})
export type Crews = v.InferOutput<typeof CrewsSchema>

/** Empty for someone who is in no crew. */
export function crewNameOf(worker: Worker, detail: string): string {
  return tidyName(String(detailOf(worker, detail) ?? ''))
}

/** Each once, however it is capitalised. */
export function crewNamesOf({ workers }: Pick<Table, 'workers'>, detail: string): string[] {
  const names = workers.map((worker) => crewNameOf(worker, detail)).filter(Boolean)
  const distinct = new Map(names.toReversed().map((name) => [nameKey(name), name]))
  return [...distinct.values()].sort(compareText)
}

/** None on a date of which the pattern says nothing. */
export function turnOn({ start, turns, repeatsBack }: Crews, date: string): Turn | undefined {
  if (date < start && !repeatsBack) return undefined
  const length = turns.reduce((sum, { days }) => sum + days, 0)
  let day = ((daysBetween(start, date) % length) + length) % length
  return turns.find(({ days }) => (day -= days) < 0)
}

/** "Team A" for an A or a 2, which say little alone. A longer name stands as it is. */
export function crewLabel(detail: string, crew: string): string {
  return crew.length <= 2 ? `${detail} ${crew}` : crew
}

/** The detail that groups people: the pattern's, or else one that is called like a crew. */
export function crewDetailOf(table: Table, crews: Crews | null): string | undefined {
  return crews?.detail ?? crewDetails(table).find(soundsLikeCrew)
}

/** A detail with more values than this, such as a clock number, does not divide people into crews. */
export const MOST_CREWS = 20

const soundsLikeCrew = (name: string): boolean => /crew|team|shift/i.test(name)

/** The likeliest first. */
export function crewDetails(table: Table): string[] {
  return detailNamesOf(table, 'workers')
    .filter((name) => {
      const { length } = crewNamesOf(table, name)
      return length > 0 && length <= MOST_CREWS && !staffDetailCalled(name)
    })
    .sort((a, b) => Number(soundsLikeCrew(b)) - Number(soundsLikeCrew(a)))
}
