// One import, from opening the file to the table being stored. Until `finish`, nothing is changed.
import { lastingChoices, mergeChoices, type Choices } from '@shared/import/choices'
import { differences, overlap, updateTable } from '@shared/import/update'
import type { Events, ImportView, OpenTable } from '@shared/ipc'
import { nameKey, type Table } from '@shared/model/table'
import { Refusal } from '@shared/refusal'
import { basename, parse } from 'node:path'
import { partyOfName } from '../sheets/find/headings'
import type { Read, SheetJobs, Source } from '../sheets/thread'
import type { TableStore } from '../store/tables'
import { Stopped, type Thread } from '../threads/thread'
import type { Workspace } from './workspace'

/** The share of names in common at which a file is taken for a new version of a table. */
const OVERLAP = { likeFileName: 0.5, otherFileName: 0.75 }

interface Attempt {
  choices: Choices
  target: number | null
  read: Read
}

export class Importer {
  private fileName = ''
  private attempt: Attempt | undefined

  constructor(
    private readonly thread: Thread<SheetJobs>,
    private readonly store: TableStore,
    private readonly workspace: Workspace,
    private readonly announce: (stage: Events['importStage']) => void
  ) {}

  open(source: Source, target?: number): Promise<ImportView | null> {
    if (this.thread.isBusy) this.thread.stop()
    this.attempt = undefined
    this.fileName = 'path' in source ? basename(source.path) : ''
    return this.show(async () => {
      this.announce('opening')
      await this.thread.run('open', source)
      this.announce('reading')
      return target === undefined ? this.findTarget() : this.readAsBefore(target)
    })
  }

  choose(choices: Choices, target: number | null): Promise<ImportView | null> {
    const isNewTarget = target !== null && target !== this.attempt?.target
    return this.show(() =>
      isNewTarget ? this.readAsBefore(target, choices) : this.read(choices, target)
    )
  }

  finish(name: string): OpenTable {
    const { attempt } = this
    const read = attempt?.read
    if (!attempt || !read?.table || this.thread.isBusy)
      throw new Refusal('There is no table to import yet.')
    if (read.report.badCellCount > 0 && !attempt.choices.skipBadCells) {
      throw new Refusal('Some cells cannot be read. Correct them or skip them first.')
    }
    // Guesses that the user let stand count as their choices from now on.
    const accepted = read.report.questions.map(({ answers, chosen }) => answers[chosen].choices)
    const source = {
      fileName: this.fileName,
      choices: lastingChoices(accepted.reduce(mergeChoices, attempt.choices))
    }
    const opened =
      attempt.target === null
        ? this.workspace.add({ ...read.table, name: name.trim() || read.table.name }, source)
        : this.workspace.replace(attempt.target, (old) => updated(old, read), source)
    this.cancel()
    return opened
  }

  /** Ending the thread also frees the file's memory. */
  cancel(): void {
    this.attempt = undefined
    this.thread.stop()
  }

  private async read(choices: Choices, target: number | null): Promise<Attempt> {
    const name = parse(this.fileName).name || 'Pasted table'
    return { choices, target, read: await this.thread.run('read', { choices, name }) }
  }

  /** With the choices of the table's last import, as far as they still fit the file. */
  private async readAsBefore(target: number, since: Choices = {}): Promise<Attempt> {
    const { goal } = this.workspace.tableOf(target).rules
    const remembered = { ...this.store.source(target)?.choices, goal }
    const attempt = await this.read(mergeChoices(remembered, since), target)
    if (attempt.read.table && this.fileName !== '') return attempt
    return this.read(
      mergeChoices({ ...remembered, sheet: undefined, range: undefined }, since),
      target
    )
  }

  private async findTarget(): Promise<Attempt> {
    const tables = this.store.list().filter(({ removed }) => !removed)
    const fits = ({ read }: Attempt, id: number, least: number): boolean =>
      read.table !== null && overlap(this.store.heads(id), read.table) >= least

    const namesakes = tables.filter(
      ({ id }) =>
        this.fileName !== '' && stemOf(this.store.source(id)?.fileName) === stemOf(this.fileName)
    )
    for (const { id } of namesakes.slice(0, 3)) {
      const attempt = await this.readAsBefore(id)
      if (fits(attempt, id, OVERLAP.likeFileName)) return attempt
    }
    const fresh = await this.read({}, null)
    // "Worker 1" is in many a table, and says nothing about which.
    if (!fresh.read.table || partyOfName(fresh.read.table.workers[0]?.name ?? '')) return fresh
    const twin = tables.find(({ id }) => fits(fresh, id, OVERLAP.otherFileName))
    return twin ? this.readAsBefore(twin.id) : fresh
  }

  private async show(work: () => Promise<Attempt>): Promise<ImportView | null> {
    try {
      this.attempt = await work()
    } catch (error) {
      if (error instanceof Stopped) return null
      throw error
    }
    const { choices, target, read } = this.attempt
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
    return {
      ...view,
      report: read.report,
      name,
      workers: workers.length,
      tasks: tasks.length,
      differences: old && differences(old, updated(old, read))
    }
  }
}

function updated(
  old: Table,
  { table, hasCounts, isExport }: Extract<Read, { table: Table }>
): Table {
  return updateTable(old, table, {
    capacities: hasCounts.workers,
    places: hasCounts.tasks,
    rules: isExport
  })
}

/** "Skills 2026-12-18 (2).xlsx" is a version of "skills.csv". */
function stemOf(fileName: string | undefined): string | undefined {
  return fileName ? nameKey(parse(fileName).name).replace(/\P{L}/gu, '') : undefined
}
