// Whether a block is a list with one row for each pair, and which of its columns hold what.
import type { Side } from '@shared/base/names'
import type { Range } from '@shared/cells/address'
import type { Role } from '@shared/import/choices'
import { isHeading, isOverNames, says, sideOf } from '@shared/languages/headings'
import { nameParts } from '../find/columns'
import type { Findings } from '../findings'
import { mostAre, variety } from '../measures'
import { shownAt } from '../merges'
import { cellAt, isValue, kindOf, span, textOf } from '../sheet'
import { FIT } from './layout'
import { chosenRoles, keysOf } from './lines'
import { settleRest, valueColumns, type Column, type Doubts } from './pair-roles'
import { isFactHeading } from './verdict'

export interface PairColumns extends Doubts {
  columns: Column[]
  hasHeader: boolean
  fit: number
  /** Whether headings say which column has the workers and which the tasks. */
  isHeaded: boolean
}

const SAMPLE_ROWS = 2000
/** In a list of pairs a name comes in several rows, and a pair in one. */
const MOST_VARIETY_OF_NAMES = 0.8
const LEAST_VARIETY_OF_PAIRS = 0.7

export function pairColumns(
  findings: Findings,
  range: Range,
  insists: boolean
): PairColumns | null {
  const { sheet } = findings
  if (range.right === range.left) return null
  const hasHeader =
    kindOf(cellAt(sheet, range.top, range.left + 2)) !== 'number' ||
    span(range.left, range.left + 1).every((column) => isHeading(findings.text(range.top, column)))
  const rows = span(range.top + Number(hasHeader), Math.min(range.bottom, range.top + SAMPLE_ROWS))
  const titled = span(range.left, range.right).map((at) => ({
    at,
    name: hasHeader ? findings.text(range.top, at) : ''
  }))
  const keys = keysOf('column', titled)
  const columns = titled.map((column, position) =>
    lazyColumn(findings, column, keys[position], rows)
  )

  const chosenRole = chosenRoles(findings.choices, 'column')
  const free = columns.filter((column) => chosenRole(column) === undefined)
  const chosen = (role: Role): Column[] => columns.filter((column) => chosenRole(column) === role)
  const headed = byHeadings(free)
  const guessed =
    headed.workers.length > 0 && headed.tasks.length > 0 ? headed : byShape(free, headed, insists)
  const workers = chosen('worker').length > 0 ? chosen('worker') : guessed?.workers
  const [task] = [...chosen('task'), ...(guessed?.tasks ?? []), ...(insists ? free : [])].filter(
    (one) => !workers?.includes(one)
  )
  if (!workers?.length || !task) return null

  for (const column of columns) column.role = chosenRole(column) ?? 'left out'
  for (const column of workers) column.role = 'worker'
  task.role = 'task'
  const rest = free.filter(({ role }) => role === 'left out')
  const workerTexts = filledDown(
    workers[0].texts.map((_, row) =>
      workers
        .map(({ texts }) => texts[row])
        .join(' ')
        .trim()
    )
  )
  const taskTexts = filledDown(task.texts)
  const namesRecur = variety(workerTexts) <= MOST_VARIETY_OF_NAMES
  const arePairs =
    variety(workerTexts.map((name, row) => `${name}\n${taskTexts[row]}`)) >= LEAST_VARIETY_OF_PAIRS

  // "Name, Role, Picking, Packing" is a grid with a remark.
  const { named, unknown } = valueColumns(rest)
  const hasOneValue =
    unknown.length + named.length <= 1 || (named.length > 0 && !says(task.name, 'role'))
  const isList = (namesRecur && arePairs) || (hasOneValue && (task.isTextual || guessed === headed))
  if (!insists && !isList) return null

  const doubts = settleRest(findings, columns, rest, {
    workers: workerTexts,
    tasks: taskTexts,
    namesRecur
  })
  const isHeaded = guessed === headed
  const isSure =
    (namesRecur && arePairs) || (isHeaded && named.length > 0 && !says(task.name, 'role'))
  return { columns, hasHeader, isHeaded, ...doubts, fit: isSure ? FIT.sure : FIT.likely }
}

/** Most blocks are no lists, and a grid may have thousands of columns, so cells are read on demand. */
function lazyColumn(
  { sheet }: Findings,
  { at, name }: Pick<Column, 'at' | 'name'>,
  key: string,
  rows: number[]
): Column {
  let texts: string[] | undefined
  return {
    ...{ at, name, key, role: 'left out' },
    get texts() {
      return (texts ??= rows.map((row) => textOf(shownAt(sheet, row, at))))
    },
    get isTextual() {
      const cells = rows.slice(0, 50).map((row) => cellAt(sheet, row, at))
      return mostAre(
        cells.filter((cell) => cell !== undefined),
        (cell) => !isValue(cell)
      )
    }
  }
}

function byHeadings(columns: Column[]): Record<Side, Column[]> {
  const [workers, tasks] = (['workers', 'tasks'] as const).map((side) => [
    ...columns.filter(({ name }) => isOverNames(name, side)),
    ...columns.filter(({ name }) => says(name, 'id') && sideOf(name) === side)
  ])
  const title = (at: number): string => workers[at].name
  const parts = nameParts([...workers.keys()], title)?.map((at) => workers[at])
  const task = tasks.find(({ name }) => !says(name, 'role')) ?? tasks[0]
  return { workers: parts ?? workers.slice(0, 1), tasks: task ? [task] : [] }
}

/** Two columns whose names recur, in pairs that do not, with no third that names each row. */
function byShape(
  columns: Column[],
  headed: Record<Side, Column[]>,
  insists: boolean
): Record<Side, Column[]> | null {
  const known = [...headed.workers, ...headed.tasks]
  const others = columns.filter(
    (column) =>
      !known.includes(column) &&
      !isFactHeading(column.name, 'tasks') &&
      (says(column.name, 'when') || !says(column.name, 'remark'))
  )
  const textual = others.filter(({ isTextual }) => isTextual)
  const recurs = ({ texts }: Column): boolean => variety(filledDown(texts)) < 1
  // Numbers can be names only in the first column.
  const [first, second] = [
    ...new Set([
      ...known.slice(0, 1),
      ...(known.length > 0 ? [] : others.slice(0, 1)),
      ...textual,
      ...(insists ? columns : [])
    ])
  ]
  const valued = others.filter((column) => column !== first && !column.isTextual)
  const isList =
    second &&
    valued.length <= 1 &&
    textual.length <= 3 &&
    recurs(first) &&
    (recurs(second) || columns.length === 3)
  if (!second || !(isList || insists)) return null
  if (headed.tasks.length > 0) return { workers: [second], tasks: [first] }
  return { workers: headed.workers.length > 0 ? headed.workers : [first], tasks: [second] }
}

/** A grouped list gives a name only in its first row. */
function filledDown(texts: string[]): string[] {
  let last = ''
  return texts.map((text) => (last = text || last))
}
