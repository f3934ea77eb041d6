// The lines of a block with their names, which may be spread over several rows or columns.
import { nameKey } from '@shared/base/names'
import type { Range } from '@shared/cells/address'
import type { Axis } from '@shared/import/choices'
import { isWhen } from '@shared/languages/dates'
import { isHeading, says } from '@shared/languages/headings'
import { cellsUnder, headingAt, isCountsRow, isTextual, nameColumns } from '../find/columns'
import type { Findings } from '../findings'
import { isDistinct, mostAre, shareOf, variety } from '../measures'
import { mergeAt, shownAt } from '../merges'
import { cellAt, kindOf, span, textOf, type Sheet } from '../sheet'
import { isEmail } from '../words/names'
import { whereNamesAre } from './bare-edges'
import { chosenRoles, keysOf, type Grid, type Line } from './lines'

/** A poll has a month over a day over a time. */
const MOST_OUTER_LABELS = 3
/** Below this, names come round again by design. Above it, two people are called the same. */
const VARIETY_OF_NAMES = 0.75

type Labelled = Pick<Line, 'at' | 'name' | 'path' | 'group'>

export function gridOf(
  findings: Findings,
  range: Range,
  guessed = nameColumns(findings.sheet, range)
): Grid {
  const { sheet, choices } = findings
  const { onTop, onLeft } = whereNamesAre(findings, range, guessed[0])
  const body = span(range.top + Number(onTop), range.bottom).filter(
    (row) => sheet.rows[row]?.length
  )
  const across = span(range.left, range.right).filter((at) => !onlyWidens(sheet, range, at))
  const columns = withKeys(
    'column',
    onTop
      ? labelColumns(sheet, range, across, guessed[guessed.length - 1])
      : across.map((at) => ({ at, name: `Column ${at + 1}`, path: [] }))
  )

  const chosenRole = chosenRoles(choices, 'column')
  const chosen = columns.filter((line) => chosenRole(line) === 'names')
  const usual = !onLeft ? [] : onTop ? guessed : [range.left]
  const names = (
    chosen.length > 0
      ? chosen
      : columns.filter((line) => usual.includes(line.at) && chosenRole(line) === undefined)
  ).map(({ at }) => at)
  const namesAt = names[0] ?? range.left
  const above = isCountsRow(sheet, range.top - 1, namesAt) ? [range.top - 1] : []
  const { labelled, used } = labelRows(sheet, range, [...above, ...body], names)
  for (const line of columns) if (used.includes(line.at)) line.use = 'names'

  const rows = withKeys('row', labelled)
  // A printed list repeats its header on each page.
  const leading = span(range.left, Math.min(range.right, range.left + 3))
  const header = leading.map((column) => nameKey(findings.text(range.top, column)))
  for (const line of onTop ? rows : [])
    if (leading.every((column, at) => nameKey(findings.text(line.at, column)) === header[at]))
      line.use = 'left out'
  return {
    rows: { axis: 'row', lines: rows, namesAt },
    columns: { axis: 'column', lines: columns, namesAt: range.top },
    corner: headingAt(sheet, range.top, namesAt),
    isNamed: { row: names.length > 0, column: onTop }
  }
}

function withKeys(axis: Axis, labelled: Labelled[]): Line[] {
  const keys = keysOf(axis, labelled)
  return labelled.map(({ at, name, path, group }, position) => ({
    at,
    name,
    path,
    group,
    key: keys[position],
    use: 'data'
  }))
}

/** A column under a merged heading, with nothing of its own, is there to make its neighbour wider. */
function onlyWidens(sheet: Sheet, range: Range, column: number): boolean {
  const merge = mergeAt(sheet, range.top, column)
  return merge !== undefined && merge.left < column && cellsUnder(sheet, range, column).length === 0
}

/** A label counts for the lines after it, up to the next. A merged one counts as far as it reaches. */
function carried(sheet: Sheet, addresses: [row: number, column: number][]): string[] {
  let last = ''
  return addresses.map((address) => {
    const text = textOf(shownAt(sheet, ...address))
    const label = text || last
    last = mergeAt(sheet, ...address) ? '' : label
    return label
  })
}

function labelColumns(
  sheet: Sheet,
  { top, left }: Range,
  columns: number[],
  namesAt: number
): Labelled[] {
  const own = columns.map(
    (column) => headingAt(sheet, top, column) || textOf(shownAt(sheet, top, column))
  )
  const isAfterNames = (column: number): boolean =>
    column > namesAt || namesAt > left + columns.length / 2
  const skipped = columns.filter((column) => !isAfterNames(column)).map(() => '')
  const labelsIn = (row: number): string[] =>
    [
      ...skipped,
      ...carried(
        sheet,
        columns.filter(isAfterNames).map((column) => [row, column])
      )
    ].map((label, at) => (label === own[at] ? '' : label))
  const outer = span(1, Math.min(top, MOST_OUTER_LABELS)).map((step) => labelsIn(top - step))
  const { lines } = named(columns, own, outer, 1)

  // A row of times under the dates has no name of its own, and completes theirs.
  const under = columns.map((column) => textOf(cellAt(sheet, top + 1, column)))
  const isSubheader =
    cellAt(sheet, top + 1, namesAt) === undefined &&
    mostAre(own.filter(Boolean), isWhen) &&
    mostAre(under.filter(Boolean), isWhen)
  if (isSubheader) lines.forEach((line, at) => (line.name = `${line.name} ${under[at]}`.trim()))

  const groups = lines.map(({ at, name, path }) =>
    mergeAt(sheet, top - 1, at) && name === path.at(-1) ? path.at(-2) : undefined
  )
  if (new Set(groups.filter(Boolean)).size > 1)
    lines.forEach((line, at) => (line.group = groups[at]))
  return lines
}

/** `used` are the columns that went into the names. */
function labelRows(
  sheet: Sheet,
  range: Range,
  rows: number[],
  names: number[]
): { labelled: Labelled[]; used: number[] } {
  if (names.length === 0)
    return { labelled: rows.map((at) => ({ at, name: `Row ${at + 1}`, path: [] })), used: [] }
  const down = (column: number): string[] =>
    carried(
      sheet,
      rows.map((row) => [row, column])
    )
  const own = withDates(
    rows.map((row) => joined(names.map((column) => textOf(shownAt(sheet, row, column)))))
  )

  // Each person may have a row for what they can do, and one for what they should.
  const next = names[names.length - 1] + 1
  const parts = cellsUnder(sheet, range, next).map(textOf)
  const isPart = (part: string): boolean => says(part, 'value', 'aside') && kindOf(part) === 'text'
  if (variety(parts) <= 0.5 && shareOf(parts, isPart) === 1) {
    let stem = ''
    const labelled = rows.map((at, position) => {
      const part = textOf(cellAt(sheet, at, next))
      stem = own[position] || (part && stem)
      return { at, name: `${stem} ${part}`.trim(), path: [stem, part] }
    })
    return { labelled, used: [...names, next] }
  }

  const outerAt = span(1, Math.min(names[0], MOST_OUTER_LABELS))
    .map((step) => names[0] - step)
    .filter((column) => isTextual(cellsUnder(sheet, range, column)))
    .filter((column) => variety(down(column)) <= VARIETY_OF_NAMES && !isEmail(down(column)[0]))
  const { lines, depth } = named(rows, own, outerAt.map(down), VARIETY_OF_NAMES)
  return { labelled: lines, used: [...names, ...outerAt.slice(0, depth)] }
}

/** A poll may give the date only with the first time of each day. */
function withDates(labels: string[]): string[] {
  let date = ''
  const dated = labels.map((label) => {
    const time = label.search(/\d{1,2}:\d\d/)
    if (time !== 0) date = time > 0 && isWhen(label.slice(0, time)) ? label.slice(0, time) : ''
    return time === 0 ? date + label : label
  })
  return isDistinct(labels) ? labels : dated
}

function joined(path: string[]): string {
  return path.filter(Boolean).join(' ')
}

/**
 * Labels that repeat take those above them along, as in "Early Picking" and "Late Picking", and so do
 * times under dates. `outer` are the labels above, from the nearest, and `depth` is how many were taken.
 */
function named(
  lines: number[],
  own: string[],
  outer: string[][],
  leastVariety: number
): { lines: Labelled[]; depth: number } {
  const paths = own.map((label, at) => [...outer.map((labels) => labels[at]).reverse(), label])
  const counts = new Map<string, number>()
  for (const label of own) counts.set(label, (counts.get(label) ?? 0) + 1)
  const standsAlone = own.map(
    (label) => label === '' || (counts.get(label) === 1 && isHeading(label))
  )
  const namesAt = (depth: number): string[] =>
    paths.map((path, at) => (standsAlone[at] ? own[at] : joined(path.slice(-depth - 1))))
  const areWhen = (labels: string[]): boolean => mostAre(labels.filter(Boolean), isWhen)

  const distinctAt = span(1, outer.length).find((depth) => isDistinct(namesAt(depth)))
  let depth = variety(own) < leastVariety ? (distinctAt ?? 0) : 0
  while (depth < outer.length && areWhen(outer[depth]) && areWhen(own)) depth++
  return {
    lines: namesAt(depth).map((name, at) => ({ at: lines[at], name, path: paths[at] })),
    depth
  }
}
