// Rows as arrivals. Each row comes out as an arrival or with what is wrong with it.
import { isAmount } from '../../base/limits'
import { listed, nameKey, quoted } from '../../base/names'
import { columnLetters } from '../../cells/address'
import { readPlainNumber } from '../../cells/number-text'
import { TICKET_LIMITS, ticketOf, type Arrival } from '../events'
import {
  COLUMN_ROLES,
  findColumns,
  taskFinder,
  urgencyOf,
  type ArrivalRow,
  type ColumnRole,
  type KnownTask,
  type Layout
} from './layout'

export type ListedArrival = Extract<Arrival, { kind: 'arrive' }>

/** `problem` goes on from "Line 3". `unknown` is the arrival of a row that lacks only a known task. */
export type ReadRow = { line: number; cells: string[] } & (
  | { arrival: ListedArrival }
  | { arrival: null; problem: string; unknown?: Omit<ListedArrival, 'task'> }
)

export interface ArrivalsReading {
  rows: ReadRow[]
  /** What was passed over or assumed. */
  notes: string[]
}

/** Null if the rows lack the layout's headings. */
export function readArrivals(
  all: ArrivalRow[],
  wanted: Layout,
  tasks: KnownTask[]
): ArrivalsReading | null {
  const found = findColumns(all, wanted)
  if (!found) return null
  const { header, layout } = found
  const find = taskFinder(tasks)
  const headings = layout.headings && nameKey(layout.headings.join('\n'))
  const entries = all
    .slice(header + 1)
    .filter(({ cells }) => headings === null || nameKey(cells.join('\n')) !== headings)
  const rows = entries.map(({ line, cells, problem }): ReadRow => {
    const read = problem ?? arrivalOf(cells, layout, tasks, find)
    if (typeof read !== 'string') return { line, cells, arrival: read }
    const kind = cells[layout.roles.indexOf('task')] ?? ''
    const asAny =
      problem ?? (find(kind) === undefined ? arrivalOf(cells, layout, [{ name: '' }], () => 0) : '')
    if (typeof asAny === 'string') return { line, cells, arrival: null, problem: read }
    const note = [kind && `Came in as ${quoted(kind)}`, asAny.note]
      .filter(Boolean)
      .join('. ')
      .slice(0, TICKET_LIMITS.note)
    return {
      line,
      cells,
      arrival: null,
      problem: read,
      unknown: { ...asAny, ...(note && { note }) }
    }
  })

  const notes: string[] = []
  const above = all.slice(0, Math.max(header, 0))
  if (above.length > 0) {
    const named = above.map(({ line, cells }) => `line ${line} (${quoted(cells.join(' '))})`)
    notes.push(`Left out, as above the headings: ${listed(named, 4)}.`)
  }
  const unclear = urgencyValues(rows, layout).filter((value) => urgencyOf(layout, value) === null)
  if (unclear.length > 0) notes.push(`Taken as not urgent: ${listed(unclear.map(quoted), 4)}.`)
  const garbled = rows.filter(({ arrival }) =>
    [arrival?.reference, arrival?.note].some((text) => text?.includes('\uFFFD'))
  )
  if (garbled.length > 0) {
    const lines = garbled.map(({ line }) => `line ${line}`)
    notes.push(`A letter could not be read in ${listed(lines, 4)}.`)
  }
  return { rows, notes }
}

/** The different things that the column for urgency says. */
export function urgencyValues(rows: { cells: string[] }[], { roles }: Layout): string[] {
  const column = roles.indexOf('urgent')
  const values = rows.map(({ cells }) => cells[column]).filter(Boolean)
  return [...new Map(values.map((value) => [nameKey(value), value])).values()]
}

/** For where the guesses cannot be seen as controls. Null if there was nothing to guess. */
export function describeColumns({ headings, roles }: Layout): string | null {
  const isPlain = headings
    ? roles.every((role, at) => nameKey(headings[at]) === role)
    : ['task', 'task,size'].includes(roles.join())
  if (isPlain) return null
  const parts = roles.map((role, at) => {
    const name = headings?.[at] ? quoted(headings[at]) : `column ${columnLetters(at)}`
    return `${name} ${role === 'none' ? 'is left out' : `as ${COLUMN_ROLES[role]}`}`
  })
  return `The arrivals are read so: ${parts.join(', ')}.`
}

function arrivalOf(
  cells: string[],
  layout: Layout,
  tasks: KnownTask[],
  find: ReturnType<typeof taskFinder>
): ListedArrival | string {
  const { headings, roles } = layout
  // A separator in a note at the end shifts nothing. Anywhere else, the cells are under wrong headings.
  const runsOn = roles.at(-1) === 'note'
  if (cells.length > roles.length && !runsOn)
    return headings
      ? 'has more cells than there are headings. Put a text that has the separator in quotation marks'
      : 'has more cells than the rows from which the columns were set'
  const cell = (role: ColumnRole): string => cells[roles.indexOf(role)] ?? ''
  const task = find(cell('task'))
  if (task === undefined)
    return cell('task') === ''
      ? `has no task: ${quoted(cells.filter(Boolean).join(', '))}`
      : `has ${quoted(cell('task'))}, which is not a task of the table`

  const size = cell('size') === '' ? undefined : readPlainNumber(cell('size'))
  if (size === null || (size !== undefined && !isAmount(size)))
    return `has ${quoted(cell('size'))}, which is not plainly a size. Write a number alone, in the unit of the budgets`
  if (size === undefined && tasks[task].needsSize)
    return `has no size, and the table has none for ${tasks[task].name}`

  const reference = cell('reference')
  if (reference.length > TICKET_LIMITS.reference)
    return `has a reference of more than ${TICKET_LIMITS.reference} characters`
  const whole = cells
    .filter((text, at) => text !== '' && (at < roles.length ? roles[at] === 'note' : runsOn))
    .join(', ')
  const note =
    whole.length > TICKET_LIMITS.note ? `${whole.slice(0, TICKET_LIMITS.note - 1)}…` : whole
  const urgent = urgencyOf(layout, cell('urgent')) ?? false
  return {
    kind: 'arrive',
    task,
    ...(size !== undefined && { size }),
    ...ticketOf({ reference, note, urgent })
  }
}
