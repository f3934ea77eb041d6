// What goes on the wall, and how large it can be written.
import { compareText } from '@shared/base/locale'
import { counted } from '@shared/base/names'
import { usualSpelling } from '@shared/cells/number-text'
import { isTickTable } from '@shared/problem/problem'
import { groupsOf } from '@shared/problem/rules/mentions'
import type { Rule } from '@shared/problem/rules/schema'
import { isProvenBest } from '@shared/shift/plan'
import type { Table } from '@shared/table/table'
import { measureOf } from '@shared/words/loads'
import { planStatus } from '@shared/words/status'
import { amountsIn } from '../app/format'
import type { Solved } from '../app/table-state.svelte'
import { areasOf, cardsOf, lineAmount, type Area, type Grouping } from '../today/board/cards'
import { inBands, periodGrid, type PeriodGrid, type PeriodRow } from '../today/periods/period-grid'

/** About how many characters a column has room for, at any size of type. */
const COLUMN_CHARACTERS = 30

/** The most lines that leave room on one page for a heading and some notes, by size of type in pixels. */
const SIZES = [
  { size: 17, lines: 50 },
  { size: 15, lines: 70 },
  { size: 13, lines: 110 },
  { size: 12, lines: 125 }
]
const SMALLEST_SIZE = 11

/** More do not fit across upright paper. */
const MOST_PERIODS_ACROSS = 8

/** None for a shift without periods, and several where the periods do not fit across a page. */
export function paperGrids(solved: Solved, grouping: Grouping): PeriodGrid[] {
  const grid = periodGrid(solved, grouping, false)
  if (!grid) return []
  if (grouping === 'worker') grid.rows.sort((a, b) => compareText(a.name, b.name))
  return inBands(grid, MOST_PERIODS_ACROSS)
}

/** In pixels: as large as lets a name stand in its column, and a short grid on one page. */
export function gridTypeSize({ columns, rows }: PeriodGrid): number {
  const linesOf = ({ cards }: PeriodRow): number =>
    Math.max(1, ...cards.map((card) => (card ? card.lines.length + Math.sign(card.missing) : 0)))
  const lines = rows.reduce((sum, row) => sum + linesOf(row), 0)
  if (columns.length > 5) return SMALLEST_SIZE
  return lines <= 16 ? 15 : lines <= 24 ? 13 : 12
}

/** Workers are in the order of the alphabet, so that each finds their name. */
export function paperAreas(solved: Solved, grouping: Grouping): Area[] {
  const cards = cardsOf(solved, grouping, areTimes(solved.table))
  if (grouping === 'task') return areasOf(cards)
  return areasOf(cards.filter(({ used }) => used > 0).sort((a, b) => compareText(a.name, b.name)))
}

/** In pixels. It is estimated, since the paper is chosen only in the print dialog. */
export function typeSize(areas: Area[]): number {
  const linesOf = (text: string): number => Math.ceil(text.length / COLUMN_CHARACTERS)
  let lines = 0
  for (const area of areas) {
    lines += 2 * linesOf(area.name)
    for (const card of area.cards) {
      lines += 0.5 + linesOf(`${card.name} 2 of 2`) + Math.sign(card.missing)
      for (const line of card.lines) lines += linesOf(line.name + lineAmount(line))
    }
  }
  return SIZES.find((step) => lines <= step.lines)?.size ?? SMALLEST_SIZE
}

/** Times help on the wall. Ratings and pay do not belong there. */
function areTimes({ settings, unit }: Table): boolean {
  return settings.goal === 'cost' && ['min', 'h', 's'].includes(usualSpelling(unit))
}

/** Loads that add up people's cells may be their ratings. */
export function hasPrivateLoads(table: Table): boolean {
  return measureOf(table)?.load === 'cell' && table.settings.goal === 'score'
}

/** A rule about some people tells the wall who they are, be it by their names, grades or levels. */
export function isForTheWall(rule: Rule): boolean {
  return groupsOf(rule).every(({ side }) => side === 'tasks')
}

/** The full status names pins and bars. With doubts open, neither says "proven". */
export function paperStatus({ table, plan }: Solved, isPrivate: boolean, doubts: number): string {
  const { places, total, proven } = planStatus(table, plan, amountsIn(table))
  const showsTotal = isPrivate || areTimes(table) || isTickTable(table)
  const standing = isPrivate
    ? proven
    : isProvenBest(plan.proven)
      ? 'proven best'
      : 'not proven best'
  return [
    places,
    showsTotal && total,
    doubts > 0 ? `${counted(doubts, 'thing')} still to check` : standing
  ]
    .filter(Boolean)
    .join(' · ')
}
