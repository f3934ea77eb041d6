// The dialog for a shift's tasks: the draft, what the user has chosen beside it, and what comes of both.
import { nameKey } from '@shared/base/names'
import type { ListDraft, ListSheet } from '@shared/list/draft'
import { guessList } from '@shared/list/guess'
import {
  areaNameOf,
  offeredRules,
  usuallyKeepsCapacity,
  usualStanding,
  type Offer
} from '@shared/list/offers'
import { readList, type ListReading } from '@shared/list/read'
import { redraft } from '@shared/list/redraft'
import { asLastTime, columnsLacking, columnsOf, type ColumnChoices } from '@shared/list/remember'
import type { Rule } from '@shared/problem/rules/schema'
import {
  addTasks,
  mayStand,
  namesInBoth,
  unknownKinds,
  withList,
  type ListedTask,
  type TaskList
} from '@shared/shift/task-list'
import type { Table, Task } from '@shared/table/table'

export class ListForm {
  draft = $state.raw<ListDraft | null>(null)
  sheets = $state.raw<ListSheet[]>([])
  /** Null until the user has chosen, and till then as is usual for the list. */
  standing = $state.raw<number[] | null>(null)
  keepsCapacity = $state<boolean | null>(null)
  ticks = $state.raw<Record<string, boolean>>({})

  /** For kinds that the table lacks: the table's task that is meant, or null to add the kind. */
  private meanings = $state.raw<[kind: string, task: string | null][]>([])
  /** The tasks that the form had before the last paste, and whether they stay beside it. */
  earlier = $state.raw<ListedTask[]>([])
  adds = $state(false)

  /** A stored list is corrected under its own name for areas, and a newer one brings its own. */
  private readonly areaName: string | undefined = $derived.by(() => {
    const corrected = this.sheets.length === 0 ? this.stored?.tasks : undefined
    return areaNameOf(this.table, this.adds ? this.earlier : (corrected ?? []))
  })

  readonly reading: ListReading | null = $derived.by(
    () => this.draft && readList(this.draft, this.areaName)
  )

  /** With the kinds as they are written. */
  private readonly written: ListedTask[] = $derived.by(() => {
    const entries = this.reading?.entries ?? []
    return this.adds ? addTasks(this.earlier, entries) : entries
  })

  private readonly tasks: ListedTask[] = $derived(
    this.written.map((task) => {
      const kind = task.kind && this.meaningOf(task.kind)
      return kind ? { ...task, kind } : task
    })
  )

  /** Null while it has no task. It may lack what `reading` has problems with. */
  readonly list: TaskList | null = $derived.by(() => {
    const { tasks } = this
    if (tasks.length === 0) return null
    const may = this.mayStand.map(({ id }) => id)
    const standing = (this.standing ?? usualStanding(this.table, tasks)).filter((id) =>
      may.includes(id)
    )
    const keepsCapacity =
      standing.length > 0 && (this.keepsCapacity ?? usuallyKeepsCapacity(tasks, standing))
    const lacks =
      this.sheets.length > 0 && !this.adds
        ? columnsLacking(this.draft!, this.table)
        : this.stored?.lacks
    return { tasks, standing, keepsCapacity, ...(lacks?.length && { lacks }) }
  })

  constructor(
    private readonly table: Table,
    private readonly stored?: TaskList
  ) {
    if (!stored) return
    this.draft = redraft(table, stored.tasks, areaNameOf(table, stored.tasks) ?? 'Area')
    this.standing = stored.standing
    this.keepsCapacity = stored.keepsCapacity
  }

  get kinds(): string[] {
    return this.table.tasks.map(({ name }) => name)
  }

  get unknownKinds(): string[] {
    return unknownKinds(this.table, this.written)
  }

  /** Those that the table is to get. */
  get newKinds(): string[] {
    return this.unknownKinds.filter((kind) => this.meaningOf(kind) === null)
  }

  /** The earlier tasks that the paste has again. */
  get repeated(): string[] {
    return namesInBoth(this.earlier, this.reading?.entries ?? [])
  }

  get mayStand(): Task[] {
    return mayStand(this.table, this.tasks)
      .map((at) => this.table.tasks[at])
      .filter(({ id, places }) => places > 0 || this.stored?.standing.includes(id))
  }

  get listed(): Table {
    return withList(this.table, this.list ?? undefined)
  }

  /** Those that were declined with the first list are not ticked again at each correction. */
  get offers(): Offer[] {
    if (!this.list) return []
    const isWanted = !this.stored && !this.list.keepsCapacity
    return offeredRules(this.listed).map(({ rule, isTicked }) => ({
      rule,
      isTicked: isTicked && isWanted
    }))
  }

  get rules(): Rule[] {
    return this.offers.flatMap(({ rule, isTicked }) =>
      (this.ticks[rule.kind] ?? isTicked) ? rule : []
    )
  }

  /** Of a stored list that is corrected, only the details still have the headings that will come again. */
  get columns(): ColumnChoices {
    const all = this.draft ? columnsOf(this.draft) : []
    const details =
      this.stored?.tasks.flatMap((task) => task.details.map(([name]) => nameKey(name))) ?? []
    return this.sheets.length > 0 ? all : all.filter(([heading]) => details.includes(heading))
  }

  get isReady(): boolean {
    return (
      this.list !== null &&
      this.reading!.problems.length === 0 &&
      this.unknownKinds.every((kind) => this.meaningOf(kind) !== undefined)
    )
  }

  mean(kind: string, task: string | null): void {
    this.meanings = [[kind, task], ...this.meanings]
  }

  /** Undefined until the user has said. */
  meaningOf(kind: string): string | null | undefined {
    return this.meanings.find(([own]) => nameKey(own) === nameKey(kind))?.[1]
  }

  take(sheets: ListSheet[]): void {
    if (this.reading?.problems.length === 0) this.earlier = this.written
    this.sheets = sheets
    this.chooseSheet(0)
  }

  /** A few tasks that are all new have come late. Anything else is a newer list. */
  chooseSheet(at: number): void {
    this.draft = asLastTime(guessList(this.sheets[at], 'tasks', this.kinds), this.table)
    this.adds = this.repeated.length === 0 && this.reading!.entries.length < this.earlier.length
  }

  startBlank(): void {
    const draft = redraft(this.table, [], this.areaName ?? 'Area')
    this.draft = { ...draft, rows: [...draft.rows, { cells: [] }] }
  }

  stand(task: number, isOn: boolean): void {
    const others = (this.list?.standing ?? []).filter((id) => id !== task)
    this.standing = isOn ? [...others, task] : others
  }
}
