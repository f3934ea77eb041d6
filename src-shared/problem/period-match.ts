// From one division of a shift into periods to another: after an edit, or since an earlier plan.
import { nameKey } from '../base/names'
import { periodAtTime } from './period-times'
import type { Assignment, Pin } from './problem'

export function periodNames(holder: { periods?: { name: string }[] } | undefined): string[] {
  return holder?.periods?.map(({ name }) => name) ?? []
}

/** For each period of `after`, the one of `before` that it continues, or null if it is new. */
export function matchPeriods(before: string[], after: string[]): (number | null)[] {
  const keys = before.map(nameKey)
  const byName = after.map((name) => keys.indexOf(nameKey(name)))
  const isRenaming =
    before.length === after.length && byName.every((was, at) => was < 0 || was === at)
  return byName.map((was, at) => {
    if (isRenaming) return at
    if (was >= 0) return was
    const inPlace = at < before.length && !byName.includes(at) ? at : null
    return periodAtTime(before, after[at]) ?? inPlace
  })
}

/** Each item of one period goes to the periods that continue it. One of the whole shift stays. */
export function rematched<T extends Pick<Pin, 'period'>>(
  items: T[],
  match: (number | null)[]
): T[] {
  return items.flatMap((item) =>
    item.period === undefined
      ? [item]
      : match.flatMap((was, period) => (was === item.period ? [{ ...item, period }] : []))
  )
}

/** A plan made for the periods `before`, for those `after`. No pair is twice in a period. */
export function planInPeriods(plan: Assignment[], before: string[], after: string[]): Assignment[] {
  if (before.length === 0)
    return after.length === 0
      ? plan
      : plan.flatMap((pair) => after.map((_, period) => ({ ...pair, period })))
  if (after.length > 0) return rematched(plan, matchPeriods(before, after))
  const merged = new Map<string, Assignment>()
  for (const { worker, task, count } of plan) {
    const key = `${worker} ${task}`
    merged.set(key, { worker, task, count: Math.max(count, merged.get(key)?.count ?? 0) })
  }
  return [...merged.values()]
}
