// The columns of a list of pairs beside those with the names: the value, a last valid day, counts, details.
import type { Side } from '@shared/base/names'
import { markKey } from '@shared/cells/marks'
import type { Role } from '@shared/import/choices'
import { hasClue, isHeading, says, sideOf } from '@shared/languages/headings'
import type { Findings } from '../findings'
import { mostAre } from '../measures'
import { kindOf, textCell, type Kind } from '../sheet'
import { senseOf } from '../words/marks'
import { chosenRoles } from './lines'

export interface Doubts {
  /** The columns that may hold the values, if it is not plain which does. */
  rivals: Column[]
  /** Columns of dates that are not read, and may be last valid days. */
  dated: Column[]
}

/** For each of the first rows, who and what it is about. */
interface Names extends Record<Side, string[]> {
  namesRecur: boolean
}

export function valueColumns(rest: Column[]): { named: Column[]; unknown: Column[] } {
  return {
    named: rest.filter(({ name }) => says(name, 'value') && !says(name, 'aside')),
    unknown: rest.filter(
      (column) => !isHeading(column.name) && !column.isTextual && column.texts.some(Boolean)
    )
  }
}

/** `rest` are the columns that have no role yet. */
export function settleRest(
  findings: Findings,
  columns: Column[],
  rest: Column[],
  names: Names
): Doubts {
  const { named, unknown } = valueColumns(rest)
  const variesWithPair = ({ texts }: Column): boolean =>
    names.namesRecur && !goesWith(texts, names.workers) && !goesWith(texts, names.tasks)
  // Whatever it is headed, "Status" or "Available" is about the pair if it changes with the pair.
  const others = rest.filter((column) => {
    if (says(column.name, 'id', 'timestamp', 'until') || holds(column, 'date')) return false
    const isCounts = says(column.name, 'capacity', 'places')
    if (holds(column, 'mark'))
      return isCounts
        ? variesWithPair(column)
        : !names.namesRecur || !goesWith(column.texts, names.workers)
    if (isCounts || !column.texts.some(Boolean)) return false
    if (column.texts.some((text) => senseOf(markKey(text))?.kind === 'cannot' && text.length > 3))
      return findings.attended
    if (rest.length === 1)
      return column.isTextual
        ? !isHeading(column.name)
        : !says(column.name, 'remark') || variesWithPair(column)
    return findings.attended && !column.isTextual && variesWithPair(column)
  })
  const isOfWorker = ({ texts }: Column): number =>
    Number(names.namesRecur && goesWith(texts, names.workers))
  const candidates = [...new Set([...named, ...unknown, ...others])].sort(
    (a, b) => isOfWorker(a) - isOfWorker(b)
  )
  const value = columns.find(({ role }) => role === 'value') ?? candidates[0]
  if (value) value.role = 'value'

  const chosenRole = chosenRoles(findings.choices, 'column')
  for (const column of columns) {
    if (rest.includes(column) && column !== value) column.role = roleBeside(column, columns)
    if (column.role !== 'detail') continue
    column.side = sideOfDetail(column, names) ?? (chosenRole(column) ? 'workers' : undefined)
    if (!column.side) column.role = 'left out'
  }
  const isPlain = named.length === 1 && value === named[0]
  const isGuess =
    candidates.length > 1 || (rest.length > 1 && others.includes(value) && !unknown.includes(value))
  const hasLastDays = columns.some(({ role }) => role === 'until')
  return {
    rivals: isGuess && !isPlain ? candidates : [],
    dated: hasLastDays
      ? []
      : rest.filter(
          (column) =>
            column.role === 'left out' && !says(column.name, 'timestamp') && holds(column, 'date')
        )
  }
}

function holds({ texts }: Column, kind: Kind): boolean {
  return mostAre(texts.slice(0, 50).filter(Boolean), (text) => kindOf(textCell(text)) === kind)
}

function roleBeside(column: Column, columns: Column[]): Role {
  const { name, texts, isTextual } = column
  const isUntil =
    says(name, 'until') ||
    (hasClue(name, 'validUntil') && !/from|since/i.test(name) && holds(column, 'date'))
  const single = isUntil
    ? 'until'
    : (['capacity', 'places'] as const).find((role) => says(name, role) && !isTextual)
  if (single && !columns.some(({ role }) => role === single)) return single
  return name !== '' && texts.some(Boolean) && !says(name, 'timestamp') ? 'detail' : 'left out'
}

function sideOfDetail({ name, texts }: Column, names: Names): Side | undefined {
  const goesWithTask = goesWith(texts, names.tasks)
  if (goesWithTask && (says(name, 'taskDetail') || sideOf(name) === 'tasks' || /^size/i.test(name)))
    return 'tasks'
  if (goesWith(texts, names.workers) || sideOf(name) === 'workers') return 'workers'
  return goesWithTask ? 'tasks' : undefined
}

/** Whether rows with the same name have the same text, where they have any. */
function goesWith(texts: string[], names: string[]): boolean {
  const first = new Map<string, string>()
  return texts.every((text, row) => {
    if (text !== '' && !first.has(names[row])) first.set(names[row], text)
    return text === '' || first.get(names[row]) === text
  })
}

export interface Column {
  at: number
  name: string
  key: string
  role: Role
  /** Whose a detail is. */
  side?: Side
  /** Of the first rows. */
  texts: string[]
  isTextual: boolean
}
