// Who is on the staff for a shift: workers between their first and last day, and the temps who were
// added to it. Anyone else is not out, but no part of that shift at all.
import { isDate } from '../base/calendar'
import { formatDay } from '../base/locale'
import { nameKey, quoted } from '../base/names'
import { answerOf } from '../languages/answers'
import { detailOf, type DetailValue } from '../problem/details'
import type { Table, Worker } from './table'

/** Details of a worker that are known by these names. The days are written 2027-03-01. */
export const STAFF_DETAILS = { first: 'First day', last: 'Last day', temp: 'Only when added' }
export type StaffDetail = keyof typeof STAFF_DETAILS

const KINDS = Object.keys(STAFF_DETAILS) as StaffDetail[]

export function staffDetailCalled(name: string): StaffDetail | undefined {
  return KINDS.find((kind) => nameKey(STAFF_DETAILS[kind]) === nameKey(name))
}

/** Null also where an import brought text that is no date, which `staffProblems` reports. */
export function staffDay(worker: Worker, end: 'first' | 'last'): string | null {
  const day = String(detailOf(worker, STAFF_DETAILS[end]))
  return isDate(day) ? day : null
}

export function isTemp(worker: Worker): boolean {
  const said = detailOf(worker, STAFF_DETAILS.temp)
  return worker.isLiteral ? nameKey(String(said)) === 'yes' : answerOf(said) === 'yes'
}

/** Why a date is outside the worker's days, such as "left on 3 Mar 2027". Both ends are inside. */
export function outsideDays(worker: Worker, date: string): string | null {
  const [first, last] = [staffDay(worker, 'first'), staffDay(worker, 'last')]
  if (last && last < date) return `left on ${formatDay(last)}`
  return first && date < first ? `starts on ${formatDay(first)}` : null
}

/** The ids of an earlier table's workers who have since been removed, and so belong to no shift. */
export function goneFrom(now: Pick<Table, 'workers'>, earlier: Pick<Table, 'workers'>): number[] {
  const staying = new Set(now.workers.map(({ id }) => id))
  return earlier.workers.flatMap(({ id }) => (staying.has(id) ? [] : id))
}

/** Why a value cannot be that of the detail. Null if it can. */
export function staffValueProblem(kind: StaffDetail, value: DetailValue): string | null {
  const text = String(value)
  if (kind === 'temp') return answerOf(text) ? null : `${quoted(text)} is not yes or no.`
  return isDate(text) ? null : `${quoted(text)} is not a date written like 2027-03-31.`
}

export function daysOrderProblem(worker: Worker): string | null {
  const [first, last] = [staffDay(worker, 'first'), staffDay(worker, 'last')]
  return first && last && last < first
    ? `The last day of ${worker.name}, ${formatDay(last)}, is before their first, ${formatDay(first)}.`
    : null
}

/** What an edit would have refused, but an import can bring in. */
export function staffProblems({ workers }: Pick<Table, 'workers'>): string[] {
  return workers.flatMap((worker) => {
    const ignored = (worker.details ?? []).flatMap(([name, value]) => {
      const kind = staffDetailCalled(name)
      const problem = kind && staffValueProblem(kind, value)
      return problem ? `${name} of ${worker.name} is ignored: ${problem}` : []
    })
    const order = daysOrderProblem(worker)
    return order ? [...ignored, `${order} They are in no shift.`] : ignored
  })
}
