// A shift's own list of tasks, and the table that it makes together with the lasting one.
import * as v from 'valibot'
import { CountSchema, IdSchema, LIMITS, NameSchema } from '../base/limits'
import { counted, nameKey, quoted } from '../base/names'
import { Refusal } from '../base/refusal'
import { MOST_DETAILS, withDetails } from '../problem/details'
import { PRIORITIES, type Pair } from '../problem/problem'
import { blankRow, closeRow, openRow, type Row } from '../problem/row'
import type { FixedGroup } from '../problem/rules/schema'
import type { Table, Task } from '../table/table'

export const DetailsSchema = v.pipe(
  v.array(v.tuple([NameSchema, v.union([NameSchema, v.pipe(v.number(), v.finite())])])),
  v.maxLength(MOST_DETAILS)
)

const ListedTaskSchema = v.object({
  name: v.pipe(NameSchema, v.nonEmpty()),
  /** As it was written. `kindId` is the table's task of that name, and outlives a rename. */
  kind: v.exactOptional(NameSchema),
  kindId: v.exactOptional(IdSchema),
  places: CountSchema,
  /** Without one, its kind's. */
  priority: v.exactOptional(v.picklist(PRIORITIES)),
  details: DetailsSchema
})
export type ListedTask = v.InferOutput<typeof ListedTaskSchema>

export const TaskListSchema = v.object({
  tasks: v.pipe(v.array(ListedTaskSchema), v.nonEmpty()),
  /** The table's tasks that are planned beside the list. One that serves as a kind never is. */
  standing: v.array(IdSchema),
  /** Otherwise, only the rules say how much one person takes. */
  keepsCapacity: v.boolean(),
  /** Columns that earlier lists had. Without them, each task quietly gets the usual. */
  lacks: v.exactOptional(v.array(v.tuple([v.string(), v.picklist(['places', 'priority'])])))
})
export type TaskList = v.InferOutput<typeof TaskListSchema>

export const KIND_DETAIL = 'Kind'

/**
 * From the name alone, so that a task is the same in every list, and negative, so that it is none of
 * the table's. Published plans hold these ids, so the hash (FNV-1a, twice) must never change.
 */
export function listedId(name: string): number {
  let [high, low] = [0x811c9dc5, 0x1b873593]
  for (const letter of nameKey(name)) {
    high = Math.imul(high ^ letter.codePointAt(0)!, 0x01000193)
    low = Math.imul(low ^ letter.codePointAt(0)!, 0x5bd1e995)
    low ^= low >>> 15
  }
  return -1 - ((high >>> 12) * 2 ** 32 + (low >>> 0))
}

export function isListed(taskId: number): boolean {
  return taskId < 0
}

/** For each task, the position of its kind in the table, or −1. A task with no kind may be called as one. */
export function kindPositions(table: Pick<Table, 'tasks'>, tasks: ListedTask[]): number[] {
  const byId = new Map(table.tasks.map(({ id }, at) => [id, at]))
  const byName = new Map(table.tasks.map(({ name }, at) => [nameKey(name), at]))
  return tasks.map(
    ({ name, kind, kindId }) => byId.get(kindId!) ?? byName.get(nameKey(kind ?? name)) ?? -1
  )
}

/** The kinds that the table lacks, each once. Nobody can do their tasks, since one may be misspelt. */
export function unknownKinds(table: Pick<Table, 'tasks'>, tasks: ListedTask[]): string[] {
  const positions = kindPositions(table, tasks)
  const unknown = new Map<string, string>()
  tasks.forEach(({ kind }, at) => {
    if (kind && positions[at] < 0 && !unknown.has(nameKey(kind))) unknown.set(nameKey(kind), kind)
  })
  return [...unknown.values()]
}

/** By the id of each listed task whose kind the table has. */
export function kindsById(table: Table, list: TaskList | undefined): Map<number, Task> {
  if (!list) return new Map()
  return new Map(
    kindPositions(table, list.tasks).flatMap((kind, at): [number, Task][] =>
      kind < 0 ? [] : [[listedId(list.tasks[at].name), table.tasks[kind]]]
    )
  )
}

/** By id. A bar from a kind is a bar from each task of that kind. */
export function barsWithKinds(bars: Pair[], kinds: Map<number, Pick<Task, 'id'>>): Pair[] {
  const implied = bars.flatMap(({ worker, task }) =>
    [...kinds].flatMap(([id, kind]) => (kind.id === task ? { worker, task: id } : []))
  )
  return [
    ...new Map([...bars, ...implied].map((bar) => [`${bar.worker} ${bar.task}`, bar])).values()
  ]
}

/** As it is stored: checked, and with each kind tied to the table's task. */
export function settledList(table: Table, list: TaskList): TaskList {
  const count = list.tasks.length + table.tasks.length
  if (count > LIMITS.side || count * table.workers.length > LIMITS.cells)
    throw new Refusal(`A list of ${counted(list.tasks.length, 'task')} is too long for this table.`)
  const ids = new Set<number>()
  for (const { name } of list.tasks) {
    if (ids.has(listedId(name))) throw new Refusal(`The list has ${quoted(name)} twice.`)
    ids.add(listedId(name))
  }
  const kinds = kindPositions(table, list.tasks)
  const tasks = list.tasks.map((task, at) => ({ ...task, kindId: table.tasks[kinds[at]]?.id }))
  // As it will be read back, since a published list is compared with the stored one.
  return JSON.parse(JSON.stringify({ ...list, tasks }))
}

/** The positions of the table's tasks that can be planned beside these: no kind, and no namesake. */
export function mayStand(table: Pick<Table, 'tasks'>, tasks: ListedTask[]): number[] {
  const kinds = new Set(kindPositions(table, tasks))
  const names = new Set(tasks.map(({ name }) => nameKey(name)))
  return table.tasks.flatMap(({ name }, at) =>
    kinds.has(at) || names.has(nameKey(name)) ? [] : at
  )
}

const made = new WeakMap<TaskList, { table: Table; listed: Table }>()

/** The standing tasks and then the list's. Workers keep their positions, and tasks do not. */
export function withList(table: Table, list: TaskList | undefined): Table {
  if (!list) return table
  if (made.get(list)?.table === table) return made.get(list)!.listed
  const standing = mayStand(table, list.tasks).filter((at) =>
    list.standing.includes(table.tasks[at].id)
  )
  const joined = joinedWith(table, standing, list)
  const { tasks } = joined
  const most = table.settings.repeats
    ? Math.min(
        tasks.reduce((sum, { places }) => sum + places, 0),
        LIMITS.count
      )
    : tasks.length
  const kinds = kindsById(table, list)
  const listed: Table = {
    ...joined,
    workers: table.workers.map((worker) =>
      list.keepsCapacity || worker.capacity === 0
        ? worker
        : { ...worker, capacity: Math.max(most, worker.capacity) }
    ),
    ...(table.rules && {
      rules: table.rules.map((rule) =>
        'tasks' in rule && rule.tasks
          ? { ...rule, tasks: groupWithKinds(rule.tasks, tasks, kinds) }
          : rule
      )
    })
  }
  made.set(list, { table, listed })
  return listed
}

/** What can come in or be named on the shift: every task of the table too, at its own capacities. */
export function withListAndTasks(table: Table, list: TaskList | undefined): Table {
  if (!list) return table
  const names = new Set(list.tasks.map(({ name }) => nameKey(name)))
  const own = table.tasks.flatMap(({ name }, at) => (names.has(nameKey(name)) ? [] : at))
  return joinedWith(table, own, list)
}

/** The one join of a table and a list. `standing` are the positions of the table's tasks that stay. */
function joinedWith(table: Table, standing: number[], list: TaskList): Table {
  const kinds = kindPositions(table, list.tasks)
  const tasks = list.tasks.map(({ name, places, details, kind: written }, at): Task => {
    const kind: Task | undefined = table.tasks[kinds[at]]
    return withDetails({ id: listedId(name), name, places, details: kind?.details }, [
      [KIND_DETAIL, kind?.name ?? written ?? null],
      ...details
    ])
  })
  const sources = [
    ...standing,
    ...kinds.map((kind, at) => (kind < 0 && !list.tasks[at].kind ? ANYONE : kind))
  ]
  return {
    ...table,
    tasks: [...standing.map((at) => table.tasks[at]), ...tasks],
    rows: table.rows.map((row) => rowFrom(row, table.tasks.length, sources))
  }
}

const ANYONE = 'anyone'

/** Each cell is the one at its source's position. It stays empty for a kind that the table lacks. */
function rowFrom(row: Row, taskCount: number, sources: (number | typeof ANYONE)[]): Row {
  const [from, to] = [openRow(row, taskCount), blankRow(sources.length)]
  sources.forEach((source, at) => {
    if (source === ANYONE) to.values[at] = 0
    else if (source >= 0) {
      to.values[at] = from.values[source]
      to.marks[at] = from.marks[source]
      to.until[at] = from.until[source]
    }
  })
  return closeRow(to)
}

/** One kind becomes a detail, so that the rule's sentence does not list every room. */
function groupWithKinds(group: FixedGroup, tasks: Task[], kinds: Map<number, Task>): FixedGroup {
  if (!('names' in group)) return group
  const keys = new Set(group.names.map(nameKey))
  const isOfKind = ({ id }: Task): boolean =>
    kinds.has(id) && keys.has(nameKey(kinds.get(id)!.name))
  const members = tasks.filter((task) => isOfKind(task) || keys.has(nameKey(task.name)))
  return keys.size === 1 && members.every(isOfKind)
    ? { detail: KIND_DETAIL, is: group.names[0] }
    : { names: members.map(({ name }) => name) }
}

/** An added task takes the place of an earlier one of its name. */
export function addTasks(earlier: ListedTask[], added: ListedTask[]): ListedTask[] {
  return [...new Map([...earlier, ...added].map((task) => [nameKey(task.name), task])).values()]
}

export function namesInBoth(earlier: ListedTask[], added: ListedTask[]): string[] {
  const names = new Set(added.map(({ name }) => nameKey(name)))
  return earlier.flatMap(({ name }) => (names.has(nameKey(name)) ? name : []))
}
