// The dialog for a shift's tasks: the draft, what the user has chosen beside it, and what comes of both.
import type { ListDraft, ListSheet } from '@shared/list/draft'
import { guessList } from '@shared/list/guess'
import { areaNameOf, offeredRules, usuallyKeepsCapacity, usualStanding } from '@shared/list/offers'
import type { Offer } from '@shared/list/offers'
import { readList, type ListReading } from '@shared/list/read'
import { redraft } from '@shared/list/redraft'
import type { Table, Task } from '@shared/model/table'
import { mayStand, withList, type TaskList } from '@shared/model/task-list'
import type { Rule } from '@shared/rules/rule'

export class ListForm {
  draft = $state.raw<ListDraft | null>(null)
  sheets = $state.raw<ListSheet[]>([])
  /** Null until the user has chosen, and till then as is usual for the list. */
  standing = $state.raw<number[] | null>(null)
  keepsCapacity = $state<boolean | null>(null)
  ticks = $state.raw<Record<string, boolean>>({})

  readonly reading: ListReading | null = $derived.by(
    () => this.draft && readList(this.draft, areaNameOf(this.table))
  )

  /** Null while it has no task. It may lack what `reading` has problems with. */
  readonly list: TaskList | null = $derived.by(() => {
    const tasks = this.reading?.entries ?? []
    if (tasks.length === 0) return null
    const may = this.mayStand.map(({ id }) => id)
    const standing = (this.standing ?? usualStanding(this.table, tasks)).filter((id) =>
      may.includes(id)
    )
    const keepsCapacity =
      standing.length > 0 && (this.keepsCapacity ?? usuallyKeepsCapacity(tasks, standing))
    return { tasks, standing, keepsCapacity }
  })

  constructor(
    private readonly table: Table,
    private readonly stored?: TaskList
  ) {
    if (!stored) return
    this.draft = redraft(table, stored.tasks, areaNameOf(table))
    this.standing = stored.standing
    this.keepsCapacity = stored.keepsCapacity
  }

  get kinds(): string[] {
    return this.table.tasks.map(({ name }) => name)
  }

  get mayStand(): Task[] {
    return mayStand(this.table, this.reading?.entries ?? [])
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

  get isReady(): boolean {
    return this.list !== null && this.reading!.problems.length === 0
  }

  take(sheets: ListSheet[], at = 0): void {
    this.sheets = sheets
    this.draft = guessList(sheets[at], 'tasks', this.kinds)
  }

  startBlank(): void {
    const draft = redraft(this.table, [], areaNameOf(this.table))
    this.draft = { ...draft, rows: [...draft.rows, { cells: [] }] }
  }

  stand(task: number, isOn: boolean): void {
    const others = (this.list?.standing ?? []).filter((id) => id !== task)
    this.standing = isOn ? [...others, task] : others
  }
}
