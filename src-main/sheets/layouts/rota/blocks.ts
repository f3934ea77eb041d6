// The lines under a line of dates: a person each with codes in the cells, or a shift each with names.
import type { WrittenEntry } from '@shared/import/rota-report'
import { weekdayCalled } from '@shared/languages/dates'
import { isHeading, isOverNames, isProse, says } from '@shared/languages/headings'
import { mostAre, shareOf, spread, variety } from '../../measures'
import { kindOf, span, textOf, type Cell } from '../../sheet'
import { isPersonName } from '../../words/names'
import { itemsOf } from '../list-items'
import type { DateLine } from './date-line'
import type { View } from './view'

interface RotaLine {
  at: number
  label: string
  /** For each day, what its cells hold. */
  cells: Cell[][]
}

/** After so many empty lines, what follows is no part of the rota. */
const WIDEST_GAP = 3

/** `end` is the first line that belongs to something else. `unnamed` are lines with shifts and no name. */
export function blockEntries(
  view: View,
  dateLine: DateLine,
  dates: (string | null)[],
  end: number
): { entries: WrittenEntry[]; unnamed: number[]; blank: string[] } {
  const { lines: all, blank } = linesUnder(view, dateLine, end)
  const lines = all.filter(({ label }) => label !== '')
  const items = lines.map(({ cells }) =>
    cells.map((some) =>
      itemsOf(some)
        .flat()
        .map(({ name }) => name)
    )
  )
  const areNames = holdNames(lines, items)
  const entries = lines.flatMap(({ label, cells }, position) =>
    dates.flatMap((date, day): WrittenEntry[] => {
      if (date === null || cells[day].length === 0) return []
      if (areNames)
        return items[position][day]
          .filter((name) => /\p{L}/u.test(name))
          .map((worker) => ({ worker, date, code: label }))
      // A day of two cells has a start and an end.
      const between = cells[day].every((cell) => kindOf(cell) === 'time') ? ' - ' : ' '
      return [{ worker: label, date, code: cells[day].map(textOf).join(between) }]
    })
  )
  // What stands above the first name is a header, and below the last a footnote.
  const isAmid = ({ at }: RotaLine): boolean =>
    at > lines[0]?.at && at <= lines[lines.length - 1].at + 1
  return {
    entries,
    blank: areNames ? [] : blank,
    unnamed: all.filter((one) => one.label === '' && isAmid(one)).map(({ at }) => at)
  }
}

function linesUnder(
  view: View,
  { line, days }: DateLine,
  end: number
): { lines: RotaLine[]; blank: string[] } {
  const spacing = Math.min(...days.slice(1).map(({ at }, position) => at - days[position].at))
  const stretches = days.map(({ at }, position) => {
    const limit = (days[position + 1]?.at ?? at + spacing) - 1
    return span(at, Math.min(Math.max(view.endOf(line, at), at + spacing - 1), limit))
  })
  const cellsIn = (other: number): Cell[][] =>
    stretches.map((some) =>
      some
        .map((at, step) => (step === 0 ? view.shown : view.own)(other, at))
        .filter((cell) => cell !== undefined)
    )
  const labelsAt = labelPositions(view, line, days[0].at, end)
  const lines: RotaLine[] = []
  const blank: string[] = []
  for (let other = line + 1, gap = 0; other < end && gap <= WIDEST_GAP; other++) {
    const label = labelsAt
      .map((at) => textOf(view.shown(other, at)))
      .join(' ')
      .trim()
    const cells = cellsIn(other)
    const filled = cells.flat()
    gap = label === '' && filled.length === 0 ? gap + 1 : 0
    const isBanner = view.endOf(other, labelsAt[0]) >= days[0].at
    const areWeekdays =
      variety(filled.slice(0, 7).map(textOf)) === 1 &&
      mostAre(filled, (cell) => weekdayCalled(textOf(cell)) !== undefined)
    const isAside =
      !isPersonName(label) &&
      (says(label, 'total', 'remark', 'key', 'places', 'when', 'name') ||
        (isProse(label) && filled.length <= 1))
    if (filled.length === 0 && lines.length > 0 && says(label, 'key') && !says(label, 'remark'))
      break
    if (filled.length === 0 && label !== '') blank.push(label)
    if (filled.length > 0 && !isBanner && !areWeekdays && !isAside)
      lines.push({ at: other, label, cells })
  }
  // Among codes, a line of numbers counts the people on a shift.
  const isCounts = ({ cells }: RotaLine): boolean =>
    cells.flat().every((cell) => kindOf(cell) === 'number')
  const kept = lines.every(isCounts)
    ? lines
    : lines.filter((one) => !isCounts(one) || isPersonName(one.label))
  return { lines: kept, blank }
}

/** Of the positions before the first day, the one with the names, or the two with their parts. */
function labelPositions(view: View, line: number, first: number, end: number): number[] {
  const others = span(line + 1, Math.min(end - 1, line + 60))
  const candidates = span(Math.max(first - 8, 0), first - 1).map((at) => {
    const texts = others
      .map((other) => view.own(other, at))
      .filter((cell) => cell !== undefined && kindOf(cell) !== 'number')
      .map(textOf)
    const heading =
      [line, line + 1, line - 1].map((other) => textOf(view.shown(other, at))).find(isHeading) ?? ''
    const fit =
      (texts.length / others.length) * variety(texts) +
      2 * shareOf(texts, isPersonName) +
      Number(isOverNames(heading, 'workers')) -
      Number(says(heading, 'id'))
    return { at, heading, fit: texts.length === 0 ? -Infinity : fit + at / 1000 }
  })
  const parts = candidates.filter(({ heading }) => says(heading, 'namePart'))
  return (
    parts.length === 2 ? parts : candidates.toSorted((a, b) => b.fit - a.fit).slice(0, 1)
  ).map(({ at }) => at)
}

/** People's names stand once a day, where a code stands for many. */
function holdNames(lines: RotaLine[], items: string[][][]): boolean {
  const all = spread(items.flat(2), 200)
  const [inCells, inLabels] = [all, lines.map(({ label }) => label)].map((names) =>
    shareOf([...new Set(names)], isPersonName)
  )
  if (Math.abs(inCells - inLabels) > 0.2) return inCells > inLabels
  const byDay = (items[0] ?? []).map((_, day) => items.flatMap((line) => line[day]))
  return (
    shareOf(byDay, (names) => variety(names) === 1) > 0.8 &&
    mostAre(all, (name) => /^\p{L}[\p{L} .'-]+$/u.test(name) && name !== name.toUpperCase()) &&
    new Set(all).size > lines.length
  )
}
