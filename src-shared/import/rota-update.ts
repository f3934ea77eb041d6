// A stored rota with a newly read one laid over it, and what that changes.
import { datesIn, daysBetween, weekOf } from '../base/calendar'
import { nameKey } from '../base/names'
import { markKey } from '../cells/marks'
import { isSameWritten, writtenOf, type WrittenDay } from '../rota/cell-text'
import { dutiesOver } from '../rota/duties'
import {
  entryAt,
  isByHand,
  withEntries,
  type Rota,
  type RotaCell,
  type RotaEntry,
  type RotaSettings
} from '../rota/rota'
import type { ShiftType } from '../rota/shift-types'
import type { Table } from '../table/table'
import type { Choices } from './choices'
import { readCodes } from './rota-codes'
import { rotaPeople, type RotaPerson } from './rota-people'
import type { FoundCode, RotaReport } from './rota-report'

export interface RotaChange extends RotaCell {
  before: WrittenDay
  after: WrittenDay
}

export interface RotaUpdate {
  codes: FoundCode[]
  people: RotaPerson[]
  /** Workers who had imported days in the file's dates and are not in it, and whether those days stay. */
  dropped: number[]
  keepsDropped: boolean
  /** Whether the rota says something of those dates already. `changes` are to that. */
  isUpdate: boolean
  changes: RotaChange[]
  /** Where the file differs from what was entered by hand, and whether it wins there. They are not among `changes`. */
  clashes: RotaChange[]
  replacesHand: boolean
  /** The types that get their hours from the file's codes. */
  timed: ShiftType[]
  settings: RotaSettings
  /** Null until every code and name is settled. */
  rota: Rota | null
}

type Given = NonNullable<RotaEntry['given']>

/** `old` has the file's dates. */
export function updateRota(
  table: Table,
  old: Rota,
  report: RotaReport,
  choices: Choices
): RotaUpdate {
  const { workers } = table
  const names = [...new Map([...old.settings.names, ...(choices.people ?? [])])]
  const people = rotaPeople(
    report.entries.map(({ worker }) => worker),
    workers,
    names
  )
  const idOf = new Map(people.map(({ written, worker }) => [nameKey(written), worker]))
  const ours = report.entries.filter(({ worker }) => idOf.get(nameKey(worker)) !== null)
  const { codes, settings, timed, writtenBy } = readCodes(old.settings, report, ours, choices)

  const said = new Map<number, Map<string, WrittenDay[]>>()
  for (const { worker, date, code } of ours) {
    const [id, written] = [idOf.get(nameKey(worker)), writtenBy.get(markKey(code))]
    if (typeof id !== 'number') continue
    if (!said.has(id)) said.set(id, new Map())
    if (written !== undefined)
      said.get(id)!.set(date, [...(said.get(id)!.get(date) ?? []), written])
  }

  const byName = new Map([
    ...names,
    ...workers.map(({ id, name }): [string, number] => [nameKey(name), id])
  ])
  for (const id of report.blank.map((name) => byName.get(nameKey(name))))
    if (typeof id === 'number' && !said.has(id)) said.set(id, new Map())

  const dates = datesIn(report)
  const had = workers.filter(({ id }) =>
    dates.some((date) => old.days.get(date)?.get(id)?.given?.source === 'import')
  )
  const dropped = had.flatMap(({ id }) => (said.has(id) ? [] : id))
  // A file with most of the same people is a new version. One with few of them is another crew's.
  const keepsDropped = choices.keepOthers ?? dropped.length * 2 >= had.length
  if (!keepsDropped) for (const id of dropped) said.set(id, new Map())

  const before = dutiesOver(table, old, dates)
  const inFile = (day: number): RotaChange[] =>
    workers.flatMap(({ id: worker }, at) => {
      const date = dates[day]
      if (!said.has(worker) || before[day][at].lacking === 'not-on-staff') return []
      return {
        worker,
        date,
        before: writtenOf(before[day][at]),
        after: together(said.get(worker)!.get(date))
      }
    })
  const isNew = ({ before, after }: RotaChange): boolean => !isSameWritten(before, after)
  // A date of which the file says nothing new stays as it is, with the sources that it has.
  const cells = dates.map((_, day) => inFile(day)).flatMap((day) => (day.some(isNew) ? day : []))
  // Whoever edits our own workbook has seen what was entered by hand, and means to change it.
  const replacesHand = choices.replaceHand ?? report.isOwn
  const rota = withEntries({ ...old, settings: { ...settings, names } }, cells, (entry, cell) => {
    if (isByHand(entry) && !isNew(cell)) return entry
    return { ...(replacesHand ? {} : entry), given: givenOf(cell, said.get(cell.worker)!) }
  })

  const changed = cells.filter(isNew)
  const isClash = (cell: RotaChange): boolean => isByHand(entryAt(old, cell))
  const known = new Set(
    dates.filter((_, day) => before[day].some(({ due, away }) => due.length > 0 || away))
  )
  const isSettled =
    ours.some(({ worker }) => typeof idOf.get(nameKey(worker)) === 'number') &&
    codes.every(({ meaning }) => meaning !== null) &&
    people.every(({ worker }) => worker !== 'open')
  return {
    ...{ codes, people, dropped, keepsDropped, timed, settings, isUpdate: known.size > 0 },
    changes: changed.filter(
      (cell) => !isClash(cell) && cell.before !== null && known.has(cell.date)
    ),
    clashes: changed.filter(isClash),
    replacesHand,
    rota: isSettled ? rota : null
  }
}

/** Of all the codes of one day. An empty cell is a day off. */
function together(all: WrittenDay[] = []): WrittenDay {
  const shifts = [...new Set(all.flatMap((one) => (Array.isArray(one) ? one : [])))]
  if (shifts.length > 0) return shifts
  return all.find((one) => typeof one === 'string') ?? (all.includes(null) ? null : [])
}

/** A file does not say which shift someone on leave would have worked, but their nearest of that week may. */
function givenOf({ date, after }: RotaChange, own: Map<string, WrittenDay[]>): Given | undefined {
  if (after === null) return undefined
  if (Array.isArray(after)) return { source: 'import', shifts: after }
  const nearest = datesIn(weekOf(date))
    .sort((a, b) => Math.abs(daysBetween(date, a)) - Math.abs(daysBetween(date, b)))
    .map((other) => together(own.get(other)))
    .find((one) => Array.isArray(one) && one.length > 0) as string[] | undefined
  return { source: 'import', shifts: nearest?.slice(0, 1) ?? [], away: after }
}
