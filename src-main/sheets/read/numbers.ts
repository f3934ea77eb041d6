// Reads the numbers of one table together, because one cell alone does not tell which mark is the
// decimal mark, or whether its unit is the unit of the others.
import type { DecimalMark } from '@shared/base/locale'
import { quoted } from '@shared/base/names'
import { isCurrencySign, readNumberText, type NumberText } from '@shared/cells/number-text'
import type { NumberStyle } from '@shared/table/table'
import type { Findings } from '../findings'
import type { Book, Broken, Cell, Formatted } from '../sheet'
import { eachOther, withoutNoise, type Cells } from './cells'

export interface Measure {
  value: number
  unit: string
}

export interface NumberReader {
  unit: string
  decimal: DecimalMark
  style: NumberStyle | undefined
  /** The number, a problem as in `BadCell`, or null for a cell that is no number at all. */
  read(cell: NonNullable<Cell>): number | string | null
}

const MOST_SHOWN_DECIMALS = 6
const CACHED_TEXTS = 100_000
const MARK_NAMES = { point: 'a decimal point', comma: 'a decimal comma' }

export function numberReader(cells: Cells, book: Book, findings: Findings): NumberReader {
  const cache = new Map<string, NumberText | null>()
  const parse = (text: string): NumberText | null => {
    let parsed = cache.get(text)
    if (parsed === undefined) {
      parsed = readNumberText(text)
      if (cache.size < CACHED_TEXTS) cache.set(text, parsed)
    }
    return parsed
  }

  const votes = { point: 0, comma: 0 }
  const units = new Map<string, number>()
  let numbers = 0
  let ambiguous: string | undefined
  let times = false
  let percents = 0
  /** The first cell with a per cent sign or a unit, which shows how they are written. */
  let signed: string | Formatted | undefined
  for (const row of cells.plain) {
    numbers += row?.values.length ?? 0
    if (book.separator === ',' && row) votes.point += countFractions(row.values)
  }
  eachOther(cells, (cell) => {
    if (cell === undefined) return
    const percentsBefore = percents
    let unit = ''
    if (typeof cell === 'string') {
      const parsed = parse(cell)
      if (!parsed) return
      if (parsed.comma === null) votes.point++
      else if (parsed.point === null) votes.comma++
      else if (parsed.point !== parsed.comma) ambiguous ??= cell
      unit = parsed.unit
      times ||= cell.includes(':')
      if (cell.includes('%')) percents++
    } else if (typeof cell === 'number') {
      if (book.separator === ',' && !Number.isInteger(cell)) votes.point++
    } else if ('format' in cell) {
      unit = cell.format.unit
      times ||= cell.format.kind === 'time'
      if (cell.format.isPercentage) percents++
    }
    numbers++
    if (unit || percents > percentsBefore) signed ??= cell as string | Formatted
    if (unit) units.set(unit, (units.get(unit) ?? 0) + 1)
  })

  const voted =
    votes.point === votes.comma ? undefined : votes.point > votes.comma ? 'point' : 'comma'
  const decimal = voted ?? findings.choices.decimal ?? book.usualDecimal
  if (ambiguous && !voted) askDecimal(findings, ambiguous, decimal)
  if (times)
    findings.notes.push({
      text: 'Times such as 1:30 are read as minutes (90), and so is any bare number beside them.'
    })
  if (percents > 0 && (percents < numbers || !findings.attended))
    findings.notes.push({
      text: 'Percentages are read as Excel does: 85% is 0.85, and a bare 85 is 85.'
    })

  // "5 h" among bare numbers may or may not be in their unit. A currency sign or a time is.
  const [common = '', count = 0] = [...units].sort((a, b) => b[1] - a[1])[0] ?? []
  const unit =
    2 * count >= numbers || isCurrencySign(common) || (times && common === 'min') ? common : ''
  const inUnit = (value: number, own: string): number | string => {
    if (own === '' || own === unit) return withoutNoise(value)
    return unit
      ? `is in ${quoted(own)}, but the other cells are in ${quoted(unit)}`
      : `has ${quoted(own)} with its number, and the other cells do not`
  }

  return {
    unit,
    decimal,
    style:
      signed === undefined ? undefined : styleOf(signed, 2 * percents >= numbers, unit, decimal),
    read(cell) {
      if (typeof cell === 'number') return withoutNoise(cell)
      if (typeof cell === 'string') {
        const parsed = parse(cell)
        if (!parsed) return null
        const value = parsed[decimal]
        if (value === null)
          return `has ${quoted(cell)}, but the other cells have ${MARK_NAMES[decimal]}`
        return inUnit(value, parsed.unit)
      }
      const measure = measureOf(cell)
      return typeof measure === 'string' ? measure : inUnit(measure.value, measure.unit)
    }
  }
}

function countFractions(values: Float64Array): number {
  let count = 0
  for (let at = 0; at < values.length; at++) if (!Number.isInteger(values[at])) count++
  return count
}

function styleOf(
  example: string | Formatted,
  arePercentages: boolean,
  unit: string,
  decimal: DecimalMark
): NumberStyle | undefined {
  const isText = typeof example === 'string'
  const fraction = decimal === 'point' ? /\.(\d+)/ : /,(\d+)/
  const places = isText ? fraction.exec(example)?.[1].length : example.format.decimals
  const decimals = Math.min(places ?? 0, MOST_SHOWN_DECIMALS)
  if (arePercentages) return { kind: 'percent', decimals }
  const signFirst = isText ? example.indexOf(unit) < example.search(/\d/) : example.format.signFirst
  const isMoney = isCurrencySign(unit) || /^([A-Z]{3}|kr\.?|Fr\.|zł)$/.test(unit)
  return isMoney ? { kind: 'money', decimals, signFirst } : undefined
}

/** What a workbook's cell with a format or a formula holds, or a problem as in `BadCell`. */
export function measureOf(cell: Formatted | Broken): Measure | string {
  if ('problem' in cell) return cell.problem
  const { value, format } = cell
  if (format.kind === 'date')
    return `has the date ${format.show(value)}, which Excel may have made of a number`
  // Excel keeps times as fractions of a day, and shows them to the millisecond at most.
  const minutes = Math.round(value * 86_400_000) / 60_000
  return { value: format.kind === 'time' ? minutes : value, unit: format.unit }
}

function askDecimal(findings: Findings, example: string, chosen: DecimalMark): void {
  const parsed = readNumberText(example)!
  const marks = ['point', 'comma'] as const
  findings.questions.push({
    about: 'other',
    ask: `What is ${quoted(example)}?`,
    text: `${quoted(example)} could be ${parsed.point} or ${parsed.comma}, and is read as ${parsed[chosen]}.`,
    option: '--decimal',
    answers: marks.map((decimal) => ({ label: String(parsed[decimal]), choices: { decimal } })),
    chosen: marks.indexOf(chosen)
  })
}
