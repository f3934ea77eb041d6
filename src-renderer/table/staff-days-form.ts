// A worker's first and last day, from what is typed in their dialog.
import { formatShortDate } from '@shared/base/locale'
import { messageOf } from '@shared/base/refusal'
import { detailOf, withDetails, type DetailChanges } from '@shared/problem/details'
import { daysOrderProblem, STAFF_DETAILS, staffDay } from '@shared/table/staff'
import type { Worker } from '@shared/table/table'
import { readDate } from './typed-dates'

export const ENDS = ['first', 'last'] as const
export type TypedDays = Record<(typeof ENDS)[number], string>

/** Text that is no date is shown as it is, to be corrected. */
export function typedDaysOf(worker: Worker): TypedDays {
  const [first, last] = ENDS.map((end) => {
    const day = staffDay(worker, end)
    return day ? formatShortDate(day) : String(detailOf(worker, STAFF_DETAILS[end]) ?? '')
  })
  return { first, last }
}

export function readDays(
  worker: Worker,
  typed: TypedDays
): { details: DetailChanges } | { problem: string } {
  try {
    const details: DetailChanges = ENDS.map((end) => [
      STAFF_DETAILS[end],
      typed[end].trim() === '' ? null : readDate(typed[end])
    ])
    const problem = daysOrderProblem(withDetails(worker, details))
    return problem ? { problem } : { details }
  } catch (error) {
    return { problem: messageOf(error) }
  }
}
