import type { Day, Pin } from '@shared/problem/problem'

export function sortedPairs<T extends Pin>(pairs: T[]): T[] {
  return pairs.toSorted(
    (a, b) => a.worker - b.worker || (a.period ?? -1) - (b.period ?? -1) || a.task - b.task
  )
}

/** A sheet does not keep the order of the day's lists. */
export function inSheetOrder(day: Day): Day {
  const sorted = { ...day, pins: sortedPairs(day.pins), bars: sortedPairs(day.bars) }

  const ascending = (positions: number[]): number[] => positions.toSorted((a, b) => a - b)
  const periods = day.periods?.map((period) => ({ ...period, absent: ascending(period.absent) }))
  return {
    ...sorted,
    absent: ascending(day.absent),
    keep: day.keep && sortedPairs(day.keep),
    ...(periods && { periods })
  }
}
