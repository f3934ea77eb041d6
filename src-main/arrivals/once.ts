// Which rows of a followed file are new.
//
// A row is known by what it says and never by its line, so the file may be sorted, shortened or
// written anew. Each row that was dealt with has one record, and each record answers for at most one
// row of a reading, so of two identical rows the second is new. Where a row could be either new or
// old, it is neither handed out nor dropped: it is doubtful, and the user decides.
import { minutesOf } from '@shared/base/clock'
import { groupBy } from '@shared/base/group-by'
import { nameKey } from '@shared/base/names'
import { createHash } from 'node:crypto'

export interface Marks {
  /** Of all its cells. */
  whole: string
  /** Of its reference, task and note, which stay when another system changes a ticket's status. */
  ticket: string | null
  reference: string | null
  /** From `looseMark`. A record of an earlier release has none. */
  loose?: string | null
}

export interface Known extends Marks {
  id: number
  /** It was missing from the file when that was last at rest. */
  isGone: boolean
}

export function digestOf(data: string | Buffer): string {
  return createHash('sha256').update(data).digest('base64').slice(0, 22)
}

/** The same in whatever order the columns stand. It is stored, and must not change between releases. */
export function wholeMark(cells: string[]): string {
  return digestOf(cells.filter(Boolean).sort().join('\n'))
}

/** The same after Excel has saved the file, with its own way to write numbers, dates and times. Stored too. */
export function looseMark(cells: string[]): string {
  const loosely = (cell: string): string =>
    nameKey(cell)
      .replace(
        /(\d{1,4})[-/.](\d\d?)[-/.](\d{1,4})t?/,
        (_, ...parts) =>
          `${parts
            .slice(0, 3)
            .map((part) => part % 100)
            .sort()
            .join('/')} `
      )
      .replace(
        / *(\d\d?:\d\d)(?::\d\d)?( ?[ap]m)?/,
        (_, time, half = '') => ` ${minutesOf(time + half)}m`
      )
      .replace(/^[-+]?\d+(?:[.,]\d+)?(?:e\+\d+)?$/, (number) => asExcelShows(number))
      .trim()
  return wholeMark(cells.map(loosely))
}

/** Of 12 digits or more, Excel writes only six. */
function asExcelShows(number: string): string {
  const value = Number(number.replace(',', '.'))
  return String(value < 1e11 ? value : value.toPrecision(6))
}

/** 000123 is 123. */
export function bareReference(reference: string): string {
  return nameKey(reference).replace(/^#?0*(?=\d+$)/, '')
}

const SHORTENED = /^\d[.,]?\d*e\+\d+$/i

export type Match = { kind: 'new' } | { kind: 'known' | 'doubtful'; record: Known }

/** The surest first, so that a loose likeness never takes the record of an exact one. */
const LIKENESSES: {
  mark: (marks: Marks, isRecord: boolean) => string | null | undefined
  kind: 'known' | 'doubtful'
  of?(record: Known): boolean
}[] = [
  {
    mark: ({ whole }) => whole,
    kind: 'known',
    of: ({ isGone, reference }) => !isGone || reference !== null
  },
  { mark: ({ ticket }) => ticket, kind: 'known', of: ({ isGone }) => !isGone },
  { mark: ({ whole }) => whole, kind: 'doubtful' },
  { mark: ({ reference }) => reference && bareReference(reference), kind: 'doubtful' },
  {
    mark: ({ reference }, isRecord) =>
      reference && (SHORTENED.test(reference) || (isRecord && /^\d{12,}$/.test(reference)))
        ? asExcelShows(reference)
        : null,
    kind: 'doubtful'
  },
  { mark: ({ reference, loose }) => (reference ? null : loose), kind: 'doubtful' }
]

export function matchRows(rows: Marks[], records: Known[]): Match[] {
  const matches = rows.map((): Match => ({ kind: 'new' }))
  const free = new Set(records)
  for (const { mark, kind, of } of LIKENESSES) {
    if (!matches.some((match) => match.kind === 'new')) break
    const marked = [...free].filter((record) => mark(record, true) && (!of || of(record)))
    const byMark = groupBy(marked, (record) => mark(record, true))
    rows.forEach((row, at) => {
      const record = matches[at].kind === 'new' && byMark.get(mark(row, false))?.pop()
      if (!record) return
      matches[at] = { kind, record }
      free.delete(record)
    })
  }
  return matches
}
