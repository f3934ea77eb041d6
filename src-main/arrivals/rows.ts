// A text of arrivals as rows of cells. Each row is split alone, so that a broken one spoils no other.
import { Refusal } from '@shared/base/refusal'
import { readPlainNumber } from '@shared/cells/number-text'
import { taskFinder, type ArrivalRow, type KnownTask } from '@shared/dispatch/arrivals/layout'
import { openDelimited } from '../sheets/open/delimited'
import { likelySeparator } from '../sheets/open/separator'
import { textOf } from '../sheets/sheet'

const PLAIN_HEADER = /^(tasks?|arrivals?|jobs?)(\s*[\t,;]\s*size)?$/i
/** A cell in quotes that runs on for longer is taken for a stray quotation mark. */
const MOST_LINES_A_ROW = 200

type Find = ReturnType<typeof taskFinder>

export function splitRows(raw: string, tasks: KnownTask[]): ArrivalRow[] {
  const find = taskFinder(tasks)
  const lines = linesOf(raw)
  const declared = /^"?sep=(.)"?[,;\t]*$/i.exec(lines[0])?.[1]
  if (declared) lines[0] = ''
  const plain = lines.map((line) => plainCells(line, find))
  const first = lines.findIndex((_, at) => plain[at]?.length !== 0)
  const hasPlainHeader =
    first >= 0 && !plain[first] && PLAIN_HEADER.test(trimmed(lines[first]).replaceAll('"', ''))
  if (hasPlainHeader) plain[first] = ['Task', 'Size']

  const separator = declared ?? separatorOf(lines, lines[first] ?? '')
  const split = plain.every(Boolean) ? [] : delimitedRows(lines, separator, tasks)
  // In a table of more columns, "Call,1,5" is no call of size 1.5.
  const isTable =
    !hasPlainHeader &&
    split.some(
      ({ line, cells }) =>
        !plain[line - 1] && cells.length > 1 && (line === first + 1 || cells.length > 2)
    )
  if (isTable) return split
  const splitAt = new Map(split.map((row) => [row.line, row]))
  return plain.flatMap((cells, at): ArrivalRow | [] => {
    if (cells) return cells.length > 0 ? { line: at + 1, cells } : []
    return splitAt.get(at + 1) ?? []
  })
}

/** A few notes full of another separator must not outweigh the one of the first line. */
function separatorOf(lines: string[], first: string): string {
  const [ofAll, ofFirst] = [lines.join('\n'), first].map(likelySeparator)
  const linesWith = (sign: string): number => lines.filter((line) => line.includes(sign)).length
  const isStray = !first.includes(ofAll) && first.includes(ofFirst)
  return isStray && linesWith(ofFirst) > linesWith(ofAll) ? ofFirst : ofAll
}

function linesOf(text: string): string[] {
  return (text.endsWith('\x1a') ? text.slice(0, -1) : text).split(/\r*\n|\r/)
}

const trimmed = (line: string): string => line.replace(/(?<![\s,;])[\s,;]+$/, '').trim()
const unquoted = (text: string): string => text.trim().replace(/^"(.*)"$/, '$1')

/**
 * A task alone, or with its size after a tab, comma or semicolon. Such a line needs no quotes around
 * a comma in the name or the size, and each may have a separator of its own.
 */
function plainCells(raw: string, find: Find): string[] | null {
  const named = (text: string): string | undefined =>
    [text.trim(), unquoted(text).replaceAll('""', '"')].find((one) => find(one) !== undefined)
  const line = find(raw) === undefined ? trimmed(raw) : raw
  const whole = named(line)
  if (whole !== undefined) return [whole]
  if (line === '') return []
  for (const { index } of line.matchAll(/[\t,;]/g)) {
    const task = named(line.slice(0, index))
    const size = unquoted(line.slice(index + 1))
    if (task !== undefined && readPlainNumber(size, 'point') !== null) return [task, size]
  }
  return null
}

function delimitedRows(lines: string[], separator: string, tasks: KnownTask[]): ArrivalRow[] {
  const sign = `\\u${separator.charCodeAt(0).toString(16).padStart(4, '0')}`
  const endsInQuotes = new RegExp(
    `^(?:(?: *"(?:[^"]|"")*" *|(?! *")[^${sign}]*)${sign})* *"(?:[^"]|"")*$`
  )
  const withSeparator = tasks.map(({ name }) => name).filter((name) => name.includes(separator))
  const rows: ArrivalRow[] = []
  for (let at = 0; at < lines.length; at++) {
    const line = at + 1
    let [text, end] = [lines[at], at]
    const last = Math.min(at + MOST_LINES_A_ROW, lines.length - 1)
    while (end < last && text.includes('"') && endsInQuotes.test(text)) text += `\n${lines[++end]}`
    const cells = cellsOf(withNamesQuoted(text, separator, withSeparator), separator)
    if (cells) at = end
    if (!cells)
      rows.push({
        line,
        cells: [lines[at]],
        problem: 'has a quotation mark that is not closed where its cell ends'
      })
    else if (cells.length > 0) rows.push({ line, cells })
  }
  return rows
}

/** So that "Visit, long" without quotes is not taken for a Visit. */
function withNamesQuoted(text: string, separator: string, names: string[]): string {
  if (text.includes('"')) return text
  const padded = separator + text + separator
  const name = names.find((one) => padded.includes(separator + one + separator))
  if (name === undefined) return text
  const [before, after] = [name, `"${name}"`].map((cell) => separator + cell + separator)
  return padded.replace(before, () => after).slice(1, -1)
}

function cellsOf(text: string, separator: string): string[] | null {
  try {
    const [cells = []] = openDelimited(`sep=${separator}\n${text}`).sheets[0].rows
    return Array.from(cells, textOf)
  } catch (error) {
    if (error instanceof Refusal) return null
    throw error
  }
}
