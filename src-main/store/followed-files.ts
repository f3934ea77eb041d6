// The followed file, and a record of each of its rows that has been dealt with.
import type { ShiftKey } from '@shared/rota/shift-types'
import type { Database } from 'better-sqlite3'
import type { FileForm } from '../arrivals/followed-file'
import type { Known, Marks } from '../arrivals/once'

export interface Followed {
  id: number
  tableId: number
  path: string
  shift: ShiftKey
  taken: number
  form: FileForm
}

export class FollowedFileStore {
  constructor(private readonly database: Database) {}

  current(): Followed | null {
    const row = this.database
      .prepare<[], Omit<Followed, 'shift' | 'form'> & ShiftKey & { form: string }>(
        `SELECT id, table_id AS tableId, path, date, shift AS name, taken, form
         FROM followed_files WHERE is_followed`
      )
      .get()
    if (!row) return null
    const { date, name, form, ...rest } = row
    return { ...rest, shift: { date, name }, form: JSON.parse(form) }
  }

  /** Of a file that the table follows or once followed. */
  find(tableId: number, path: string): { id: number; form: FileForm } | null {
    const row = this.database
      .prepare<[number, string], { id: number; form: string }>(
        'SELECT id, form FROM followed_files WHERE (table_id, path) = (?, ?)'
      )
      .get(tableId, path)
    return row ? { id: row.id, form: JSON.parse(row.form) } : null
  }

  /** In place of any other. */
  follow(tableId: number, { date, name }: ShiftKey, path: string, form: FileForm): number {
    return this.database.transaction(() => {
      this.stop()
      return this.database
        .prepare<unknown[], number>(
          `INSERT INTO followed_files VALUES (NULL, ?, ?, 1, ?, ?, 0, ?)
           ON CONFLICT (table_id, path) DO UPDATE SET is_followed = 1, form = excluded.form,
             taken = iif((date, shift) = (excluded.date, excluded.shift), taken, 0),
             date = excluded.date, shift = excluded.shift
           RETURNING id`
        )
        .pluck()
        .get(tableId, path, date, name, JSON.stringify(form))!
    })()
  }

  stop(): void {
    this.database.exec('UPDATE followed_files SET is_followed = 0')
  }

  update({ id, taken, form }: Followed): void {
    this.database
      .prepare('UPDATE followed_files SET taken = ?, form = ? WHERE id = ?')
      .run(taken, JSON.stringify(form), id)
  }

  records(file: number): Known[] {
    return this.database
      .prepare<[number], Marks & { id: number; isGone: number }>(
        'SELECT id, whole, ticket, reference, loose, is_gone AS isGone FROM followed_rows WHERE file_id = ?'
      )
      .all(file)
      .map((record) => ({ ...record, isGone: record.isGone === 1 }))
  }

  /** One with an id takes the place of that record. */
  saveRecords(file: number, records: (Marks & Partial<Known>)[]): void {
    const save = this.database.prepare('REPLACE INTO followed_rows VALUES (?, ?, ?, ?, ?, ?, ?)')
    for (const { id = null, whole, ticket, reference, loose = null, isGone = false } of records)
      save.run(id, file, whole, ticket, reference, Number(isGone), loose)
  }
}
