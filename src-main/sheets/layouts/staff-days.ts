// The workers' first and last days, as a sheet gives them.
import type { DetailValue } from '@shared/problem/details'
import { staffDetailCalled } from '@shared/table/staff'
import { dateIn } from '../read/dates'
import type { Cell } from '../sheet'

export function isStaffDayHeading(name: string): boolean {
  const kind = staffDetailCalled(name)
  return kind === 'first' || kind === 'last'
}

/** A task may be called Last day, so the cells must agree. */
export function isStaffHeading(name: string, filled: Cell[]): boolean {
  return isStaffDayHeading(name)
    ? filled.some((cell) => dateIn(cell) !== null)
    : staffDetailCalled(name) !== undefined
}

/**
 * Each date as 2027-03-01. The dates of the line settle the order of day and month for each other.
 * One that stays in doubt is left as `written`, so that the window asks for it to be typed again.
 */
export function readStaffDays(
  cells: Cell[],
  written: (cell: Cell) => DetailValue | undefined
): (DetailValue | undefined)[] {
  const dates = cells.map(dateIn)
  const orders = (['day', 'month'] as const).filter((order) =>
    dates.every((date) => !date || date[order] !== null)
  )
  return dates.map((date, at) => {
    const readings = new Set(orders.map((order) => date?.[order]))
    return (readings.size === 1 && [...readings][0]) || written(cells[at])
  })
}
