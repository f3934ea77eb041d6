// Early, Late, Night: what all shifts of one name have in common. Tasks and workers are named by id.
import * as v from 'valibot'
import { weekdayOf, WEEKDAYS } from '../base/calendar'
import { DAY_MINUTES } from '../base/clock'
import { holdingOn } from '../base/dated'
import { CountSchema, DateSchema, IdSchema, NameSchema, ShiftNameSchema } from '../base/limits'
import { nameKey } from '../base/names'
import { PRIORITIES } from '../problem/problem'

export const USUAL_SHIFTS = ['Early', 'Late', 'Night']
export const COLOURS = ['Yellow', 'Blue', 'Purple', 'Green', 'Orange', 'Pink', 'Teal', 'Brown']
export const LONGEST_CODE = 4

const Minutes = v.pipe(v.number(), v.integer(), v.minValue(0), v.maxValue(2 * DAY_MINUTES))
const FROM = { from: v.nullable(DateSchema) }

export const PeriodSchema = v.object({
  name: ShiftNameSchema,
  /** By task, where they are not those of the whole shift. */
  places: v.array(v.tuple([IdSchema, CountSchema]))
})

const NeedSchema = v.object({
  ...FROM,
  /** From Monday. Null is the table's number, and follows it. */
  places: v.pipe(v.array(v.nullable(CountSchema)), v.length(7)),
  priority: v.picklist(PRIORITIES)
})

/** Also the stored form. Its lists of `Dated` items let a change start on a date. */
export const ShiftTypeSchema = v.object({
  /** Shifts, plans and the rota's entries go by it. */
  name: NameSchema,
  code: NameSchema,
  colour: v.picklist([...COLOURS.keys()]),
  hours: v.nullable(v.object({ from: Minutes, to: Minutes })),
  unpaidMinutes: Minutes,
  weekdays: v.array(v.picklist(WEEKDAYS)),
  needs: v.array(v.tuple([IdSchema, v.array(NeedSchema)])),
  periods: v.array(v.object({ ...FROM, periods: v.array(PeriodSchema) })),
  /** A pasted list of who is in, as those whom it left off, so that a starter counts as in. */
  lists: v.array(v.object({ ...FROM, off: v.array(IdSchema) }))
})

export type ShiftType = v.InferOutput<typeof ShiftTypeSchema>
export type Need = v.InferOutput<typeof NeedSchema>
export type ShiftPeriod = v.InferOutput<typeof PeriodSchema>

/** What tells the shifts of one table apart. */
export interface ShiftKey {
  date: string
  name: string
}

/** With a code and a colour that none of the `others` has. */
export function newType(name: string, others: ShiftType[]): ShiftType {
  const letters = [...name.replace(/[^\p{L}\p{N}]/gu, '').toUpperCase()]
  const first = letters[0] ?? 'S'
  const taken = new Set(others.flatMap((one) => [one.code, one.name]).map(nameKey))
  const candidates = [
    first,
    ...letters.slice(1).map((next) => first + next),
    ...Array.from({ length: taken.size + 1 }, (_, at) => `${first}${at + 2}`)
  ]
  const free = COLOURS.findIndex((_, at) => others.every(({ colour }) => colour !== at))
  return {
    name,
    code: candidates.find((code) => !taken.has(nameKey(code)))!,
    colour: free < 0 ? others.length % COLOURS.length : free,
    ...{ hours: null, unpaidMinutes: 0, weekdays: WEEKDAYS, needs: [], periods: [], lists: [] }
  }
}

export function typeCalled(types: ShiftType[], name: string): ShiftType | undefined {
  return (
    types.find((type) => type.name === name) ??
    types.find((type) => nameKey(type.name) === nameKey(name))
  )
}

/** With a new type for each of the names that has none. */
export function withTypes(types: ShiftType[], names: string[]): ShiftType[] {
  return names.reduce(
    (all, name) => (typeCalled(all, name) ? all : [...all, newType(name, all)]),
    types
  )
}

export function runsOn({ weekdays }: ShiftType, date: string): boolean {
  return weekdays.includes(weekdayOf(date))
}

export const USUAL_NEED: Need = { from: null, places: WEEKDAYS.map(() => null), priority: 'normal' }

export function needsOf({ needs }: ShiftType, task: number): Need[] {
  return needs.find(([id]) => id === task)?.[1] ?? []
}

export function needOn(type: ShiftType, task: number, date: string): Need {
  return holdingOn(needsOf(type, task), date) ?? USUAL_NEED
}

export function variesByWeekday({ places }: Need): boolean {
  return new Set(places).size > 1
}

export function withNeeds(type: ShiftType, task: number, needs: Need[]): ShiftType {
  const isUsual = ({ places, priority }: Need): boolean =>
    priority === 'normal' && places.every((count) => count === null)
  const others = type.needs.filter(([id]) => id !== task)
  return { ...type, needs: needs.every(isUsual) ? others : [...others, [task, needs]] }
}

/** They hold on `date` and on all days before it. What is set to change later still does. */
export function withPlaces(
  type: ShiftType,
  task: number,
  date: string,
  places: Need['places']
): ShiftType {
  const later = needsOf(type, task).filter(({ from }) => from !== null && from > date)
  return withNeeds(type, task, [{ ...needOn(type, task, date), from: null, places }, ...later])
}

export function periodsOn(type: ShiftType, date: string): ShiftPeriod[] {
  return holdingOn(type.periods, date)?.periods ?? []
}
