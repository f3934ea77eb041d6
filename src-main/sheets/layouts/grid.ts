// A grid: workers along one side, tasks along the other, and a cell for each pair.
import { LIMITS } from '@shared/base/limits'
import { otherSide, type Side } from '@shared/base/names'
import type { Axis, Role } from '@shared/import/choices'
import { isWhen } from '@shared/languages/dates'
import { says, sideOf } from '@shared/languages/headings'
import type { Block } from '../find/blocks'
import type { Findings } from '../findings'
import { mostAre, spread, variety } from '../measures'
import { shownAt } from '../merges'
import { isValue, kindOf, textOf, type Sheet } from '../sheet'
import { asInputs, readHeads } from './details'
import { cellsBy } from './grid-cells'
import { findGroups } from './groups'
import { hiddenToSkip } from './hidden'
import { gridOf } from './labels'
import { FIT, requireSize, type Layout, type Reading, type Recogniser } from './layout'
import {
  crossing,
  lineRoles,
  positions,
  roleOfUse,
  usedAs,
  type Grid,
  type Line,
  type Lines
} from './lines'
import { keepOnePart } from './parts'
import { settleRepeatedNames } from './repeated-names'
import { tellUses } from './role-notes'
import { assignUses, type AxisToJudge } from './roles'
import { sideInRows, type SideClues } from './sides'
import { isFactHeading, isTellingHeading } from './verdict'

/** What a kind of grid knows beyond the usual. */
export interface GridTraits {
  rowsAre?: Side
  isOwn?: boolean
  fixed?: Record<Axis, AxisToJudge['fixed']>
  /** For a form: its rows from the earliest answer to the latest. */
  inOrder?: (rows: Line[]) => Line[]
}

const SAMPLE = 30

export const grid: Recogniser = (block, findings, insists) =>
  tooLarge(block) ?? gridReading(findings, gridOf(findings, block.range), {}, insists)

/** Far past the limit there is no need to look closer. Up to it, some lines may yet be left out. */
export function tooLarge({ sheet, range }: Block): Reading | null {
  const height = sheet.rows.slice(range.top, range.bottom + 1).filter((row) => row?.length).length
  const width = range.right - range.left
  if (Math.max(height, width) <= 2 * LIMITS.side) return null
  return {
    fit: FIT.likely,
    layout: () => requireSize(Infinity, height > width ? 'worker' : 'task') as never
  }
}

export function gridReading(
  findings: Findings,
  whole: Grid,
  traits: GridTraits,
  insists: boolean
): Reading | null {
  const { rows, columns, corner } = whole
  const open = (group: Lines): number[] => spread(positions(usedAs(group, 'data')), SAMPLE)
  const part = traits.isOwn
    ? ''
    : keepOnePart(findings, columns, open(rows)) || keepOnePart(findings, rows, open(columns))

  const { rowsAre: chosen } = findings.choices
  const rowsAre =
    traits.rowsAre && chosen !== 'tasks'
      ? traits.rowsAre
      : sideInRows(findings, cluesOf(findings, whole))
  const columnsAre = otherSide(rowsAre)
  const plainRows = usedAs(rows, 'data').filter(
    ({ name }) => name !== '' && !isTellingHeading(name, rowsAre)
  )
  const columnVerdicts = assignUses(findings, {
    group: columns,
    side: columnsAre,
    across: positions(plainRows.length > 0 ? plainRows : usedAs(rows, 'data')),
    factsAt: positions(usedAs(rows, 'data').filter(({ name }) => isFactHeading(name, rowsAre))),
    fixed: traits.fixed?.column
  })
  const across = positions(usedAs(columns, 'data'))
  const rowVerdicts = assignUses(findings, {
    group: rows,
    side: rowsAre,
    across,
    factsAt: positions(usedAs(columns, 'detail')),
    fixed: traits.fixed?.row
  })
  if (!traits.isOwn) findGroups(findings, rows, across, rowVerdicts)

  const fit = traits.isOwn ? FIT.sure : fitOf(findings, whole, corner, traits)
  if (fit === null && !insists) return null
  return {
    fit: fit ?? FIT.possible,
    layout() {
      tellUses(findings, columns, columnsAre, columnVerdicts)
      tellUses(findings, rows, rowsAre, rowVerdicts)
      return gridLayout(findings, whole, rowsAre, traits, part || corner)
    }
  }
}

function cluesOf(findings: Findings, { rows, columns, corner, isNamed }: Grid): SideClues {
  const [down, across] = [rows, columns].map((group) =>
    isNamed[group.axis] ? usedAs(group, 'data') : []
  )
  return {
    corner,
    down: down.map(({ name }) => name),
    across: across.map(({ name }) => name),
    beside: down.slice(0, SAMPLE).map(({ at }) => findings.text(at, rows.namesAt - 1)),
    above: across.slice(0, SAMPLE).map(({ at }) => findings.text(columns.namesAt - 1, at))
  }
}

function fitOf(
  findings: Findings,
  { rows, columns }: Grid,
  corner: string,
  traits: GridTraits
): number | null {
  const { sheet } = findings
  const [down, across] = [usedAs(rows, 'data'), usedAs(columns, 'data')]
  if (down.length === 0 || across.length === 0)
    return findings.badCellCount > 0 ? FIT.possible : null
  const addresses = spread(positions(down), 4 * SAMPLE).flatMap((row) =>
    spread(positions(across), SAMPLE).map((column) => crossing('row', row, column))
  )
  const cells = addresses
    .map((address) => shownAt(sheet, ...address))
    .filter((cell) => cell !== undefined)
  const isWide = down.length > 1 && across.length > 1
  if (cells.length === 0) {
    if (isWide && isPainted(sheet, addresses)) return FIT.likely
    return columns.lines.length > 2 ? FIT.possible : null
  }
  if (!mostAre(cells, (cell) => isValue(cell) || kindOf(cell) === 'date')) {
    // Marks come round again and again, and prose does not. Under days, people write their free hours.
    const texts = cells.map(textOf)
    const repeats =
      variety(texts) <= 2 / 3 ||
      (mostAre(texts, isWhen) &&
        [down, across].some((lines) => mostAre(lines, ({ name }) => isWhen(name))))
    return repeats && across.length > 1 ? FIT.likely : cells.some(isValue) ? FIT.possible : null
  }
  const isCorner = corner === '' || sideOf(corner) !== null || says(corner, 'name', 'value')
  const isList = !traits.inOrder && down.length > 3 && variety(down.map(({ name }) => name)) <= 0.5
  const isMostlyFacts = across.length <= 3 && usedAs(columns, 'detail').length > 2 * across.length
  if (isList || isMostlyFacts) return FIT.likely
  // One row under a few headings is a strip of facts: "Site, Week, Year".
  return isWide ? FIT.sure : across.length > 1 && isCorner ? FIT.probable : FIT.likely
}

function isPainted({ looks }: Sheet, addresses: [number, number][]): boolean {
  return new Set(addresses.map(([row, column]) => looks[row]?.[column]?.fill)).size > 1
}

function gridLayout(
  findings: Findings,
  whole: Grid,
  rowsAre: Side,
  traits: GridTraits,
  heading: string
): Layout {
  const { sheet } = findings
  const { rows, columns, isNamed } = whole
  const skipped = hiddenToSkip(
    findings,
    positions(usedAs(rows, 'data')),
    positions(usedAs(columns, 'data'))
  )
  for (const { axis, lines } of [rows, columns])
    for (const line of lines) if (skipped[axis].has(line.at)) line.use = 'left out'

  const [workerLines, taskLines] = rowsAre === 'workers' ? [rows, columns] : [columns, rows]
  for (const [group, stem] of [
    [workerLines, 'Worker'],
    [taskLines, 'Task']
  ] as const)
    if (!isNamed[group.axis])
      usedAs(group, 'data').forEach((line, at) => (line.name = `${stem} ${at + 1}`))
  const answers = traits.inOrder?.(usedAs(rows, 'data')) ?? usedAs(rows, 'data')
  settleRepeatedNames([answers, usedAs(columns, 'data')], traits.inOrder !== undefined, findings)
  const [workers, tasks] = [usedAs(workerLines, 'data'), usedAs(taskLines, 'data')]
  requireSize(workers.length, 'worker')
  requireSize(tasks.length, 'task')

  const sides = { row: rowsAre, column: otherSide(rowsAre) }
  const offered = (axis: Axis): Role[] =>
    (['data', 'detail', 'counts', 'names', 'left out'] as const).map((use) =>
      roleOfUse(use, sides[axis])
    )
  return {
    kind: 'grid',
    shape: `${rowsAre} in rows`,
    workers: workers.map(({ name }) => name),
    tasks: tasks.map(({ name }) => name),
    workerKeys: workers.map(({ key }) => key),
    hasCounts: {
      workers: usedAs(taskLines, 'counts').length > 0,
      tasks: usedAs(workerLines, 'counts').length > 0
    },
    isOwn: traits.isOwn,
    heading,
    swap: { rowsAre: sides.column },
    offered: { row: offered('row'), column: offered('column') },
    lineAt: lineRoles(whole, ({ use }, axis) => roleOfUse(use, sides[axis])),
    ...cellsBy(sheet, workers, tasks, rowsAre),
    readHeads(decimal) {
      const style = { decimal, unit: '' }
      return asInputs(
        readHeads(findings, workers, 'workers', taskLines, style),
        readHeads(findings, tasks, 'tasks', workerLines, style)
      )
    }
  }
}
