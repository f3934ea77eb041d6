// One import, from opening the file to the table being stored. Until `finish`, nothing is changed.
import { today } from '@shared/base/calendar'
import { nameKey } from '@shared/base/names'
import { Refusal } from '@shared/base/refusal'
import { combineChoices, mergeChoices, type Choices } from '@shared/import/choices'
import { differences } from '@shared/import/differences'
import { exampleSentence } from '@shared/import/example'
import { choicesToKeep, openQuestions, rememberedChoices } from '@shared/import/remember'
import { isAnswered } from '@shared/import/report'
import { overlap, updateTable } from '@shared/import/update'
import type { ImportView, RotaImportView } from '@shared/ipc/imports'
import type { Events } from '@shared/ipc/ipc'
import type { OpenTable } from '@shared/ipc/tables'
import { pairCount } from '@shared/problem/row'
import { changedNeeds, takeNeededRows, type TakenRows } from '@shared/rota/needed-rows'
import { NO_ROTA } from '@shared/rota/rota'
import type { Table } from '@shared/table/table'
import { basename, parse } from 'node:path'
import type { Read, SheetJobs, Source } from '../sheets/thread'
import type { Stores } from '../store/stores'
import type { TableSource, TableStore } from '../store/tables'
import { Stopped, type Thread } from '../threads/thread'
import type { Workspace } from '../workspace/workspace'
import { rotaAttempt, type RotaAttempt } from './rota-import'

/** A file is taken for a new version of a table when so many names, or else cells, are the same. */
const SAME_NAMES = 0.5
const SAME_CELLS = 0.75

interface Attempt {
  /** What the user has chosen in this import, what the target remembers, and both together. */
  own: Choices
  remembered: Choices
  choices: Choices
  target: number | null
  read: Read
}

type View = ImportView | RotaImportView

export class Importer {
  private fileName = ''
  private attempt: Attempt | RotaAttempt | undefined
  private readonly store: TableStore

  constructor(
    private readonly thread: Thread<SheetJobs>,
    private readonly stores: Stores,
    private readonly workspace: Workspace,
    private readonly announce: (stage: Events['importStage']) => void
  ) {
    this.store = stores.tables
  }

  open(source: Source, target?: number): Promise<View | null> {
    if (this.thread.isBusy) this.thread.stop()
    this.attempt = undefined
    this.fileName = 'path' in source ? basename(source.path) : ''
    return this.show(async () => {
      this.announce('opening')
      await this.thread.run('open', source)
      this.announce('reading')
      if (target === undefined) return this.findTarget()
      const rota = this.namesakes().includes(target) ? null : await this.readRota({}, target)
      return rota ?? this.read({}, target)
    })
  }

  choose(choices: Choices, target: number | null): Promise<View | null> {
    const wasRota = this.attempt !== undefined && 'view' in this.attempt
    const isRota = choices.kind === undefined ? wasRota : choices.kind === 'rota'
    // The table that a rota is for must not be overwritten with it.
    if (!isRota) return this.show(() => this.read(choices, wasRota ? null : target))
    return this.show(async () => (await this.readRota({ ...choices, kind: 'rota' }, target))!)
  }

  finish(name: string): OpenTable {
    const { attempt } = this
    if (attempt && 'view' in attempt) return this.finishRota(attempt)
    const read = attempt?.read
    if (!attempt || !read?.table || this.thread.isBusy)
      throw new Refusal('There is no table to import yet.')
    if (read.report.badCellCount > 0 && !attempt.choices.skipBadCells) {
      throw new Refusal('Some cells cannot be read. Correct them or skip them first.')
    }
    if (!isAnswered(read.report))
      throw new Refusal('Answer the question under “Please check” first.')
    const source = { fileName: this.fileName, choices: choicesToKeep(attempt.choices, read.report) }
    const { target } = attempt
    const opened =
      target === null
        ? this.add({ ...read.table, name: name.trim() || read.table.name }, source)
        : this.workspace.replace(
            target,
            (old) => this.withNeeds(updated(old, read), target),
            source
          )
    this.cancel()
    return opened
  }

  /** Ending the thread also frees the file's memory. */
  cancel(): void {
    this.attempt = undefined
    this.thread.stop()
  }

  private add(read: Table, source: TableSource): OpenTable {
    const { table, types, rows } = this.withNeeds(read, null)
    const rota = { settings: { ...NO_ROTA, types }, days: new Map() }
    return this.workspace.add(table, source, rows.length > 0 ? rota : undefined)
  }

  /** A new table gets only the shifts that its rows name, if they name one that is not among the usual. */
  private withNeeds(table: Table, target: number | null): TakenRows {
    const known = (target === null ? NO_ROTA : this.stores.rotas.settings(target)).types
    const taken = takeNeededRows(table, known, today())
    if (taken.rows.length === 0) return { ...taken, types: known }
    const isOwn =
      target === null &&
      taken.types.length > known.length &&
      new Set(taken.rows.map(({ shift }) => shift)).size > 1
    return isOwn ? takeNeededRows(table, [], today()) : taken
  }

  private finishRota({ view: { target }, rota }: RotaAttempt): OpenTable {
    if (target === null || !rota || this.thread.isBusy)
      throw new Refusal('Say what each code means, and who each name is, first.')
    const opened = this.workspace.replaceRota(target, rota.before, rota.after)
    this.cancel()
    return opened
  }

  private async readRota(choices: Choices, target: number | null): Promise<RotaAttempt | null> {
    const read = await this.thread.run('readRota', { choices, name: parse(this.fileName).name })
    return read && rotaAttempt(this.stores, read, { title: this.fileName, choices, target })
  }

  private async read(own: Choices, target: number | null): Promise<Attempt> {
    const name = parse(this.fileName).name || 'Pasted table'
    const readWith = async (remembered: Choices): Promise<Attempt> => {
      const choices = mergeChoices(remembered, own)
      return {
        own,
        remembered,
        choices,
        target,
        read: await this.thread.run('read', { choices, name })
      }
    }
    if (target === null) return readWith({})
    const remembered = rememberedChoices(
      this.store.source(target)?.choices,
      this.workspace.tableOf(target)
    )
    // The place of the table is no guide to pasted cells, or to a file that no longer has that sheet.
    const attempt = this.fileName === '' ? undefined : await readWith(remembered)
    const base = attempt?.read.table
      ? remembered
      : { ...remembered, sheet: undefined, range: undefined }
    const found = attempt?.read.table ? attempt : await readWith(base)
    // The table keeps its sides, whatever the file's names suggest today.
    const { read } = found
    const old = this.store.heads(target)
    const isTurned =
      read.table !== null &&
      own.rowsAre === undefined &&
      overlap(old, read.table) < SAME_NAMES &&
      overlap(old, { workers: read.table.tasks, tasks: read.table.workers }) >= SAME_NAMES
    return isTurned ? readWith(combineChoices(base, read.report.swap)) : found
  }

  /** The tables that came from a file of this name. Such a file stays a table, whatever it looks like. */
  private namesakes(): number[] {
    const stem = stemOf(this.fileName)
    return this.store
      .list()
      .flatMap(({ id, removed }) =>
        !removed && stem !== undefined && stemOf(this.store.source(id)?.fileName) === stem ? id : []
      )
  }

  private async findTarget(): Promise<Attempt | RotaAttempt> {
    const ids = this.store.list().flatMap(({ id, removed }) => (removed ? [] : id))
    const sharesNames = ({ read }: Attempt, id: number): boolean =>
      read.table !== null && overlap(this.store.heads(id), read.table) >= SAME_NAMES

    for (const id of this.namesakes().slice(0, 3)) {
      const attempt = await this.read({}, id)
      if (sharesNames(attempt, id)) return attempt
    }
    const rota = await this.readRota({}, null)
    if (rota) return rota
    // One team may have several tables with the same names, so under another file name the cells decide.
    const fresh = await this.read({}, null)
    for (const id of ids.filter((id) => sharesNames(fresh, id)).slice(0, 3)) {
      const attempt = await this.read({}, id)
      if (!attempt.read.table) continue
      const old = this.workspace.tableOf(id)
      const { changedCells } = differences(old, updated(old, attempt.read))
      if (changedCells < (1 - SAME_CELLS) * pairCount(old.rows)) return attempt
    }
    return fresh
  }

  private async show(work: () => Promise<Attempt | RotaAttempt>): Promise<View | null> {
    try {
      this.attempt = await work()
    } catch (error) {
      if (error instanceof Stopped) return null
      throw error
    }
    if ('view' in this.attempt) return this.attempt.view
    const { own: choices, remembered, target, read } = this.attempt
    const view = {
      title: this.fileName,
      sheets: read.sheets,
      preview: read.preview,
      choices,
      target
    }
    if (!read.table) return { ...view, report: null, sheet: read.sheet, refusal: read.refusal }
    const old = target === null ? null : this.workspace.tableOf(target)
    const { name, workers, tasks } = read.table
    const needs = this.withNeeds(old ? updated(old, read) : read.table, target)
    const known = target === null ? [] : this.stores.rotas.settings(target).types
    return {
      ...view,
      needs: needs.rows.map(({ detail, shift }) => ({ detail, shift })),
      changedNeeds: changedNeeds(needs.table, known, needs.types, today()),
      report: { ...read.report, questions: openQuestions(read.report, remembered, choices) },
      example: exampleSentence(read.table, read.report),
      name,
      workers: workers.map((worker) => worker.name),
      tasks: tasks.map((task) => task.name),
      differences: old && differences(old, needs.table)
    }
  }
}

function updated(old: Table, { table, stated }: Extract<Read, { table: Table }>): Table {
  return updateTable(old, table, stated)
}

/** "Skills 2026-12-18 (2).xlsx" is a version of "skills.csv". */
function stemOf(fileName: string | undefined): string | undefined {
  return fileName ? nameKey(parse(fileName).name).replace(/\P{L}/gu, '') : undefined
}
