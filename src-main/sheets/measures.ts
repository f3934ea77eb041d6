// Shares and samples, by which the recognisers judge a sheet without reading all of it.
import { nameKey } from '@shared/base/names'

/** The share of the items that pass the test, and 0 of none. */
export function shareOf<T>(items: T[], test: (item: T) => boolean): number {
  return items.length === 0 ? 0 : items.filter(test).length / items.length
}

export function mostAre<T>(items: T[], test: (item: T) => boolean): boolean {
  return shareOf(items, test) > 0.5
}

/** 1 if no text comes twice, and near 0 if a few make up all. Empty texts do not count. */
export function variety(texts: string[]): number {
  const filled = texts.filter(Boolean)
  return filled.length === 0 ? 1 : new Set(filled.map(nameKey)).size / filled.length
}

export function isDistinct(texts: string[]): boolean {
  return variety(texts) === 1
}

/** At most `count` of the items, evenly spread. */
export function spread<T>(items: T[], count: number): T[] {
  if (items.length <= count) return items
  return Array.from({ length: count }, (_, at) => items[Math.floor((at * items.length) / count)])
}

export function commonest<T>(items: T[]): T | undefined {
  const counts = new Map<T, number>()
  for (const item of items) counts.set(item, (counts.get(item) ?? 0) + 1)
  return [...counts].sort((a, b) => b[1] - a[1])[0]?.[0]
}
