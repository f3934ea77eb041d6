// Takes arrivals from the followed file. A row's record and its arrival are stored in one transaction.
// Who is in is known only of the open shift, so under any other the rows wait in the file.
import { quoted } from '@shared/base/names'
import { messageOf, Refusal } from '@shared/base/refusal'
import type { FileToFollow, FollowStatus, HeldRow } from '@shared/dispatch/arrivals/follow'
import type { Layout } from '@shared/dispatch/arrivals/layout'
import { basename } from 'node:path'
import type { FileReading, MarkedRow, ReadingRequest } from '../arrivals/followed-file'
import { bareReference, matchRows, wholeMark, type Known, type Match } from '../arrivals/once'
import type { Followed } from '../store/followed-files'
import { explained } from '../store/storage-errors'
import type { Stores } from '../store/stores'
import type { Workspace } from '../workspace/workspace'
import type { ShiftDispatch } from './shift-dispatch'

const HELD_SHOWN = 20

interface Matched {
  row: MarkedRow
  match: Match
  /** It is new to the file, but its reference was typed or pasted. */
  wasTyped?: boolean
}

export class Follower {
  /** The last reading, and whether the file was the same when it was read again. */
  private last: { reading: FileReading; isAtRest: boolean } | undefined
  /** The run's tasks, whose positions the last reading's arrivals have. */
  private readWith = ''
  private held: Matched[] = []
  private readAt: number | null = null
  private problem: string | null = null
  private isReading = false
  /** Grows when what is followed changes, which outdates a reading that is under way. */
  private turn = 0

  constructor(
    private readonly stores: Pick<Stores, 'followed' | 'tables' | 'together'>,
    private readonly workspace: Pick<Workspace, 'now' | 'isOpen'>,
    private readonly dispatching: Pick<ShiftDispatch, 'apply' | 'tasks' | 'unload' | 'referenced'>,
    private readonly read: (request: ReadingRequest) => Promise<FileReading | null>
  ) {}

  /** The columns as they were last set for this file, and the lines that have not been dealt with. */
  async preview(path: string): Promise<FileToFollow['known']> {
    const before = this.stores.followed.find(this.workspace.now().id, path)
    if (!before) return null
    const request = { ...before.form, path, tasks: this.dispatching.tasks() }
    const reading = await this.read(request).catch(() => null)
    if (!reading?.layout) return null
    const lines = this.match(reading, this.stores.followed.records(before.id))
      .filter(({ match }) => match.kind === 'known')
      .map(({ row }) => row.line)
    return { layout: reading.layout, lines }
  }

  /** For the open shift. `skip` has the cells of the rows that the user saw, and does not want. */
  async follow(path: string, layout: Layout | null, skip: string[][]): Promise<void> {
    const { followed } = this.stores
    const { id: tableId, view } = this.workspace.now()
    const encoding = followed.find(tableId, path)?.form.encoding ?? null
    const reading = (await this.read({ path, layout, encoding, tasks: this.dispatching.tasks() }))!
    this.stores.together(() => {
      const form = { layout: reading.layout, encoding: reading.encoding }
      const id = followed.follow(tableId, view.shift, path, form)
      const left = new Map<string, number>()
      for (const mark of skip.map(wholeMark)) left.set(mark, (left.get(mark) ?? 0) + 1)
      // Of identical rows, the known ones come first.
      const old = this.match(reading, followed.records(id)).filter(({ row, match }) => {
        const count = left.get(row.marks.whole) ?? 0
        left.set(row.marks.whole, count - 1)
        return count > 0 && match.kind !== 'known'
      })
      followed.saveRecords(id, old.map(leftOut))
    })
    this.forget()
    await this.poll()
  }

  /** Goes on with the same file in the open shift, from the first row that no shift has had. */
  async moveHere(): Promise<void> {
    const file = this.stores.followed.current()
    const { id, view } = this.workspace.now()
    if (file?.tableId !== id) throw new Refusal('This table follows no file.')
    this.dispatching.tasks()
    this.stores.followed.follow(id, view.shift, file.path, file.form)
    this.forget()
    await this.poll()
  }

  stop(): void {
    this.stores.followed.stop()
    this.forget()
  }

  /** The user's word on a held row, or with null on all of them. `task` is for a row of an unknown kind. */
  settle(id: string | null, take: boolean, task?: number): void {
    const file = this.stores.followed.current()
    if (!file || !this.isOpen(file) || !this.last)
      throw new Refusal('The file is not being read for this shift.')
    const tasks = JSON.stringify(this.dispatching.tasks())
    const one = this.held.find(({ row }) => row.marks.whole === id)
    const chosen = id === null ? this.shown() : one ? [one] : []
    if (chosen.length === 0 || tasks !== this.readWith)
      throw new Refusal('That row has changed in the meantime. Please look again.')
    const withKind = ({ row, match }: Matched): Matched =>
      !row.arrival && row.unknown && task !== undefined
        ? { match, row: { ...row, arrival: { ...row.unknown, task } } }
        : { row, match }
    if (take) this.store(file, chosen.map(withKind), [])
    else this.store(file, [], chosen.map(leftOut))
    this.held = this.held.filter((held) => !chosen.includes(held))
  }

  /** Never throws: what goes wrong is in the status, and the next poll tries again. */
  async poll(): Promise<void> {
    if (this.isReading) return
    const { turn } = this
    this.isReading = true
    try {
      const file = this.stores.followed.current()
      if (!file || !this.isOpen(file)) return
      const tasks = this.dispatching.tasks()
      const known = this.last?.reading.digest
      const reading = await this.read({ ...file.form, path: file.path, tasks, known })
      const readWith = JSON.stringify(tasks)
      if (
        turn !== this.turn ||
        !this.isOpen(file) ||
        readWith !== JSON.stringify(this.dispatching.tasks())
      )
        return
      if (reading || !this.last!.isAtRest) this.take(reading ?? this.last!.reading, !reading)
      this.readWith = readWith
      this.readAt = Date.now()
      this.problem = null
    } catch (error) {
      if (turn === this.turn) this.problem = messageOf(explained(error))
    } finally {
      if (turn === this.turn) this.isReading = false
    }
  }

  status(): FollowStatus | null {
    const file = this.stores.followed.current()
    const table = file && this.stores.tables.nameUnlessRemoved(file.tableId)
    if (!file || !table) return null
    const { path, tableId, shift, taken } = file
    const held = this.shown()
    return {
      path,
      name: basename(path),
      tableId,
      table,
      shift,
      taken,
      isPaused: !this.isOpen(file),
      readAt: this.readAt,
      problem: this.problem,
      held: held.slice(-HELD_SHOWN).map(heldRow),
      heldCount: held.length,
      canTakeAll: held.every(({ row }) => row.arrival),
      notes: this.last?.reading.notes ?? []
    }
  }

  /** A line that is still being written is worth a word only once it stays so. */
  private shown(): Matched[] {
    return this.held.filter(({ row }) => !row.isUnfinished || this.last?.isAtRest)
  }

  private take(reading: FileReading, isAtRest: boolean): void {
    const file = this.stores.followed.current()!
    const records = this.stores.followed.records(file.id)
    const all = this.match(reading, records)
    const fresh = all.filter(({ row, match }) => match.kind === 'new' && row.marks.reference)
    if (fresh.length > 0) {
      const typed = this.dispatching.referenced()
      for (const { reference } of records) if (reference) typed.delete(bareReference(reference))
      for (const one of fresh) one.wasTyped = typed.has(bareReference(one.row.marks.reference!))
    }
    const isSound = ({ row, match, wasTyped }: Matched): boolean =>
      match.kind === 'new' && !wasTyped && row.arrival !== null && !row.isUnfinished
    const present = new Set(all.map(({ match }) => match.kind === 'known' && match.record))
    // In the middle of being written anew, a file lacks rows that have not left it.
    const changed = records
      .filter((record) => isAtRest && record.isGone === present.has(record))
      .map((record) => ({ ...record, isGone: !record.isGone }))
    for (const { row, match } of all)
      if (match.kind === 'known' && row.marks.loose && !match.record.loose)
        changed.push({ ...match.record, loose: row.marks.loose, isGone: false })
    const form = { layout: reading.layout, encoding: reading.encoding }
    const sound = all.filter(isSound)
    if (sound.length + changed.length > 0 || JSON.stringify(form) !== JSON.stringify(file.form))
      this.store({ ...file, form }, sound, changed)
    this.held = all.filter((one) => one.match.kind !== 'known' && !isSound(one))
    this.last = { reading, isAtRest }
  }

  private store(file: Followed, taken: Matched[], records: RecordToSave[]): void {
    const { followed } = this.stores
    const arrivals = taken.map(({ row }) => {
      if (!row.arrival) throw new Refusal(`Line ${row.line} ${row.problem}.`)
      return row.arrival
    })
    try {
      this.stores.together(() => {
        followed.saveRecords(file.id, [...records, ...taken.map(({ row }) => row.marks)])
        followed.update({ ...file, taken: file.taken + taken.length })
        if (arrivals.length > 0) this.dispatching.apply(arrivals, 0)
      })
    } catch (error) {
      this.dispatching.unload()
      throw error
    }
  }

  private match({ rows }: FileReading, records: Known[]): Matched[] {
    const marks = rows.map((row) => row.marks)
    return matchRows(marks, records).map((match, at) => ({ row: rows[at], match }))
  }

  private isOpen({ tableId, shift }: Followed): boolean {
    return this.workspace.isOpen(tableId, shift)
  }

  private forget(): void {
    this.turn++
    this.isReading = false
    this.held = []
    this.last = undefined
    this.readAt = this.problem = null
  }
}

type RecordToSave = Parameters<Stores['followed']['saveRecords']>[1][number]

/** A doubtful row that is left out was the old one after all, and takes over its record. */
function leftOut({ row, match }: Matched): RecordToSave {
  return { ...row.marks, id: match.kind === 'new' ? undefined : match.record.id }
}

function heldRow({ row, match, wasTyped }: Matched): HeldRow {
  const content = quoted(row.cells.filter(Boolean).join(', '))
  const why = row.isUnfinished
    ? `has no line end yet, so it may be half written: ${content}`
    : !row.arrival
      ? row.problem
      : `${wasTyped ? 'has the reference of a task that was entered by hand' : likeness(row, match)}: ${content}`
  const reference = !row.arrival && row.marks.reference ? ` (${row.marks.reference})` : ''
  return {
    id: row.marks.whole,
    text: `Line ${row.line}${reference} ${why}.`,
    canTake: row.arrival !== null,
    ...(!row.arrival && row.unknown && !row.isUnfinished && { needsKind: true })
  }
}

function likeness({ marks }: MarkedRow, match: Match): string {
  const record = match.kind === 'new' ? null : match.record
  if (record?.whole === marks.whole) return 'is the same as an earlier row that had left the file'
  return marks.reference && record?.reference === marks.reference
    ? 'has the reference of an earlier row, but says something else'
    : 'looks like an earlier row that Excel has saved in another form'
}
