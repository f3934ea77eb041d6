import { today } from '@shared/base/calendar'
import { LIMITS } from '@shared/base/limits'
import { counted, quoted } from '@shared/base/names'
import { Refusal } from '@shared/base/refusal'
import type { Request } from '@shared/ipc/ipc'
import type { OpenTable } from '@shared/ipc/tables'
import { withListColumns } from '@shared/list/remember'
import { withDetails } from '@shared/problem/details'
import { DEFAULT_SETTINGS } from '@shared/problem/problem'
import { blankRow, closeRow } from '@shared/problem/row'
import { settledList, unknownKinds, type TaskList } from '@shared/shift/task-list'
import { applyEdit } from '@shared/table/edit'
import { addKinds } from '@shared/table/kinds'
import { createTable, type Table, type Worker } from '@shared/table/table'
import { setRule } from '@shared/table/table-rules'
import warehouse from '../../samples/warehouse.csv?raw'
import { openDelimited } from '../sheets/open/delimited'
import { readTable } from '../sheets/read/read-table'
import type { Stores } from '../store/stores'
import type { Workspace } from '../workspace/workspace'
import { sampleDrivers, sampleHotel } from './sample-lists'
import { sampleSite } from './sample-site'

export function addTable(
  stores: Stores,
  workspace: Workspace,
  request: Request<'createTable'>
): OpenTable {
  if (request.kind === 'lists') return workspace.add(tableOfLists(request.workers, request.tasks))
  if (request.kind === 'listed') {
    if (request.isLasting) return workspace.add(detailedTable(request.workers, request.list.tasks))
    const table = withListColumns(
      tableOfPeople(request.workers, request.list),
      request.columns ?? []
    )
    return addWithList(stores, workspace, request.rules.reduce(setRule, table), request.list)
  }
  if (request.kind === 'hotel' || request.kind === 'drivers') {
    const { table, list } = request.kind === 'hotel' ? sampleHotel() : sampleDrivers()
    return addWithList(stores, workspace, table, list)
  }
  if (request.kind !== 'site')
    return workspace.add(request.kind === 'sample' ? sampleTable() : emptyTable())
  const { table, rota } = sampleSite(today())
  return workspace.add(table, undefined, rota)
}

function addWithList(
  stores: Stores,
  workspace: Workspace,
  table: Table,
  list: TaskList
): OpenTable {
  const settled = settledList(table, list)
  const { id, revision, view } = workspace.add(table)
  stores.shifts.save(id, { ...view.shift, list: settled })
  workspace.reload(revision)
  return workspace.open(id)
}

/** Its tasks are the list's kinds. */
function tableOfPeople(people: Person[], list: TaskList): Table {
  const table = detailedTable(people, [])
  return addKinds(table, unknownKinds(table, list.tasks))
}

type Person = Pick<Worker, 'name' | 'details'>

/** As `tableOfLists`, with the other columns of both lists. */
function detailedTable(people: Person[], tasks: TaskList['tasks']): Table {
  const table = tableOfLists(
    people.map(({ name }) => name),
    tasks.map(({ name }) => name)
  )
  return {
    ...table,
    workers: table.workers.map((worker, at) => withDetails(worker, people[at].details ?? [])),
    tasks: table.tasks.map((task, at) =>
      withDetails({ ...task, places: tasks[at].places }, tasks[at].details)
    )
  }
}

/** A table of ticks, in which everyone can do everything. */
export function tableOfLists(workers: string[], tasks: string[]): Table {
  const long = [...workers, ...tasks].find(({ length }) => length > LIMITS.nameLength)
  if (long) throw new Refusal(`${quoted(long)} is too long for a name. Put one name on each line.`)
  if (
    Math.max(workers.length, tasks.length) > LIMITS.side ||
    workers.length * tasks.length > LIMITS.cells
  )
    throw new Refusal(
      `A table holds at most ${counted(LIMITS.side, 'person')}, as many tasks, and ${counted(LIMITS.cells, 'cell')}.`
    )
  const ticks = blankRow(tasks.length)
  ticks.values.fill(0)
  ticks.marks.fill(1)
  const row = closeRow(ticks)
  const table = createTable('New table', {
    workers: workers.map((name) => ({ name, capacity: 1 })),
    tasks: tasks.map((name) => ({ name, places: 1 })),
    rows: workers.map(() => row),
    settings: DEFAULT_SETTINGS
  })
  return { ...table, marks: [{ text: '✓', value: 0 }] }
}

function emptyTable(): Table {
  const blank = createTable('New table', {
    workers: [],
    tasks: [],
    rows: [],
    settings: DEFAULT_SETTINGS
  })
  return applyEdit(blank, { kind: 'write', workers: [{ at: 3 }], tasks: [{ at: 2 }] })
}

export function sampleTable(): Table {
  const { table } = readTable(
    openDelimited(warehouse),
    {},
    { name: 'Sample warehouse', attended: false }
  )
  return { ...table, unit: 'min' }
}
