import { formatClock } from '@shared/base/locale'
import { counted } from '@shared/base/names'
import type { FollowStatus } from '@shared/dispatch/arrivals/follow'
import { occasionOf } from '@shared/shift/shift'

/** Longer than the longest pause between two readings. */
const SILENT_MS = 60_000

export function lastRead({ readAt }: FollowStatus): string {
  return readAt === null ? 'not read yet' : `last read at ${formatClock(readAt)}`
}

/** Why no rows are coming from the file. `tableId` is of the open table. */
export function stoppage(status: FollowStatus, tableId: number, now: number): string | null {
  const { name, shift, table, isPaused, problem, readAt } = status
  if (isPaused) {
    const where = `${occasionOf(shift)}${tableId === status.tableId ? '' : ` in “${table}”`}`
    return `“${name}” is followed for ${where}. New rows wait in the file until that shift is open.`
  }
  if (problem) return `“${name}” cannot be read now. ${problem} Shiftproof keeps trying.`
  return readAt !== null && now - readAt > SILENT_MS
    ? `“${name}” has not been read since ${formatClock(readAt)}. Shiftproof keeps trying.`
    : null
}

export function heldText({ heldCount, name }: FollowStatus): string {
  return `${counted(heldCount, 'row')} of “${name}” ${heldCount === 1 ? 'has' : 'have'} not been handed out`
}
