// The second half of migration 16. It moves imported codes, leave, ticks, temps and chosen crews into
// the rota's entries, and what shifts handed on into their types, so that every shift stays as it was.
import { datesIn, daysBetween, weekOf } from '@shared/base/calendar'
import { nameKey, tidyName } from '@shared/base/names'
import type { Database } from 'better-sqlite3'
import {
  dueOn,
  codesMean,
  readOldTable,
  type OldPeriod,
  type OldShift,
  type OldTable
} from './schema-15'

const MOVED =
  'out offCrew calledIn crew due temps carriedSince carriesAllTasks setsPeriods isPublished'.split(
    ' '
  )

/** The forms of schema 16, as far as they are written here. */
interface NewEntry {
  given?: { source: 'import'; shifts: string[]; away?: 'leave' }
  shifts?: string[]
  away?: 'leave'
  ticks?: [string, boolean][]
}

type Setting = { places: number | null; priority: string }

export function intoOneRecord(database: Database): void {
  for (const id of database.prepare<[], number>('SELECT id FROM tables').pluck().all()) {
    const old = readOldTable(database, id)
    const names = namesOf(old)
    const nameOf = (name: string): string =>
      names.find((one) => nameKey(one) === nameKey(tidyName(name)))!
    const codes: string[] = []
    const settings = {
      types: names.map((name, at) => typeOf(old, name, codeOf(name, codes, names), at % 8)),
      crews: old.crews && {
        ...old.crews,
        repeatsBack: true,
        turns: old.crews.turns.map(({ days, works }) => ({
          days,
          works: works.map(({ crew, shift }) => ({ crew, shift: nameOf(shift) }))
        }))
      },
      rules: null,
      codes: old.meanings.map(([code, one]) => [
        code,
        one.kind === 'shift' ? { ...one, name: nameOf(one.name) } : one
      ]),
      names: old.fileNames
    }
    database.prepare('INSERT INTO rota_settings VALUES (?, ?)').run(id, JSON.stringify(settings))

    const put = database.prepare('INSERT INTO rota_entries VALUES (?, ?, ?, ?)')
    for (const [date, entries] of entriesOf(old, nameOf))
      for (const [worker, entry] of entries) put.run(id, date, worker, JSON.stringify(entry))

    const update = database.prepare(
      'UPDATE shifts SET settings = ? WHERE (table_id, date, name) = (?, ?, ?)'
    )
    for (const shift of old.shifts)
      update.run(JSON.stringify(shiftOf(old, shift)), id, shift.date, shift.name)
  }
  database.exec('DROP TABLE leave; DROP TABLE rota_dates; DROP TABLE rotas; DROP TABLE crews')
}

function namesOf({ names, meanings, crews }: OldTable): string[] {
  const all = new Set(['Early', 'Late', 'Night', ...names])
  const more = [
    ...meanings.flatMap(([, meaning]) => (meaning.kind === 'shift' ? meaning.name : [])),
    ...(crews?.turns.flatMap(({ works }) => works.map(({ shift }) => shift)) ?? [])
  ]
  for (const name of more.map(tidyName))
    if (![...all].some((own) => nameKey(own) === nameKey(name))) all.add(name)
  return [...all]
}

/** Adds it to `taken`. */
function codeOf(name: string, taken: string[], names: string[]): string {
  const letter = (/[\p{L}\p{N}]/u.exec(name)?.[0] ?? 'S').toUpperCase()
  const isFree = (code: string): boolean =>
    ![...taken, ...names.filter((other) => other !== name)].map(nameKey).includes(nameKey(code))
  let code = letter
  for (let number = 2; !isFree(code); number++) code = `${letter}${number}`
  taken.push(code)
  return code
}

function typeOf(old: OldTable, name: string, code: string, colour: number): object {
  const shifts = old.shifts.filter((shift) => shift.name === name)
  const changes = <T>(items: [string, T][]): [string, T][] =>
    items.filter(
      ([, value], at) => JSON.stringify(value) !== JSON.stringify(items[at - 1]?.[1] ?? [])
    )
  const settling = (part: string): OldShift[] =>
    shifts.filter(({ settled }) => settled.includes(part))
  const periods = settling('periods').filter(({ setsPeriods }) => setsPeriods)
  return {
    ...{ name, code, colour, hours: null, unpaidMinutes: 0, weekdays: [0, 1, 2, 3, 4, 5, 6] },
    needs: [...lastingChanges(shifts)].map(([task, own]) => [
      task,
      [...own].map(([from, { places, priority }]) => ({
        from,
        priority,
        places: new Array(7).fill(places)
      }))
    ]),
    periods: changes(periods.map((shift) => [shift.date, handedOn(shift.periods)])).map(
      ([from, periods]) => ({ from, periods })
    ),
    lists: changes(settling('offCrew').map(({ date, offCrew }) => [date, offCrew])).map(
      ([from, off]) => ({ from, off })
    )
  }
}

/** Without what was for one shift only, and without the tasks of its list. */
function handedOn(periods: OldPeriod[] = []): OldPeriod[] {
  return periods.map(({ name, places, lasting = [] }) => ({
    name,
    places: [...new Map([...places, ...lasting])].flatMap(([task, count]) =>
      count === null || task < 0 ? [] : [[task, count]]
    )
  }))
}

const USUAL: Setting = { places: null, priority: 'normal' }

function settingsOf({ places, priorities }: OldShift): Map<number, Setting> {
  const settings = new Map(
    places.map(([task, count]): [number, Setting] => [task, { ...USUAL, places: count }])
  )
  for (const [task, priority] of priorities)
    settings.set(task, { ...(settings.get(task) ?? USUAL), priority })
  return settings
}

/** By task, and then by the date from which each holds. A shift of version 0.1.0 handed on all that it had. */
function lastingChanges(shifts: OldShift[]): Map<number, Map<string, Setting>> {
  const changes = new Map<number, Map<string, Setting>>()
  let before = new Map<number, Setting>()
  for (const shift of shifts) {
    const set = (task: number, { places, priority }: Setting): unknown =>
      changes.set(task, (changes.get(task) ?? new Map()).set(shift.date, { places, priority }))
    if (shift.carriesAllTasks) {
      const whole = settingsOf(shift)
      for (const task of new Set([...before.keys(), ...whole.keys()])) {
        const [was, now] = [before, whole].map((settings) => settings.get(task) ?? USUAL)
        if (was.places !== now.places || was.priority !== now.priority) set(task, now)
      }
      before = whole
    }
    for (const change of shift.taskChanges ?? []) if (change.isOnward) set(change.task, change)
  }
  return changes
}

function shiftOf(old: OldTable, shift: OldTable['shifts'][number]): object {
  const { date, name, settled, taskChanges = [], periods = [] } = shift
  const usual = settled.includes('places') ? settingsOf(shift) : new Map<number, Setting>()
  // A draft takes its type's whenever it is opened.
  if (!settled.includes('places') && shift.isPublished)
    for (const [task, own] of lastingChanges(
      old.shifts.filter((one) => one.name === name && one.date < date)
    ))
      usual.set(task, [...own.values()].at(-1)!)
  for (const change of taskChanges) if (change.isOnward) usual.set(change.task, change)
  return {
    ...Object.fromEntries(Object.entries(shift).filter(([field]) => !MOVED.includes(field))),
    places: [...usual].flatMap(([task, { places }]) => (places === null ? [] : [[task, places]])),
    priorities: [...usual].flatMap(([task, { priority }]) =>
      priority === 'normal' ? [] : [[task, priority]]
    ),
    taskChanges: taskChanges.flatMap(({ isOnward, ...change }) => (isOnward ? [] : change)),
    periods: settled.includes('periods')
      ? periods.map(({ name, places }) => ({ name, places }))
      : handedOn(periods),
    settled: settled.filter((part) => part !== 'offCrew' && part !== 'priorities')
  }
}

function entriesOf(
  old: OldTable,
  nameOf: (name: string) => string
): Map<string, Map<number, NewEntry>> {
  const days = new Map<string, Map<number, NewEntry>>()
  const entryOf = (worker: number, date: string): NewEntry => {
    const entries = days.get(date) ?? days.set(date, new Map()).get(date)!
    return entries.get(worker) ?? entries.set(worker, {}).get(worker)!
  }
  const temps = new Set(old.workers.flatMap(({ id, isTemp }) => (isTemp ? id : [])))

  for (const date of old.codes.keys())
    for (const worker of old.listed) {
      const { shifts, isLeave } = codesMean(old, worker, date)
      const entry = entryOf(worker, date)
      entry.given =
        isLeave && shifts.length === 0
          ? { source: 'import', shifts: nearestShift(old, worker, date).map(nameOf), away: 'leave' }
          : { source: 'import', shifts: [...new Set(shifts.map(nameOf))] }
      // A temp was in only where added, whatever the rota said.
      if (temps.has(worker) && (isLeave || shifts.length > 0)) entry.shifts = []
    }

  for (const { worker, ...range } of old.leave)
    for (const date of datesIn(range)) entryOf(worker, date).away = 'leave'

  const offCrew = new Map<string, number[]>()
  for (const shift of old.shifts) {
    const { date, name } = shift
    if (shift.settled.includes('offCrew')) offCrew.set(name, shift.offCrew)
    const [plain, chosen] = [dueOn(old, { date, name }), dueOn(old, shift)]
    // A published shift kept who was due then, but for those who joined the table later.
    const kept = new Map(shift.due?.workers.map(({ worker, as }) => [worker, as === 'in']))
    for (const { id } of old.workers) {
      const isOnList = !offCrew.get(name)?.includes(id)
      const due = shift.isPublished && id < (shift.due?.nextId ?? Infinity) ? kept : chosen
      const isOut = shift.out.includes(id)
      const wasIn = !isOut && (Boolean(shift.calledIn?.includes(id)) || (due.get(id) ?? isOnList))
      const needsTick = temps.has(id)
        ? shift.temps?.includes(id)
        : wasIn !== (plain.get(id) ?? isOnList)
      if (needsTick) (entryOf(id, date).ticks ??= []).push([name, wasIn])
    }
  }
  return days
}

/** The first that someone works on the nearest day of the same week. */
function nearestShift(old: OldTable, worker: number, date: string): string[] {
  return datesIn(weekOf(date))
    .sort((a, b) => Math.abs(daysBetween(date, a)) - Math.abs(daysBetween(date, b)))
    .flatMap((other) => codesMean(old, worker, other).shifts)
    .slice(0, 1)
}
