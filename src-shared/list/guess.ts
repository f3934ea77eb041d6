// The first guess at a list: its headings, the rows that are no entries, and each column's role.
import { nameKey } from '../base/names'
import {
  filledCount,
  rolesClash,
  rolesOf,
  textAt,
  type ListDraft,
  type ListRow,
  type ListSheet,
  type ListSide,
  type Role
} from './draft'
import { isHeading, isTotal, rolesCalled } from './headings'
import { clockOf, priorityIn, quantityOf, rangeOf } from './values'

/** A title and its remarks take up no more rows than this. */
const HEADER_WITHIN = 12
/** A lone column of times such as 0:45 is of durations if none is longer. */
const LONGEST_DURATION = 4 * 60
/** A column of names may have a few repeats. */
const DISTINCT_SHARE = 0.8
/** A column with more different texts than this holds remarks, and not kinds. */
const MOST_SORTS = 12

const isNumber = (text: string): boolean => quantityOf({ text }, 'point') !== null
const isRange = (text: string): boolean => rangeOf(text, true) !== null
const isClock = (text: string): boolean =>
  /:|\d ?[ap]\.?m/i.test(text) && clockOf(text, true) !== null
const isAmount = (text: string): boolean => isNumber(text) || isRange(text) || isClock(text)
const mostly = (texts: string[], test: (text: string) => boolean): boolean =>
  2 * texts.filter(test).length > texts.length

/** `kinds` are the names of the table's tasks. */
export function guessList(sheet: ListSheet, side: ListSide, kinds: string[] = []): ListDraft {
  return withHeader(sheet, side, kinds, headerOf(sheet.rows, side))
}

export function withHeader(
  { rows: all, decimal, isEncodingGuessed }: Omit<ListSheet, 'name'>,
  side: ListSide,
  kinds: string[],
  header: number
): ListDraft {
  const rows = withoutExtras(all, header)
  const width = rows.reduce((most, { cells }) => Math.max(most, cells.length), 0)
  const entries = [...rows.keys()].filter((at) => at !== header && !rows[at].leftOut)
  const columns = Array.from({ length: width }, (_, column) => ({
    heading: textAt({ rows }, header, column),
    texts: entries.map((row) => textAt({ rows }, row, column)).filter(Boolean)
  }))
  return { side, rows, decimal, isEncodingGuessed, header, roles: rolesFor(columns, side, kinds) }
}

/** The first row that is as full as an entry, or in a list of one column the first of all. */
export function firstFullRow(rows: ListRow[]): number {
  const counts = rows.map(filledCount)
  const isWide = 2 * counts.filter((count) => count > 1).length >= counts.filter(Boolean).length
  return counts.findIndex((count) => count > Number(isWide))
}

function headerOf(rows: ListRow[], side: ListSide): number {
  const first = firstFullRow(rows)
  if (first < 0) return -1
  const scores = rows
    .slice(first, first + HEADER_WITHIN)
    .map(({ cells }) =>
      cells.some(({ text }) => isAmount(text))
        ? 0
        : cells.filter(({ text }) => isHeading(text, side)).length
    )
  const best = Math.max(...scores)
  // Further down, one word such as "Service" is more likely an entry's.
  if (best > 1 || scores[0] > 0) return first + scores.indexOf(best)
  const { cells } = rows[first]
  const below = (column: number): string[] =>
    rows.flatMap((_, row) => (row > first && textAt({ rows }, row, column)) || [])
  const isOverAmounts = cells.some(({ text }, at) => text !== '' && mostly(below(at), isAmount))
  return cells.length > 1 && isOverAmounts && !cells.some(({ text }) => isAmount(text)) ? first : -1
}

const EXTRAS = {
  title: 'above the list',
  total: 'a total',
  headings: 'the headings again',
  line: 'a dividing line'
}

function withoutExtras(rows: ListRow[], header: number): ListRow[] {
  const start = header >= 0 ? header : firstFullRow(rows)
  const lineOf = ({ cells }: ListRow): string => nameKey(cells.map(({ text }) => text).join(' '))
  const headings = header >= 0 ? lineOf(rows[header]) : null
  return rows.map((row, at) => {
    const { cells } = row
    if (at === header || filledCount(row) === 0) return { cells }
    if (row.leftOut && !Object.values(EXTRAS).includes(row.leftOut)) return row
    if (at < start) return { cells, leftOut: EXTRAS.title }
    if (lineOf(row) === headings) return { cells, leftOut: EXTRAS.headings }
    if (/^(`{3}\w*|[-=_: ]+)$/.test(lineOf(row))) return { cells, leftOut: EXTRAS.line }
    const isSum = isTotal(cells.find(({ text }) => text !== '')?.text ?? '')
    return isSum ? { cells, leftOut: EXTRAS.total } : { cells }
  })
}

interface Column {
  heading: string
  texts: string[]
}

/** A heading counts only with its cells: a driver's From may be a place, and a Time a duration. */
function roleByHeading({ heading, texts }: Column, side: ListSide): Role | undefined {
  const called = rolesCalled(heading, side).filter((role) =>
    rolesOf(side).some(([own]) => own === role)
  )
  const isTimed = called.some((role) => ['from', 'to', 'times', 'hours'].includes(role))
  if (isTimed && mostly(texts, isRange)) return 'times'
  const fits = (role: Role): boolean => {
    if (texts.length === 0) return true
    if (role === 'from' || role === 'to')
      return (
        texts.some((text) => /^\d/.test(text)) && !texts.every((text) => /\p{L}{4}/u.test(text))
      )
    if (role === 'size' || role === 'hours' || role === 'places') return texts.some(isNumber)
    if (role === 'priority') return texts.some(priorityIn)
    return role !== 'times'
  }
  const role = called.find(fits)
  if (role || !called.includes('times')) return role
  return !mostly(texts, isClock) && mostly(texts, isNumber) ? 'size' : undefined
}

function rolesFor(columns: Column[], side: ListSide, kinds: string[]): Role[] {
  const roles: (Role | undefined)[] = columns.map(() => undefined)
  const open = (test: (column: Column) => boolean): number[] =>
    [...columns.keys()].filter((at) => !roles[at] && test(columns[at]))
  const give = (at: number | undefined, role: Role): void => {
    if (at !== undefined && !roles.some((own) => own && rolesClash(own, role))) roles[at] = role
  }
  for (const at of open(({ texts }) => texts.length === 0)) roles[at] = 'none'
  for (const at of open(() => true)) {
    const role = roleByHeading(columns[at], side)
    if (role) give(at, role)
  }

  give(
    open(({ texts }) => texts.every((text) => /:|m$/i.test(text)) && mostly(texts, isRange))[0],
    'times'
  )
  const clocks = open(({ texts }) => mostly(texts, isClock))
  const minutes = (at: number): number[] =>
    columns[at].texts.map((text) => clockOf(text, true) ?? 0)
  const short = clocks.find((at) => minutes(at).every((one) => one <= LONGEST_DURATION))
  if (clocks.length % 2 === 1) give(short, 'size')
  const ends = clocks.filter((at) => !roles[at])
  if (ends.length === 2) {
    const [left, right] = ends.map(minutes)
    const isBackwards = left.every((one, at) => one > right[at] && one - right[at] < 12 * 60)
    give(ends[Number(isBackwards)], 'from')
    give(ends[Number(!isBackwards)], 'to')
  } else if (ends.length === 1) give(ends[0], roles.includes('from') ? 'to' : 'from')

  const known = new Set(kinds.map(nameKey))
  const ofKinds = open(({ texts }) => mostly(texts, (text) => known.has(nameKey(text))))
  const hasUnit = ({ texts }: Column): boolean =>
    mostly(texts, (text) => ['min', 'h'].includes(quantityOf({ text }, 'point')?.unit ?? ''))
  give(
    open(hasUnit).find((at) => !clocks.includes(at)),
    'size'
  )
  give(
    nameColumn(
      columns,
      open(() => true).filter((at) => !ofKinds.includes(at))
    ) ?? ofKinds[0],
    'name'
  )
  // The table may have only the one kind that needs training, such as a rare deep clean.
  const withKinds = open(({ texts }) => texts.some((text) => known.has(nameKey(text))))
  const isOfSorts = (at: number): boolean =>
    2 * columns[at].texts.length > (columns[roles.indexOf('name')]?.texts.length ?? 0) &&
    new Set(columns[at].texts.map(nameKey)).size <= MOST_SORTS
  give(ofKinds.find((at) => !roles[at]) ?? withKinds.find(isOfSorts), 'kind')

  // Under a heading that is not known, a number could be anything.
  const names = columns[roles.indexOf('name')]?.texts ?? []
  const bare = (test: (texts: string[]) => boolean): number[] =>
    open(({ heading, texts }) => heading === '' && test(texts))
  if (side === 'tasks') {
    const isFloor = (text: string, at: number): boolean =>
      /^\d+$/.test(text) && new RegExp(`(^|\\D)${text}\\d\\d$`).test(names[at] ?? '')
    give(bare((texts) => texts.every(isFloor))[0], 'area')
    give(bare((texts) => texts.every(priorityIn))[0], 'priority')
  }
  const numbers = bare((texts) => mostly(texts, isNumber) && !isCounter(texts))
  if (numbers.length === 1) give(numbers[0], 'size')

  // A time with nothing to end it, such as when a room is due, is only a remark.
  const isSized = roles.includes('size') || roles.includes('hours')
  return roles.map((role = 'detail') =>
    side === 'tasks' &&
    ((role === 'to' && !roles.includes('from')) ||
      (role === 'from' && !roles.includes('to') && !isSized))
      ? 'detail'
      : role
  )
}

function isCounter(texts: string[]): boolean {
  return texts.length > 2 && texts.every((text, at) => text === String(at + 1))
}

function nameColumn(columns: Column[], open: number[]): number | undefined {
  const isWords = (at: number): boolean => !mostly(columns[at].texts, isAmount)
  const fullest = Math.max(...columns.map(({ texts }) => texts.length))
  const distinct = open.filter(
    (at) =>
      new Set(columns[at].texts).size >= DISTINCT_SHARE * fullest && !isCounter(columns[at].texts)
  )
  // Room numbers come first, and have their size beside them.
  const hasOtherNumbers = open.filter((at) => !isWords(at)).length > 1
  const named = hasOtherNumbers ? distinct.find((at) => at === open[0]) : undefined
  const first =
    open[0] !== undefined && isWords(open[0]) ? (distinct.find(isWords) ?? open[0]) : undefined
  return named ?? first ?? distinct.find(isWords) ?? distinct[0] ?? open.find(isWords) ?? open[0]
}
