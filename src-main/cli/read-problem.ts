import { today } from '@shared/base/calendar'
import { counted, quoted } from '@shared/base/names'
import { Refusal } from '@shared/base/refusal'
import { AXES, keyByPosition } from '@shared/import/choices'
import type { Report } from '@shared/import/report'
import type { FillRule } from '@shared/problem/problem'
import { expiredPairs, onDate, ranOutSentences } from '@shared/table/expiry'
import type { Table } from '@shared/table/table'
import { parse } from 'node:path'
import { openBook, readBytes } from '../sheets/open/open-book'
import { readBook, type BookRead } from '../sheets/read/read-book'
import type { TableRead } from '../sheets/read/read-table'
import { span } from '../sheets/sheet'
import { choicesOf, rolesOf, type ReadOptions } from './read-options'
import { ofShift } from './shift-option'

export interface RuleOptions {
  fill?: FillRule
  repeat?: boolean
  date?: string
  shift?: string
}

const SHOWN_BAD_CELLS = 20
const SHOWN_EXPIRED = 20

export async function readFileAs(file: string, options: ReadOptions): Promise<BookRead> {
  const choices = choicesOf(options)
  const book = await openBook(await readBytes(file), choices.encoding)
  const read = readBook(book, choices, {
    name: parse(file).name,
    attended: options.suggested === true
  })
  if (read.kind === 'rota') return read
  const unused = options.role?.find(
    (option) =>
      !namesALine(
        read,
        rolesOf(option).map(([key]) => key)
      )
  )
  if (unused) throw new Refusal(`--role ${quoted(unused)} names no row or column of the table.`)
  return read
}

function namesALine({ layout, report: { range } }: TableRead, keys: string[]): boolean {
  const lines = { row: span(range.top, range.bottom), column: span(range.left, range.right) }
  return AXES.some((axis) =>
    lines[axis].some((at) => {
      const { key } = layout.lineAt(axis, at)
      return [key, key.replace(/ \(\d+\)$/, ''), keyByPosition(axis, at)].some((one) =>
        keys.includes(one)
      )
    })
  )
}

/** Each with the option that changes it. */
export function guessesOf({ notes, questions }: Pick<Report, 'notes' | 'questions'>): string[] {
  return [...notes, ...questions].map(({ text, option }) => (option ? `${text} (${option})` : text))
}

/** Returns the table alone, so that the sheet's memory is free for solving. */
export async function readProblem(
  file: string,
  options: ReadOptions & RuleOptions,
  isOfOneShift = true
): Promise<{ table: Table; warnings: string[] }> {
  const read = await readFileAs(file, options)
  if (read.kind === 'rota') {
    throw new Refusal(
      `${file} is a rota, which says who is in and not who can do what. Give it as --rota beside a table. If it is a table after all, add --as table.`
    )
  }
  const { table, report } = read
  if (report.badCellCount > 0) throw badCellRefusal(file, report)
  const { fill = table.settings.fill, repeat: repeats = table.settings.repeats } = options
  const date = options.date ?? today()
  const said: string[] = []
  const dated = onDate(isOfOneShift ? ofShift(read, options.shift, date, said) : table, date)
  return {
    table: { ...dated, settings: { ...table.settings, fill, repeats } },
    warnings: [
      report.summary,
      ...guessesOf(report),
      ...said,
      ...ranOutSentences(dated, expiredPairs(dated), SHOWN_EXPIRED)
    ]
  }
}

function badCellRefusal(file: string, { sheet, badCells, badCellCount, marks }: Report): Refusal {
  const lines = badCells
    .slice(0, SHOWN_BAD_CELLS)
    .map(({ address, problem }) => `  ${address} ${problem}.`)
  if (badCellCount > lines.length) lines.push(`  … and ${badCellCount - lines.length} more.`)
  const word = marks.find(({ meaning }) => meaning === null)?.text
  if (word)
    lines.push(
      `Correct the file, or say what a word means: --cannot "${word}" or --mark "${word}=3". With --suggested, the words that Shiftproof knows get their usual meaning.`
    )
  const where = `${file}${sheet && `, sheet “${sheet}”`}`
  return new Refusal(
    [`${where} has ${counted(badCellCount, 'cell')} that cannot be read:`, ...lines].join('\n')
  )
}
