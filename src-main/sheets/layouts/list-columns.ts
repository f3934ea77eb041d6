// Which columns of a block name tasks in their cells.
import { nameKey } from '@shared/base/names'
import { isWhen } from '@shared/languages/dates'
import { isHeading, mentions, rankOfHeading, says, sideOfName } from '@shared/languages/headings'
import type { Findings } from '../findings'
import { isDistinct, mostAre, shareOf, variety } from '../measures'
import { isValue, kindOf, textCell, textOf, type Cell } from '../sheet'
import { FIT } from './layout'
import { cellsOf, type Line } from './lines'
import { itemsOf } from './list-items'

export interface ListColumns {
  lines: Line[]
  fit: number
  /** For columns of first, second and later choices. */
  ranks?: number[]
  /** Others that hold lists too. */
  rivals: Line[]
}

/** Past this many words, an item is a sentence. */
const MOST_ITEM_WORDS = 8
/** With so many columns of values beside them, lists are more likely a remark in a grid. */
const GRID_WIDTH = 3

export function listColumns(
  findings: Findings,
  columns: Line[],
  rows: number[]
): ListColumns | null {
  const known = new Map<Line, Cell[]>()
  const cellsIn = (line: Line): Cell[] =>
    known.get(line) ?? known.set(line, cellsOf(findings.sheet, 'column', line.at, rows)).get(line)!
  const filled = (line: Line): Cell[] => cellsIn(line).filter((cell) => cell !== undefined)
  const textual = columns.filter(
    (line) =>
      filled(line).some((cell) => kindOf(cell) === 'text') &&
      !mostAre(filled(line), (cell) => kindOf(cell) === 'mark')
  )
  const valued = columns.filter((line) => !isHeading(line.name) && mostAre(filled(line), isValue))
  /** Nobody chooses the same task twice, but anybody gives two tasks the same mark. */
  const differInRows = (lines: Line[]): boolean =>
    lines.length > 1 &&
    shareOf([...rows.keys()], (row) =>
      isDistinct(lines.map((line) => textOf(cellsIn(line)[row])))
    ) >= 0.6

  const ranked = firstRun(columns)
  if (differInRows(ranked)) {
    const areNames = ranked.some((line) => textual.includes(line))
    const areNumbered = ranked.every((line) => filled(line).every(Number.isInteger))
    if (areNames || (areNumbered && findings.attended))
      return {
        lines: ranked,
        ranks: ranked.map(({ name }) => rankOfHeading(name)!),
        fit: FIT.sure,
        rivals: []
      }
  }
  const fitOf = (isHeaded: boolean): number =>
    isHeaded && valued.length < GRID_WIDTH ? FIT.sure : FIT.likely
  const numbered = textual.filter(
    (line) =>
      sideOfName(line.name) !== null && mostAre(filled(line), (cell) => kindOf(cell) === 'text')
  )
  if (differInRows(numbered) && numbered.length > valued.length)
    return { lines: numbered, fit: fitOf(true), rivals: [] }

  const isHeaded = ({ name }: Line): boolean =>
    (['task', 'choice', 'worker', 'capacity'] as const).some((heading) => mentions(name, heading))
  const lists = textual.filter(
    (line) =>
      !says(line.name, 'name', 'timestamp') &&
      (isHeaded(line) || !says(line.name, 'remark', 'taskDetail')) &&
      holdsLists(cellsIn(line), isHeaded(line))
  )
  // A form asks for the free hours of each day.
  const days = textual.filter(({ name }) => dayOf(name) !== null)
  if (days.length > 1 && days.some((line) => lists.includes(line))) {
    // Slots that the form offered recur. Hours that people wrote themselves do not.
    const slots = days.flatMap((line) => itemsOf(cellsIn(line)).flat()).map(({ name }) => name)
    return { lines: days, fit: variety(slots) <= 1 / 3 ? FIT.likely : FIT.possible, rivals: [] }
  }
  const weightOf = (line: Line): number =>
    Number(mentions(line.name, 'task')) + Number(isHeaded(line))
  const [best, ...others] = lists.toSorted((a, b) => weightOf(b) - weightOf(a))
  if (!best) return null
  const isAlone = textual.length <= 2 && valued.length === 0
  const fit =
    isHeaded(best) || isAlone
      ? fitOf(true)
      : textual.length > GRID_WIDTH
        ? FIT.possible
        : FIT.likely
  return { lines: [best], fit, rivals: others.filter((line) => isHeaded(line) || !isHeaded(best)) }
}

/** The day in a heading such as "Monday" or "When are you free? [Monday]". */
export function dayOf(heading: string): string | null {
  const day = /\[(.+)\]$/.exec(heading)?.[1] ?? heading
  return isWhen(day) && !says(day, 'timestamp', 'when') ? day : null
}

/** A form may ask for the choices of several terms. The first set is the one with rising ranks. */
function firstRun(columns: Line[]): Line[] {
  const run: Line[] = []
  let last = 0
  for (const line of columns) {
    const rank = rankOfHeading(line.name)
    if (rank === null) continue
    if (rank <= last) break
    run.push(line)
    last = rank
  }
  return run
}

function holdsLists(cells: Cell[], isHeaded: boolean): boolean {
  const lists = itemsOf(cells).filter((items) => items.length > 0)
  const names = lists.flat().map(({ name }) => nameKey(name))
  return (
    shareOf(lists, (items) => items.length > 1) >= 0.2 &&
    (isHeaded || variety(names) < 0.8) &&
    mostAre(
      names,
      (name) => name.split(' ').length <= MOST_ITEM_WORDS && kindOf(textCell(name)) !== 'mark'
    )
  )
}
