// The two sheets that go on the wall when a shift has periods.
import { eachPeriod, isOver } from '@shared/problem/periods'
import type { Assignment } from '@shared/problem/problem'
import { groupAssignments, withoutTask, type Checked } from '@shared/shift/plan'
import type { Table } from '@shared/table/table'
import { fitted, heightFor, styled, STYLES } from '../../sheets/write/styles'
import type { OutCell, OutSheet } from '../../sheets/write/xlsx'
import { PLAN_ROWS, SHEETS } from '../layout/sheets'
import { headRows } from './plan-sheets'
import type { Wording } from './wording'

/** More would print too small, so the later ones go in a grid of their own underneath. */
const PERIODS_ACROSS = 8
/** A row can only be so high, so a larger team goes on in the next. */
const NAMES_DOWN = 8
const WIDEST_COLUMN = 30

interface GridRow {
  name: string
  /** For each period, the lines of its cell. */
  cells: string[][]
}

export function periodGrids(table: Table, plan: Checked, wording: Wording): OutSheet[] {
  if (!table.day?.periods) return []
  const periods = eachPeriod(table)
  const { ofWorker, ofTask } = groupAssignments(table, plan.assignments)
  const during = (pairs: Assignment[], at: number): Assignment[] =>
    pairs.filter(({ period }) => period === at)
  const away = new Set(table.day.absent)

  const people = table.workers.flatMap(({ name, capacity }, worker): GridRow[] => {
    if (ofWorker[worker].length === 0 && (away.has(worker) || capacity === 0)) return []
    const cells = periods.map(({ day }, at) =>
      day?.absent.includes(worker)
        ? ['(out)']
        : namesIn(table, during(ofWorker[worker], at), 'task')
    )
    return [{ name, cells }]
  })
  const stations = table.tasks.map(({ name }, task): GridRow => {
    const cells = periods.map(({ tasks }, at) => {
      const team = during(ofTask[task], at)
      const missing = team.reduce((left, { count }) => left - count, tasks[task].places)
      return [...namesIn(table, team, 'worker'), ...(missing > 0 ? [`(${missing} unfilled)`] : [])]
    })
    return { name, cells }
  })

  const byPerson = grid(table, wording, SHEETS.people, 'Worker', people)
  const listed = new Set(people.map(({ name }) => name))
  const out = withoutTask(table, plan).absent.filter((name) => !listed.has(name))
  if (out.length > 0)
    byPerson.rows.push([], [styled('Out', STYLES.section)], ...out.map((name) => [name]))
  return [byPerson, grid(table, wording, SHEETS.stations, 'Task', stations)]
}

function namesIn(table: Table, pairs: Assignment[], side: 'worker' | 'task'): string[] {
  return pairs.map(
    (pair) => `${table[`${side}s`][pair[side]].name}${pair.count > 1 ? ` × ${pair.count}` : ''}`
  )
}

function grid(
  table: Table,
  wording: Wording,
  name: string,
  corner: string,
  lines: GridRow[]
): OutSheet {
  const titles = table.day!.periods!.map(
    (period, at) => `${period.name}${isOver(table, at) ? ' (over)' : ''}`
  )
  const texts = [...titles, ...lines.flatMap(({ cells }) => cells.flat())]
  const width = Math.min(fitted(texts, 16), WIDEST_COLUMN)
  const bands: OutCell[][][] = []
  for (let first = 0; first < titles.length; first += PERIODS_ACROSS) {
    const band = <T>(all: T[]): T[] => all.slice(first, first + PERIODS_ACROSS)
    bands.push([
      ...(first > 0 ? [[]] : []),
      [corner, ...band(titles)].map((title) =>
        styled(title, { ...STYLES.header, wrap: true, height: heightFor([title], width) })
      ),
      ...lines.flatMap((line) => rowsOf(line.name, band(line.cells), width))
    ])
  }
  const hasOneHeader = bands.length === 1
  return {
    name,
    rows: [...headRows(table, wording), ...bands.flat()],
    widths: [
      fitted(
        lines.map((line) => line.name),
        24
      ),
      ...titles.slice(0, PERIODS_ACROSS).map(() => width)
    ],
    frozen: { rows: hasOneHeader ? PLAN_ROWS.firstPair : 0, columns: 1 },
    titleRow: hasOneHeader ? PLAN_ROWS.header : undefined,
    gridLines: false
  }
}

function rowsOf(name: string, cells: string[][], width: number): OutCell[][] {
  const longest = Math.max(1, ...cells.map(({ length }) => length))
  return Array.from({ length: Math.ceil(longest / NAMES_DOWN) }, (_, row) => [
    styled(name, STYLES.ruledName),
    ...cells.map((all) => {
      const texts = all.slice(row * NAMES_DOWN, (row + 1) * NAMES_DOWN)
      const text = all.length === 0 && row === 0 ? '–' : texts.join('\n')
      return styled(text, { ...STYLES.ruled, wrap: true, height: heightFor(texts, width) })
    })
  ])
}
