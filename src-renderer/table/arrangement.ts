// Sorting and filtering. They belong to the window alone, and change neither the table nor its plan.
// As in Excel, each is worked out when it is asked for, so that no row moves or goes while it is edited.
import { compareText } from '@shared/base/locale'
import { nameKey, type Side } from '@shared/base/names'
import { detailOf, type DetailValue } from '@shared/problem/details'
import type { Table, Task, Worker } from '@shared/table/table'
import { typedNumber } from '../app/format'

export interface Sort {
  /** Null is by name. */
  detail: string | null
  descending: boolean
  ids: number[]
}

export interface Filter {
  detail: string
  /** As in `valuesOf`. */
  values: string[]
  hidden: Set<number>
}

export interface SideArrangement {
  sort: Sort | null
  filters: Filter[]
}

export interface Arrangement extends Record<Side, SideArrangement> {
  allDetails: boolean
}

export const AS_STORED: SideArrangement = { sort: null, filters: [] }
export const UNARRANGED: Arrangement = { workers: AS_STORED, tasks: AS_STORED, allDetails: false }

type Head = Worker | Task

export function detailText(value: DetailValue | undefined): string {
  return typeof value === 'number' ? typedNumber(value) : (value ?? '')
}

/** Those without a value come last either way. */
export function sortOf(table: Table, side: Side, detail: string | null, descending: boolean): Sort {
  const keyed = table[side].map((head) => ({
    id: head.id,
    value: detail === null ? head.name : detailOf(head, detail)
  }))
  keyed.sort((a, b) => compareValues(a.value, b.value, descending))
  return { detail, descending, ids: keyed.map(({ id }) => id) }
}

/** The different values of a detail in order, with how many have each. No value is an empty text. */
export function valuesOf(
  table: Table,
  side: Side,
  detail: string
): { text: string; count: number }[] {
  const values = table[side].map((head) => detailOf(head, detail))
  const found = new Map<string, { text: string; count: number }>()
  for (const text of values.sort((a, b) => compareValues(a, b, false)).map(detailText)) {
    const known = found.get(nameKey(text))
    if (known) known.count++
    else found.set(nameKey(text), { text, count: 1 })
  }
  return [...found.values()]
}

/** Null shows all values again. */
export function withFilter(
  { sort, filters }: SideArrangement,
  heads: Head[],
  detail: string,
  values: string[] | null
): SideArrangement {
  const others = filters.filter((filter) => filter.detail !== detail)
  if (!values) return { sort, filters: others }
  const wanted = new Set(values.map(nameKey))
  const isWanted = (head: Head): boolean => wanted.has(nameKey(detailText(detailOf(head, detail))))
  const hidden = new Set(heads.flatMap((head) => (isWanted(head) ? [] : head.id)))
  return { sort, filters: [...others, { detail, values, hidden }] }
}

/** Without what goes by a detail that has since been renamed or removed. */
export function inForce({ sort, filters }: SideArrangement, details: string[]): SideArrangement {
  return {
    sort: sort && (sort.detail === null || details.includes(sort.detail)) ? sort : null,
    filters: filters.filter(({ detail }) => details.includes(detail))
  }
}

/** One who is new since the sort stands before the next one in the table, or else at the end. */
export function shownPositions(heads: Head[], { sort, filters }: SideArrangement): number[] {
  const shown = [...heads.keys()].filter(
    (at) => !filters.some(({ hidden }) => hidden.has(heads[at].id))
  )
  if (!sort) return shown
  const rankOf = new Map(sort.ids.map((id, rank) => [id, rank]))
  const ranks = new Int32Array(heads.length)
  let next = rankOf.size
  for (const at of shown.toReversed()) ranks[at] = next = rankOf.get(heads[at].id) ?? next
  return shown.sort((a, b) => ranks[a] - ranks[b])
}

function compareValues(
  a: DetailValue | undefined,
  b: DetailValue | undefined,
  descending: boolean
): number {
  if (a === undefined || b === undefined) return Number(a === undefined) - Number(b === undefined)
  const order =
    typeof a === 'number' && typeof b === 'number'
      ? a - b
      : Number(typeof a === 'string') - Number(typeof b === 'string') ||
        compareText(String(a), String(b))
  return descending ? -order : order
}
