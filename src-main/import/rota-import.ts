// A rota that has been read, against the table that it is for.
import { addDays, today } from '@shared/base/calendar'
import { nameKey } from '@shared/base/names'
import type { Choices } from '@shared/import/choices'
import { matchNames } from '@shared/import/match-names'
import { isAnswered } from '@shared/import/report'
import type { RotaPerson } from '@shared/import/rota-people'
import type { RotaReport } from '@shared/import/rota-report'
import { updateRota } from '@shared/import/rota-update'
import type { ImportedRota, RotaImportView } from '@shared/ipc/imports'
import type { Rota } from '@shared/rota/rota'
import { outdatedBy } from '@shared/shift/staffing'
import type { RotaRead } from '../sheets/thread'
import type { Stores } from '../store/stores'

const SAMPLE_DAYS = 35

export interface RotaAttempt {
  view: RotaImportView
  /** What is stored of its dates, and what is to be. Null while something is open. */
  rota: { before: Rota; after: Rota } | null
}

export function rotaAttempt(
  stores: Stores,
  { sheets, ...read }: RotaRead,
  asked: Pick<RotaImportView, 'title' | 'choices' | 'target'>
): RotaAttempt {
  if (!read.rota) return { view: { ...asked, sheets, ...read }, rota: null }
  const target = asked.target ?? tableFor(stores, read.rota)
  if (target === null) {
    const refusal =
      'This is a rota, which says who is in. Import the table of who can do what first, and then this file.'
    return { view: { ...asked, sheets, rota: null, refusal }, rota: null }
  }
  const { view, rota } = viewImport(stores, target, read.rota, asked.choices)
  return { view: { ...asked, sheets, target, rota: view }, rota }
}

/** The table that has most of its people. Of equals, the one that was opened last. */
function tableFor({ tables }: Stores, { entries }: RotaReport): number | null {
  const names = [...new Set(entries.map(({ worker }) => worker))]
  const fits = tables.list().flatMap(({ id, removed }) => {
    if (removed) return []
    const matches = matchNames(names, tables.heads(id).workers)
    return { id, known: matches.filter(({ candidates }) => candidates.length > 0).length }
  })
  return fits.sort((a, b) => b.known - a.known)[0]?.id ?? null
}

function viewImport(
  stores: Stores,
  tableId: number,
  report: RotaReport,
  choices: Choices
): { view: ImportedRota; rota: RotaAttempt['rota'] } {
  const table = stores.tables.load(tableId)
  const { workers } = table
  const stored = stores.rotas.load(tableId, report)
  const { rota, ...update } = updateRota(table, stored, report, choices)
  const { from, to, questions } = report
  const isSettled = rota !== null && isAnswered(report)
  return {
    rota: isSettled ? { before: stored, after: rota } : null,
    view: {
      ...{ ...update, from, to, questions, isSettled },
      workers: workers.map(({ id, name }) => ({ id, name })),

      outdated: rota
        ? outdatedBy(table, stored, rota, stores.history.tasksIn(tableId, report))
        : [],
      sample: sampleOf(report, update.people)
    }
  }
}

/** From today, in a long rota that has it. */
function sampleOf({ entries, from, to }: RotaReport, people: RotaPerson[]): ImportedRota['sample'] {
  const isLong = addDays(from, SAMPLE_DAYS) <= to
  const first = isLong && from < today() && today() <= to ? today() : from
  const dates = Array.from({ length: SAMPLE_DAYS }, (_, day) => addDays(first, day)).filter(
    (date) => date <= to
  )
  const rows = new Map(people.map(({ written }) => [nameKey(written), dates.map(() => '')]))
  for (const { worker, date, code } of entries) {
    const day = dates.indexOf(date)
    if (day < 0) continue
    const row = rows.get(nameKey(worker))!
    row[day] = row[day] === '' ? code : `${row[day]}, ${code}`
  }
  return { dates, cells: [...rows.values()] }
}
