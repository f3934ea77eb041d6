// How well the shifts of some days are staffed, and what a change of the rota would do to that.
import { addDays, datesIn, today, type DateRange } from '../base/calendar'
import { groupBy } from '../base/group-by'
import { costSign, PLAIN_DAY, type Problem } from '../problem/problem'
import { cellOf } from '../problem/row'
import { dutiesOn, isFree, isIn, isRostered } from '../rota/duties'
import { typeOf, type Rota, type RotaCell } from '../rota/rota'
import { runsOn, type ShiftKey } from '../rota/shift-types'
import { Stretch, type StandIn } from '../rota/stretch'
import type { Table } from '../table/table'
import { attendanceBy } from './attendance'
import { coverOf, shortBy, type Cover } from './cover'
import { shiftTable } from './make-problem'
import { asOfType, newShift, type Shift } from './shift'

export interface PublishedTasks extends RotaCell {
  shift: string
  tasks: string[]
}

/** The rota around a range, with the shifts in it that have something of their own, such as a closed task. */
export interface RotaView {
  range: DateRange
  rota: Rota
  shifts: Shift[]
  published: PublishedTasks[]
}

export interface Staffing extends ShiftKey {
  heads: number
  /** Null where the shift does not run and has nobody, or where the rota says nothing of it. */
  cover: Cover | null
  /** The names of the tasks that are short. */
  short: string[]
}

export interface Outdated extends ShiftKey {
  /** Those of its published plan who are no longer in. */
  names: string[]
}

/** From yesterday on, since its night may still be running. */
export function outdatedPlans(
  table: Pick<Table, 'workers'>,
  rota: Rota,
  published: PublishedTasks[]
): Outdated[] {
  const coming = published.filter(({ date }) => date >= addDays(today(), -1))
  return [...groupBy(coming, ({ date }) => date)]
    .sort(([a], [b]) => a.localeCompare(b))
    .flatMap(([date, own]) => {
      const duties = dutiesOn(table, rota, date)
      return [...groupBy(own, ({ shift }) => shift)].flatMap(([name, planned]) => {
        const ids = new Set(planned.map(({ worker }) => worker))
        const names = table.workers.flatMap((one, at) =>
          ids.has(one.id) && !isIn(duties[at], name) ? one.name : []
        )
        return names.length > 0 ? { date, name, names } : []
      })
    })
}

/** Those that a change of the rota makes so, or takes more people from. */
export function outdatedBy(
  table: Pick<Table, 'workers'>,
  before: Rota,
  after: Rota,
  published: PublishedTasks[]
): Outdated[] {
  const old = new Set(outdatedPlans(table, before, published).map((one) => JSON.stringify(one)))
  return outdatedPlans(table, after, published).filter((one) => !old.has(JSON.stringify(one)))
}

export interface Shortened extends Staffing {
  /** The best first. Each alone would fill a place. */
  standIns: Candidate[]
}

export interface Candidate {
  /** A position. */
  worker: number
  standIn: StandIn
}

const MOST_STAND_INS = 3

export function problemOf(stretch: Stretch, shifts: Shift[], key: ShiftKey, extra?: number): Table {
  const { table, rota } = stretch
  const stored = shifts.find(({ date, name }) => date === key.date && name === key.name)
  const shift = asOfType(stored ?? newShift(key.date, key.name), rota.settings)
  const attendance = attendanceBy(table, stretch.dutiesOn(key.date), key.name)
  if (extra !== undefined) attendance.absent.delete(table.workers[extra].id)
  return shiftTable(table, { shift, rota }, { keep: null, recent: [] }, attendance)
}

export function staffingOf(stretch: Stretch, shifts: Shift[], key: ShiftKey): Staffing {
  const duties = stretch.dutiesOn(key.date)
  const heads = duties.filter((duty) => isIn(duty, key.name)).length

  const isOpen = duties.some(({ open }) => open.includes(key.name))
  if (
    !isRostered(duties, key.name) &&
    (isOpen || !runsOn(typeOf(stretch.rota.settings, key.name), key.date))
  )
    return { ...key, heads, cover: null, short: [] }
  return counting(stretch, shifts, key)
}

function counting(stretch: Stretch, shifts: Shift[], key: ShiftKey): Staffing & { cover: Cover } {
  const problem = problemOf(stretch, shifts, key)
  const cover = coverOf(problem)
  const heads = problem.workers.length - (problem.day?.absent.length ?? 0)
  return { ...key, heads, cover, short: cover.short.map((task) => problem.tasks[task].name) }
}

function shiftsOf({ range, rota }: Stretch): ShiftKey[] {
  return datesIn(range).flatMap((date) => rota.settings.types.map(({ name }) => ({ date, name })))
}

/** The shifts that can fill fewer places `after` a change. Of those without a rota, only `usual` ones count. */
export function shortenedBy(
  before: Stretch,
  after: Stretch,
  shifts: Shift[],
  usual?: string
): Shortened[] {
  return shiftsOf(after).flatMap((key) => {
    const [was, now] = [before, after].map((stretch) => stretch.dutiesOn(key.date))
    if (was.every((duty, at) => !isIn(duty, key.name) || isIn(now[at], key.name))) return []
    if (key.name !== usual && !isRostered(was, key.name)) return []
    const staffing = counting(after, shifts, key)
    if (shortBy(staffing.cover) <= shortBy(counting(before, shifts, key).cover)) return []
    return { ...staffing, standIns: standInsFor(after, shifts, staffing) }
  })
}

export function standInsFor(stretch: Stretch, shifts: Shift[], staffing: Staffing): Candidate[] {
  const { cover } = staffing
  const problem = problemOf(stretch, shifts, staffing)
  const { absent, offStaff = [] } = problem.day ?? PLAIN_DAY
  const able = absent
    .filter(
      (worker) =>
        !offStaff.includes(worker) && isFree(stretch.dutiesOn(staffing.date)[worker], staffing.name)
    )
    .filter((worker) => cover?.wanted.some((task) => cellOf(problem.rows[worker], task) !== null))
    .map((worker) => ({ worker, standIn: stretch.standIn(worker, staffing) }))
  const found: Candidate[] = []
  for (const one of bestStandIns(problem, able, cover?.short ?? [])) {
    if (found.length === MOST_STAND_INS) break
    // Their own hours or a bar may still keep them from it.
    if (shortBy(coverOf(problemOf(stretch, shifts, staffing, one.worker))) < shortBy(cover!))
      found.push(one)
  }
  return found
}

/** Of those who may: first who can step straight into an empty place, and best, and then who has worked least. */
export function bestStandIns(table: Problem, people: Candidate[], empty: number[]): Candidate[] {
  const sign = costSign(table.settings.goal)
  const costOf = ({ worker }: Candidate): number =>
    empty.reduce((least, task) => {
      const cell = cellOf(table.rows[worker], task)
      return cell === null ? least : Math.min(least, sign * cell)
    }, Number.MAX_VALUE)
  const loadOf = ({ standIn }: Candidate): number =>
    standIn.minutes?.after ?? 8 * 60 * standIn.shifts
  return people
    .filter(({ standIn }) => !standIn.breaks)
    .sort((a, b) => costOf(a) - costOf(b) || loadOf(a) - loadOf(b))
}
