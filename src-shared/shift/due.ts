// Who is due on a shift, before any tick by hand: the rota decides, and where it is silent the crews.
import { nameKey, tidyName } from '../base/names'
import { crewNameOf, crewsByPattern, type Crews } from '../rota/crews'
import type { DayCodes, RotaOnDate } from '../rota/rota'
import { isTemp, offStaffIds } from '../table/staff'
import type { Table, Worker } from '../table/table'
import { absentIds, type Due, type Shift, type ShiftSetup } from './shift'

/** Has no entry for a worker of whom neither says anything. */
export function dueOn(
  table: Table,
  shift: Shift,
  rota: RotaOnDate | null,
  crews: Crews | null
): Shift['due'] {
  const byCrew = crews ? dueByCrews(table, shift, crews) : new Map<number, Due>()
  const byRota = rota ? dueByRota(table, shift, rota, byCrew) : new Map<number, Due>()
  const workers = table.workers.flatMap(({ id }) => byRota.get(id) ?? byCrew.get(id) ?? [])
  return { nextId: table.nextId, workers }
}

/**
 * A published shift keeps who was due then, unless `now` changes nobody's tick. Only workers who were
 * added to the table since go by `now`.
 */
export function dueOncePublished(table: Table, setup: ShiftSetup, now: Shift['due']): Shift['due'] {
  const then = setup.shift.due
  const added = now.workers.filter(({ worker }) => worker >= then.nextId)
  const kept = {
    nextId: then.nextId,
    workers: [...then.workers.filter(({ worker }) => worker < then.nextId), ...added]
  }
  const { comes, goes } = tickChanges(table, withDue(setup, kept), now)
  return comes.length + goes.length === 0 ? now : kept
}

/** By id, whom another list of who is due would bring in, and take out. */
export function tickChanges(
  { workers }: Table,
  setup: ShiftSetup,
  other: Shift['due']
): { comes: number[]; goes: number[] } {
  const [before, after] = [absentIds(setup), absentIds(withDue(setup, other))]
  const offStaff = offStaffIds({ workers }, setup.shift)
  const ids = workers.map(({ id }) => id).filter((id) => !offStaff.has(id))
  return {
    comes: ids.filter((id) => before.has(id) && !after.has(id)),
    goes: ids.filter((id) => !before.has(id) && after.has(id))
  }
}

export function withDue(setup: ShiftSetup, due: Shift['due']): ShiftSetup {
  return { ...setup, shift: { ...setup.shift, due } }
}

function dueByCrews({ workers }: Table, shift: Shift, crews: Crews): Map<number, Due> {
  const due = new Map<number, Due>()
  const { date, name, crew: chosen } = shift
  const working = (chosen === null ? crewsByPattern(crews, date, name) : [chosen])?.map(nameKey)
  if (!working) return due
  for (const one of workers) {
    const crew = crewNameOf(one, crews.detail)
    if (crew === '') continue
    const isOwn = working.includes(nameKey(crew))
    due.set(one.id, { worker: one.id, by: 'crew', as: isOwn ? 'in' : 'off', names: [crew], isOwn })
  }
  return due
}

function dueByRota(
  table: Table,
  shift: Shift,
  rota: RotaOnDate,
  byCrew: Map<number, Due>
): Map<number, Due> {
  if (rota.codes === null) return new Map()
  const meaningOf = new Map(rota.meanings)
  const codesOf = new Map(rota.workers.map((worker): [number, string[]] => [worker, []]))
  for (const [worker, code] of rota.codes) codesOf.get(worker)?.push(code)
  const here = nameKey(shift.name)

  let nearby: DayCodes | undefined
  const usualShift = (worker: number): string | undefined =>
    (nearby ??= rota.nearby()).flatMap(([id, code]) => {
      const meaning = id === worker ? meaningOf.get(code) : undefined
      return meaning?.kind === 'shift' ? nameKey(meaning.name) : []
    })[0]
  const dueOf = (worker: number, codes: string[]): Pick<Due, 'as' | 'names' | 'isOwn'> => {
    const meanings = codes.flatMap((code) => meaningOf.get(code) ?? [])
    const shifts = meanings.flatMap((one) => (one.kind === 'shift' ? tidyName(one.name) : []))
    const unknown = codes.filter((code) => !meaningOf.has(code))
    if (shifts.some((name) => nameKey(name) === here)) return { as: 'in', names: [], isOwn: true }
    if (unknown.length > 0) return { as: 'unknown', names: unknown, isOwn: false }
    if (shifts.length > 0) return { as: 'elsewhere', names: [...new Set(shifts)], isOwn: false }
    if (meanings.every(({ kind }) => kind === 'off')) return { as: 'off', names: [], isOwn: false }
    // A rota does not say which shift someone on leave would have worked, but their crew or their week may.
    const isOwn = byCrew.get(worker)?.isOwn ?? usualShift(worker) === here
    return { as: 'leave', names: [], isOwn }
  }
  const due = new Map<number, Due>()
  for (const one of table.workers) {
    const [worker, codes] = [one.id, codesOf.get(one.id)]
    if (codes) due.set(worker, { worker, by: 'rota', ...dueOf(worker, codes) })
    // Otherwise a starter would be in on every shift, and hide its gaps.
    else if (!byCrew.has(worker) && !isTemp(one))
      due.set(worker, { worker, by: 'rota', as: 'unlisted', names: [], isOwn: false })
  }
  return due
}

/** Those who are not in because the rota lacks them, or has a code with no meaning. */
export function leftOutAs(table: Table, shift: Shift, as: 'unlisted' | 'unknown'): Worker[] {
  const offStaff = offStaffIds(table, shift)
  const ids = new Set(shift.due.workers.flatMap((due) => (due.as === as ? due.worker : [])))
  return table.workers.filter(
    ({ id }) => ids.has(id) && !offStaff.has(id) && !shift.calledIn.includes(id)
  )
}
