// Which rows of a followed file are new.
//
// A row is known by what it says and never by its line, so the file may be sorted, shortened or
// written anew. Each row that was dealt with has one record, and each record answers for at most one
// row of a reading, so of two identical rows the second is new. Where a row could be either new or
// old, it is neither handed out nor dropped: it is doubtful, and the user decides.
import { groupBy } from '@shared/base/group-by'
import { createHash } from 'node:crypto'

export interface Marks {
  /** Of all its cells. */
  whole: string
  /** Of its reference, task and note, which stay when another system changes a ticket's status. */
  ticket: string | null
  reference: string | null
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

export type Match = { kind: 'new' } | { kind: 'known' | 'doubtful'; record: Known }

/** The surest first, so that a loose likeness never takes the record of an exact one. */
const LIKENESSES: { mark: keyof Marks; kind: 'known' | 'doubtful'; of(record: Known): boolean }[] =
  [
    { mark: 'whole', kind: 'known', of: ({ isGone, reference }) => !isGone || reference !== null },
    { mark: 'ticket', kind: 'known', of: ({ isGone }) => !isGone },
    { mark: 'whole', kind: 'doubtful', of: () => true },
    { mark: 'reference', kind: 'doubtful', of: () => true }
  ]

export function matchRows(rows: Marks[], records: Known[]): Match[] {
  const matches = rows.map((): Match => ({ kind: 'new' }))
  const free = new Set(records)
  for (const { mark, kind, of } of LIKENESSES) {
    const marked = [...free].filter((record) => record[mark] !== null && of(record))
    const byMark = groupBy(marked, (record) => record[mark])
    rows.forEach((row, at) => {
      const record = matches[at].kind === 'new' && byMark.get(row[mark])?.pop()
      if (!record) return
      matches[at] = { kind, record }
      free.delete(record)
    })
  }
  return matches
}
