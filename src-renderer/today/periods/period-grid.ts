// A plan with periods as a grid: a row for each task or worker, and in it their card of each period.
import { formatNumber } from '@shared/base/locale'
import { inPeriod, isOver, ofPeriod, placeCount } from '@shared/problem/periods'
import { isTickTable, placesIn, type Priority } from '@shared/problem/problem'
import { matches } from '../../app/names'
import type { Solved } from '../../app/table-state.svelte'
import { cardsOf, notPlanned, search, type Card, type Grouping } from '../board/cards'

export interface PeriodColumn {
  name: string
  isOver: boolean
  filled: number
  places: number
}

export interface PeriodRow {
  id: number
  name: string
  priority: Priority
  area: string
  /** Null in a period in which the worker is out, or the task is closed. */
  cards: (Card | null)[]
}

/** What the rows cannot show, such as the empty places in a grid of people. */
export interface Remark {
  label: string
  isWarning: boolean
  /** For each period. */
  names: string[][]
}

export interface PeriodGrid {
  grouping: Grouping
  columns: PeriodColumn[]
  rows: PeriodRow[]
  remarks: Remark[]
}

/** With more periods, names need all the room that a column has. */
const MOST_PERIODS_WITH_CELLS = 5

/** Null for a shift without periods. Whoever is out in every period has no row, nor has a task that never opens. */
export function periodGrid(
  solved: Solved,
  grouping: Grouping,
  withCells = !isTickTable(solved.table)
): PeriodGrid | null {
  const { table, plan } = solved
  const periods = table.day?.periods
  if (!periods) return null
  const parts = periods.map((_, period): Solved => ({
    ...solved,
    table: inPeriod(table, period),
    plan: { ...plan, assignments: ofPeriod(plan.assignments, period) }
  }))
  const showsCells = withCells && periods.length <= MOST_PERIODS_WITH_CELLS
  const cardsById = parts.map(
    (part) => new Map(cardsOf(part, grouping, showsCells).map((card) => [card.id, card]))
  )
  const rows = (grouping === 'task' ? table.tasks : table.workers).flatMap(({ id, name }) => {
    const cards = cardsById.map((own) => own.get(id) ?? null)
    const first = cards.find((card) => card !== null)
    return first ? { id, name, priority: first.priority, area: first.area, cards } : []
  })
  return {
    grouping,
    columns: parts.map((part, period) => ({
      name: periods[period].name,
      isOver: isOver(table, period),
      filled: placesIn(part.plan.assignments),
      places: placeCount(part.table)
    })),
    rows,
    remarks: withNames(grouping === 'task' ? peopleLeft(parts) : [placesLeft(parts)])
  }
}

function placesLeft(parts: Solved[]): Remark {
  const names = parts.map((part) =>
    cardsOf(part, 'task', false).flatMap(({ name, missing }) =>
      missing > 1 ? `${formatNumber(missing)} × ${name}` : missing > 0 ? name : []
    )
  )
  return { label: 'Unfilled', isWarning: true, names }
}

/** Those who are out all shift are named once, under the grid. */
function peopleLeft(parts: Solved[]): Remark[] {
  const left = parts.map(notPlanned)
  const isEverIn = (name: string): boolean => left.some(({ missing }) => !missing.includes(name))
  return [
    { label: 'Without a task', isWarning: false, names: left.map(({ free }) => free) },
    { label: 'Out', isWarning: false, names: left.map(({ missing }) => missing.filter(isEverIn)) }
  ]
}

function withNames(remarks: Remark[]): Remark[] {
  return remarks.filter(({ names }) => names.some((own) => own.length > 0))
}

/** A row that is found by one of its lines shows only those lines. */
export function searchGrid(grid: PeriodGrid, query: string): PeriodGrid {
  if (query === '') return grid
  const rows = grid.rows.flatMap((row) => {
    if (matches(row.name, query)) return row
    const cards = row.cards.map(
      (card) => card && (search([card], query)[0] ?? { ...card, lines: [] })
    )
    return cards.some((card) => card?.lines.length) ? { ...row, cards } : []
  })
  const remarks = grid.remarks.map((remark) => ({
    ...remark,
    names: remark.names.map((own) => own.filter((name) => matches(name, query)))
  }))
  return { ...grid, rows, remarks: withNames(remarks) }
}

export function isBlank({ rows, remarks }: PeriodGrid): boolean {
  return rows.length + remarks.length === 0
}

/** As grids of about equal width, none of more than `most` periods. */
export function inBands(grid: PeriodGrid, most: number): PeriodGrid[] {
  const count = Math.ceil(grid.columns.length / most)
  const width = Math.ceil(grid.columns.length / count)
  return Array.from({ length: count }, (_, band) => {
    const cut = <T>(list: T[]): T[] => list.slice(band * width, (band + 1) * width)
    return {
      ...grid,
      columns: cut(grid.columns),
      rows: grid.rows.map((row) => ({ ...row, cards: cut(row.cards) })),
      remarks: withNames(grid.remarks.map((remark) => ({ ...remark, names: cut(remark.names) })))
    }
  })
}
