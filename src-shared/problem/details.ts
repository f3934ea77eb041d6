// Named facts about a worker (Team, Grade, Clock no) or a task (Area, From, To).
import { minutesOf, spanBetween, type Span } from '../base/clock'
import { isAmount } from '../base/limits'
import { nameKey, type Side } from '../base/names'
import { once, phrases, plain } from '../languages/languages'

export type DetailValue = string | number

/** Entries, not an object, because the names are the user's text. One with no value is not listed. */
export type Details = [name: string, value: DetailValue][]

/** What a worker and a task have in common. */
export interface Head {
  name: string
  details?: Details
  /** Of a plan that an earlier release proved. See `released.ts`. */
  isLiteral?: true
}
/** Null takes a value away. */
export type DetailChanges = [name: string, value: DetailValue | null][]

/** Of the workers, and likewise of the tasks. */
export const MOST_DETAILS = 200

/** The details that Dispatch goes by. They are known by these names, and hold numbers. */
export const AMOUNTS = {
  weight: { side: 'workers', name: 'Weight' },
  budget: { side: 'workers', name: 'Budget' },
  size: { side: 'tasks', name: 'Size' }
} as const
export type Amount = keyof typeof AMOUNTS

export function detailOf(
  { details }: { details?: Details },
  name: string
): DetailValue | undefined {
  const key = nameKey(name)
  return details?.find(([own]) => nameKey(own) === key)?.[1]
}

/** The detail that says where these tasks are, as they spell it, unless a rule names one. */
export function areaDetailIn(tasks: { details?: Details }[]): string | undefined {
  const names = new Set(tasks.flatMap(({ details = [] }) => details.map(([name]) => name)))
  return areaNameAmong([...names])
}

/** Of several, the one whose word its language lists first. */
export function areaNameAmong(names: string[]): string | undefined {
  const keys = names.map((name) => plain(name).replace(/ (no|nr|number)$/, ''))
  const word = areaWords().find((word) => keys.includes(word))
  return word && names[keys.indexOf(word)]
}

const areaWords = once(() => phrases(({ columns }) => columns?.area ?? '').filter(Boolean))

/** A bare number would read as a size, so it gets the detail's name: "Floor 4". */
export function areaText(task: { details?: Details }, detail: string | undefined): string {
  const area = String((detail && detailOf(task, detail)) ?? '')
  return /^\d+$/.test(area) ? `${detail} ${area}` : area
}

export function withDetails<T extends { details?: Details }>(head: T, changes: DetailChanges): T {
  const all = new Map([...(head.details ?? []), ...changes].map((one) => [nameKey(one[0]), one]))
  const details = [...all.values()].filter((one): one is Details[number] => one[1] !== null)
  const changed: T = { ...head, details }
  if (details.length === 0) delete changed.details
  return changed
}

/** In the order in which they are shown: those that the table lists, then any that only a head has. */
export function detailNamesOf(
  table: Record<Side, Head[]> & { detailNames?: Record<Side, string[]> },
  side: Side
): string[] {
  const spellings = new Set(table.detailNames?.[side])
  for (const { details = [] } of table[side]) for (const [name] of details) spellings.add(name)
  const names = new Map<string, string>()
  for (const name of spellings) if (!names.has(nameKey(name))) names.set(nameKey(name), name)
  return [...names.values()]
}

/** A Size that a sheet gave as "Large" is a detail like any other, and no amount. */
export function amountOf(head: { details?: Details }, amount: Amount): number | undefined {
  const value = detailOf(head, AMOUNTS[amount].name)
  return typeof value === 'number' && isAmount(value) ? value : undefined
}

export function amountCalled(side: Side, name: string): Amount | undefined {
  return (Object.keys(AMOUNTS) as Amount[]).find(
    (amount) => AMOUNTS[amount].side === side && nameKey(AMOUNTS[amount].name) === nameKey(name)
  )
}

/** Of a task, and likewise of a worker's hours. The first name that a head has counts. */
export const TIME_DETAILS = { from: ['From', 'Start'], to: ['To', 'End'] }

export const TIME_NAMES = Object.values(TIME_DETAILS).flat()

export function timeDetail(
  head: Pick<Head, 'details'>,
  end: 'from' | 'to'
): DetailValue | undefined {
  return TIME_DETAILS[end].map((name) => detailOf(head, name)).find((value) => value !== undefined)
}

export function timeOf(head: Omit<Head, 'name'>, end: 'from' | 'to'): number | null {
  const value = timeDetail(head, end)
  if (value === undefined || (head.isLiteral && !RELEASED_TIME.test(String(value).trim())))
    return null
  return minutesOf(value)
}

/** Earlier releases knew no 06.30, 24:30 or 0 pm. */
const RELEASED_TIME = /^(?!.*\.\d|24\D?(?!00)\d\d|00?(?:\D?\d\d(?::00)?|h)?\s*[ap])/i

/** Null unless both ends are times. From 08:00 to 08:00 is 24 hours. */
export function spanOf(head: Omit<Head, 'name'>): Span | null {
  const [from, to] = [timeOf(head, 'from'), timeOf(head, 'to')]
  if (from === null || to === null || (from === to && head.isLiteral)) return null
  return spanBetween(from, to)
}
