// The counts and details of a side, from the lines that cross it.
import { isAmount, LIMITS } from '@shared/base/limits'
import type { DecimalMark } from '@shared/base/locale'
import { nameKey, quoted, type Side } from '@shared/base/names'
import { readingOf, readNumberText } from '@shared/cells/number-text'
import { hasClue } from '@shared/languages/headings'
import {
  amountCalled,
  AMOUNTS,
  MOST_DETAILS,
  type Details,
  type DetailValue
} from '@shared/problem/details'
import { tasksNamedIn } from '@shared/table/date-columns'
import type { Findings } from '../findings'
import { mostAre } from '../measures'
import { shownAt } from '../merges'
import { dateIn, DateSurvey, lastDayIn } from '../read/dates'
import { measureOf, type Measure } from '../read/numbers'
import { kindOf, textOf, type Cell } from '../sheet'
import { readCount } from './counts'
import type { Layout } from './layout'
import { crossing, lineLabel, usedAs, type Line, type Lines } from './lines'
import { isStaffDayHeading, readStaffDays } from './staff-days'
import { isAmountHeading } from './verdict'

export interface Head {
  name: string
  count: number
  details?: Details
}

/** `unit` becomes that of the first budget or size that has one. The others must agree. */
export interface AmountStyle {
  decimal: DecimalMark
  unit: string
}

const GROUP = 'Group'

/** `heads` are the workers or the tasks, as `side` says, and `across` the lines of the other axis. */
export function readHeads(
  findings: Findings,
  heads: Pick<Line, 'at' | 'name' | 'group'>[],
  side: Side,
  across: Lines,
  style: AmountStyle
): Head[] {
  const addressOf = (source: Line, at: number): [number, number] =>
    crossing(across.axis, source.at, at)
  const taken = new Set<string>()
  const unique = (name: string, otherwise: string): string => {
    const free = (taken.has(nameKey(name)) ? otherwise : name).slice(0, LIMITS.nameLength)
    taken.add(nameKey(free))
    return free
  }
  const details = usedAs(across, 'detail').map((source): [string, (DetailValue | undefined)[]] => {
    const cells = heads.map(({ at }) => shownAt(findings.sheet, ...addressOf(source, at)))
    const amount = isAmountHeading(source.name)
      ? amountCalled(side, /^(weight|budget|size)/i.exec(source.name)![1])
      : undefined
    const isWords = mostAre(cells.filter(Boolean), (cell) =>
      ['text', 'mark'].includes(kindOf(cell))
    )
    const where = lineLabel(across.axis, source.at)
    if (!amount || isWords || taken.has(nameKey(AMOUNTS[amount].name))) {
      const name = source.name || GROUP
      const isDays = side === 'workers' && isStaffDayHeading(name)
      const isDated =
        side === 'workers' &&
        (hasClue(name, 'validUntil') || tasksNamedIn(name, usedAs(across, 'data')).length > 0)
      const values = isDays
        ? readStaffDays(cells, detailValue)
        : isDated
          ? readLastDays(findings, name, cells)
          : cells.map(detailValue)
      return [unique(name, `${name} (${where})`), values]
    }
    const values = cells.map((cell, position) => {
      const value = cell === undefined ? undefined : amountIn(cell, amount, style)
      if (typeof value !== 'string') return value
      findings.bad(...addressOf(source, heads[position].at), value)
    })
    return [unique(AMOUNTS[amount].name, where), values]
  })
  details.push([unique(GROUP, 'Heading'), heads.map(({ group }) => group)])

  const [counts] = usedAs(across, 'counts')
  return heads.map(({ at, name }, position) => {
    const own = details
      .slice(0, MOST_DETAILS)
      .flatMap(([title, values]): Details =>
        values[position] === undefined ? [] : [[title, values[position]]]
      )
    const count = counts ? readCount(findings, ...addressOf(counts, at)) : 1
    return own.length > 0 ? { name, count, details: own } : { name, count }
  })
}

/** Each date as 2027-03-01. Where the cells do not settle the order of day and month, the user is asked. */
function readLastDays(
  findings: Findings,
  heading: string,
  cells: Cell[]
): (DetailValue | undefined)[] {
  const [survey, dates] = [
    new DateSurvey(),
    cells.map(hasClue(heading, 'validUntil') ? lastDayIn : dateIn)
  ]
  dates.forEach((date, at) => date && survey.add(cells[at], date))
  const order = survey.order(findings)
  return cells.map((cell, at) => dates[at]?.[order] ?? detailValue(cell))
}

function detailValue(cell: Cell): DetailValue | undefined {
  return typeof cell === 'number' ? cell : textOf(cell).slice(0, LIMITS.nameLength) || undefined
}

/** The number, or a problem as in `BadCell`. */
function amountIn(cell: NonNullable<Cell>, amount: string, style: AmountStyle): number | string {
  const measure = measureIn(cell, style.decimal)
  if (typeof measure === 'string') return measure
  const unit = amount === 'weight' ? '' : measure.unit
  style.unit ||= unit
  if (unit && unit !== style.unit)
    return `is in ${unit}, but another budget or size is in ${style.unit}`
  return isAmount(measure.value)
    ? measure.value
    : `has ${quoted(textOf(cell))}, where a ${amount} from 0 to a billion is needed`
}

/** The value is NaN for text that is no number. */
function measureIn(cell: NonNullable<Cell>, decimal: DecimalMark): Measure | string {
  if (typeof cell === 'number') return { value: cell, unit: '' }
  if (typeof cell === 'object') return measureOf(cell)
  const parsed = readNumberText(cell)
  return { value: parsed ? readingOf(parsed, decimal) : NaN, unit: parsed?.unit ?? '' }
}

export function asInputs(workers: Head[], tasks: Head[]): ReturnType<Layout['readHeads']> {
  return {
    workers: workers.map(({ count, ...head }) => ({ ...head, capacity: count })),
    tasks: tasks.map(({ count, ...head }) => ({ ...head, places: count }))
  }
}
