// A setting that changes over time: a list in order of date, of which each item holds until the next.

export interface Dated {
  /** Null is from the beginning. */
  from: string | null
}

export function holdingOn<T extends Dated>(items: T[], date: string): T | undefined {
  return items.findLast(({ from }) => (from ?? '') <= date)
}

/** It takes the place of one from the same date. */
export function withDated<T extends Dated>(items: T[], item: T): T[] {
  const before = items.filter(({ from }) => (from ?? '') < (item.from ?? ''))
  return [...before, item, ...items.filter(({ from }) => (from ?? '') > (item.from ?? ''))]
}
