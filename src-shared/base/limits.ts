// How much Shiftproof holds, and the schemas of plain values from a file or another process.
import * as v from 'valibot'
import { isDate } from './calendar'

export const LIMITS = {
  /** Workers, and likewise tasks. `Row.tasks` relies on this fitting in 16 bits. */
  side: 10_000,
  cells: 10_000_000,
  /** A capacity, or a task's places. */
  count: 1_000_000,
  /** A weight, a budget or a size. */
  amount: 1e9,
  nameLength: 500,
  /** A number of this size or more is somebody's infinity, and means "cannot". */
  infinity: 1e15
} as const

export function isAmount(value: number): boolean {
  return value >= 0 && value <= LIMITS.amount
}

export function isCount(value: number): boolean {
  return Number.isInteger(value) && value >= 0 && value <= LIMITS.count
}

export const CountSchema = v.pipe(
  v.number(),
  v.check(isCount, 'Not a whole number from 0 to a million')
)

export const CellSchema = v.pipe(
  v.number(),
  v.gtValue(-LIMITS.infinity),
  v.ltValue(LIMITS.infinity)
)

export const AmountSchema = v.pipe(
  v.number(),
  v.check(isAmount, 'Not a number from 0 to a billion')
)

export const NameSchema = v.pipe(v.string(), v.maxLength(LIMITS.nameLength))

export function describeIssue(issue: v.BaseIssue<unknown>): string {
  return [v.getDotPath(issue), issue.message].filter(Boolean).join(': ')
}

export const IdSchema = v.pipe(v.number(), v.safeInteger())

export const DateSchema = v.pipe(v.string(), v.check(isDate, 'Not a date'))

export const ShiftNameSchema = v.pipe(NameSchema, v.nonEmpty())
