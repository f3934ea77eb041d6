// What Today says of last valid days near the shift's date.
import { addDays } from '@shared/base/calendar'
import { counted, listed } from '@shared/base/names'
import {
  pairsEnding,
  ranOutSentence,
  validUntilSentence,
  type DatedPair
} from '@shared/table/expiry'
import { outsideDays } from '@shared/table/staff'
import type { Table } from '@shared/table/table'

/** How many days ahead Today warns, and for how many it recalls what has run out. */
export const NEAR_DAYS = 30

export interface ExpiryNews {
  /** What has run out, the latest first, and then what is about to, the soonest first. */
  sentences: string[]
  summary: string
}

export function expiryNews(table: Table, date: string): ExpiryNews {
  const isHere = ({ worker }: DatedPair): boolean => !outsideDays(table.workers[worker], date)
  const past = pairsEnding(table, addDays(date, -NEAR_DAYS), addDays(date, -1))
    .filter(isHere)
    .reverse()
  const coming = pairsEnding(table, date, addDays(date, NEAR_DAYS)).filter(isHere)
  const parts = [
    ...(past.length > 0 ? [`${counted(past.length, 'skill')} ran out lately`] : []),
    ...(coming.length > 0
      ? [`${counted(coming.length, 'skill')} will run out within ${NEAR_DAYS} days`]
      : [])
  ]
  return {
    sentences: [
      ...past.map((pair) => ranOutSentence(table, pair)),
      ...coming.map((pair) => validUntilSentence(table, pair))
    ],
    summary: listed(parts)
  }
}
