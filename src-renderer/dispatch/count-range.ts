import { formatNumber } from '@shared/base/locale'

/** "5 to 7", or "6" where they agree. Means are shown to one decimal. */
export function countRange(least: number, most: number): string {
  const [from, to] = [least, most].map((count) => formatNumber(Math.round(count * 10) / 10))
  return from === to ? from : `${from} to ${to}`
}
