// Crews are the values of one detail of the workers. A pattern says which shift each crew works when.
import * as v from 'valibot'
import { daysBetween } from '../base/calendar'
import { DateSchema, NameSchema, ShiftNameSchema } from '../base/limits'
import { compareText } from '../base/locale'
import { nameKey, tidyName } from '../base/names'
import { detailOf } from '../problem/details'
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
  /** A first day of the first turn. The turns repeat before it as well as after. */
  start: DateSchema,
  /** With none, each shift is given its crew by hand. */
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

export function turnOn({ start, turns }: Crews, date: string): Turn | undefined {
  const length = turns.reduce((sum, { days }) => sum + days, 0)
  let day = ((daysBetween(start, date) % length) + length) % length
  return turns.find(({ days }) => (day -= days) < 0)
}

/** Null if the pattern never mentions a shift of that name, and so says nothing about it. */
export function crewsByPattern(crews: Crews, date: string, name: string): string[] | null {
  const on = ({ works }: Turn): string[] =>
    works.flatMap(({ crew, shift }) => (nameKey(shift) === nameKey(name) ? crew : []))
  return crews.turns.some((turn) => on(turn).length > 0) ? on(turnOn(crews, date)!) : null
}
