// What the rota says of each person on a date. Every screen, plan and export goes by this alone.
import { holdingOn } from '../base/dated'
import { groupBy } from '../base/group-by'
import { nameKey } from '../base/names'
import { Refusal } from '../base/refusal'
import { isTemp, staffDay } from '../table/staff'
import type { Table } from '../table/table'
import { crewNameOf, turnOn } from './crews'
import {
  awayOf,
  isByHand,
  type Away,
  type Entries,
  type Rota,
  type RotaCell,
  type RotaEntry
} from './rota'
import { runsOn } from './shift-types'

export interface Duty {
  /** The shifts that they work, and those that they were down for before leave or a tick. */
  works: string[]
  due: string[]
  /** The shifts of which nothing is said for them. They count as in, unless away or unticked. */
  open: string[]
  ticked: string[]
  unticked: string[]
  away?: Away
  /** Whether a pattern, a file or typing gives them their day, be it a day off. */
  isGiven: boolean
  /** None where nothing is said. */
  source?: 'pattern' | 'import' | 'filled' | 'hand'
  /** Why they have no shift: they have left or not yet started, or an imported rota lacks them. */
  lacking?: 'not-on-staff' | 'not-in-file'
}

/** For each of the dates, by position in the table. */
export function dutiesOver(table: Pick<Table, 'workers'>, rota: Rota, dates: string[]): Duty[][] {
  return dates.map(dutyReader(table, rota))
}

/** For many dates, since it reads the workers' details once. */
export function dutyReader(
  { workers }: Pick<Table, 'workers'>,
  rota: Rota
): (date: string) => Duty[] {
  const detail = rota.settings.crews?.detail
  const people = workers.map((worker): Person => ({
    id: worker.id,
    crew: detail ? nameKey(crewNameOf(worker, detail)) : '',
    isTemp: worker.details !== undefined && isTemp(worker),
    first: worker.details ? staffDay(worker, 'first') : null,
    last: worker.details ? staffDay(worker, 'last') : null
  }))
  return (date) => {
    const day = dayOf(rota, date)
    return people.map((person) => dutyOf(person, day))
  }
}

export function dutiesOn(table: Pick<Table, 'workers'>, rota: Rota, date: string): Duty[] {
  return dutiesOver(table, rota, [date])[0]
}

export function dutyAt({ workers }: Pick<Table, 'workers'>, rota: Rota, cell: RotaCell): Duty {
  const worker = workers.find(({ id }) => id === cell.worker)
  if (!worker) throw new Refusal('That person is no longer in the table.')
  return dutiesOn({ workers: [worker] }, rota, cell.date)[0]
}

export function isIn({ works, open, away, unticked }: Duty, shift: string): boolean {
  return works.includes(shift) || (open.includes(shift) && !away && !unticked.includes(shift))
}

/** Whether a shift counts on them, and so misses them when they are not in. */
export function isOwn({ due, open }: Duty, shift: string): boolean {
  return due.includes(shift) || open.includes(shift)
}

/** Whether they could be asked to work a shift: they have none that day, and nobody has said that they are out. */
export function isFree(duty: Duty, shift: string): boolean {
  const { works, away, unticked, lacking } = duty
  return (
    works.length === 0 &&
    !away &&
    unticked.length === 0 &&
    lacking !== 'not-on-staff' &&
    !isIn(duty, shift)
  )
}

/** Whether the rota gives anybody a shift. Those of whom it says nothing do not make it a working one. */
export function isRostered(duties: Duty[], shift: string): boolean {
  return duties.some(({ works, due }) => works.includes(shift) || due.includes(shift))
}

/** Neither work nor a day off. */
export function isUnknown({ works, open, away, isGiven }: Duty): boolean {
  return works.length === 0 && open.length > 0 && !away && !isGiven
}

interface Person {
  id: number
  crew: string
  isTemp: boolean
  first: string | null
  last: string | null
}

interface RotaDay {
  date: string
  entries: Entries
  /** Whether it was imported, and whether that, Fill or a hand has written it, so that an empty cell is a day off. */
  isImported: boolean
  isWritten: boolean
  /** By the key of each crew's name. Null while no pattern holds. */
  ofCrew: Map<string, { shift: string }[]> | null
  /** Those that run on it, with whether the pattern gives them to anyone, and whom a pasted list leaves off. */
  types: { name: string; isOfPattern: boolean; off: Set<number> }[]
}

const NONE: string[] = []

function dayOf({ settings: { types, crews }, days }: Rota, date: string): RotaDay {
  const entries: Entries = days.get(date) ?? new Map()
  const turn = crews && turnOn(crews, date)
  let [isImported, isWhole, hasShifts] = [false, false, false]
  for (const { given, shifts } of entries.values()) {
    isImported ||= given?.source === 'import'
    isWhole ||= isImported || given?.source === 'filled'
    hasShifts ||= Boolean(given ?? shifts?.length)
  }
  const running = types.filter((type) => runsOn(type, date))
  const works = turn?.works.filter(({ shift }) => running.some(({ name }) => name === shift))
  return {
    ...{ date, entries, isImported, isWritten: isWhole || (hasShifts && !turn) },
    ofCrew: works ? groupBy(works, ({ crew }) => nameKey(crew)) : null,
    types: running.map(({ name, lists }) => ({
      name,
      isOfPattern: Boolean(
        turn && crews.turns.some((one) => one.works.some(({ shift }) => shift === name))
      ),
      off: new Set(isWhole ? [] : holdingOn(lists, date)?.off)
    }))
  }
}

/** What the crews' pattern and pasted lists give someone, and the shifts that are left open for them. */
function usualOf(
  { id, crew, isTemp }: Person,
  day: RotaDay
): { shifts: string[] | null; open: string[] } {
  if (isTemp) return { shifts: null, open: NONE }
  const isOfCrew = crew !== '' && day.types.some(({ isOfPattern }) => isOfPattern)
  let shifts = isOfCrew ? (day.ofCrew!.get(crew) ?? []).map(({ shift }) => shift) : null
  const open: string[] = []
  for (const { name, isOfPattern, off } of day.types) {
    if (isOfCrew && isOfPattern) continue
    if (off.size > 0) shifts = [...(shifts ?? []), ...(off.has(id) ? [] : [name])]
    else if (!day.isWritten) open.push(name)
  }
  return { shifts, open }
}

function tickedAs({ ticks }: RotaEntry, as: boolean): string[] {
  return ticks?.flatMap(([shift, isIn]) => (isIn === as ? shift : [])) ?? NONE
}

function dutyOf(person: Person, day: RotaDay): Duty {
  const { id, first, last } = person
  if ((first && day.date < first) || (last && last < day.date))
    return {
      works: NONE,
      due: NONE,
      open: NONE,
      ticked: NONE,
      unticked: NONE,
      isGiven: false,
      lacking: 'not-on-staff'
    }
  const entry = day.entries.get(id) ?? {}
  const { given } = entry
  const usual = usualOf(person, day)
  // A file does not say which shift someone on leave would have worked, but their crew does.
  const due =
    entry.shifts ?? (given?.away ? (usual.shifts ?? given.shifts) : (given?.shifts ?? usual.shifts))
  const away = awayOf(entry)
  const [ticked, unticked] = [tickedAs(entry, true), tickedAs(entry, false)]
  const kept = away || !due ? NONE : due.filter((shift) => !unticked.includes(shift))
  const called = entry.away ? NONE : ticked.filter((shift) => !kept.includes(shift))
  const source = isByHand(entry) ? 'hand' : (given?.source ?? (due ? 'pattern' : undefined))
  return {
    works: kept.concat(called),
    due: due ?? NONE,
    open: entry.shifts ? NONE : usual.open,
    ticked,
    unticked,
    away,
    isGiven: due !== null,
    source,
    lacking: day.isImported && !source && !person.isTemp ? 'not-in-file' : undefined
  }
}
