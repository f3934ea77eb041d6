// A table's shifts, rota, crews and leave as schema 15 held them, and who was in by them. Like the
// migrations it never changes, and so takes nothing from the model but its helpers for names and dates.
import { addDays, daysBetween } from '@shared/base/calendar'
import { groupBy } from '@shared/base/group-by'
import { nameKey, tidyName } from '@shared/base/names'
import { answerOf } from '@shared/languages/answers'
import type { Database } from 'better-sqlite3'

export type Pairs<T> = [number, T][]
export type OldMeaning = { kind: 'shift'; name: string } | { kind: 'off' | 'leave' }

export interface OldPeriod {
  name: string
  places: Pairs<number>
  lasting?: Pairs<number | null>
}

export interface OldShift {
  date: string
  name: string
  out: number[]
  offCrew: number[]
  calledIn?: number[]
  crew?: string | null
  due?: { nextId: number; workers: { worker: number; as: string }[] }
  temps?: number[]
  places: Pairs<number>
  priorities: Pairs<string>
  carriesAllTasks: boolean
  taskChanges?: { task: number; places: number | null; priority: string; isOnward: boolean }[]
  periods?: OldPeriod[]
  setsPeriods: boolean
  settled: string[]
}

export interface OldCrews {
  detail: string
  start: string
  turns: { days: number; works: { crew: string; shift: string }[] }[]
}

export interface OldTable {
  workers: { id: number; crew: string; isTemp: boolean }[]
  /** In order of date. */
  shifts: (OldShift & { isPublished: boolean })[]
  /** Every name that anything is stored under. */
  names: string[]
  crews: OldCrews | null
  meanings: [string, OldMeaning][]
  fileNames: [string, number | null][]
  /** Whom the rota names on any date, and their codes on each date that it covers. */
  listed: number[]
  codes: Map<string, Map<number, string[]>>
  leave: { worker: number; from: string; to: string }[]
}

export function readOldTable(database: Database, id: number): OldTable {
  const all = <T>(sql: string): T[] => database.prepare<[object], T>(sql).all({ id })
  const json = <T>(sql: string): T[] =>
    all<{ json: string }>(sql).map((row) => JSON.parse(row.json))
  const [crews = null] = json<OldCrews>('SELECT settings AS json FROM crews WHERE table_id = :id')
  const [rota] = all<Record<'meanings' | 'workers' | 'names', string>>(
    'SELECT * FROM rotas WHERE table_id = :id'
  )
  const workers = json<{ id: number; details?: [string, string | number][] }>(
    `SELECT json_object('id', id, 'details', json(details)) AS json FROM workers WHERE table_id = :id
     UNION ALL SELECT worker FROM archived_workers WHERE table_id = :id`
  ).map(({ id, details }) => {
    const detail = (name: string): string =>
      String(details?.find(([own]) => nameKey(own) === nameKey(name))?.[1] ?? '')
    return {
      id,
      crew: crews ? nameKey(detail(crews.detail)) : '',
      isTemp: answerOf(detail('Only when added')) === 'yes'
    }
  })
  return {
    workers,
    crews,
    shifts: all<{ settings: string; isPublished: number }>(
      `SELECT settings, (table_id, date, name) IN (SELECT table_id, date, shift FROM standing_plans) AS isPublished
       FROM shifts WHERE table_id = :id ORDER BY date`
    ).map(({ settings, isPublished }) => ({
      ...JSON.parse(settings),
      isPublished: isPublished === 1
    })),
    names: all<{ name: string }>(
      `SELECT name FROM shifts WHERE table_id = :id UNION SELECT shift FROM dispatch_runs WHERE table_id = :id
       UNION SELECT shift FROM tables WHERE id = :id AND shift IS NOT NULL`
    ).map(({ name }) => name),
    meanings: JSON.parse(rota?.meanings ?? '[]'),
    fileNames: JSON.parse(rota?.names ?? 'null') ?? [],
    listed: JSON.parse(rota?.workers ?? '[]'),
    codes: coveredDates(
      all('SELECT date, codes FROM rota_dates WHERE table_id = :id ORDER BY date')
    ),
    leave: all(
      'SELECT worker_id AS worker, first_date AS "from", last_date AS "to" FROM leave WHERE table_id = :id'
    )
  }
}

/** A day without codes was covered if there were some within six days on both sides. */
function coveredDates(days: { date: string; codes: string }[]): OldTable['codes'] {
  const covered: OldTable['codes'] = new Map()
  days.forEach(({ date, codes }, at) => {
    const own = groupBy(JSON.parse(codes) as Pairs<string>, ([worker]) => worker)
    covered.set(
      date,
      new Map([...own].map(([worker, some]) => [worker, some.map(([, code]) => code)]))
    )
    const gap = days[at + 1] ? daysBetween(date, days[at + 1].date) : 0
    for (let day = Math.max(1, gap - 6); day <= 6 && day < gap; day++)
      covered.set(addDays(date, day), new Map())
  })
  return covered
}

/** The shifts that someone's codes mean, and whether one of them is leave. */
export function codesMean(
  old: OldTable,
  worker: number,
  date: string
): { shifts: string[]; isLeave: boolean } {
  const meanings = (old.codes.get(date)?.get(worker) ?? []).flatMap(
    (code) => old.meanings.findLast(([text]) => text === code)?.[1] ?? []
  )
  return {
    shifts: meanings.flatMap((one) => (one.kind === 'shift' ? tidyName(one.name) : [])),
    isLeave: meanings.some(({ kind }) => kind === 'leave')
  }
}

/** By worker, whether the rota or else the crews had them due. Nothing for those of whom neither spoke. */
export function dueOn(
  old: OldTable,
  { date, name, crew }: Pick<OldShift, 'date' | 'name' | 'crew'>
): Map<number, boolean> {
  const working = old.crews && (crew ? [crew] : crewsByPattern(old.crews, date, name))?.map(nameKey)
  const due = new Map<number, boolean>()
  for (const worker of old.workers) {
    if (old.codes.has(date) && old.listed.includes(worker.id))
      due.set(
        worker.id,
        codesMean(old, worker.id, date).shifts.map(nameKey).includes(nameKey(name))
      )
    else if (working && worker.crew !== '') due.set(worker.id, working.includes(worker.crew))
    else if (old.codes.has(date) && !worker.isTemp) due.set(worker.id, false)
  }
  return due
}

function crewsByPattern({ start, turns }: OldCrews, date: string, name: string): string[] | null {
  const on = ({ works }: OldCrews['turns'][number]): string[] =>
    works.flatMap(({ crew, shift }) => (nameKey(shift) === nameKey(name) ? crew : []))
  if (!turns.some((turn) => on(turn).length > 0)) return null
  const length = turns.reduce((sum, { days }) => sum + days, 0)
  let day = ((daysBetween(start, date) % length) + length) % length
  return on(turns.find(({ days }) => (day -= days) < 0)!)
}
