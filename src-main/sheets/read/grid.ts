// A grid: workers along one side, tasks along the other, and a cell for each pair.
import type { Range } from '@shared/cells/address'
import type { Role } from '@shared/import/report'
import { LIMITS, nameKey, packRow } from '@shared/model/table'
import { quoted } from '@shared/words/lists'
import { isOwnLayout, nameColumns } from '../find/columns'
import { headingOf } from '../find/headings'
import { cellAt, span } from '../sheet'
import { readCount } from './counts'
import type { Findings } from './findings'
import { partyInRows, whereNamesAre } from './grid-shape'
import { hiddenToSkip } from './hidden'
import { requireSize, type Layout } from './layout'
import { assignRoles, crossing, lineLabel, withRole, type Line, type Lines } from './lines'
import { settleRepeatedNames } from './repeated-names'
import { timeOrder } from './timestamps'

export function gridLayout(findings: Findings, range: Range): Layout {
  const { sheet, choices } = findings
  const headed = nameColumns(sheet, range)
  const { onTop, onLeft } = whereNamesAre(findings, range, headed[0])
  const names = !onLeft ? [] : onTop ? headed : [range.left]
  const isOwn = isOwnLayout(sheet, range)
  const { rows, columns } = linesOf(findings, range, onTop, names)
  if (isOwn) {
    rows.countsAt = range.left + 1
    columns.countsAt = range.top + 1
  }
  const stamps = columns.lines.find(({ name }) => !isOwn && headingOf(name) === 'timestamp')
  // A form heads its columns "How well can you do this? [Picking]".
  if (stamps)
    for (const line of columns.lines) line.name = /\[(.+)\]$/.exec(line.name)?.[1] ?? line.name

  assignRoles(columns, findings)
  rows.across = withRole(columns, 'data').map(({ at }) => at)
  assignRoles(rows, findings)
  const skipped = hiddenToSkip(
    findings,
    withRole(rows, 'data').map(({ at }) => at),
    rows.across
  )
  for (const { axis, lines } of [rows, columns]) {
    for (const line of lines) if (skipped[axis].has(line.at)) line.role = 'left out'
  }

  let answers = withRole(rows, 'data')
  if (stamps) {
    const times = timeOrder(answers.map(({ at }) => cellAt(sheet, at, stamps.at)))
    answers = [...answers.keys()].sort((a, b) => times[a] - times[b]).map((at) => answers[at])
  }
  const rowsAre =
    choices.rowsAre === 'workers' || choices.rowsAre === 'tasks'
      ? choices.rowsAre
      : partyInRows(findings, range, rows, columns)
  const [workerSide, taskSide] = rowsAre === 'workers' ? [rows, columns] : [columns, rows]
  for (const [group, stem] of [
    [workerSide, 'Worker'],
    [taskSide, 'Task']
  ] as const) {
    if (!(group === rows ? onLeft : onTop))
      withRole(group, 'data').forEach((line, at) => (line.name = `${stem} ${at + 1}`))
  }
  settleRepeatedNames([answers, withRole(columns, 'data')], stamps !== undefined, findings)
  const [workers, tasks] = [workerSide, taskSide].map((group) => withRole(group, 'data'))
  requireSize(workers.length, 'worker')
  requireSize(tasks.length, 'task')

  const capacities = readCounts(findings, workers, taskSide, 'how many tasks each worker may take')
  const places = readCounts(findings, tasks, workerSide, 'how many people each task needs')
  const rolesOf = ({ lines }: Lines): ((at: number) => Role) => {
    const roles = new Map(lines.map(({ at, role }) => [at, role]))
    return (at) => roles.get(at) ?? 'names'
  }
  return {
    rowsAre,
    workers: workers.map(({ name }, at) => ({ name, capacity: capacities?.[at] ?? 1 })),
    tasks: tasks.map(({ name }, at) => ({ name, places: places?.[at] ?? 1 })),
    hasCounts: { workers: capacities !== null, tasks: places !== null },
    isOwn,
    heading: findings.text(range.top, range.left),
    roleOfRow: rolesOf(rows),
    roleOfColumn: rolesOf(columns),
    eachCell(visit) {
      const across = withRole(columns, 'data').map(({ at }) => at)
      for (const { at } of withRole(rows, 'data')) {
        const cells = sheet.rows[at] ?? []
        for (let next = 0; next < across.length && across[next] < cells.length; next++) {
          const cell = cells[across[next]]
          if (cell !== undefined) visit(cell)
        }
      }
    },
    readRows(values) {
      const cells = new Float64Array(tasks.length)
      return workers.map((worker) => {
        for (let task = 0; task < tasks.length; task++) {
          const row = rowsAre === 'workers' ? worker.at : tasks[task].at
          const column = rowsAre === 'workers' ? tasks[task].at : worker.at
          const value = values.read(cellAt(sheet, row, column))
          if (typeof value === 'string') findings.bad(row, column, value)
          cells[task] = typeof value === 'string' ? NaN : value
        }
        return packRow(cells)
      })
    }
  }
}

function linesOf(
  findings: Findings,
  range: Range,
  onTop: boolean,
  names: number[]
): { rows: Lines; columns: Lines } {
  const rowPositions = span(range.top + (onTop ? 1 : 0), range.bottom)
  const columnPositions = span(range.left, range.right).filter((column) => !names.includes(column))
  const filled = rowPositions.filter((row) => findings.sheet.rows[row]?.length)
  // Far past the limit there is no need to look closer. Up to it, some lines may yet be left out.
  if (Math.max(filled.length, columnPositions.length) > 2 * LIMITS.side) {
    requireSize(Infinity, filled.length > columnPositions.length ? 'worker' : 'task')
  }
  const columns = columnPositions.map((at): Line => ({
    at,
    name: onTop ? findings.text(range.top, at) : `Column ${at + 1}`,
    role: 'data'
  }))
  const rows = rowPositions.map((at): Line => {
    // A printed list repeats its header on each page.
    const isHeader =
      onTop &&
      span(range.left, Math.min(range.right, range.left + 3)).every(
        (column) => nameKey(findings.text(at, column)) === nameKey(findings.text(range.top, column))
      )
    const name =
      names.length > 0
        ? names
            .map((column) => findings.text(at, column))
            .join(' ')
            .trim()
        : `Row ${at + 1}`
    return { at, name, role: isHeader ? 'left out' : 'data' }
  })
  return {
    rows: { axis: 'row', lines: rows, namesAt: names[0] ?? range.left, across: columnPositions },
    columns: { axis: 'column', lines: columns, namesAt: range.top, across: filled }
  }
}

/** The counts of `lines`, which stand in one of the lines that cross them. Null if there is none. */
function readCounts(
  findings: Findings,
  lines: Line[],
  across: Lines,
  what: string
): number[] | null {
  const [counts] = withRole(across, 'counts')
  if (!counts) return null
  findings.notes.push({
    text: `${quoted(counts.name)}, in ${across.axis} ${lineLabel(across.axis, counts.at)}, says ${what}.`,
    option: '--include',
    undo: { label: 'Read it like the others', choices: { lines: [[nameKey(counts.name), true]] } }
  })
  return lines.map(({ at }) => readCount(findings, ...crossing(across.axis, counts.at, at)))
}
