// One reading of a file that another program may be writing at this moment.
import { listed, nameKey, quoted } from '@shared/base/names'
import { Refusal } from '@shared/base/refusal'
import { guessLayout } from '@shared/dispatch/arrivals/guess'
import { findColumns, type KnownTask, type Layout } from '@shared/dispatch/arrivals/layout'
import { readArrivals, type ReadRow } from '@shared/dispatch/arrivals/read'
import type { Encoding } from '@shared/import/choices'
import { isAscii, isUtf8 } from 'node:buffer'
import { stat } from 'node:fs/promises'
import { decode, EAST_ASIAN } from '../sheets/open/encoding'
import { isWorkbook, readBytes } from '../sheets/open/open-book'
import { digestOf, looseMark, wholeMark, type Marks } from './once'
import { splitRows } from './rows'

/** Each is null until the file has shown it, and then stays: another guess would make old rows look new. */
export interface FileForm {
  layout: Layout | null
  encoding: Encoding | null
}

export interface ReadingRequest extends FileForm {
  path: string
  tasks: KnownTask[]
  /** The digest of the reading that the caller has. */
  known?: string
}

export type MarkedRow = ReadRow & { marks: Marks; isUnfinished: boolean }

export interface FileReading extends FileForm {
  digest: string
  rows: MarkedRow[]
  notes: string[]
}

/** Null if it would be the known reading again. */
export async function readFollowed(request: ReadingRequest): Promise<FileReading | null> {
  const { path, tasks } = request
  const bytes = await readIfChanged(path)
  const digest = digestOf(bytes) + digestOf(JSON.stringify(tasks))
  if (digest === request.known) return null
  const { text, encoding } = growingText(bytes, request.encoding)
  const all = splitRows(text, tasks)
  const isEnded = /[\r\n]$/.test(text.replaceAll('\x1a', ''))
  const ended = isEnded ? all : all.slice(0, -1)
  const layout = request.layout ?? (ended.length > 0 ? guessLayout(ended, tasks) : null)
  const reading = layout && readArrivals(all, layout, tasks)
  if (!reading) {
    if (ended.length === 0) return { digest, layout, encoding, rows: [], notes: [] }
    const used = layout!.headings!.filter((_, at) => layout!.roles[at] !== 'none')
    throw new Refusal(
      `The file no longer has the headings ${listed(used.map(quoted))}. If it is meant to be so, follow it again.`
    )
  }
  const { roles, headings } = findColumns(all, layout)!.layout
  const rows = reading.rows.map((row): MarkedRow => {
    const [reference = '', task = ''] = (['reference', 'task'] as const).map(
      (role) => row.cells[roles.indexOf(role)]
    )
    const notes = row.cells.filter((_, at) => roles[at] === 'note')
    // Whatever may still be missing of such a line is in a column that is not used.
    const hasAllItNeeds =
      reference !== '' && row.cells.length === headings?.length && roles.at(-1) === 'none'
    return {
      ...row,
      isUnfinished: !isEnded && row.line === all.at(-1)!.line && !hasAllItNeeds,
      marks: {
        whole: wholeMark(row.cells),
        ticket: reference ? digestOf([reference, nameKey(task), ...notes].join('\n')) : null,
        reference: reference || null,
        loose: reference ? null : looseMark(row.cells)
      }
    }
  })
  return { digest, layout, encoding, rows, notes: reading.notes }
}

/** A file's time may be as coarse as this, and a share may report it late. */
const TRUSTED = { afterMs: 2000, forMs: 30_000 }

let lastRead: { stamp: string; at: number; bytes: Buffer } | undefined

/** On Windows, the other program cannot write while we read. So the file's size and time are asked first. */
async function readIfChanged(path: string): Promise<Buffer> {
  const [found, at] = [await stat(path).catch(() => null), Date.now()]
  const stamp = found && JSON.stringify([path, found.size, found.mtimeMs])
  if (stamp && lastRead?.stamp === stamp && Math.abs(at - lastRead.at) < TRUSTED.forMs)
    return lastRead.bytes
  const bytes = await readBytes(path)
  lastRead =
    stamp && Math.abs(at - found.mtimeMs) > TRUSTED.afterMs ? { stamp, at, bytes } : undefined
  return bytes
}

/** One row in a code page, added to a UTF-8 file, must not change the letters of all the others. */
function decodeByLine(bytes: Buffer, chosen?: Encoding): ReturnType<typeof decode> {
  const whole = decode(bytes, chosen)
  if (!whole.question) return whole
  const lines = bytes
    .toString('latin1')
    .split(/(?<=\n)/)
    .map((line) => Buffer.from(line, 'latin1'))
  const others = lines.filter((line) => !isUtf8(line))
  if (lines.every((line) => isAscii(line) || !isUtf8(line))) return whole
  const { question } = decode(Buffer.concat(others), chosen)
  const encoding = question?.answers[question.chosen ?? -1]?.choices.encoding
  // Two bytes of an East Asian letter are often UTF-8 by chance.
  if (
    encoding &&
    EAST_ASIAN.includes(encoding) &&
    2 * others.length > lines.filter((line) => !isAscii(line)).length
  )
    return whole
  return { text: lines.map((line) => decode(line, encoding).text).join(''), question }
}

/** A letter that is half written must not make a UTF-8 file pass for one in a code page. */
export function growingText(
  bytes: Buffer,
  chosen: Encoding | null
): { text: string; encoding: Encoding | null } {
  if (isWorkbook(bytes))
    throw new Refusal('A workbook cannot be followed. Have the other program write a CSV file.')
  const isCutInALetter =
    bytes.at(-1)! > 0x7f &&
    !isUtf8(bytes) &&
    [1, 2, 3].some((cut) => isUtf8(bytes.subarray(0, -cut)))
  if (isCutInALetter && !chosen) return { text: new TextDecoder().decode(bytes), encoding: null }
  const { text, question } = decodeByLine(bytes, chosen ?? undefined)
  // Windows and network shares set a file's length before its bytes arrive.
  if (text.includes('\0'))
    throw new Refusal('The file holds bytes that are not text. It may still be being written.')
  return {
    text,
    encoding: chosen ?? question?.answers[question.chosen ?? -1]?.choices.encoding ?? null
  }
}
