// The arrivals of `dispatch`: a whole file, or standard input line by line.
import { Refusal } from '@shared/base/refusal'
import { guessLayout } from '@shared/dispatch/arrivals/guess'
import type { KnownTask } from '@shared/dispatch/arrivals/layout'
import {
  describeColumns,
  readArrivals,
  type ListedArrival,
  type ReadRow
} from '@shared/dispatch/arrivals/read'
import { splitRows } from '../arrivals/rows'
import { readAsText } from '../sheets/open/as-text'
import { decode } from '../sheets/open/encoding'

export function problemText({ line, problem }: { line: number; problem: string }): string {
  return `Line ${line} of the arrivals ${problem}.`
}

export async function arrivalsInFile(
  path: string,
  tasks: KnownTask[],
  warnings: string[]
): Promise<ListedArrival[]> {
  const all = splitRows(await readAsText(path), tasks)
  const layout = guessLayout(all, tasks)
  const { rows, notes } = readArrivals(all, layout, tasks)!
  warnings.push(...[describeColumns(layout) ?? [], notes].flat())
  return rows.map((row) => {
    if (!row.arrival) throw new Refusal(problemText(row))
    return row.arrival
  })
}

/** Gives each row as soon as its line has ended. Empty lines and headings are no rows. */
export async function* arrivalsAsTheyCome(
  input: AsyncIterable<Uint8Array>,
  tasks: KnownTask[],
  note: (text: string) => void
): AsyncGenerator<ReadRow> {
  let header: string | null = null
  let hasArrival = false
  let line = 0
  for await (const text of linesIn(input)) {
    line++
    const all = splitRows(header === null ? text : `${header}\n${text}`, tasks)
    const numbered = all.map((row) => ({ ...row, line }))
    const layout = guessLayout(all, tasks, hasArrival && header === null ? false : undefined)
    const { rows, notes } = readArrivals(numbered, layout, tasks)!
    if (layout.headings && rows.length === 0) header ??= text
    const row = rows.at(-1)
    if (!row) continue
    for (const one of [(row.arrival && describeColumns(layout)) ?? [], notes].flat()) note(one)
    hasArrival ||= row.arrival !== null
    yield row
  }
}

const WIDE: Record<string, string> = { fffe: 'utf-16le', feff: 'utf-16be' }

async function* linesIn(input: AsyncIterable<Uint8Array>): AsyncGenerator<string> {
  // A character for each byte, so that a line is decoded only once it is whole.
  let rest = ''
  let wide: InstanceType<typeof TextDecoder> | null | undefined
  let afterReturn = false
  const decoded = (line: string): string => (wide ? line : decode(Buffer.from(line, 'latin1')).text)
  for await (const chunk of input) {
    const bytes = Buffer.from(chunk)
    if (wide === undefined) {
      const marked = WIDE[bytes.toString('hex', 0, 2)]
      wide = marked ? new TextDecoder(marked) : null
    }
    const text = wide ? wide.decode(bytes, { stream: true }) : bytes.toString('latin1')
    const lines = (rest + (afterReturn ? text.replace(/^\n/, '') : text)).split(/\r*\n|\r/)
    afterReturn = text.endsWith('\r')
    rest = lines.pop()!
    yield* lines.map(decoded)
  }
  if (rest !== '') yield decoded(rest)
}
