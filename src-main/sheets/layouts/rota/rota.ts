// A rota: who works which shift on which date. Its sheets and blocks are read as one.
import { formatDay } from '@shared/base/locale'
import { counted, listed, nameKey, quoted } from '@shared/base/names'
import { columnLetters } from '@shared/cells/address'
import { markKey } from '@shared/cells/marks'
import { OWN_ROTA_SHEETS } from '@shared/cells/own-layout'
import type { Choices } from '@shared/import/choices'
import type { Question } from '@shared/import/report'
import type { FoundCode, RotaReport, WrittenEntry } from '@shared/import/rota-report'
import { periodIn } from '@shared/languages/dates'
import { hasClue, says } from '@shared/languages/headings'
import { suggestedMeaning } from '@shared/rota/code-meaning'
import { Findings } from '../../findings'
import { shareOf, spread } from '../../measures'
import { findKey, surroundingsOf, type Key } from '../../read/key'
import { kindOf, rowAt, span, textCell, textOf, type Book, type Sheet } from '../../sheet'
import { senseOf } from '../../words/marks'
import { blockEntries } from './blocks'
import { dateLineAt, withLabels, type DateLine } from './date-line'
import { Dating } from './dating'
import { listedEntries } from './listed'
import { viewsOf, type View } from './view'

export interface RotaReading {
  report: RotaReport
  /** The name of its first sheet. */
  sheet: string
  /** Ticks or numbers under dates are more often a poll, which is a table, unless a title says "rota". */
  cells: 'shifts' | 'hours' | 'answers'
}

const TITLE_ROWS = 6
/** A sheet with no dates so near its top is not searched any further, since most are large tables. */
const FIRST_DATE_ROWS = 30
/** Dates that run down a sheet stand in one of its first columns. */
const DATE_COLUMNS = 6

/** `name` is the file's, which may give the month. */
export function readRota(book: Book, choices: Choices, name: string): RotaReading | null {
  const sheets = book.sheets.filter((sheet) =>
    choices.sheet === undefined ? !sheet.hidden : nameKey(sheet.name) === nameKey(choices.sheet)
  )
  const dating = new Dating(choices)
  const read = sheets.flatMap((sheet) => sheetEntries(sheet, choices, dating, name) ?? [])
  const entries = [
    ...new Map(
      read.flatMap((one) => one.entries).map((entry) => [JSON.stringify(entry), entry])
    ).values()
  ]
  const people = [...new Set(entries.map(({ worker }) => worker))]
  // One column beside some dates is more often a log.
  if (people.length < (choices.kind === 'rota' ? 1 : 2)) return null

  const [{ sheet }] = read
  const codes = codesOf(entries, sheet, book)
  const dates = read.flatMap((one) => one.dates).sort()
  const [from, to] = [dates[0], dates[dates.length - 1]]
  const questions = [
    ...(book.encodingQuestion ? [book.encodingQuestion] : []),
    ...dating.questions,
    ...read.flatMap((one) => one.questions)
  ]
  return {
    sheet: sheet.name,
    cells: kindOfCells(entries, [name, sheet.name, ...titlesAbove(sheet, TITLE_ROWS)]),
    report: {
      ...{ entries, codes, from, to, questions },
      blank: read.flatMap((one) => one.blank ?? []),
      isOwn: OWN_ROTA_SHEETS.every((own, at) => book.sheets[at]?.name === own),
      summary: `Read a rota of ${counted(people.length, 'person')} from ${formatDay(from)} to ${formatDay(to)}. People: ${listed(people, 8)}. Codes: ${listed(
        codes.map(({ text }) => quoted(text)),
        12
      )}.`
    }
  }
}

/** More different codes than a key could explain. */
const KEYED_CODES = 100

function codesOf(entries: WrittenEntry[], sheet: Sheet, book: Book): FoundCode[] {
  const found = new Map<string, Omit<FoundCode, 'meaning'>>()
  for (const { code } of entries) {
    const key = markKey(code)
    if (!found.has(key)) found.set(key, { key, text: code, count: 0 })
    found.get(key)!.count++
  }
  const codes = [...found.values()].sort((a, b) => b.count - a.count)
  const right = rowAt(sheet, Math.min(TITLE_ROWS, sheet.rows.length - 1)).length
  const labels = findKey(
    surroundingsOf(sheet, { top: 0, left: 0, bottom: sheet.rows.length, right }, () => false),
    book.sheets,
    new Set(codes.slice(0, KEYED_CODES).map(({ key }) => key)),
    false
  )
  const under = keyUnderHeading(
    sheet,
    book,
    new Set(codes.slice(0, KEYED_CODES).map(({ key }) => key))
  )
  return codes.map((code) => {
    const label = (labels.get(code.key) ?? under.get(code.key))?.label
    return { ...code, label, meaning: suggestedMeaning(code.text, label) }
  })
}

/** A code and its label in two cells look like the rota itself, unless a heading such as Key stands over them. */
function keyUnderHeading(sheet: Sheet, book: Book, used: Set<string>): Key {
  const top = sheet.rows.findLastIndex((_, row) => {
    const cells = rowAt(sheet, row).filter((cell) => cell !== undefined)
    return cells.length === 1 && says(textOf(cells[0]), 'key')
  })
  if (top < 0) return new Map()
  const range = { top, bottom: top, left: 0, right: 0 }
  return findKey(
    surroundingsOf(
      sheet,
      range,
      (row) => row < top || rowAt(sheet, row).filter(Boolean).length > 4
    ),
    book.sheets,
    used
  )
}

interface SheetEntries {
  sheet: Sheet
  entries: WrittenEntry[]
  dates: string[]
  blank?: string[]
  questions: Question[]
}

function sheetEntries(
  sheet: Sheet,
  choices: Choices,
  dating: Dating,
  name: string
): SheetEntries | null {
  const list = listedEntries(sheet, choices)
  if (list) return { sheet, ...list, dates: list.entries.map(({ date }) => date) }
  const found = viewsOf(sheet).map((view) => ({ view, lines: dateLinesOf(view, choices) }))
  // People who are numbered down the side are no days, where there are days across.
  const worth = (lines: DateLine[]): number =>
    lines.length === 0 ? 0 : lines[0].days[0].month === undefined ? 1 : 2
  const { view, lines } = worth(found[1].lines) > worth(found[0].lines) ? found[1] : found[0]
  const blocks = lines.flatMap((dateLine, at) => {
    const firstRow = view.isTurned ? dateLine.days[0].at : dateLine.line + 1
    const days = withLabels(view, dateLine)
    const titles = [...titlesAbove(sheet, firstRow), sheet.name, name]
    // With nothing of the calendar near them, 1, 2, 3 are numbered tasks.
    const isCalendar =
      choices.kind === 'rota' ||
      days.some(({ month, weekday }) => (month ?? weekday) !== undefined) ||
      titles.some((title) => hasClue(title, 'rota') || periodIn(title).month)
    if (!isCalendar) return []
    const dates = dating.datesOf(days, titles)
    return { dates, ...blockEntries(view, dateLine, dates, lines[at + 1]?.line ?? view.lines) }
  })
  const entries = blocks.flatMap((block) => block.entries)
  const dates = blocks.flatMap((block) => block.dates.filter((date) => date !== null))
  const unnamed = blocks.flatMap((block) => block.unnamed)
  const findings = new Findings(sheet, choices, true)
  if (unnamed.length > 0) {
    const [noun, nameOf] = view.isTurned
      ? ['column', columnLetters]
      : ['row', (at: number) => `${at + 1}`]
    const fact = `On the sheet ${quoted(sheet.name)}, there is no name beside ${noun} ${listed(unnamed.map(nameOf))}, so what stands there is left out.`
    findings.askToConfirm(
      'roles',
      fact,
      'If these are shifts, write the names beside them and import the file again.'
    )
  }
  const blank = blocks.flatMap((block) => block.blank)
  return entries.length > 0 ? { sheet, entries, dates, blank, questions: findings.questions } : null
}

function dateLinesOf(view: View, { dateOrder = 'day' }: Choices): DateLine[] {
  const lines: DateLine[] = []
  for (const line of span(
    0,
    view.isTurned ? Math.min(DATE_COLUMNS, view.lines - 1) : view.lines - 1
  )) {
    if (lines.length === 0 && line >= FIRST_DATE_ROWS) break
    const found = dateLineAt(view, line, dateOrder)
    // A form's answers come in day after day, too.
    if (!found || says(textOf(view.shown(line, found.days[0].at - 1)), 'timestamp')) continue
    // The same dates may stand twice, once shown as weekdays.
    if (lines.at(-1)?.line === line - 1 && lines.at(-1)!.days[0].month !== undefined) continue
    if (lines.at(-1)?.line === line - 1) lines.pop()
    lines.push(found)
  }
  return lines
}

/** From the nearest row up. Days are no titles, so only the first cells of a row count. */
function titlesAbove(sheet: Sheet, end: number): string[] {
  return span(0, end - 1)
    .reverse()
    .flatMap((row) => {
      const cells = rowAt(sheet, row).filter((cell) => cell !== undefined)
      const isTitle = cells.length <= TITLE_ROWS
      return (isTitle ? [cells.map(textOf).join(' ')] : cells.slice(0, 1).map(textOf)).filter(
        () => isTitle || row >= end - TITLE_ROWS
      )
    })
}

function kindOfCells(entries: WrittenEntry[], titles: string[]): RotaReading['cells'] {
  const codes = spread(entries, 500).map(({ code }) => code)
  // A lone letter is a shift, but for the x and the y of a poll.
  const isAnswer = (code: string): boolean => {
    const key = markKey(code)
    return /^[a-z]$/.test(key)
      ? /[xyj]/.test(key)
      : ['can', 'maybe', 'level'].includes(senseOf(key)?.kind ?? '')
  }
  const telling = codes.filter(
    (code) => code.length === 1 || senseOf(markKey(code))?.kind !== 'cannot'
  )
  const isTitled = titles.some((title) => hasClue(title, 'rota'))
  if (!isTitled && titles.some((title) => hasClue(title, 'availability'))) return 'answers'
  // A rota may write X for a day off.
  if (shareOf(telling, isAnswer) >= (isTitled ? 0.6 : 0.3)) return 'answers'
  if (shareOf(telling, (code) => kindOf(textCell(code)) === 'number') < 0.5) return 'shifts'
  return isTitled ? 'hours' : 'answers'
}
