// Rows of a sheet such as "Needed Late" and "Needed Late Sat", which are a shift type's places.
import { WEEKDAYS } from '../base/calendar'
import { groupBy } from '../base/group-by'
import { isCount } from '../base/limits'
import { weekdayName } from '../base/locale'
import { nameKey } from '../base/names'
import { weekdayCalled } from '../languages/dates'
import { says } from '../languages/headings'
import { detailNamesOf, detailOf, type Head } from '../problem/details'
import { changeDetail } from '../table/edit-details'
import type { Table } from '../table/table'
import { usualHours } from './code-meaning'
import {
  needOn,
  newType,
  typeCalled,
  withPlaces,
  withTypes,
  type Need,
  type ShiftType
} from './shift-types'

export interface NeededRow {
  shift: string
  /** All, unless it names some. */
  weekdays: number[]
}

const WEEKEND = /^weekends?$/i

/** Null unless a heading is a word for places and something more. That need not be a shift's name. */
export function neededRowOf(heading: string): NeededRow | null {
  const words = heading
    .split(/[\s:,/()[\]–—-]+/)
    .filter((word) => word && !/^(on|for|at|in)$/i.test(word))
  const cuts = words.slice(1).map((_, at) => words.length - 1 - at)
  const rest = cuts
    .flatMap((count) => [
      [words.slice(0, count), words.slice(count)],
      [words.slice(-count), words.slice(0, -count)]
    ])
    .find(([said]) => says(said.join(' '), 'places'))?.[1]
  if (!rest || says(heading.replace(/[()]/g, ''), 'places')) return null
  const daysOf = (word: string): number[] =>
    WEEKEND.test(word) ? [5, 6] : [weekdayCalled(word) ?? []].flat()
  const name = rest
    .filter((word) => daysOf(word).length === 0 && !/^shifts?$/i.test(word))
    .join(' ')
  const weekdays = rest.flatMap(daysOf)
  if (name === '') return null
  return {
    shift: name[0].toUpperCase() + name.slice(1),
    weekdays: weekdays.length > 0 ? weekdays : WEEKDAYS
  }
}

/** Early, Nights, Day, 06:00-14:00. */
export function soundsLikeShift(name: string): boolean {
  return usualHours(name) !== null || /^(days?|twilight|swing|graveyard)$/i.test(name)
}

export interface TakenRows {
  /** Without those details. */
  table: Table
  types: ShiftType[]
  rows: (NeededRow & { detail: string })[]
}

/** From `date` on and before it. One row of a known shift makes the others shifts too, whatever their names. */
export function takeNeededRows(table: Table, known: ShiftType[], date: string): TakenRows {
  const found = detailNamesOf(table, 'tasks').flatMap((detail) => {
    const row = neededRowOf(detail)
    const isCounts = table.tasks.every(
      (task) => detailOf(task, detail) === undefined || countUnder(task, detail) !== undefined
    )
    return row && isCounts && !says(row.shift, 'value', 'taskDetail') ? { ...row, detail } : []
  })
  const knownAs = (name: string): string | undefined =>
    (
      typeCalled(known, name) ??
      typeCalled(
        known,
        name.replace(/(ie)?s$/i, (_, ie) => (ie ? 'y' : ''))
      )
    )?.name
  const areShifts = found.some(({ shift }) => knownAs(shift) ?? soundsLikeShift(shift))
  const rows = (areShifts ? found : []).map((row) => ({
    ...row,
    shift: knownAs(row.shift) ?? row.shift
  }))
  const types = withTypes(
    known,
    rows.map(({ shift }) => shift)
  ).map((type) => {
    // A row for some weekdays lies over the one for all.
    const own = rows
      .filter(({ shift }) => nameKey(shift) === nameKey(type.name))
      .sort((a, b) => b.weekdays.length - a.weekdays.length)
    if (own.length === 0) return type
    return table.tasks.reduce((sofar, task) => {
      const places = WEEKDAYS.map(
        (day) =>
          own
            .flatMap(({ weekdays, detail }) =>
              weekdays.includes(day) ? (countUnder(task, detail) ?? []) : []
            )
            .at(-1) ?? null
      )
      return withPlaces(sofar, task.id, date, places)
    }, type)
  })
  return {
    table: rows.reduce((sofar, { detail }) => changeDetail(sofar, 'tasks', detail, null), table),
    types,
    rows
  }
}

/** A detail such as "Needed Late" as a number of places, if it is one. A dash is none. */
export function countUnder(task: Head, detail: string): number | undefined {
  const value = detailOf(task, detail)
  const places = /^[-–—−]$/.test(String(value)) ? 0 : Number(value)
  return isCount(places) ? places : undefined
}

export interface ChangedNeed {
  shift: string
  task: string
  from: string
  to: string
}

export function changedNeeds(
  { tasks }: Table,
  before: ShiftType[],
  after: ShiftType[],
  date: string
): ChangedNeed[] {
  return after.flatMap((type) => {
    const old = typeCalled(before, type.name) ?? newType(type.name, [])
    return old === type
      ? []
      : tasks.flatMap((task) => {
          const [from, to] = [old, type].map((one) =>
            placesText(needOn(one, task.id, date), task.places)
          )
          return from === to ? [] : { shift: type.name, task: task.name, from, to }
        })
  })
}

/** "2", or "2, Sat 1, Sun 0". `usual` is the table's number. */
export function placesText({ places }: Need, usual: number): string {
  const counts = places.map((count) => count ?? usual)
  const [[most]] = [...groupBy(counts, (count) => count)].sort((a, b) => b[1].length - a[1].length)
  return [
    most,
    ...counts.flatMap((count, day) => (count === most ? [] : `${weekdayName(day)} ${count}`))
  ].join(', ')
}
