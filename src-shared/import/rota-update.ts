// A stored rota with a newly read one laid over it, and what that changes.
import { nameKey } from '../base/names'
import { markKey } from '../cells/marks'
import type { Rota } from '../rota/rota'
import type { Table } from '../table/table'
import type { Choices } from './choices'
import { rotaPeople, type RotaPerson } from './rota-people'
import type { FoundCode, RotaReport } from './rota-report'

export interface RotaChange {
  worker: number
  date: string
  /** The codes of that day. */
  before: string[]
  after: string[]
}

export interface RotaUpdate {
  codes: FoundCode[]
  people: RotaPerson[]
  /** Workers who had days in the file's dates and are not in it, and whether those days stay. */
  dropped: number[]
  keepsDropped: boolean
  /** Whether the stored rota has some of its dates too. `changes` are on those. */
  isUpdate: boolean
  changes: RotaChange[]
  /** Null until every code and name is settled. */
  rota: Rota | null
}

export function updateRota(
  old: Rota,
  report: RotaReport,
  workers: Table['workers'],
  choices: Choices
): RotaUpdate {
  const known = new Map(old.meanings.map(([text, meaning]) => [markKey(text), { text, meaning }]))
  const chosen = new Map(choices.codes)
  const names = [...new Map([...(old.names ?? []), ...(choices.people ?? [])])]
  const people = rotaPeople(
    report.entries.map(({ worker }) => worker),
    workers,
    names
  )
  const idOf = new Map(people.map(({ written, worker }) => [nameKey(written), worker]))
  const ours = report.entries.filter(({ worker }) => idOf.get(nameKey(worker)) !== null)
  // Codes that only other departments' people have are nothing to ask about.
  const used = new Set(ours.map(({ code }) => markKey(code)))
  const codes = report.codes
    .filter(({ key }) => used.has(key))
    .map((code) => ({
      ...code,
      ...known.get(code.key),
      meaning: chosen.get(code.key) ?? known.get(code.key)?.meaning ?? code.meaning
    }))
  const spelling = new Map(codes.map(({ key, text }) => [key, text]))
  const read = unique(
    ours.flatMap(({ worker: written, date, code }) => {
      const worker = idOf.get(nameKey(written))
      return typeof worker === 'number' ? { worker, date, code: spelling.get(markKey(code))! } : []
    })
  )

  const named = new Set(read.map(({ worker }) => worker))
  const overlaid = old.entries.filter(({ date }) => report.from <= date && date <= report.to)
  const had = workers.filter(({ id }) => overlaid.some(({ worker }) => worker === id))
  const dropped = had.flatMap(({ id }) => (named.has(id) ? [] : id))
  // A file with most of the same people is a new version. One with few of them is another crew's.
  const keepsDropped = choices.keepOthers ?? dropped.length * 2 >= had.length
  const gone = new Set([...named, ...(keepsDropped ? [] : dropped)])
  const replaced = new Set(overlaid.filter(({ worker }) => gone.has(worker)))
  const dates = new Set(overlaid.map(({ date }) => date))

  const isSettled =
    read.length > 0 &&
    codes.every(({ meaning }) => meaning !== null) &&
    people.every(({ worker }) => worker !== 'open')
  const meanings: Rota['meanings'] = codes.flatMap(({ text, meaning }) =>
    meaning ? [[text, meaning]] : []
  )
  return {
    ...{ codes, people, dropped, keepsDropped },
    isUpdate: dates.size > 0,
    changes: changesBetween(
      [...replaced],
      read.filter(({ date }) => dates.has(date))
    ),
    rota: isSettled
      ? {
          entries: [...old.entries.filter((entry) => !replaced.has(entry)), ...read],
          meanings: [...new Map([...old.meanings, ...meanings])],
          names
        }
      : null
  }
}

function unique(entries: Rota['entries']): Rota['entries'] {
  return [...new Map(entries.map((one) => [`${one.worker} ${one.date} ${one.code}`, one])).values()]
}

function changesBetween(before: Rota['entries'], after: Rota['entries']): RotaChange[] {
  const days = new Map<string, RotaChange>()
  for (const [side, entries] of [
    ['before', before],
    ['after', after]
  ] as const)
    for (const { worker, date, code } of entries) {
      const key = `${date} ${worker}`
      if (!days.has(key)) days.set(key, { worker, date, before: [], after: [] })
      days.get(key)![side].push(code)
    }
  return [...days.values()]
    .filter((day) => day.before.sort().join('\n') !== day.after.sort().join('\n'))
    .sort((a, b) => a.date.localeCompare(b.date))
}
