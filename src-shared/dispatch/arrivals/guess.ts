// The first guess at a list of arrivals: its headings, and each column's role.
import { namesColumn } from '../../languages/headings'
import type { ColumnWords } from '../../languages/language'
import { plain } from '../../languages/languages'
import { dateIn, quantityOf } from '../../list/values'
import {
  HEADER_WITHIN,
  taskFinder,
  urgencyOfWord,
  type ArrivalRow,
  type ColumnRole,
  type KnownTask,
  type Layout
} from './layout'

/** Whole headings, so that "Caller ID" is no reference. For each role, the surest come first. */
const HEADINGS: [ColumnRole, keyof ColumnWords][] = [
  ['task', 'task'],
  ['task', 'kind'],
  ['size', 'size'],
  ['reference', 'reference'],
  ['reference', 'number'],
  ['note', 'note'],
  ['note', 'description'],
  ['urgent', 'urgent'],
  ['urgent', 'priority']
]

/** A duration comes last, and may have more words: "Estimated minutes per call". */
function rankOf(heading: string): number {
  const rank = HEADINGS.findIndex(([, meaning]) => namesColumn(heading, meaning))
  const [first] = plain(heading)
    .replace(/^est(imated)? /, '')
    .split(' ')
  return rank < 0 && first !== 'h' && namesColumn(first, 'duration', 'hours')
    ? HEADINGS.length
    : rank
}

/** `hasHeadings` is the user's word on the first full row. */
export function guessLayout(rows: ArrivalRow[], tasks: KnownTask[], hasHeadings?: boolean): Layout {
  const find = taskFinder(tasks)
  const isTask = (cell: string): boolean => find(cell) !== undefined
  const guessed = headerOf(rows, isTask)
  const firstFull = rows.findIndex(({ cells }) => cells.length > 1)
  const header =
    hasHeadings === false
      ? -1
      : Math.max(guessed, hasHeadings && guessed < 0 ? Math.max(firstFull, 0) : -1)
  const headings = rows[header]?.cells ?? null
  const entries = rows.slice(header + 1)
  const width =
    headings?.length ?? entries.reduce((most, { cells }) => Math.max(most, cells.length), 1)
  const columns = Array.from({ length: width }, (_, at) =>
    entries.map(({ cells }) => cells[at]).filter(Boolean)
  )

  const ranks = columns.map((_, at) => rankOf(headings?.[at] ?? ''))
  const called = (role: ColumnRole): number[] =>
    [...ranks.keys()]
      .filter((at) => ranks[at] >= 0 && (HEADINGS[ranks[at]]?.[0] ?? 'size') === role)
      .sort((a, b) => ranks[a] - ranks[b])
  const counts = columns.map((cells) => cells.filter(isTask).length)
  const most = Math.max(...counts)
  const [named] = called('task')
  // A column headed Task holds the tasks even if some are misspelt, and a note names one by chance.
  const isNamed = named !== undefined && (most === 0 || (ranks[named] === 0 && counts[named] > 0))
  const task = isNamed
    ? named
    : (called('task').find((at) => counts[at] === most) ?? counts.indexOf(most))

  const roles = columns.map((_, at): ColumnRole => (at === task ? 'task' : 'none'))
  if (!headings) return { headings, roles: withRolesByCells(roles, columns), urgency: [] }
  for (const role of ['size', 'reference', 'note', 'urgent'] as const) {
    const column = called(role).find((at) => at !== task)
    if (column !== undefined) roles[column] = role
  }
  return { headings, roles, urgency: [] }
}

/** A heading may be a task's name too, such as Phone, but then it takes two others to tell. */
function headerOf(rows: ArrivalRow[], isTask: (cell: string) => boolean): number {
  // The usual headings are headings even in a table with a task called Task or Size.
  if (rows[0]?.cells.join() === 'Task,Size') return 0
  let best = { at: -1, count: 0 }
  for (const [at, { cells }] of rows.slice(0, HEADER_WITHIN).entries()) {
    const count = cells.filter(
      (cell) => !isTask(cell) && rankOf(cell) >= 0 && urgencyOfWord(cell) === null
    ).length
    const hasTask = cells.some(isTask)
    const hasDigits = cells.some((cell) => /^\d|\d{3}/.test(cell))
    if (!hasDigits && count > Math.max(best.count, Number(hasTask))) best = { at, count }
    if (hasTask) break
  }
  return best.at
}

/** Only a number straight after the task is its size. Elsewhere it could be anything. */
function withRolesByCells(roles: ColumnRole[], columns: string[][]): ColumnRole[] {
  const give = (role: ColumnRole, fits: (cells: string[], at: number) => boolean): void => {
    const column = columns.findIndex(
      (cells, at) => roles[at] === 'none' && cells.length > 0 && fits(cells, at)
    )
    if (column >= 0) roles[column] = role
  }
  const isWhen = (text: string): boolean => Boolean(dateIn(`${text} 0`)) || /^\d\d?:\d\d/.test(text)
  const isNumber = (text: string): boolean => quantityOf({ text }, 'point') !== null
  const isSize = (text: string): boolean =>
    /^[-+.,]?\d/.test(text) && urgencyOfWord(text) === null && (isNumber(text) || !isWhen(text))
  give('size', (cells, at) => roles[at - 1] === 'task' && cells.some((text) => isSize(text)))
  give('urgent', (cells) => cells.every((text) => urgencyOfWord(text) !== null))
  const isCode = (text: string): boolean => /^\S*\d\S*$/.test(text) && !isWhen(text)
  give('reference', (cells) => cells.every((text) => isCode(text) && !/^[\d.,]+$/.test(text)))
  if (!roles.includes('reference'))
    give('reference', (cells) => cells.every((text) => /^\d{3,}$/.test(text)))
  give('note', (cells) => cells.some((text) => /\p{L}{2}/u.test(text) && !isWhen(text)))
  return roles
}
